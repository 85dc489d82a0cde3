"""The published controller: plan once at the zone's entry, then apply u = min(u_o, u_s), equation (27)."""

import math
from typing import NamedTuple

from cavmerge.control.baselines.adaptation import for_the_filter
from cavmerge.control.motion.planner import Goal, MinimumTime
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.neighbours import projected_leaders
from cavmerge.control.parts import Barrier, Order, Planner, Predictor
from cavmerge.control.parts.orders import FirstCome
from cavmerge.control.prediction.predictors import Newell
from cavmerge.control.safety.filter import SafetyFilter
from cavmerge.control.safety.following import PaperBarrier, paper_barrier
from cavmerge.control.safety.limits import clip, cruise_speed
from cavmerge.control.safety.model import Model
from cavmerge.control.safety.schedule import PERIOD
from cavmerge.control.traffic import Command, Context, Mode, Traffic, Vehicle

CITATION = r"""@misc{le2023coordination,
  author        = {Le, Viet-Anh and Wang, Hao M. and Orosz, G{\'a}bor and Malikopoulos, Andreas A.},
  title         = {Coordination for Connected Automated Vehicles at Merging Roadways in Mixed Traffic Environment},
  year          = {2023},
  eprint        = {2304.05314},
  archiveprefix = {arXiv}
}"""


class _Plan(NamedTuple):
    path: Trajectory | None
    exit_time: float


class PaperController:
    """Le, Wang, Orosz and Malikopoulos (2023), with the gaps filled as docs/method.md lists."""

    citation = CITATION
    merging_lanes_only = True

    def __init__(self, context: Context) -> None:
        self._context, self._model = context, Model(context)
        self._predictor: Predictor = context.part("predictor", Newell)
        self._order: Order = context.part("order", FirstCome)
        self._planner: Planner = context.part("planner", MinimumTime)
        self._barrier: Barrier = context.part("barrier", PaperBarrier)
        self._plans: dict[str, _Plan] = {}
        self._predicted_at = -math.inf
        self.predictions: dict[str, Trajectory] = {}

    def step(self, traffic: Traffic) -> dict[str, Command]:
        self._plans = {cav.id: self._plans[cav.id] for cav in traffic.cavs if cav.id in self._plans}
        if traffic.time >= self._predicted_at + PERIOD - 1e-6:
            self._predict(traffic)  # No plan rests on this, but a predictor that learns has to see the traffic.
        leaders = projected_leaders(traffic.vehicles, self._context.layout)
        commands = {}
        for cav in traffic.cavs:
            if cav.id not in self._plans:
                if cav.position >= 0:
                    continue
                self._predict(traffic)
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

    def _predict(self, traffic: Traffic) -> None:
        """Give each vehicle a path: its plan while that lasts, and otherwise a prediction such as equation (18)."""
        running = {name: path for name, (path, end) in self._plans.items() if path and traffic.time < end}
        self.predictions, self._predicted_at = dict(self._predictor.predict(traffic, running)), traffic.time

    def _plan(self, traffic: Traffic, cav: Vehicle) -> _Plan:
        """Pose problem (17) for a CAV that enters the zone: the predecessor of (6), and the crossings of (5)."""
        paths, vehicles = self.predictions, traffic.vehicles
        ahead = [one for one in vehicles if one.road == cav.road and one.position > cav.position and one.id != cav.id]
        crossings = {one.id: paths[one.id].time_at(0) for one in vehicles if one.road != cav.road and one.merging}
        order = list(self._order.order(traffic))
        earlier = order[: order.index(cav.id)] if cav.id in order else []
        last = max((crossings[name] for name in earlier if name in crossings), default=-math.inf)
        max_speed = cruise_speed(cav, self._context.layout.approaches[cav.road])
        goal = Goal(max(traffic.time, last + self._context.parameters.crossing_gap_s), max_speed)
        goal.leader, goal.crossings = paths[ahead[-1].id] if ahead else None, list(crossings.values())
        path = self._planner.plan(traffic.time, cav, goal)
        if path is None:
            return _Plan(None, math.inf)
        paths[cav.id] = path
        return _Plan(path, path.time_at(0))

    def _command(self, time: float, cav: Vehicle, leader: Vehicle | None) -> Command:
        """Return u = min(u_o, u_s), equation (27): the plan's input, held to the barrier."""
        parameters, step = self._context.parameters, self._context.step
        h = paper_barrier(cav, leader, parameters)[0] if leader else None
        wanted = self._barrier.bound(cav, leader) if leader else math.inf
        plan, end = self._plans[cav.id]
        safe, exit_time = (wanted if wanted < math.inf else None), (end if end < math.inf else None)
        mode: Mode = "fallback"
        nominal = None
        # The plan is open loop and ends at u = 0, so past its end it would leave a stopped CAV standing.
        if plan and time < end:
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
