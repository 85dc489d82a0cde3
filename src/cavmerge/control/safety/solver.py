"""Find the largest acceleration that the kernel admits. This is not trusted: the kernel checks what comes of it."""

import math
from typing import Final

from cavmerge.control.kernel import invariant
from cavmerge.control.kernel.invariant import Crossing, Neighbour
from cavmerge.control.kernel.motion import Body, Steps, commanded, least_to_stop, most_to_stop, travel
from cavmerge.control.safety.rules import Tightest
from cavmerge.control.safety.situation import Question
from cavmerge.control.traffic import Vehicle

_ROUNDING: Final = 1e-6  # m by which a bound stays inside the kernel's


def add_bounds(bound: Tightest, steps: Steps, cav: Vehicle, question: Question, wanted: float) -> None:
    """Add the kernel's bounds. That of a junction depends on what is `wanted`, since going first can be safe too."""
    body = question.body
    for place, leader in enumerate(question.leaders):
        bound.add(behind(steps, body, leader), "emergency", question.leading[place])
    if question.end < math.inf:
        is_lane_end = question.end == cav.stop_by + cav.reserve
        bound.add(short_of(steps, body, question.end), "lane-end" if is_lane_end else "unseen-road")
    crossing = question.crossing
    if crossing is not None:
        wanted = max(-body.assured, min(wanted, bound.value))
        place = _first_against(steps, body, crossing, wanted)
        if place >= 0:
            bound.add(_giving_way(steps, body, crossing, wanted), "merge-order", question.rivals[place])


def behind(steps: Steps, cav: Body, leader: Neighbour) -> float:
    """Solve `keeps_behind` for the acceleration."""
    room = invariant.gap_slack(cav, leader.after) - _ROUNDING
    may_travel = room - min(0.0, invariant.gap_slack(cav, leader.now)) - travel(steps, cav.fastest, 0.0)
    room += least_to_stop(steps, leader.after.slowest, max(cav.assured, leader.after.hardest))
    if leader.now.slowest == leader.now.fastest:
        room -= min(0.0, invariant.stop_slack(steps, cav, leader.now))
    else:
        room = max(room, most_to_stop(steps, cav.fastest, cav.assured) - _ROUNDING)
    speed = min(may_travel / travel(steps, 0.0, 1.0), _fastest_within(steps, cav, room))
    return (max(0.0, speed) - cav.fastest) / steps.length


def short_of(steps: Steps, cav: Body, place: float) -> float:
    """Solve `keeps_short` for the acceleration."""
    room = place - cav.front - min(0.0, invariant.room_to_spare(steps, cav, place)) - _ROUNDING
    return (_fastest_within(steps, cav, room) - cav.fastest) / steps.length


def _fastest_within(steps: Steps, cav: Body, room: float) -> float:
    """Return the highest speed after this step from which the step and `most_to_stop` together fit into `room`."""
    room -= travel(steps, cav.fastest, 0.0)
    if room <= 0:
        return 0.0
    drop = cav.assured * steps.length
    return max(min(room / steps.length, drop - _ROUNDING), math.sqrt(2 * cav.assured * room) - drop / 2)


def _first_against(steps: Steps, cav: Body, crossing: Crossing, acceleration: float) -> int:
    """Return the place in the list of a rival that forbids this acceleration, or -1."""
    after = commanded(steps, cav, acceleration)
    for place, rival in enumerate(crossing.rivals):
        if not invariant.may_cross(steps, cav, after, crossing.line, rival):
            return place
    return -1


def _giving_way(steps: Steps, cav: Body, crossing: Crossing, wanted: float) -> float:
    """Return the better of two ways out: to fall in behind the rivals that forbid `wanted`, or to stop at the line."""
    for rival in crossing.rivals:
        if not invariant.may_cross(steps, cav, commanded(steps, cav, wanted), crossing.line, rival):
            wanted = min(wanted, behind(steps, cav, rival.neighbour))
    if invariant.has_claimed(steps, cav, crossing.line):
        return wanted
    at_line = short_of(steps, cav, crossing.line)
    return max(wanted, at_line) if _first_against(steps, cav, crossing, wanted) < 0 else at_line
