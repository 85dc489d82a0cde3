"""The rules that keep a CAV to the merge order at a junction. The symbols are those of `following.py`."""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import MAIN, RAMP
from cavmerge.control.kernel import invariant
from cavmerge.control.neighbours import Surroundings, present_position
from cavmerge.control.safety import following, solver
from cavmerge.control.safety.bodies import BUMPER_MARGIN
from cavmerge.control.safety.model import CLEARANCE, CRAWLING, STANDING, Model
from cavmerge.control.safety.precedence import Slot, closing_time
from cavmerge.control.safety.rules import Bounds
from cavmerge.control.safety.schedule import Schedule
from cavmerge.control.safety.situation import Situation
from cavmerge.control.traffic import Context, Vehicle

FUNNEL: Final = 0.1  # m of the gap to a rival that may still be missing, for each m to the junction.
DOUBT: Final = 1.1  # A driver may cover this many times the distance that their present speed gives.


def stop_at_line(model: Model, cav: Vehicle, line: float) -> tuple[float, float]:
    """Return the bounds that let the CAV stop short of the junction at u_min, and in an emergency.

    Where u_min will not do, it brakes evenly from now on. To put that off would end in full braking.
    """
    body, place = model.bodies.of(cav), line - BUMPER_MARGIN
    room = line - cav.position - cav.length - CLEARANCE / 2 + cav.min_gap  # A line needs no gap against collisions.
    normal = model.stopping_bound(room - model.braking_margin(cav) - model.position_error, cav.speed, -cav.u_min)
    emergency = solver.short_of(model.steps, body, place)
    way = place - body.front + body.fastest * (model.travel(0.0, 1.0) - model.step / 2)  # An Euler step brakes at once.
    if normal < cav.u_min and way > 0:
        emergency = min(emergency, min(cav.u_min, -body.fastest * body.fastest / (2 * way)))
    return normal, emergency


def merge_order(
    model: Model, cav: Vehicle, rival: Vehicle, line: float, t_min: float, emergency: float
) -> tuple[float, float, float]:
    """The rule `merge-order`. Return its gradual, immediate and emergency bounds.

    The CAV either meets `headway`, `braking` and the kernel's bound `emergency` behind the rival's projection on its
    own road, or can stop short of the line. The kernel itself minds a rival only once that cannot stop, which for a
    human driver may be too late.
    """
    room, gap = line - cav.position - cav.length, present_position(rival) - cav.position - cav.length
    surplus = min(following.surplus(model, cav, rival), gap + cav.length - t_min * cav.speed)
    gradual = following.headway(model, cav, rival, surplus + FUNNEL * max(0.0, room - model.end_margin))
    braking = following.braking(model, cav, rival)
    if model.is_uncertain:
        braking = min(braking, following.reserve(model, cav, rival))
    if braking < cav.u_min:
        harder = following.regaining if model.is_uncertain else following.early_braking
        emergency = min(emergency, harder(model, cav, rival))
    if room < -model.position_error:  # It is on the junction.
        return gradual, braking, emergency
    stop, emergency_stop = stop_at_line(model, cav, line)
    if gap < 0:  # Side by side, stopping behind the rival is no way out.
        return max(gradual, stop), stop, emergency_stop
    return max(gradual, stop), max(braking, stop), max(emergency, emergency_stop)


def crossing_gap(distance: float, speed: float, wait: float) -> float:
    """The rule `crossing-gap`, which is the paper's equation (5).

    Return the largest constant acceleration that covers `distance` in no less than `wait` seconds.
    """
    if speed * wait > 2 * distance:
        return -speed * speed / (2 * distance)
    return 2 * (distance - speed * wait) / (wait * wait)


def could_cut_in(model: Model, cav: Vehicle, room: float, driver: Vehicle, line: float) -> bool:
    """The test of the rule `late-changer`, for a CAV that is `room` short of the junction and a driver short of `line`.

    A driver with right of way looks at no side road before changing lane, and sees the CAV only once it is on the
    junction. By then the two must be so far apart that the one behind can stop, after a step to react.
    """
    front = present_position(driver) + driver.length
    if front > line:
        return False
    distance = max(0.0, room) + CLEARANCE
    arrival_speed = min(math.sqrt(cav.speed * cav.speed + 2 * cav.u_max * distance), max(cav.speed, cav.top_speed))
    then = front + driver.speed * 2 * distance / (cav.speed + arrival_speed) - line
    decel = min(driver.assured_decel, driver.emergency_decel)
    behind = driver.speed * (2 * model.step + closing_time(driver.speed, arrival_speed, decel))
    ahead = arrival_speed * (model.step + closing_time(arrival_speed, driver.speed, cav.emergency_decel))
    return -behind - cav.length < then < ahead + driver.length


def _comes_later(other: Slot, slot: Slot) -> bool:
    """Tell whether a vehicle is on the other road, and after `slot` in the order."""
    return other.rank > slot.rank and other.vehicle.road != slot.vehicle.road


