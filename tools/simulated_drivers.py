"""Check the forecasts of simulated drivers against SUMO's own record of the run, its FCD output."""

import tempfile
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from statistics import geometric_mean
from typing import Any
from xml.etree import ElementTree

from cavmerge.bridge.probes.forecasts import keep_forecasts
from cavmerge.experiments.controllers import resolve
from cavmerge.experiments.simulation import simulate
from cavmerge.results.measures.forecast_error import ForecastRow, forecast_errors
from cavmerge.results.storage import forecasts
from cavmerge.scenario.loading import load

HORIZON = 5.0  # s
MODELS = {"Krauss": 1.0, "IDM": 0.5, "EIDM": 0.25}
"""The car-following models, each with a step length in s that suits it."""
ROAD = "motorway-3"  # None of the forecaster's constants was chosen on it.


def checked_forecasts(name: str, changes: Mapping[str, object]) -> list[ForecastRow]:
    """Run a scenario, and return its forecasts 5 s ahead. Their speeds and outcomes are those of the FCD output."""
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as scratch:
        folder = Path(scratch)
        options = ["--fcd-output", str(folder / "fcd.xml"), "--fcd-output.attributes", "speed,odometer"]
        scenario = load(name, {**changes, "sumo_options": [*options, "--precision", "3"]})
        outcome = simulate(scenario, resolve(scenario.control.controller), watchers=[partial(keep_forecasts, folder)])
        if outcome.error:
            raise outcome.error
        states, rows = _read_fcd(folder / "fcd.xml"), []
        for row in forecasts.read(folder):
            now, then = (states.get((round(row.time_s + ahead, 3), row.vehicle)) for ahead in (0, HORIZON))
            if row.horizon_s == HORIZON and now and then:
                rows.append(row._replace(speed_mps=now[1], driven_m=then[0] - now[0]))
        return rows


def _read_fcd(path: Path) -> dict[tuple[float, str], tuple[float, float]]:
    """Return the odometer and the speed, by time and vehicle."""
    states = {}
    for _, step in ElementTree.iterparse(path):
        if step.tag == "timestep":
            time = round(float(step.attrib["time"]), 3)
            for one in step:
                states[time, one.attrib["id"]] = float(one.attrib["odometer"]), float(one.attrib["speed"])
            step.clear()
    return states


def measure_ramps(seeds: Sequence[int]) -> list[dict[str, Any]]:
    """Return the figures for each model without CAVs, over all seeds."""
    results = []
    for model, step in MODELS.items():
        settings = {"controller": "none", "penetration": 0, "drivers.model": model, "sumo.step_s": step}
        rows = [row for seed in seeds for row in checked_forecasts(ROAD, settings | {"seed": seed})]
        (figures,) = forecast_errors(rows)
        results.append({"model": model, "ratio": figures.error_m / figures.constant_speed_error_m, **figures._asdict()})
    return results


def ramps_text(results: list[dict[str, Any]]) -> str:
    """Return the figures as a Markdown table."""
    header = "| drivers | forecasts | mean error | constant speed | ratio | median bias | coverage |"
    line = (
        "| {model} | {cases:,} | {error_m:.2f} m | {constant_speed_error_m:.2f} m | {ratio:.2f} "
        "| {bias_m:+.2f} m | {coverage:.1%} |"
    )
    mean = f"Geometric mean of the ratios: {geometric_mean(one['ratio'] for one in results):.2f}"
    return "\n".join([header, "|" + "---|" * 7, *(line.format(**one) for one in results), "", mean])
