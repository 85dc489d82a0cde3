"""What each part of `robust` contributes, at 60% CAVs, and its delay in the zone of `merge` against the baselines."""

import argparse
from pathlib import Path
from statistics import fmean, geometric_mean

from bootstrap import use_checkout

if __name__ == "__main__":
    use_checkout()

from cavmerge.results.measures.statistics import group, total
from study import Study, print_markdown, ratio, ratio_text, sweep_with_progress

ROADS: list[Study] = [
    ("merge", {"volume": 1800, "vehicles": 120}),
    ("on-ramp", {"volume": 1800, "vehicles": 120}),
    ("motorway", {"volume": 4300}),
    ("lane-drop", {"volume": 4200}),
]
PARTS: dict[str, dict[str, object]] = {
    "all coordination (`automation`)": {"controller": "automation"},
    "all but the filter (`throttle`)": {"controller": "throttle"},
    "the corridor beyond the zone": {"control.corridor_m": 0},
    "opening gaps": {"control.open_gaps": False},
    "choosing lanes": {"control.move_over": False},
    "pacing": {"control.pace_traffic": False},
    "constant speed (`learned` in its place)": {"parts.predictor": "learned"},
    "constant speed (`newell` in its place)": {"parts.predictor": "newell"},
    "the limit to measured facts": {"world.known_drivers": True},
    "constrained arcs": {"parts.planner": "minimum-time"},
    "the paper's gaps (1.2 s and 0.6 s instead)": {"control.crossing_gap_s": 1.2, "control.cav_headway_s": 0.6},
    "the short gap behind a CAV (1 s instead)": {"control.cav_headway_s": 1},
}


def parts(out: Path, seeds: int, first_seed: int) -> None:
    variants = [{}, *PARTS.values()]
    studies = [(name, {**road, "penetration": 0.6, **part}) for part in variants for name, road in ROADS]
    results = sweep_with_progress(studies, out / "parts", seeds, first_seed)
    whole, *others = (results[start : start + len(ROADS)] for start in range(0, len(results), len(ROADS)))
    rows = [["nothing (loss in s)", *(f"{fmean(run['trip_loss_s'] for run in runs):.1f}" for runs in whole)]]
    for label, cells in zip(PARTS, others, strict=True):
        rows.append([label, *(ratio_text(runs, base, "trip_loss_s") for runs, base in zip(cells, whole, strict=True))])
    print_markdown(" | ".join(["`robust` without", *(f"`{name}`" for name, _ in ROADS)]), rows)
    print(f"Collisions: {sum(total(runs, 'collisions') for runs in results)}\n")


def zone(out: Path, seeds: int, first_seed: int) -> None:
    axes = {"volume": [1400, 1800], "penetration": [0.2, 0.4, 0.6, 0.8]}
    studies = [("merge", axes | {"controller": [name]}) for name in ("none", "paper", "robust")]
    results = sweep_with_progress(studies, out / "zone", seeds, first_seed)
    none, paper, robust = (group(runs, ["volume", "penetration"]) for runs in results)
    ratios = {cell: max(ratio(robust[cell], one[cell], "mean_delay_s") for one in (none, paper)) for cell in robust}
    rows = [
        [
            f"{cell[0]:g}",
            f"{cell[1]:.0%}",
            *(f"{fmean(run['mean_delay_s'] for run in one[cell]):.2f}" for one in (none, paper, robust)),
            f"{value:.2f}",
        ]
        for cell, value in ratios.items()
    ]
    print_markdown("veh/h | CAVs | `none` | `paper` | `robust` | ratio", rows)
    print(f"Geometric mean: {geometric_mean(ratios.values()):.2f}")
    print(f"Collisions of none, paper and robust: {[total(runs, 'collisions') for runs in results]}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("runs/ablation"))
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--first-seed", type=int, default=5000)
    arguments = parser.parse_args()
    for table in (parts, zone):
        table(arguments.out, arguments.seeds, arguments.first_seed)


if __name__ == "__main__":
    main()
