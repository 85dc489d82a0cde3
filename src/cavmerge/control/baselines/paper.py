"""The published controller: plan once at the zone's entry, then apply u = min(u_o, u_s), equation (27)."""

import math

from cavmerge.control.baselines.adaptation import for_the_filter
from cavmerge.control.motion.planner import plan_minimum_time
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.neighbours import projected_leaders
from cavmerge.control.prediction.newell import predict
from cavmerge.control.safety.filter import SafetyFilter
from cavmerge.control.safety.following import paper_barrier
from cavmerge.control.safety.limits import clip, cruise_speed
from cavmerge.control.safety.model import Model
from cavmerge.control.traffic import Command, Context, Mode, Traffic, Vehicle

CITATION = r"""@misc{le2023coordination,
  author        = {Le, Viet-Anh and Wang, Hao M. and Orosz, G{\'a}bor and Malikopoulos, Andreas A.},
  title         = {Coordination for Connected Automated Vehicles at Merging Roadways in Mixed Traffic Environment},
  year          = {2023},
  eprint        = {2304.05314},
  archiveprefix = {arXiv}
}"""


class PaperController:
    """Le, Wang, Orosz and Malikopoulos (2023), with the gaps filled as docs/method.md lists."""

    citation = CITATION
    merging_lanes_only = True

    def __init__(self, context: Context) -> None:
        self._context = context
        self._model = Model(context)
        self._plans: dict[str, Trajectory | None] = {}
        self.predictions: dict[str, Trajectory] = {}

    def step(self, traffic: Traffic) -> dict[str, Command]:
        self._plans = {cav.id: self._plans[cav.id] for cav in traffic.cavs if cav.id in self._plans}
        leaders = projected_leaders(traffic.vehicles, self._context.layout)
        commands = {}
        for cav in traffic.cavs:
            if cav.id not in self._plans:
                if cav.position >= 0:
                    continue
                self._plans[cav.id] = self._plan(traffic, cav)
            leader = leaders[cav.id]
            if cav.obstacle and (leader is None or cav.obstacle.position < leader.position):
                leader = cav.obstacle
            command = self._command(traffic.time, cav, leader)
            if cav.position >= 0 and min(command.barrier or 0.0, command.safe or 0.0) >= 0:
                del self._plans[cav.id]  # Out of the zone, safe and not braking: SUMO takes over.
            else:
                commands[cav.id] = command
        return commands

    def _plan(self, traffic: Traffic, cav: Vehicle) -> Trajectory | None:
        parameters = self._context.parameters
        running = {
            name: plan for name, plan in self._plans.items() if plan and traffic.time < plan.start + plan.duration
        }
        paths = predict(traffic, self._context.layout, parameters.wave_speed_mps, running)
        self.predictions = paths
        others = [other for other in traffic.vehicles if other.id != cav.id]
        ahead = [other for other in others if other.road == cav.road and other.position > cav.position]
        exits = [paths[other.id].time_at(0) for other in others if other.road != cav.road and other.merging]
        leader = paths[ahead[-1].id] if ahead else None
        v_max = cruise_speed(cav, self._context.layout.approaches[cav.road])
        return plan_minimum_time(traffic.time, cav, v_max, parameters, leader, exits)

    def _command(self, time: float, cav: Vehicle, leader: Vehicle | None) -> Command:
        parameters, step = self._context.parameters, self._context.step
        h, safe = paper_barrier(cav, leader, parameters) if leader else (None, None)
        plan = self._plans[cav.id]
        exit_time = plan.start + plan.duration if plan else None
        mode: Mode = "fallback"
        nominal, wanted = None, math.inf if safe is None else safe
        # The plan is open loop and ends at u = 0, so past its end it would leave a stopped CAV standing.
        if plan and time < plan.start + plan.duration:
            nominal = (plan.state(time + step)[1] - plan.state(time)[1]) / step
            mode, wanted = ("filter", wanted) if parameters.safety_filter and wanted < nominal else ("plan", nominal)
        name = leader.id if leader else None
        command = Command(clip(self._model, self._context, cav, wanted), mode, nominal, safe, h, name, exit_time)
        if mode != "plan" and safe is not None and safe <= command.acceleration:
            # Equation (27) has no lower bound, so only the brakes limit it: u_min binds the plan alone.
            command.acceleration = max(safe, -cav.emergency_decel, -cav.speed / step)
            command.limited_by, command.other = "headway", name
            if command.acceleration < cav.u_min:
                command.mode = "emergency"
        return command


class FilteredPaper:
    """The baseline `paper+filter`: the published method behind the safety filter, as the other baselines are."""

    citation = CITATION

    def __init__(self, context: Context) -> None:
        self._method, self._filter = PaperController(context), SafetyFilter(context)

    @property
    def predictions(self) -> dict[str, Trajectory]:
        return self._method.predictions

    def step(self, traffic: Traffic) -> dict[str, Command]:
        wishes = self._method.step(traffic)
        inputs = for_the_filter(traffic, {name: wish.acceleration for name, wish in wishes.items()})
        commands = self._filter.apply(traffic, inputs)
        for name, wish in wishes.items():
            command = commands[name]
            command.exit_time = wish.exit_time
            if wish.limited_by and command.mode == "plan" and command.acceleration >= inputs[name]:
                # The paper's barrier held the CAV back, and no rule of the filter asked for less.
                command.mode, command.limited_by, command.other = "filter", wish.limited_by, wish.other
                command.nominal, command.safe = wish.nominal, wish.safe
                command.leader, command.barrier = wish.leader, wish.barrier
        return commands
