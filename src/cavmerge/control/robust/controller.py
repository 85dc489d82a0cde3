"""The default controller: choose a slot, a gap or a lane, plan the way to it, and filter."""

import math

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import KEEP
from cavmerge.control.layout import MAIN, RAMP
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.prediction.estimator import Estimator
from cavmerge.control.robust.gaps import GapPlanner
from cavmerge.control.robust.intent import Decision, Intent
from cavmerge.control.robust.lanes import LaneChooser, has_free_choice
from cavmerge.control.robust.order import cheapest_first
from cavmerge.control.robust.slots import SlotPlanner
from cavmerge.control.robust.stream import Streams
from cavmerge.control.safety.cruise import Cruise
from cavmerge.control.safety.filter import SafetyFilter
from cavmerge.control.safety.schedule import PERIOD
from cavmerge.control.safety.surroundings import Seat
from cavmerge.control.traffic import Command, Context, Traffic


@mypyc_attr(allow_interpreted_subclasses=True)
class RobustController:
    def __init__(self, context: Context) -> None:
        parameters = context.parameters
        self.sumo_merges = True
        """Where no gap passes the filter, the type's own driver signals, and may take one that it would accept."""
        self._half_step, self._move_over = context.step / 2, parameters.move_over
        self._filter = SafetyFilter(context, cheapest_first if parameters.choose_order else None)
        self._cruise, around = Cruise(context), self._filter.surroundings
        self._estimator = Estimator(context)
        self._streams = Streams(context, around)
        self._slots = SlotPlanner(context, self._filter.schedule)
        self._gaps = GapPlanner(context, around, self._streams)
        self._lanes = LaneChooser(context, around, self._streams, max(PERIOD, context.step))
        self._slot_intents: dict[str, Intent] = {}
        self._decision = Decision(-math.inf)

    @property
    def predictions(self) -> dict[str, Trajectory]:
        """Return what it expects of the vehicles on the merging lanes, for a report."""
        paths = {name: slot.path for name, slot in self._filter.schedule.slots.items() if slot.path}
        lanes = self._filter.surroundings.lanes
        if paths or not lanes:
            return paths
        return self._streams.paths(lanes[MAIN], self._decision.time) | self._streams.paths(
            lanes[RAMP], self._decision.time
        )

    def step(self, traffic: Traffic) -> dict[str, Command]:
        time = traffic.time
        self._streams.observe(traffic)
        if not (traffic.corridor_cavs or traffic.cavs):
            return {}
        traffic = self._estimator.smooth(traffic)
        if self._filter.look(traffic):
            self._slot_intents = self._slots.plan(time)
        if time >= self._decision.time + PERIOD - 1e-6:
            self._decision = Decision(time)
            self._gaps.decide(self._decision)
            if self._move_over:
                self._lanes.decide(self._decision)
        return {seat.cav.id: self._drive(seat, time + self._half_step) for seat in self._filter.surroundings.seats}

    def _drive(self, seat: Seat, time: float) -> Command:
        cav = seat.cav
        slot, gap = self._slot_intents.get(cav.id), self._decision.intents.get(cav.id)
        wanted, boldness = self._cruise.free(cav), 1.0
        lane_change = otherwise = KEEP if self._move_over and has_free_choice(cav) else None
        if slot is not None:
            wanted = min(wanted, slot.input_at(time))
        if gap is not None:
            wanted, boldness = min(wanted, gap.input_at(time)), gap.boldness
            if gap.lane_change is not None and cav.lane == gap.lane:
                lane_change = gap.lane_change
        command = self._filter.command(seat, self._cruise.smooth(cav, wanted), lane_change, boldness, refused=otherwise)
        intent = slot or gap
        if intent is not None:
            command.exit_time = intent.exit_time
            if intent.fallback and command.mode == "plan":
                command.mode = "fallback"
        return command
