"""The studies that are one call each: the paper, capacity, the search for failures, and the forecasts."""

from collections import Counter
from pathlib import Path

import cavmerge
from cavmerge.experiments.reproduction import ASSUMPTIONS, PUBLISHED_GAIN, gain_row
from cavmerge.experiments.sweep.execution import Execution
from cavmerge.experiments.sweep.running import run_sweep
from cavmerge.results.measures.comparison import Interval
from cavmerge.results.storage.stress_folder import claim_for_search
from cavmerge.scenario.grid import load_grid
from simulated_drivers import measure_ramps
from studies import Texts, table

PAPER_SEEDS, CAPACITY_SEEDS = 10, 4
STRESS_RUNS = {"robust": 1500, "throttle": 300}
FAILURES = ("collision", "gridlock", "breach", "emergency-braking", "worse-than-none")


def paper(out: Path, seed: int) -> Texts:
    rows = []
    for label in ("our default", "two independent streams", "a real exit road"):
        changes = {"controller": "paper", "volume": 1400, "penetration": [0, 1], **ASSUMPTIONS.get(label, {})}
        grid = load_grid(["paper"], changes, PAPER_SEEDS, seed)
        label, humans, cavs, cut, _, outflow = gain_row(label, run_sweep(grid, out / label, Execution(), report=False))
        rows.append([label, humans, cavs, cut, outflow])
    header = "arrivals | no CAVs (s) | all CAVs (s) | cut (%) | gain in outflow (%)"
    return {"paper": table(header, rows), "paper_seeds": str(PAPER_SEEDS), "published": PUBLISHED_GAIN}


def capacity(out: Path, seed: int) -> Texts:
    rows = []
    for controller, share in (("none", 0.0), ("throttle", 1.0), ("robust", 1.0)):
        (cell,) = cavmerge.capacity(
            out=out / controller,
            controller=controller,
            penetration=share,
            settings={"drivers.truck_share": 0} | ({"cavs.headway_s": 0.6} if share else {}),
            seeds=CAPACITY_SEEDS,
            first_seed=seed,
            report=False,
        )
        flow = Interval(cell["discharge_veh_h"], cell["discharge_low"], cell["discharge_high"])
        name = f"Only CAVs, under `{controller}`" if share else "Only humans"
        rows.append([name, flow.text(0), f"{cell['straight_limit_veh_h']:.0f}", cell["collisions"]])
    header = "traffic | discharge (veh/h) | two straight lanes, by arithmetic | collisions"
    return {"capacity": table(header, rows), "capacity_seeds": str(CAPACITY_SEEDS)}


def failures(out: Path, seed: int) -> Texts:
    rows, others, steps = [], Counter[str](), 0
    for controller, runs in STRESS_RUNS.items():
        result = cavmerge.stress(controller, out=out / controller, runs=runs, seed=seed)
        others, steps = others + Counter(result.breaches_by_others), steps + result.human_steps
        with claim_for_search(result.folder) as folder:
            records = list(folder.records().values())
        for label, is_random in (("random", True), ("searched", False)):
            kinds = [one.kinds for one in records if (one.searched_from is None) == is_random]
            counts = [sum(kind in found for found in kinds) for kind in FAILURES]
            rows.append([f"`{controller}`", f"{len(kinds)} {label}", *counts])
    header = "controller | scenes | collision | gridlock | breach | full braking | clearly more loss"
    broken = ", ".join(f"`{cause}` {count}" for cause, count in others.most_common()) or "none"
    return {"failures": table(header, rows), "human_steps": f"{steps:,}", "broken_assumptions": broken}


def forecasts(out: Path, seed: int) -> Texts:
    rows = [
        [one["model"], f"{one['error_m']:.2f}", f"{one['constant_speed_error_m']:.2f}", f"{one['coverage']:.0%}"]
        for one in measure_ramps([seed])
    ]
    return {"forecasts": table("drivers | error (m) | at constant speed (m) | within the 90% interval", rows)}
