"""Choose each run's scene: at random, or as a variation of an earlier run that came near to a failure.

A run's recipe depends only on the seed, its number, and the runs of earlier rounds. So the runs are the same however
many workers make them, and a search with more runs begins with those of a shorter one.

Scenes are mostly choices among kinds, and differ in their number of parameters, so a numerical optimiser does not fit.
"""

from collections.abc import Iterator, Mapping

from cavmerge.results.storage.stress_folder import RunRecord
from cavmerge.scenario.scenes.chance import Chance
from cavmerge.scenario.scenes.drawing import PARTS

FIRST_ROUND = 60  # runs, all of them random
_SMALLEST_ROUND = 40
_GROWTH = 0.2  # of the runs so far that a round has, so that a long search keeps a large cluster busy
_TOURNAMENT = 12  # earlier runs, of which the one with the least margin is varied
_MILD = ("breach", "emergency-braking")  # A variation of a run with one of these may well end in a collision.


def rounds(runs: int) -> Iterator[range]:
    start, size = 0, FIRST_ROUND
    while start < runs:
        yield range(start, min(start + size, runs))
        start += size
        size = max(_SMALLEST_ROUND, round(_GROWTH * start))


def near_misses(records: Mapping[int, RunRecord], before: int) -> list[RunRecord]:
    """Return the runs of earlier rounds that may be varied. One that has failed outright has shown what it can."""
    earlier = (records[run] for run in range(before))
    return [one for one in earlier if not one.problem and (not one.kind or (one.avoidable and one.kind in _MILD))]


def choose(seed: int, run: int, earlier: list[RunRecord]) -> tuple[dict[str, int], int | None]:
    """Return a run's recipe, and the run that it varies, if any. Every second run after the first round does."""
    chance = Chance(f"stress:{seed}:{run}")
    fresh = {part: chance.getrandbits(48) for part in PARTS}
    if not earlier or run % 2 == 0:
        return fresh, None
    parent = min(chance.choices(earlier, k=_TOURNAMENT), key=lambda one: one.margin)
    changed = ("places", chance.choice(PARTS))
    return parent.recipe | {part: fresh[part] for part in changed}, parent.run
