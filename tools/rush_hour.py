"""What a ramp meter and a few CAVs give in a rush hour: whole-trip loss on half-hour peaks, for three driver models."""

import argparse
from pathlib import Path
from statistics import fmean, geometric_mean

from bootstrap import use_checkout

if __name__ == "__main__":
    use_checkout()

from cavmerge.results.measures.statistics import total
from cavmerge.results.measures.summary import Summary
from study import print_markdown, sweep_with_progress

MODELS = ("IDM", "Krauss", "EIDM")
PEAKS: dict[str, dict[str, object]] = {
    "rush": {},
    "heavy-ramp": {
        "demand.interval_s": 300,
        "demand.main_veh_h": "2400,2800,2900,2900,2400,1800",
        "demand.ramp_veh_h": "800,1300,1500,1400,900,500",
    },
    "three-lanes": {
        "road.main_lanes": 3,
        "demand.interval_s": 300,
        "demand.main_veh_h": "4200,5100,5400,5200,4200,3000",
        "demand.ramp_veh_h": "600,1000,1200,1100,700,400",
    },
}
CONTROLS: dict[str, tuple[str, float, str]] = {
    "no control": ("none", 0.0, "none"),
    "ALINEA": ("none", 0.0, "alinea"),
    "10% `throttle`": ("throttle", 0.1, "none"),
    "10% `robust`": ("robust", 0.1, "none"),
    "10% `robust` and ALINEA": ("robust", 0.1, "alinea"),
    "30% `throttle`": ("throttle", 0.3, "none"),
    "30% `robust`": ("robust", 0.3, "none"),
}
RATIOS = (
    ("ALINEA", "no control"),
    ("10% `robust` and ALINEA", "ALINEA"),
    ("10% `robust`", "10% `throttle`"),
    ("30% `robust`", "30% `throttle`"),
    ("10% `robust`", "no control"),
    ("30% `robust`", "no control"),
)
LOSSES = ("trip_loss_s", "trip_loss_main_s", "trip_loss_ramp_s")

Cells = dict[tuple[str, str], list[Summary]]
"""The runs of one control, by peak and driver model."""


def measure(peaks: list[str], out: Path, seeds: int, first_seed: int) -> dict[str, Cells]:
    cells = [(peak, model) for peak in peaks for model in MODELS]
    studies = [
        ("rush", PEAKS[peak] | {"drivers.model": model, "controller": name, "penetration": share, "meter": meter})
        for name, share, meter in CONTROLS.values()
        for peak, model in cells
    ]
    results = iter(sweep_with_progress(studies, out, seeds, first_seed))
    return {control: {cell: next(results) for cell in cells} for control in CONTROLS}


def losses(cells: Cells, key: str) -> dict[tuple[str, str], float]:
    return {cell: fmean(run[key] for run in runs) for cell, runs in cells.items()}


def print_losses(results: dict[str, Cells]) -> None:
    rows = [
        [
            control,
            *(f"{geometric_mean(losses(cells, key).values()):.0f}" for key in LOSSES),
            *(sum(total(runs, key) for runs in cells.values()) for key in ("sumo_emergency_brakings", "collisions")),
        ]
        for control, cells in results.items()
    ]
    print_markdown(" | loss (s) | main road | ramp | emergency brakings | collisions", rows)


def print_ratios(results: dict[str, Cells]) -> None:
    rows = []
    for control, baseline in RATIOS:
        whole, main, ramp = (
            {cell: loss / losses(results[baseline], key)[cell] for cell, loss in losses(results[control], key).items()}
            for key in LOSSES
        )
        by_model = ([ratio for cell, ratio in whole.items() if cell[1] == model] for model in MODELS)
        groups = (whole.values(), *by_model, [max(whole.values())], main.values(), ramp.values())
        rows.append([f"{control} over {baseline}", *(f"{geometric_mean(group):.2f}" for group in groups)])
    print_markdown(" | ".join(["", "loss", *MODELS, "worst peak and model", "main road", "ramp"]), rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("runs/rush-hour"))
    parser.add_argument("--peaks", nargs="+", choices=PEAKS, default=list(PEAKS))
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--first-seed", type=int, default=5000)
    arguments = parser.parse_args()
    results = measure(arguments.peaks, arguments.out, arguments.seeds, arguments.first_seed)
    print_losses(results)
    print_ratios(results)


if __name__ == "__main__":
    main()
