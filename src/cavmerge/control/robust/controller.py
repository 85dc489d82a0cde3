"""The default controller: choose a slot, a gap or a lane, plan the way to it, and filter."""

import math

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import KEEP
from cavmerge.control.flow.pacing import Pacer
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.prediction.estimator import Estimator
from cavmerge.control.robust.gaps import GapPlanner
from cavmerge.control.robust.intent import Decision, Intent
from cavmerge.control.robust.lanes import LaneChooser, has_free_choice
from cavmerge.control.robust.slots import SlotPlanner
from cavmerge.control.robust.stream import Streams
from cavmerge.control.safety.filter import SafetyFilter
from cavmerge.control.safety.limits import Cruise
from cavmerge.control.safety.merging import first_safe_gap
from cavmerge.control.safety.schedule import PERIOD
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle


@mypyc_attr(allow_interpreted_subclasses=True)
class RobustController:
    """Decides twice a second, and at every step sends each CAV's plan through the safety filter."""

    def __init__(self, context: Context) -> None:
        parameters = context.parameters
        self._corridor = context.corridor
        self._half_step, self._move_over = context.step / 2, parameters.move_over
        self._filter = SafetyFilter(context)
        self._cruise, around = Cruise(context), self._filter.surroundings
        self._estimator = Estimator(context)
        self._streams = Streams(context, around)
        self._filter.schedule.learned_headway = self._streams.headway
        self._filter.schedule.learned_path = self._streams.path_to_junction
        self._slots = SlotPlanner(context, self._filter.schedule)
        self._gaps = GapPlanner(context, around, self._streams)
        self._lanes = LaneChooser(context, around, self._streams)
        self._pacer = Pacer(context)
        self._slot_intents: dict[str, Intent] = {}
        self._decision = Decision(-math.inf)

    @property
    def predictions(self) -> dict[str, Trajectory]:
        """Return what it expects of the vehicles on the merging lanes, for a report."""
        paths = {name: slot.path for name, slot in self._filter.schedule.slots.items() if slot.path}
        return paths or self._streams.paths()

    def step(self, traffic: Traffic) -> dict[str, Command]:
        time = traffic.time
        self._streams.observe(traffic)
        if not traffic.corridor_cavs:
            return {}
        traffic = self._estimator.smooth(traffic)
        if self._filter.look(traffic):
            self._slot_intents = self._slots.plan(time)
        if time >= self._decision.time + PERIOD - 1e-6:
            self._decision = Decision(time)
            self._pacer.observe(time, self._filter.surroundings.lanes)
            self._gaps.decide(self._decision)
            if self._move_over:
                self._lanes.decide(self._decision)
        return {name: self._drive(cav, time + self._half_step) for name, cav in self._filter.surroundings.cavs.items()}

    def _drive(self, cav: Vehicle, time: float) -> Command:
        slot, gap = self._slot_intents.get(cav.id), self._decision.intents.get(cav.id)
        wanted = min(self._cruise.free(cav), self._pacer.input(cav))
        if slot is not None:
            wanted = min(wanted, slot.input_at(time))
        if gap is not None and cav.id not in self._filter.patience.exhausted:
            wanted = min(wanted, gap.input_at(time))
        change, boldness = first_safe_gap(self._corridor, cav)  # A merger takes any safe gap on the way to its own.
        if change is None and gap is not None and gap.lane_change is not None and cav.lane == gap.lane:
            change, boldness = gap.lane_change, 0.0  # A change that can wait is to disturb nobody.
        elif change is None and self._move_over and has_free_choice(cav):
            change = KEEP
        command = self._filter.command(cav, self._cruise.smooth(cav, wanted), change, boldness)
        if gap is not None and cav.lane == gap.lane:
            command.gap_leader, command.gap_follower = gap.gap_leader, gap.gap_follower
        intent = slot or gap
        if intent is not None:
            command.exit_time = intent.exit_time
            if intent.fallback and command.mode == "plan":
                command.mode = "fallback"
        return command
