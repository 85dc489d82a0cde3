"""The safety filter: u = min(u_o, u_s), as in equation (27) of the paper, with u_s the tightest bound of all rules.

It also refuses any lane change that a rule forbids. The kernel has the last word, here and again in the loop. The other
rules only keep a CAV comfortable and traffic moving.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import SupportsFloat

from mypy_extensions import mypyc_attr

from cavmerge.compiled.classes import restore_python_behaviour
from cavmerge.control.corridor import KEEP, MAIN, NO_LANE, RAMP
from cavmerge.control.kernel.motion import most_to_stop
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.neighbours import Surroundings, must_leave, overlaps
from cavmerge.control.parts import Barrier, Order
from cavmerge.control.parts.orders import FirstCome
from cavmerge.control.safety import following, lane_change, limits, solver
from cavmerge.control.safety.gap_check import GapCheck
from cavmerge.control.safety.give_way import GiveWay
from cavmerge.control.safety.junction import Junction
from cavmerge.control.safety.merging import Patience, first_safe_gap, waiting_place
from cavmerge.control.safety.model import MAX_JERK, Model
from cavmerge.control.safety.precedence import Slot
from cavmerge.control.safety.rules import Bounds, Refusal, Tightest
from cavmerge.control.safety.schedule import Schedule
from cavmerge.control.safety.situation import Situation
from cavmerge.control.safety.wishes import as_command
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle, with_lane_change


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
class CavFilter:
    """Filters one CAV at a time. At each step, call `look`, then `arrange` if the order is due, then `command`."""

    def __init__(self, context: Context) -> None:
        layout = context.layout
        self._corridor, self._active = context.corridor, context.parameters.safety_filter
        self._at_junction = layout.kind != "acceleration-lane"
        self._line, self._merging_zone = min(approach.line for approach in layout.approaches), layout.merging_zone
        self._model = model = Model(context)
        self._around = around = Surroundings(context)
        self.schedule = Schedule(context)
        self._situation = situation = Situation(context, around)
        self._gaps, self._give_way = GapCheck(context, model, around, situation), GiveWay(context, model, around)
        self._junction = Junction(context, model, self.schedule, around, situation)
        self._patience = Patience(model, around)
        self._bounds, self._limit = Bounds(), Tightest()
        self._barrier: Barrier = context.part("barrier", following.SmoothBarrier)
        self._ranks: dict[str, int] = {}
        self._time = 0.0

    def look(self, traffic: Traffic) -> dict[str, Vehicle]:
        """Take in a step's traffic. Return the CAVs that take commands, in the order in which to filter them."""
        self._time = traffic.time
        self._situation.begin_step()
        self._gaps.new_leaders.clear()
        self._around.update(traffic)
        self._patience.update(traffic.time)
        return self._around.cavs

    def is_order_due(self, traffic: Traffic) -> bool:
        """Tell whether the rules of a junction need `arrange` to be called in this step."""
        return self._at_junction and self.schedule.is_due(traffic, self._around.cavs)

    def arrange(self, traffic: Traffic, order: Sequence[str], paths: Mapping[str, Trajectory]) -> list[Slot]:
        """Take the order that is asked for, and any predictions. At a junction, return the slots that are safe."""
        self._ranks = {name: rank for rank, name in enumerate(order)}
        if self._at_junction:
            self.schedule.update(traffic, self._around.cavs, self._ranks, paths)
        return self.schedule.order

    def waits_in_vain(self, cav: Vehicle) -> bool:
        """Tell whether a CAV has stood so long for another vehicle that it should stop making room."""
        return cav.id in self._patience.exhausted

    def command(
        self, cav: Vehicle, nominal: float, change: int | None, boldness: float = 1.0, rival: Vehicle | None = None
    ) -> Command:
        """Filter one CAV's wish, after `look` and from the front backwards.

        `rival` is a vehicle in the next lane that it is to give way to.
        """
        command = Command(nominal, "plan", nominal if abs(nominal) < math.inf else None)
        self._keep_to_limits(cav, command)
        self._keep_clear(cav, command, rival)
        self._change_lane(cav, command, change, boldness, may_slow=self._active)
        if not command.lane_change and must_leave(cav, cav.lane):
            # It waits a little short of the end, so that it can pull away from a driver who has let it in.
            start = cav.lane_ends[cav.lane] - cav.u_max * self._model.step * self._model.step
            if self._active and cav.id not in self._patience.exhausted:
                start = min(start, waiting_place(self._model, self._corridor, self._around, cav))
            self._limit.clear()
            self._limit.add(limits.stop_before(self._model, cav, start), "lane-end")
            self._lower(cav, command, self._limit)
        speed_error, step = self._model.speed_error, self._model.step
        if speed_error and self._model.next_speed(cav.speed, command.acceleration) < 1e-9:
            # It is to stand, but may be rolling faster than it measures.
            command.acceleration = min(command.acceleration, max(cav.u_min, -(cav.speed + speed_error) / step))
        if self._ranks:
            command.overruled_by = self._overruled_by(cav, command)
        self._situation.accelerations[cav.id] = command.acceleration
        if self._active:
            command.passed = (cav.id, command.acceleration, command.lane_change)
        return command

    def merge_for(self, cav: Vehicle, command: Command) -> None:
        """Fill in the lane change of a command that is not filtered otherwise, after `look`.

        Its controller may know only the two roads, as the paper's does. So a CAV stays on the ramp's lane until the
        merging zone, where such a controller starts to follow the vehicles of the other road.
        """
        change, boldness = first_safe_gap(self._corridor, cav, -self._merging_zone if cav.lane == RAMP else -math.inf)
        self._change_lane(cav, command, change, boldness, may_slow=False)

    def follow_driver(self, cav: Vehicle, command: Command, change: int) -> None:
        """Fill in the lane change that the CAV's own driver wants, if it passes, after `look`."""
        self._change_lane(cav, command, change, 1.0, may_slow=False)

    def _overruled_by(self, cav: Vehicle, command: Command) -> str | None:
        """Return a vehicle with which a CAV swaps the place that was asked for: at a junction, or as it merges."""
        if self._at_junction:
            return self.schedule.overruled.get(cav.id)
        ranks = self._ranks
        if command.lane_change and cav.lane == RAMP and cav.id in ranks:
            for other in self._around.neighbours(cav, MAIN, cav.position):
                if other.id in ranks and (ranks[other.id] < ranks[cav.id]) != (other.position > cav.position):
                    return other.id
        return None

    def _keep_to_limits(self, cav: Vehicle, command: Command) -> None:
        model, lane, limit = self._model, self._corridor.lanes[cav.lane], self._limit
        limit.clear()
        limit.add(limits.vehicle_limit(model, cav), "vehicle-limit")
        limit.add(limits.speed_limit(model, cav, lane), "speed-limit")
        limit.add(limits.stop_before(model, cav, cav.stop_by), "lane-end")
        limit.add(limits.stop_before(model, cav, lane.seen_to), "unseen-road")
        least = limits.least_input(model, cav)
        if command.acceleration < least - 1e-9:
            command.acceleration, command.limited_by = least, "vehicle-limit"
        self._lower(cav, command, limit)

    def _keep_clear(self, cav: Vehicle, command: Command, rival: Vehicle | None) -> None:
        """Apply the rules that concern other vehicles."""
        model, bounds = self._model, self._bounds
        bounds.clear()
        speed, joined = cav.speed + cav.u_max * model.step + model.speed_error, self._corridor.lanes[cav.lane].joins
        stop = speed * (model.step + model.lag) + most_to_stop(model.steps, speed, -cav.u_min)
        ahead = self._around.ahead(cav, cav.position + cav.length + stop + model.braking_margin(cav))
        for leader in ahead:
            on_its_way = leader.lane == cav.lane or leader.lane == joined
            self._behind(cav, leader, on_its_way or overlaps(cav, leader))
        if self._gaps.new_leaders and cav.id in self._gaps.new_leaders:
            self._behind(cav, self._gaps.new_leaders[cav.id], True)
        if self._at_junction:
            self._junction.add_bounds(bounds, self._time, cav, command.acceleration)
            command.yielding = self._junction.yielding(cav)
        if rival is not None and cav.id not in self._patience.exhausted:
            bounds.gradual.add(self._give_way.bound(cav, rival), "give-way", rival)
            command.gap_leader = rival.id if must_leave(cav, cav.lane) else None
        tightest, emergency = bounds.gradual, bounds.emergency
        if not lane_change.is_handed_back_soon(cav):  # SUMO's driver would make up for the delay with full braking.
            tightest.value = max(tightest.value, cav.acceleration - MAX_JERK * model.step)
        if bounds.immediate.value < tightest.value:
            tightest = bounds.immediate
        wanted = min(command.acceleration, max(tightest.value, cav.u_min))
        solver.add_bounds(emergency, model.steps, cav, self._situation.question(cav, ahead, command.yielding), wanted)
        is_emergency = emergency.value < cav.u_min - 1e-6 and cav.speed + cav.u_min * model.step > 0
        if is_emergency or emergency.value < tightest.value:
            tightest = emergency
        if tightest.value == math.inf:
            return
        command.safe, other = tightest.value, tightest.other
        if other is not None and tightest.rule != "crossing-gap":  # That vehicle is waited for, and not followed.
            command.leader = other.id
            command.barrier = following.surplus(model, cav, other) / model.time_gap(cav, other)
        if self._active and (self._lower(cav, command, tightest) or is_emergency):
            command.mode = "filter"
            if is_emergency:
                command.acceleration, command.mode = max(emergency.value, -cav.emergency_decel), "emergency"
                command.limited_by, command.other = emergency.rule, None if other is None else other.id

    def _behind(self, cav: Vehicle, leader: Vehicle, in_the_way: bool) -> None:
        """Add the bounds behind a leader. For one that is only about to be in the way, normal braking has to do."""
        model, bounds = self._model, self._bounds
        bounds.gradual.add(self._barrier.bound(cav, leader), "headway", leader)
        known = self._gaps.known_speed(leader)
        braking = following.braking(model, cav, leader, known)
        if in_the_way and braking < cav.u_min:
            bounds.emergency.add(following.early_braking(model, cav, leader), "emergency", leader)
        if model.is_uncertain or known >= 0:
            braking = min(braking, following.reserve(model, cav, leader, known))
        if in_the_way and model.is_uncertain and braking < cav.u_min:
            bounds.emergency.add(following.regaining(model, cav, leader), "emergency", leader)
        bounds.immediate.add(braking, "braking", leader)

    def _lower(self, cav: Vehicle, command: Command, bound: Tightest) -> bool:
        """Hold a command to a bound, as far as braking at u_min can, and tell whether that changed it."""
        value = max(bound.value, limits.least_input(self._model, cav))
        if value >= command.acceleration - 1e-9:
            return False
        command.acceleration, command.limited_by = value, bound.rule
        command.other = None if bound.other is None else bound.other.id
        return True

    def _change_lane(self, cav: Vehicle, command: Command, change: int | None, boldness: float, may_slow: bool) -> None:
        command.lane_change = command.wanted_lane_change = change
        refusal = None
        if self._at_junction and lane_change.is_near_junction(cav, self._line):
            command.lane_change, refusal = KEEP, Refusal("near-junction") if change else None
        elif change:
            refusal = self._enter_gap(cav, command, change, boldness, may_slow)
        if refusal is not None:
            command.lane_change, command.refused_by, command.refused_other = KEEP, refusal.rule, refusal.other
            if refusal.other_waits and cav.id in self._patience.exhausted:
                command.wanted_lane_change = KEEP  # A driver has stopped too close, and waits while the CAV signals.
        if command.lane_change == KEEP:
            self._situation.next_lanes[cav.id] = cav.lane

    def _enter_gap(
        self, cav: Vehicle, command: Command, change: int, boldness: float, may_slow: bool
    ) -> Refusal | None:
        """Try a lane change. If it needs the CAV to slow down a little in this step, lower the command to that."""
        model, bound, own = self._model, self._limit, self._corridor.lanes[cav.lane]
        acceleration = limits.as_actuated(cav, command.acceleration, model.step)
        lane = lane_change.open_lane(model, cav, model.next_speed(cav.speed, acceleration), own, change)
        if lane == NO_LANE:
            return Refusal("no-lane")
        if lane == cav.second_lane:  # It is under way, and is called off only if it has to be.
            boldness = 1.0
        bound.clear()
        if may_slow:
            self._gaps.slow_for_gap(bound, cav, lane, boldness)
        acceleration = min(acceleration, bound.value)
        speed = model.next_speed(cav.speed, acceleration)
        if lane != lane_change.open_lane(model, cav, speed, own, change):
            return Refusal("no-lane")
        yielding = self._patience.who_lets_in(cav, lane, self._time)
        refusal = self._gaps.refusal(cav, acceleration, change, lane, boldness, yielding) if self._active else None
        self._patience.note(cav, refusal, self._time)
        if refusal is None:
            self._gaps.announce(cav, speed, lane)
            command.yielding += yielding
            if self._lower(cav, command, bound):
                command.mode, command.safe = "filter", command.acceleration
        return refusal


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
class SafetyFilter(CavFilter):
    """Caps any nominal acceleration, and refuses any lane change, that would not be safe."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._order: Order = context.part("order", FirstCome)

    def apply(
        self, traffic: Traffic, nominal: Mapping[str, SupportsFloat | Command], order: Sequence[str] | None = None
    ) -> dict[str, Command]:
        """Return a safe command for each CAV in `nominal`: what it wants, by vehicle id.

        The CAVs merge in `order`, vehicle ids from first to last, where that is safe, and otherwise as they come.
        An order from `parts.order` takes its place.
        """
        cavs = self.look(traffic)
        if not self._at_junction or self.is_order_due(traffic):
            self.arrange(traffic, self._order.order(traffic) or order or (), {})
        rivals = {} if self._at_junction else self._give_way.rivals(self._ranks)
        self._situation.unchecked.update([name for name in cavs if name not in nominal])
        commands = {}
        for name, cav in cavs.items():
            if name in nominal:
                wanted = as_command(cav, nominal[name])
                change, boldness = wanted.lane_change, 1.0
                if change is None and self._active:
                    change, boldness = first_safe_gap(self._corridor, cav)
                command = commands[name] = self.command(cav, wanted.acceleration, change, boldness, rivals.get(name))
                command.exit_time, command.values = wanted.exit_time, wanted.values
                if wanted.limited_by and command.mode == "plan" and command.acceleration >= wanted.acceleration:
                    # A rule of the controller's own holds the CAV back, and none of the filter's asks for less.
                    command.limited_by, command.other, command.nominal = wanted.limited_by, wanted.other, wanted.nominal
                if wanted.gap_leader is not None or wanted.gap_follower is not None:
                    command.gap_leader, command.gap_follower = wanted.gap_leader, wanted.gap_follower
        return commands


class OpenLaneChanges:
    """Fills in the lane change of a command that leaves it open: a merge, or what the CAV's own driver wants."""

    def __init__(self, context: Context) -> None:
        # The setting `safety_filter` concerns a controller's own wishes, and this is none of them.
        parameters = context.parameters.model_copy(update={"safety_filter": True})
        self._filter = CavFilter(replace(context, parameters=parameters))
        self._time: float | None = None
        self._cavs: dict[str, Vehicle] = {}

    def complete(self, traffic: Traffic, name: str, command: Command, wish: int | None) -> Command:
        """Return the command with the driver's `wish`, or else with its merge. Its acceleration stays as it is."""
        if traffic.time != self._time:
            self._time, self._cavs = traffic.time, self._filter.look(traffic)
        cav, completed = self._cavs[name], with_lane_change(command, None)
        if wish is None:
            self._filter.merge_for(cav, completed)
        else:
            self._filter.follow_driver(cav, completed, wish)
        return completed


restore_python_behaviour(CavFilter, SafetyFilter)
