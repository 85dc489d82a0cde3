"""A vehicle's lane changes, and those that it was refused."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from cavmerge.results.reports.explanation.wording import seconds, side
from cavmerge.results.storage.scene import Scene
from cavmerge.results.storage.tracks import State

_MOST_LANES = 6  # that a vehicle may pass in one step, where edges and junctions are short


def changed_lane(before: State, after: State, road: Scene) -> bool:
    """Tell whether a step took a vehicle to a lane that its own does not lead to."""
    reached = {before.lane}
    for _ in range(_MOST_LANES):
        if after.lane in reached:
            return False
        reached = {onward for lane in reached for onward in road.onward.get(lane, ())}
    return after.time_s - before.time_s < 1.5 * road.step  # After a longer time, it comes back from a teleport.


def changes(states: Sequence[State], road: Scene) -> Iterator[tuple[float, str]]:
    """Yield the time of each lane change, with a sentence."""
    for before, after in pairwise(states):
        if changed_lane(before, after, road):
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
