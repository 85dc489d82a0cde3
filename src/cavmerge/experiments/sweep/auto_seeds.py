"""`--seeds auto`: add seeds to the cases whose comparisons are still open, until none is.

An interval that is looked at after every seed excludes 1 far more often than it claims. So the looks are fixed
beforehand, and share the 5% of error equally. docs/comparing.md says when a verdict can still mislead.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass

from cavmerge.errors import InputError
from cavmerge.experiments.sweep.execution import Batch
from cavmerge.results.measures.statistics import CONFIDENCE
from cavmerge.results.storage.sweep_folder import Run
from cavmerge.scenario.grid import MAX_RUNS, whole_number

FIRST_LOOK, MAX_SEEDS = 4, 64

Rule = Callable[[], Iterable[Run]]
"""Looks at the runs so far, and returns those that the study should have by now, whether they are stored or not."""


@dataclass(frozen=True)
class Looks:
    """The numbers of seeds at which a study may stop: 4, 8, 16 and so on, up to `most`."""

    most: int

    @property
    def counts(self) -> list[int]:
        doubled = (FIRST_LOOK << times for times in range(self.most.bit_length()))
        return [*(count for count in doubled if count < self.most), self.most]

    @property
    def confidence(self) -> float:
        """That of an interval at one look, such that the intervals of all looks hold together in 95% of studies."""
        return 1 - (1 - CONFIDENCE) / len(self.counts)

    def at_least(self, seeds: int) -> int:
        """Return the first look that has so many seeds, or else the last."""
        return next((count for count in self.counts if count >= seeds), self.most)

    def widened(
        self, counts: Sequence[int], doubts: Iterable[Collection[int]], fixed: Collection[int] = ()
    ) -> list[int]:
        """Return the seeds that each case needs next, given those that it has, and the cases of each open question.

        The questions with the fewest seeds go first. A study that is resumed then takes the same path as one that was
        never stopped. The cases in `fixed` cannot get more runs.
        """
        behind: dict[int, set[int]] = {}
        for cases in doubts:
            shared = min(counts[case] for case in cases)
            short = {case for case in cases if counts[case] == shared}
            if shared < self.most and short.isdisjoint(fixed):
                behind.setdefault(shared, set()).update(short)
        growing = behind[min(behind)] if behind else set()
        return [self.at_least(count + 1) if case in growing else count for case, count in enumerate(counts)]


def read_seeds(seeds: int | str | None, max_seeds: int | str | None) -> tuple[int | None, Looks | None]:
    """Return the most seeds that a case may get, if the options say so, and the looks if they ask for `auto`."""
    if str(seeds).strip().lower() == "auto":
        most = whole_number("--max-seeds", MAX_SEEDS if max_seeds is None else max_seeds, 2, MAX_RUNS)
        return most, Looks(most)
    if max_seeds is not None:
        raise InputError("--max-seeds is the limit of --seeds auto: give that too, or only --seeds with a number")
    return None if seeds is None else whole_number("seeds", seeds, 1, MAX_RUNS, ", or auto"), None


def fill_by(batch: Batch, rule: Rule) -> None:
    """Make the runs that a rule asks for, and ask it again, until it asks for nothing new."""
    asked: set[Run] = set()
    while runs := [run for run in rule() if run not in asked]:
        asked.update(runs)
        batch.folder.expect(runs)
        batch.fill(runs)


def until_decided(batch: Batch, seeds: Sequence[int], looks: Looks) -> Rule:
    """Return the rule that gives more of `seeds` to the cases of each open comparison. It remembers nothing."""
    folder, say = batch.folder, batch.execution.notify
    folder.note_looks(looks.confidence)
    cases = folder.cells_by_case()
    runnable = {cell for name in batch.controllers for cell in folder.cells_of(name)}
    fixed = {case for case, cells in enumerate(cases) if not runnable.issuperset(cells)}
    places = {seed: place for place, seed in enumerate(seeds, 1)}

    def runs_for(counts: Sequence[int]) -> list[Run]:
        cells = [(cell, count) for own, count in zip(cases, counts, strict=True) for cell in own if cell in runnable]
        return [(cell, seed) for seed in seeds[: max(counts)] for cell, count in cells if places[seed] <= count]

    def rule() -> list[Run]:
        stored = [[(cell, seed) for cell in cells for seed in folder.results_of(cell)] for cells in cases]
        begun = [max((places.get(seed, 0) for _, seed in runs), default=0) for runs in stored]
        counts = [count if case in fixed else looks.at_least(count) for case, count in enumerate(begun)]
        if not set[Run]().union(*stored).issuperset(runs_for(counts)):
            return runs_for(counts)  # Nothing is judged between two looks.
        doubts = folder.open_pairs()
        wanted = looks.widened(counts, doubts, fixed)
        if grown := [new for old, new in zip(counts, wanted, strict=True) if new > old]:
            say(f"Open comparisons: {len(doubts)}. {len(grown)} of the {len(cases)} cases go on to {grown[0]} seeds.")
        elif doubts:
            remedy = "Name both sides, or raise --max-seeds," if fixed else "Raise --max-seeds"
            say(f"Open comparisons that stay unclear: {len(doubts)}. {remedy} to go on from here.")
        return runs_for(wanted)

    return rule
