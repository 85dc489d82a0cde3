"""The safety filter: u = min(u_o, u_s), with u_s the tightest of several barriers, and only safe lane changes.

No barrier brakes beyond u_min, except the brake barrier at the emergency deceleration.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Final, SupportsFloat

from mypy_extensions import mypyc_attr

from cavmerge.compiled.classes import keep_python_manners
from cavmerge.control.corridor import KEEP, NO_LANE
from cavmerge.control.safety.bounds import Bounds
from cavmerge.control.safety.following import Following
from cavmerge.control.safety.give_way import GiveWay
from cavmerge.control.safety.junction import JunctionBarriers
from cavmerge.control.safety.lane_change import LaneChanges
from cavmerge.control.safety.limits import Limits
from cavmerge.control.safety.schedule import Chooser, Schedule
from cavmerge.control.safety.surroundings import Seat, Surroundings, overlaps, present_position
from cavmerge.control.safety.wishes import as_command
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle

MAX_JERK: Final = 4.0  # m/s^3: comfortable braking builds up in half a second; only a brake barrier acts faster
HOLD_LANE: Final = 4.0  # s before a junction from which a CAV keeps its lane, so that it surprises no rival


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
class SafetyFilter:
    """Caps any nominal acceleration, and refuses any lane change, that would not be safe."""

    def __init__(self, context: Context, chooser: Chooser | None = None) -> None:
        self._step, self._active = context.step, context.parameters.safety_filter
        self._at_junction = context.layout.kind != "acceleration-lane"
        self._line = min(approach.line for approach in context.layout.approaches)
        self.surroundings = Surroundings(context)
        self.schedule = Schedule(context, chooser)
        self.lane_changes = LaneChanges(context, self.surroundings)
        self._limits, self._following, self._bounds = Limits(context), Following(context), Bounds()
        self._junction = JunctionBarriers(context, self.schedule, self.surroundings)
        self._give_way = GiveWay(context, self.surroundings)
        self._exact = not (context.actuator_lag or context.position_noise or context.speed_noise)
        self._next_speeds = self.lane_changes.next_speeds
        self._time = 0.0

    def apply(
        self, traffic: Traffic, nominal: Mapping[str, SupportsFloat | Command], order: Sequence[str] | None = None
    ) -> dict[str, Command]:
        """Return a safe command for each CAV in `nominal`: what it wants, by vehicle id.

        The CAVs merge in `order`, vehicle ids from first to last, where that is safe, and otherwise as they come.
        """
        self.schedule.ranks = ranks = {name: rank for rank, name in enumerate(order or ())}
        self.look(traffic)
        rivals = {} if self._at_junction else self._give_way.rivals(ranks)
        commands = {}
        for seat in self.surroundings.seats:
            cav = seat.cav
            if cav.id in nominal:
                wanted = as_command(cav, nominal[cav.id])
                change = wanted.lane_change
                if change is None and self._active:
                    change = self._give_way.lane_change(cav)
                yielding = self._give_way.bound(cav, rivals[cav.id]) if cav.id in rivals else math.inf
                command = commands[cav.id] = self.command(seat, wanted.acceleration, change, yielding=yielding)
                command.exit_time = wanted.exit_time
                self._next_speeds.clear()  # The caller may yet change a command, so no follower relies on one.
        return commands

    def look(self, traffic: Traffic, order: bool = True) -> bool:
        """Take in a step's traffic, and tell whether the order at the junction was decided anew."""
        self._time = traffic.time
        self._next_speeds.clear()
        self.lane_changes.decided.clear()
        self.surroundings.update(traffic)
        return order and self._at_junction and self.schedule.update(traffic, self.surroundings.cavs)

    def command(
        self,
        seat: Seat,
        nominal: float,
        lane_change: int | None,
        boldness: float = 1.0,
        yielding: float = math.inf,
        refused: int | None = KEEP,
    ) -> Command:
        """Filter one CAV's wish, after `look` and in the order of the seats. The result has to be sent as it is.

        `refused` is the lane change that takes the place of one that is not safe.
        """
        cav, bounds = seat.cav, self._bounds
        floor = max(cav.u_min, -cav.speed / self._step)
        nominal = max(floor, min(nominal, self._limits.ceiling(cav)))
        bounds.clear()
        for leader in seat.leaders:
            self._behind(cav, leader, overlaps(cav, leader))
        if cav.obstacle is not None:
            self._behind(cav, cav.obstacle, True)
        if self._at_junction:
            self._junction.tighten(bounds, self._time, cav)
        eased = max(min(bounds.soft, yielding), cav.acceleration - MAX_JERK * self._step)
        safe = min(eased, min(bounds.firm, bounds.hard))
        command = Command(nominal, "plan", nominal)
        if safe < math.inf:
            command.safe = safe
        if bounds.leader is not None:
            command.leader = bounds.leader.id
            command.barrier = bounds.barrier if bounds.barrier < math.inf else None
        if safe < nominal - 1e-9 and self._active:
            if bounds.hard < floor - 1e-6 and floor == cav.u_min:
                command.acceleration, command.mode = max(bounds.hard, -cav.emergency_decel), "emergency"
            else:
                command.acceleration, command.mode = max(safe, floor), "filter"
        next_speed = max(0.0, cav.speed + command.acceleration * self._step)
        if self._exact:
            self._next_speeds[cav.id] = next_speed
        command.wanted_lane_change = lane_change
        command.lane_change = self._steer(cav, next_speed, lane_change, boldness, refused)
        return command

    def _behind(self, cav: Vehicle, leader: Vehicle, in_the_way: bool) -> None:
        """Tighten the bounds. For a leader that is only about to be in the way, comfortable braking has to do."""
        following = self._following
        time_gap = following.time_gap(cav, leader)
        gap = present_position(leader) - cav.position - cav.length
        surplus = gap - following.standstill_gap(cav) - time_gap * cav.speed
        next_speed = -1.0 if leader.age else self._next_speeds.get(leader.id, -1.0)
        firm, hard = following.brake_bounds(cav, leader, next_speed)
        soft = following.headway_bound(cav, leader, surplus, time_gap)
        if not in_the_way:
            firm, hard = math.inf, math.inf
        elif firm < cav.u_min:
            hard = following.emergency_bound(cav, leader, hard)
        self._bounds.tighten(leader, surplus / time_gap, soft, firm, hard)

    def _steer(
        self, cav: Vehicle, next_speed: float, wish: int | None, boldness: float, refused: int | None
    ) -> int | None:
        if self._at_junction and self._is_near_junction(cav):
            wish = KEEP
        if wish is None:
            return None
        changes = self.lane_changes
        lane = NO_LANE if wish == KEEP else changes.target(cav, next_speed, wish)
        if lane != NO_LANE and self._active:
            under_way = lane == cav.second_lane
            if not changes.is_safe(cav, next_speed, wish, lane, 1.0 if under_way else boldness):
                lane = NO_LANE
        if lane == NO_LANE and wish != KEEP and refused is None:
            return None
        changes.decided[cav.id] = cav.lane if lane == NO_LANE else lane
        return KEEP if lane == NO_LANE else wish

    def _is_near_junction(self, cav: Vehicle) -> bool:
        near = self._line - HOLD_LANE * cav.speed - 2 * cav.length < cav.position < 0
        return near and cav.second_lane == NO_LANE and cav.stop_by > 0


keep_python_manners(SafetyFilter)
