"""What the scripts behind docs/results.md share."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from statistics import fmean

from cavmerge import CavmergeError
from cavmerge.cli.progress import sweep_progress
from cavmerge.experiments.sweep.execution import Execution
from cavmerge.experiments.sweep.running import run_sweep
from cavmerge.results.measures.comparison import Case, compare
from cavmerge.results.measures.statistics import by_seed
from cavmerge.results.measures.summary import Summary
from cavmerge.scenario.grid import Grid, load_grid

Study = tuple[str, Mapping[str, object]]
"""A scenario, with the changes to it. A list is an axis."""


def sweep_with_progress(studies: Sequence[Study], out: Path, seeds: int, first_seed: int) -> list[list[Summary]]:
    """Run all studies as one sweep that can be resumed, and return each one's rows."""
    try:
        grids = [load_grid([name], changes, seeds, first_seed) for name, changes in studies]
        whole = Grid([cell for grid in grids for cell in grid.cells], [], grids[0].seeds)
        with sweep_progress() as progress:
            rows = run_sweep(whole, out, Execution(progress=progress), report=False).rows
    except CavmergeError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(error.exit_status)
    except KeyboardInterrupt:
        sys.exit(130)
    asked = iter(row for row in rows if row["seed"] in whole.seeds)  # They come cell by cell.
    return [[next(asked) for _ in range(len(grid.cells) * seeds)] for grid in grids]


def ratio(runs: Sequence[Summary], baseline: Sequence[Summary], key: str) -> float:
    """Return the ratio of the means. A run in which no trip finished has no fuel."""
    return fmean(by_seed(runs, key).values()) / fmean(by_seed(baseline, key).values())


def ratio_text(runs: Sequence[Summary], baseline: Sequence[Summary], key: str) -> str:
    """Return the ratio of the means, with its 95% interval."""
    ours, theirs = (Case("", [{run["seed"]: run for run in side}]) for side in (runs, baseline))
    return compare(ours, theirs, key).ratio.text()


def print_markdown(header: str, rows: Iterable[Iterable[object]]) -> None:
    print(f"| {header} |\n|{'---|' * (header.count('|') + 1)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |")
    print()
