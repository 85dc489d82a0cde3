"""A vehicle's lane changes, and those that it was refused."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from cavmerge.results.reports.explanation.wording import seconds, side
from cavmerge.results.storage.tracks import State

_SIDESTEP = 2.0  # m; a vehicle that comes onto a new edge this far to the side has changed lane in the same step
_STRAIGHT = 2.0  # degrees


def changed_lane(before: State, after: State) -> bool:
    """Tell whether a step took a vehicle to a lane beside its own, rather than onward to the next one."""
    if before.lane == after.lane:
        return False
    if before.lane.rpartition("_")[0] == after.lane.rpartition("_")[0]:
        return True
    angle, turn = math.radians(after.angle_deg), (after.angle_deg - before.angle_deg + 180) % 360 - 180
    aside = (after.x_m - before.x_m) * math.cos(angle) - (after.y_m - before.y_m) * math.sin(angle)
    return abs(turn) < _STRAIGHT and abs(aside) > _SIDESTEP


def changes(states: Sequence[State]) -> Iterator[tuple[float, str]]:
    """Yield the time of each lane change, with a sentence."""
    for before, after in pairwise(states):
        if changed_lane(before, after):
            asked = " as commanded" if after.lane_change else ""
            yield after.time_s, f"At {seconds(after.time_s)} it changed to lane {after.lane}{asked}."


def refusals(states: Sequence[State]) -> Iterator[tuple[float, str]]:
    """Yield the start of each spell in which a lane change was refused, with a sentence."""
    for direction, group in groupby(states, lambda state: state.refused_by and state.wanted_lane_change):
        if not direction:
            continue
        spell = list(group)
        causes = Counter((state.refused_by, state.refused_other) for state in spell)
        (rule, other), _ = causes.most_common(1)[0]
        begin, end = seconds(spell[0].time_s), seconds(spell[-1].time_s)
        when = f"At {begin}" if begin == end else f"From {begin} to {end}"
        cause = f"{'mostly ' if len(causes) > 1 else ''}by the {rule} rule{f' because of {other}' if other else ''}"
        yield spell[0].time_s, f"{when}, a change to the {side(int(direction))} was refused, {cause}."
