"""How often the benchmark's 95% interval holds the true ratio, on real runs of congested cells.

The mean over many seeds stands for the truth. Each trial draws a few of those seeds, and computes their interval.
"""

import argparse
import random
from pathlib import Path

from cavmerge.cli.progress import sweep_progress
from cavmerge.experiments.sweep.execution import Execution
from cavmerge.experiments.sweep.running import run_sweep
from cavmerge.results.measures.comparison import Case, Cells, compare
from cavmerge.scenario.grid import Grid, load_grid

CELLS = [
    ("merge", {"volume": 1400, "vehicles": 60, "penetration": 0.2}),
    ("merge", {"volume": 1800, "vehicles": 60, "penetration": 0.6}),
    ("hard-brake", {"volume": 1800, "vehicles": 60, "penetration": 0.6}),
    ("motorway", {"volume": 4600, "vehicles": 200, "penetration": 0.2}),
]
CONTROLLERS = ["none", "throttle", "robust"]
PAIRS = [("throttle", "none"), ("robust", "none"), ("robust", "throttle")]
SIZES = (4, 5, 10)
TRIALS = 2000


def coverage(ours: Cells, theirs: Cells, size: int) -> float:
    truth, draw, held = compare(Case("", ours), Case("", theirs)).ratio.value, random.Random(size), 0
    for _ in range(TRIALS):
        seeds = draw.choices(sorted(ours[0]), k=size)
        few = ([{at: cell[seed] for at, seed in enumerate(seeds)} for cell in side] for side in (ours, theirs))
        ratio = compare(Case("", next(few)), Case("", next(few))).ratio
        held += (
            truth is not None and ratio.low is not None and ratio.high is not None and ratio.low <= truth <= ratio.high
        )
    return held / TRIALS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("runs/coverage"))
    parser.add_argument("--seeds", type=int, default=60)
    parser.add_argument("--first-seed", type=int, default=5000)
    options = parser.parse_args()
    grids = [
        load_grid([name], {**rest, "controller": CONTROLLERS}, options.seeds, options.first_seed)
        for name, rest in CELLS
    ]
    whole = Grid([cell for grid in grids for cell in grid.cells], [], grids[0].seeds)
    with sweep_progress() as progress:
        rows = iter(run_sweep(whole, options.out, Execution(progress=progress), report=False).rows)
    runs = [{name: {seed: next(rows) for seed in whole.seeds} for name in CONTROLLERS} for _ in CELLS]
    parts = {
        f"{name}, {rest['volume']} veh/h, {rest['penetration']:.0%}": [at] for at, (name, rest) in enumerate(CELLS)
    }
    print(f"| cell | {' | '.join(f'{size} seeds' for size in SIZES)} |\n|{'---|' * (len(SIZES) + 1)}")
    for label, cells in (parts | {"all together": list(range(len(CELLS)))}).items():
        sides = [[[runs[cell][name] for cell in cells] for name in pair] for pair in PAIRS]
        found = ([coverage(ours, theirs, size) for ours, theirs in sides] for size in SIZES)
        print(f"| {label} | {' | '.join(f'{min(shares):.1%} to {max(shares):.1%}' for shares in found)} |")


if __name__ == "__main__":
    main()
