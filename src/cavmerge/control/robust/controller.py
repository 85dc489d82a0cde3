"""The default controller: predict, order and plan twice a second, and filter at every step."""

import math

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import KEEP, NO_LANE
from cavmerge.control.flow.pacing import Pacer
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.parts import Order, Predictor
from cavmerge.control.parts.orders import FirstCome
from cavmerge.control.prediction.estimator import Estimator
from cavmerge.control.prediction.predictors import ConstantSpeed, Newell, at_constant_speed
from cavmerge.control.robust.gaps import GapPlanner
from cavmerge.control.robust.intent import Decision, Intent
from cavmerge.control.robust.lanes import LaneChooser, has_free_choice
from cavmerge.control.robust.slots import SlotPlanner
from cavmerge.control.robust.stream import Streams
from cavmerge.control.safety.filter import CavFilter
from cavmerge.control.safety.limits import Cruise
from cavmerge.control.safety.merging import first_safe_gap
from cavmerge.control.safety.model import CRAWLING
from cavmerge.control.safety.schedule import PERIOD
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle


@mypyc_attr(allow_interpreted_subclasses=True)
class RobustController:
    """The paper's four parts in a closed loop. On several lanes it also chooses gaps and lanes."""

    def __init__(self, context: Context) -> None:
        self._corridor, self._half_step = context.corridor, context.step / 2
        self._move_over, lanes = context.parameters.move_over, context.corridor.lanes
        self._estimator, self._streams = Estimator(context), Streams(context)
        at_junction = context.layout.kind != "acceleration-lane"
        self._predictor: Predictor = context.part("predictor", Newell if at_junction else ConstantSpeed)
        self._order: Order = context.part("order", FirstCome)
        # A part is asked for only where it can act, so that a user's is refused on any other road.
        self._slots = SlotPlanner(context) if at_junction else None
        self._gaps = GapPlanner(context, self._streams) if any(lane.openings for lane in lanes) else None
        self._lanes = LaneChooser(context, self._streams) if self._move_over and len(lanes) > 2 else None
        self._cruise, self._pacer, self._filter = Cruise(context), Pacer(context), CavFilter(context)
        self._slot_intents: dict[str, Intent] = {}
        self._decision = Decision(-math.inf)
        self.predictions: dict[str, Trajectory] = {}
        """The paths of the latest decision, plans included."""

    def step(self, traffic: Traffic) -> dict[str, Command]:
        traffic = self._estimator.smooth(traffic)
        cavs = self._filter.look(traffic)
        if traffic.time >= self._decision.time + PERIOD - 1e-6 or self._filter.is_order_due(traffic):
            self._decide(traffic, cavs)
        return {name: self._drive(cav, traffic.time + self._half_step) for name, cav in cavs.items()}

    def _decide(self, traffic: Traffic, cavs: dict[str, Vehicle]) -> None:
        """Predict the humans, put all vehicles in order, and plan each CAV's way to its slot, its gap or its lane."""
        time = traffic.time
        paths = dict(self._predictor.predict(traffic, self._plans(time, cavs)))
        order = self._order.order(traffic)
        slots = self._filter.arrange(traffic, order, paths)
        self._decision = Decision(time)
        self._streams.update(traffic, cavs, paths)
        if self._slots is not None:
            self._slot_intents = self._slots.plan(time, slots)
        if self._gaps is not None:
            self._gaps.decide(self._decision, order)
        if self._lanes is not None:
            self._lanes.decide(self._decision)
        self._pacer.observe(time, traffic.lanes)
        self.predictions = paths | self._plans(time, cavs)

    def _plans(self, time: float, cavs: dict[str, Vehicle]) -> dict[str, Trajectory]:
        """Return each CAV's latest plan. One that needs none is taken to keep its speed."""
        plans = {}
        for name, cav in cavs.items():
            intent = self._slot_intents.get(name) or self._decision.intents.get(name)
            plans[name] = at_constant_speed(time, cav) if intent is None or intent.path is None else intent.path
        return plans

    def _drive(self, cav: Vehicle, time: float) -> Command:
        """Return u = min(u_o, u_s), equation (27): the input of the CAV's plans, held to the barrier and the filter."""
        slot, gap = self._slot_intents.get(cav.id), self._decision.intents.get(cav.id)
        wanted = min(self._cruise.free(cav), self._pacer.input(cav))
        if slot is not None:
            wanted = min(wanted, slot.input_at(time))
        if gap is not None and not self._filter.waits_in_vain(cav):
            wanted = min(wanted, gap.input_at(time))
        change, boldness = first_safe_gap(self._corridor, cav)  # A merger takes any safe gap on the way to its own.
        if gap is not None and gap.holds_lane and cav.lane == gap.lane and cav.second_lane == NO_LANE:
            change = KEEP
        elif change is None and gap is not None and gap.lane_change is not None and cav.lane == gap.lane:
            change, boldness = gap.lane_change, 0.0  # A change that can wait is to disturb nobody.
        elif change is None and self._move_over and has_free_choice(cav):
            change = KEEP
        command = self._filter.command(cav, self._cruise.smooth(cav, wanted), change, boldness)
        if gap is not None and cav.lane == gap.lane:
            command.gap_leader, command.gap_follower = gap.gap_leader, gap.gap_follower
            is_anothers_turn = gap.exit_time is not None and command.refused_other not in (None, gap.gap_follower)
            if is_anothers_turn and cav.speed > CRAWLING:  # A signal would slow the driver who is to pass it.
                command.wanted_lane_change = KEEP
        intent = slot or gap
        if intent is not None:
            command.exit_time = intent.exit_time
            if intent.fallback and command.mode == "plan":
                command.mode = "fallback"
        return command