@mypyc_attr(serializable=True)
class Junction:
    """Applies these rules to each CAV that has yet to cross the conflict point."""

    def __init__(
        self, context: Context, model: Model, schedule: Schedule, surroundings: Surroundings, situation: Situation
    ) -> None:
        self._situation, self._zipper = situation, context.layout.kind == "zipper"
        self._model, self._schedule, self._around = model, schedule, surroundings
        self._lines = [approach.line for approach in context.layout.approaches]
        self._t_min = context.parameters.crossing_gap_s
        # At a zipper, SUMO's drivers do not change into the merging lane while the other road is coming.
        openings = context.corridor.lanes[MAIN].openings if context.layout.kind == "priority" else ()
        self._next_lanes = sorted({one.lane for one in openings if one.start < self._lines[MAIN] <= one.end + 1})

    def add_bounds(self, bounds: Bounds, time: float, cav: Vehicle, wanted: float) -> None:
        slot = self._schedule.slots.get(cav.id)
        if slot is None or not cav.merging or cav.position >= 0:
            return
        wait = self._schedule.last_crossing[1 - cav.road] + self._t_min - time
        before = self._schedule.last_to_cross[1 - cav.road]
        if slot.rival is not None:
            rival = slot.rival.vehicle
            model, line = self._model, self._lines[cav.road]
            body, neighbour = model.bodies.of(cav), self._situation.neighbour(rival, ())
            behind = solver.behind(model.steps, body, neighbour)
            gradual, immediate, emergency = merge_order(model, cav, rival, line, self._t_min, behind)
            bounds.gradual.add(gradual, "merge-order", rival)
            bounds.immediate.add(immediate, "merge-order", rival)
            bounds.emergency.add(emergency, "merge-order", rival)
            if not slot.rival.crossed and -cav.position < 2 * self._t_min * cav.speed:
                # Once the rival has crossed, it could be too late to brake. So its crossing is extrapolated.
                for_rival = self._t_min - present_position(rival) / max(rival.speed, CRAWLING)
                if for_rival > wait:
                    wait, before = for_rival, rival
        if wait > 0:  # Two milliseconds more allow for the rounding of a crossing time.
            bounds.immediate.add(crossing_gap(-cav.position, cav.speed, wait + 2e-3), "crossing-gap", before)
        if cav.road == RAMP and self._next_lanes:
            self._mind_late_changers(bounds, cav)
        if self._zipper or cav.road == RAMP:
            self._mind_next_driver(bounds, cav, slot, wanted)

    def yielding(self, cav: Vehicle) -> tuple[str, ...]:
        """Return the drivers of the other road who come after a CAV in the order, and who know that they do."""
        slot, model = self._schedule.slots.get(cav.id), self._model
        if slot is None or self._situation.reach(model.bodies.of(cav)) < self._lines[cav.road]:
            return ()
        drivers: tuple[str, ...] = ()
        for one in self._schedule.order:
            if one.cav is None and _comes_later(one, slot) and self._knows(one.vehicle):
                drivers += (one.vehicle.id,)
        return drivers

    def _knows(self, driver: Vehicle) -> bool:
        return self._zipper or driver.road == RAMP or driver.speed < STANDING + self._model.speed_error

    def _mind_next_driver(self, bounds: Bounds, cav: Vehicle, slot: Slot, wanted: float) -> None:
        """Ask the kernel in advance whether it will let the CAV claim the junction ahead of the next driver.

        It would refuse only at the last moment, with full braking. So until then the CAV stays able to stop in comfort.
        """
        model, line = self._model, self._lines[cav.road]
        later = next((one for one in self._schedule.order if _comes_later(one, slot)), None)
        if later is None or later.cav is not None:
            return
        body, wanted = model.bodies.of(cav), max(0.0, min(wanted, min(bounds.gradual.value, bounds.immediate.value)))
        distance = invariant.room_to_spare(model.steps, body, line) / (1 + wanted / body.assured)
        if distance < 0 or cav.speed + wanted <= 0:
            return
        stop, emergency_stop = stop_at_line(model, cav, line)
        if stop >= wanted:
            return
        seconds = 2 * distance / (cav.speed + math.sqrt(cav.speed * cav.speed + 2 * wanted * distance))
        wait = model.step * math.floor(seconds / model.step)  # The step in which it claims begins then.
        driver, end = later.vehicle, wait + model.step
        rear = cav.position + (cav.speed + wanted * end / 2) * end
        after = model.bodies.at(cav, rear, cav.speed + wanted * end, 0.0, False)
        rival = self._situation.driver_later(driver, DOUBT * wait, self._knows(driver))
        if not invariant.may_enter(model.steps, after, -math.inf, rival):
            bounds.immediate.add(stop, "merge-order", driver)
            bounds.emergency.add(emergency_stop, "merge-order", driver)

    def _mind_late_changers(self, bounds: Bounds, cav: Vehicle) -> None:
        """A lane change that nobody has begun is no reason for emergency braking, so this decides in good time."""
        model, line = self._model, self._lines[RAMP]
        stop, room = stop_at_line(model, cav, line)[0], line - cav.position - cav.length
        if stop >= cav.u_max or not model.can_stop(room, cav.speed, -cav.u_min):
            return  # It is too early to decide, or too late.
        for lane in self._next_lanes:
            for other in self._around.lanes[lane]:
                if other.id not in self._around.cavs and could_cut_in(model, cav, room, other, self._lines[MAIN]):
                    bounds.immediate.add(stop, "late-changer", other)
                    return
