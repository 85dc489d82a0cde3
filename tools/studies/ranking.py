"""All built-in controllers on the suite `quick`, and the best two of ours on more seeds."""

from pathlib import Path
from typing import Any

import cavmerge
from cavmerge.results.measures.comparison import Interval
from studies import Texts, table

SEEDS, CLOSE_SEEDS = 8, 24


def measure(out: Path, seed: int) -> Texts:
    everyone = cavmerge.benchmark(out=out / "all", baselines="all", seeds=SEEDS, first_seed=seed)
    rows = [
        [
            f"`{row['controller']}`",
            _ratio(row, "trip_loss_ratio"),
            _ratio(row, "ratio_to_throttle"),
            f"{row['worst_trip_loss_ratio']:.2f}" if row["worst_trip_loss_ratio"] else "-",
            f"{row['trip_fuel_ratio']:.2f}" if row["trip_fuel_ratio"] else "-",
            row["collisions"],
            row["sumo_emergency_brakings"],
        ]
        for row in everyone.table
    ]
    lean = {"measures.only_trips": True}
    close = cavmerge.benchmark(
        out=out / "close", baselines=["throttle", "robust"], settings=lean, seeds=CLOSE_SEEDS, first_seed=seed + SEEDS
    )
    ours = next(row for row in close.table if row["controller"] == "robust")
    cells = [row["ratio_to_throttle"] for row in close.cells if row["controller"] == "robust"]
    fuel = max(row["trip_fuel_ratio"] for row in everyone.cells if row["controller"] == "robust")
    header = "controller | loss over `none` | over `throttle` | worst cell | fuel | collisions | full brakings"
    return {
        "ranking": table(header, rows),
        "ranking_seeds": str(SEEDS),
        "close_seeds": str(CLOSE_SEEDS),
        "close_ratio": _ratio(ours, "ratio_to_throttle"),
        "close_verdict": ours["verdict_to_throttle"],
        "close_worst": f"{max(cells):.2f}",
        "most_fuel": f"{fuel:.2f}",
    }


def _ratio(row: dict[str, Any], key: str) -> str:
    return Interval(row[key], row[f"{key}_low"], row[f"{key}_high"]).text()
