"""How often `--seeds auto` calls two controllers different whose mean losses are equal, in simulated studies.

The losses are drawn, and no traffic is simulated. The looks, the intervals and the verdicts are the product's own.
"""

import random
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from cavmerge.experiments.sweep.auto_seeds import MAX_SEEDS, Looks
from cavmerge.results.measures.comparison import LOSS, Case, Comparison, compare
from cavmerge.results.measures.summary import Summary
from studies import Texts, table

STUDIES = 500
Losses = Callable[[random.Random], tuple[float, float]]
"""Draws the two controllers' losses on one seed."""


def traffic(
    noise: float, ours: tuple[float, float] = (0, 1), theirs: tuple[float, float] = (0, 1), ratio: float = 1
) -> Losses:
    """Both share the seed's level of loss, and each has its own noise and its own breakdowns.

    `ours` and `theirs` are the chance of a breakdown, and the factor by which it raises the loss. Each side is scaled
    so that the true means have the given `ratio`.
    """

    def own(draw: random.Random, chance: float, factor: float) -> float:
        breakdown = factor if draw.random() < chance else 1
        return draw.lognormvariate(0, noise) * breakdown / (1 + chance * (factor - 1))

    def losses(draw: random.Random) -> tuple[float, float]:
        level = 20 * draw.lognormvariate(0, 0.3)
        return ratio * level * own(draw, *ours), level * own(draw, *theirs)

    return losses


EQUAL = {
    "Equal, with a noise of 50%": traffic(0.5),
    "Equal, and each breaks down on 5% of the seeds, to 10 times the loss": traffic(0.1, (0.05, 10), (0.05, 10)),
}
EQUAL_ONLY_IN_THE_MEAN = {
    "Equal means, but only one breaks down, on 20%, to twice the loss": traffic(0.1, (0.2, 2)),
    "The same on 5%, to 10 times": traffic(0.1, (0.05, 10)),
}
DIFFERENT = {"A true ratio of 0.9, noise of 10%": traffic(0.1, ratio=0.9)}


def study(losses: Losses, looks: Looks, draw: random.Random) -> Comparison:
    """Add seeds as `--seeds auto` does, and return the comparison at which it stops."""
    runs: tuple[dict[int, Summary], ...] = ({}, {})
    counts = [looks.at_least(0)] * 2
    while True:
        for seed in range(len(runs[0]), counts[0]):
            for side, loss in zip(runs, losses(draw), strict=True):
                side[seed] = {"status": "finished", "volume": None, LOSS: loss}
        found = compare(Case("ours", [runs[0]]), Case("theirs", [runs[1]]), LOSS, looks.confidence)
        if (wanted := looks.widened(counts, [(0, 1)] if found.is_open else [])) == counts:
            return found
        counts = wanted


def measure(out: Path, seed: int) -> Texts:
    rows = []
    for label, losses in (EQUAL | EQUAL_ONLY_IN_THE_MEAN | DIFFERENT).items():
        draw = random.Random(f"{seed} {label}")
        verdicts = Counter(study(losses, Looks(MAX_SEEDS), draw).verdict for _ in range(STUDIES))
        rows.append([label, f"{(verdicts['better'] + verdicts['worse']) / STUDIES:.1%}"])
    return {"verdicts": table("losses | called different", rows), "studies": str(STUDIES)}
