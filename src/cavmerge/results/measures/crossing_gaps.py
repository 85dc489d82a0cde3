"""Crossing gaps: the time between consecutive crossings from different roads, one of them a CAV's.

The paper keeps them at `t_min` or more (Le, Wang, Orosz and Malikopoulos, arXiv 2304.05314). They are from rear
bumper to rear bumper, so they exceed the post-encroachment time by the second vehicle's length over its speed.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from cavmerge.results.records import Passage

GAP_TOLERANCE = 0.01  # s; a gap planned at exactly t_min is not counted as under it


class CrossingGap(NamedTuple):
    """Two consecutive crossings from different roads, and the time between them."""

    seconds: float
    first: Passage
    second: Passage


def crossing_gaps(passages: Iterable[Passage]) -> Iterator[CrossingGap]:
    """Yield the consecutive crossings of a merge from different roads, of which at least one is a CAV's."""
    timed = [(p.crossing_time_s, p) for p in passages if p.crossing_time_s is not None and p.crossed_in_merge_lane]
    for (earlier, first), (later, second) in pairwise(sorted(timed, key=lambda pair: (pair[1].junction, pair[0]))):
        if first.junction == second.junction and first.road != second.road and (first.is_cav or second.is_cav):
            yield CrossingGap(later - earlier, first, second)


def figures(crossed: Sequence[Passage], wanted: float) -> dict[str, float | None]:
    gaps = list(crossing_gaps(crossed))
    chosen = [gap.seconds for gap in gaps if gap.second.is_cav]
    return {
        "min_crossing_gap_s": min((gap.seconds for gap in gaps), default=None),
        "crossing_gaps": len(gaps),
        "crossing_gaps_under_t_min": sum(gap.seconds < wanted - GAP_TOLERANCE for gap in gaps),
        "min_cav_following_gap_s": min(chosen, default=None),
        "cav_following_gaps": len(chosen),
        "cav_following_gaps_under_t_min": sum(seconds < wanted - GAP_TOLERANCE for seconds in chosen),
    }
