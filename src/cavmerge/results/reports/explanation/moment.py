"""What a vehicle wanted and got in one step, and why."""

import json
import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from cavmerge.results.reports.explanation import wording
from cavmerge.results.reports.explanation.signals import Hold
from cavmerge.results.reports.explanation.trip import changed_lane
from cavmerge.results.reports.explanation.wording import seconds, sentence, signed
from cavmerge.results.storage.scene import Scenery
from cavmerge.results.storage.tracks import State

RECENT = 5.0  # s within which another vehicle's lane change is given as a cause
_NOTICEABLE = 0.05  # m/s^2
_ANY = 100.0  # m/s^2; a wish beyond this stands for "as much as possible"
_BRAKING = -1.0  # m/s^2


class Histories(NamedTuple):
    """The rows of some vehicles, and the road that they drove on."""

    rows: Mapping[str, Sequence[State]]
    road: Scenery


def others_in(state: State) -> set[str]:
    """Return the vehicles whose rows `describe` needs."""
    return {state.other, state.refused_other, state.leader} - {"", state.vehicle}


def describe(state: State, histories: Histories, hold: Hold | None) -> list[str]:
    """`histories` has the rows of the vehicle itself, and of `others_in(state)`."""
    where = f"It drove at {state.speed_mps:.1f} m/s, {state.lane_position_m:.0f} m along lane {state.lane}."
    if not state.mode:
        return [*_by_sumo(state, histories), *_signal(hold), where]
    why = [*_acceleration(state, histories), *_signal(hold)]
    return [*why, *_lane_change(state, histories), *_gap(state), where, *_values(state)]


def _signal(hold: Hold | None) -> list[str]:
    if hold is None:
        return []
    held = "It was in the queue for" if hold.in_queue else "It had to stop for"
    return [f"{held} {hold.signal}, which was {hold.distance:.0f} m ahead and {hold.colour}."]


def _by_sumo(state: State, histories: Histories) -> list[str]:
    driver = "was a CAV left to SUMO's driver" if state.is_cav else "was driven by SUMO's human driver"
    ahead = "No vehicle was close ahead."
    if state.leader:
        ahead = f"It followed {state.leader}{_whereabouts(state, state.leader, histories)}."
    return [
        f"At {seconds(state.time_s)}, {state.vehicle} {driver}, and no safety rule applied.",
        f"Its acceleration was {signed(state.accel_mps2)} m/s².",
        ahead,
    ]


def _acceleration(state: State, histories: Histories) -> list[str]:
    command, got = state.command_mps2 or 0.0, state.accel_mps2
    wanted = command if state.wanted_mps2 is None else state.wanted_mps2
    wish = f"{signed(wanted)} m/s²" if abs(wanted) < _ANY else "full throttle" if wanted > 0 else "full braking"
    wished = "" if state.wanted_mps2 is None else f"wanted {wish} and "
    lines = [f"At {seconds(state.time_s)}, {state.vehicle} {wished}got {signed(got)} m/s²."]
    if state.limited_by:
        clause = wording.held(state.limited_by, state.other)
        if state.other:
            lines.append(sentence(clause + _whereabouts(state, state.other, histories)))
        else:
            lines += [sentence(clause), wording.describe_rule(state.limited_by)]
    elif abs(wanted - command) > _NOTICEABLE:
        lines.append(f"Its controller commanded {signed(command)} m/s², and named no rule for that.")
    else:
        lines.append("No safety rule limited it: that was its controller's own choice.")
    if abs(command - got) > _NOTICEABLE:
        why = "it cannot reverse" if not state.speed_mps else "its own limits or the actuator's lag came between"
        lines.append(f"The command was {signed(command)} m/s², but {why}.")
    return lines


def _lane_change(state: State, histories: Histories) -> list[str]:
    if not state.wanted_lane_change:
        return []
    asked = f"It asked to change lane to the {wording.side(state.wanted_lane_change, histories.road)}"
    if not state.refused_by:
        return [f"{asked}, and that was {'allowed' if state.lane_change else 'not commanded'}."]
    other = state.refused_other
    cause = f" because of {other}{_whereabouts(state, other, histories)}" if other else ""
    return [f"{asked}, but the {state.refused_by} rule refused that{cause}.", wording.describe_rule(state.refused_by)]


def _gap(state: State) -> list[str]:
    ends = [f"{word} {name}" for word, name in (("behind", state.gap_leader), ("ahead of", state.gap_follower)) if name]
    return [f"It had chosen the gap {' and '.join(ends)}."] if ends else []


def _values(state: State) -> list[str]:
    """The values are written as JSON, so that a line break or a terminal's control code in a text stays text."""
    if not state.values:
        return []
    pairs = (f"{_literal(name)[1:-1]} = {_literal(value)}" for name, value in state.values.items())
    return [f"Its controller noted {', '.join(pairs)}."]


def _literal(value: float | str) -> str:
    return json.dumps(value, ensure_ascii=not str(value).isprintable())


def _whereabouts(state: State, name: str, histories: Histories) -> str:
    """Return a clause on another vehicle: that it had just cut in, or else where it was."""
    rows = [row for row in histories.rows.get(name, ()) if state.time_s - RECENT <= row.time_s <= state.time_s]
    if not rows or rows[-1].time_s != state.time_s:
        return ""
    own = {row.time_s: row for row in histories.rows[state.vehicle]}
    for before, after in reversed(list(pairwise(rows))):
        then = own.get(after.time_s)
        if then and changed_lane(before, after, histories.road) and then.leader == name:
            return f", which had cut in {then.gap_m:.0f} m ahead at {seconds(after.time_s)}"
    other = rows[-1]
    braking = f", braking at {-other.accel_mps2:.1f} m/s²" if other.accel_mps2 < _BRAKING else ""
    return f", which was {_place(state, other)} at {other.speed_mps:.1f} m/s{braking}"


def _place(state: State, other: State) -> str:
    """Say where the other vehicle was, from bumper to bumper along the first one's direction."""
    if state.leader == other.vehicle and (state.gap_m or 0.0) > 0:
        return f"{state.gap_m:.0f} m ahead"
    angle = math.radians(state.angle_deg)  # It is clockwise from north.
    lead = (other.x_m - state.x_m) * math.sin(angle) + (other.y_m - state.y_m) * math.cos(angle)
    lane = "" if other.lane == state.lane else f" on lane {other.lane}"
    if lead > other.length_m:
        return f"{lead - other.length_m:.0f} m ahead{lane}"
    return f"{-lead - state.length_m:.0f} m behind{lane}" if lead < -state.length_m else f"alongside{lane}"
