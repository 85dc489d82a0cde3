"""Reproduce the paper: its results figure, its filter figure, its safe set, and its 11%."""

import tempfile
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import NamedTuple

from cavmerge.bridge import Api
from cavmerge.bridge.probes.paths import keep_trajectories
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.control.corridor import Layout
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.neighbours import projected_leaders
from cavmerge.control.prediction.newell import time_shift
from cavmerge.experiments.simulation import simulate
from cavmerge.experiments.sweep.execution import Execution
from cavmerge.experiments.sweep.running import run_sweep
from cavmerge.results.measures.statistics import Estimate, by_seed, cut_short, estimate, group, mean_of
from cavmerge.results.measures.summary import Summary
from cavmerge.results.reports import sweep_tables
from cavmerge.results.reports.figures import Images, plot_style, publish
from cavmerge.results.reports.page import Opening, render_page
from cavmerge.results.reports.run_plots import cav_figure, most_exposed, safe_set_figure
from cavmerge.results.reports.study import describe
from cavmerge.results.reports.summary_text import TextTable
from cavmerge.results.reports.sweep_plots import View, sweep_figure
from cavmerge.results.storage.files import write_atomically, write_csv
from cavmerge.results.storage.folder import claim
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import FIGURES, SweepData
from cavmerge.results.storage.trajectories import History, read_histories, read_layout
from cavmerge.scenario.grid import load_grid
from cavmerge.scenario.loading import load
from cavmerge.scenario.settings import Scenario

PUBLISHED_GAIN = "11"  # percent, at 1400 veh/h
MODERATE_GAIN = 1.0  # percent of outflow. The text of the paper gives no number.
GAINS = "gain.csv"
_OUTPUTS = (
    GAINS,
    REPORT,
    *(f"{FIGURES}/{name}.{ending}" for name in ("results", "filter", "safe_set") for ending in ("png", "pdf", "csv")),
)
FILES = {
    "gain.csv": "The published gain beside ours, at 1400 veh/h.",
    "study/, ASSUMPTION/": "The paper's sweep, and a small sweep for each other assumption about the traffic.",
}
MEANINGS = {
    "arrivals, seeds": "The assumption, and the number of seeds.",
    "no CAVs (s), all CAVs (s)": "The mean travel time in the zone without CAVs, and with CAVs alone.",
    "cut (%), outflow gain (%)": "How much the CAVs lower that time, and raise the outflow. ± is the 95% interval.",
}
RESULTS = ("mean_travel_time_s", "outflow_veh_h")
ASSUMPTIONS: dict[str, dict[str, object]] = {
    "headway spread 0.1": {"demand.headway_spread": 0.1},
    "headway spread 0.5": {"demand.headway_spread": 0.5},
    "ramp share 0.25": {"demand.ramp_share": 0.25},
    "two independent streams": {"demand.arrivals": "independent"},
    "a real exit road": {"road.leave_at_conflict_point": False},
}


class Reproduction(NamedTuple):
    """What we find of the paper's two results."""

    gains: TextTable
    outflow: str


def reproduce_paper(out: Path, seeds: int | None, vehicles: int, execution: Execution) -> Reproduction:
    """Write the figures, `gain.csv` and `report.html` into `out`, and return what they show."""
    common = {"controller": "paper", "vehicles": vehicles}

    def sweep(name: str, changes: Mapping[str, object]) -> SweepData:
        grid = load_grid(["paper"], {**common, **changes}, seeds, None)
        return run_sweep(grid, out / name, execution, report=False)

    with claim(out, "reproduction", _OUTPUTS) as folder:
        study = sweep("study", {})
        variants = {"ours (one stream, spread 0.3, ramp share 0.5)": study} | {
            label: sweep(label.replace(" ", "-"), {"volume": 1400, "penetration": [0, 1], **changes})
            for label, changes in ASSUMPTIONS.items()
        }
        with folder.drafts() as drafts:
            return _write_results(drafts, study, variants, common)


def _write_results(
    out: Path, study: SweepData, variants: Mapping[str, SweepData], common: Mapping[str, object]
) -> Reproduction:
    header = ["arrivals", "no CAVs (s)", "all CAVs (s)", "cut (%)", "seeds", "outflow gain (%)"]
    published = ["published", "-", "-", PUBLISHED_GAIN, "-", "moderate"]
    gains = TextTable(header, [published, *map(gain_row, variants, variants.values())])
    outflow = outflow_finding({label: _change(data, "outflow_veh_h") for label, data in variants.items()})
    write_csv(out / GAINS, header, (dict(zip(header, row, strict=True)) for row in gains.rows))
    with plot_style():
        results = publish(sweep_figure(study, RESULTS, View()), out / FIGURES / "results")
        figures = {"Travel time and outflow": ("Means over seeds, with 95% intervals.", results)}
        figures |= _single_run_figures(common, out / FIGURES)
    cut, manifest = _change(study, "mean_travel_time_s", sign=-1), study.manifest
    answer = (
        f"At 1400 veh/h, all CAVs cut the travel time by {cut.text(1)}%, where the paper reports {PUBLISHED_GAIN}%."
    )
    alerts = [f"{label}: {line}" for label, data in variants.items() for line in sweep_tables.alerts(data)]
    studied = describe(manifest["cells"], manifest["seeds"])
    opening = Opening("The paper, reproduced", studied, [answer, outflow], alerts, manifest["origin"])
    write_atomically(out / REPORT, render_page("reproduction.html", opening, gains=gains, figures=figures))
    return Reproduction(gains, outflow)


def outflow_finding(gains: Mapping[str, Estimate]) -> str:
    """Say whether we find the paper's gain in outflow, from our gains in percent. The first is that of our default."""
    (_, ours), *others = gains.items()
    if ours.mean is None or ours.half_width is None:
        verdict = "One seed cannot show whether we find the paper's gain in outflow"
    elif ours.mean - ours.half_width >= MODERATE_GAIN:
        verdict = "We find the paper's gain in outflow"
    elif ours.mean + ours.half_width < MODERATE_GAIN:
        verdict = "We do not find the paper's gain in outflow"
    else:
        verdict = "These seeds do not decide whether we find the paper's gain in outflow"
    text = (
        f"{verdict}: at 1400 veh/h, all CAVs change it by {ours.text(1, signed=True)}% against none. "
        f'The paper calls its gain "moderate", which we take to be at least {MODERATE_GAIN:g}%.'
    )
    found = [
        f"{label} ({gain.text(1, signed=True)}%)"
        for label, gain in others
        if gain.mean is not None and gain.half_width is not None and gain.mean - gain.half_width >= MODERATE_GAIN
    ]
    return text + (f" There is such a gain with {', and with '.join(found)}." if found else "")


def _extremes(data: SweepData) -> tuple[list[Summary], list[Summary]]:
    """Return the runs at 1400 veh/h without CAVs, and those with CAVs alone."""
    cells = group(data.rows, ["volume", "penetration"])
    return cells[1400, 0], cells[1400, 1]


def _change(data: SweepData, key: str, sign: int = 1) -> Estimate:
    """Return the percentage by which CAVs alone raise a figure, over paired seeds."""
    before, after = (by_seed(runs, key) for runs in _extremes(data))
    return estimate([sign * 100 * (after[seed] / before[seed] - 1) for seed in before if seed in after])


def gain_row(label: str, data: SweepData) -> list[str]:
    """Return a row of `gain.csv`."""
    (humans, cavs), key = _extremes(data), "mean_travel_time_s"
    cut, outflow = _change(data, key, sign=-1), _change(data, "outflow_veh_h")
    seeds = f"{cut.seeds} ({short} runs unfinished)" if (short := cut_short(humans + cavs)) else str(cut.seeds)
    return [label, mean_of(humans, key).text(), mean_of(cavs, key).text(), cut.text(1), seeds, outflow.text(1, True)]


def _single_run_figures(common: Mapping[str, object], folder: Path) -> dict[str, tuple[str, Images]]:
    shifts: list[float] = []
    without, layout = _histories(load("paper", {**common, "safety_filter": False}), [])
    scenario = load("paper", common)
    with_filter, _ = _histories(scenario, shifts)
    figures = {}
    if cav := most_exposed(without):
        caption = (
            f"1200 veh/h, 60% CAVs, seed 0. The thick line is {cav.id}, the CAV that goes deepest into the unsafe set "
            "unfiltered. The thin ones entered just before and after it, on each road."
        )
        figure = cav_figure(
            cav.id, {"Without the safety filter": without, "With the safety filter": with_filter}, layout
        )
        figures["Without and with the safety filter"] = (caption, publish(figure, folder / "filter"))
    figure = safe_set_figure(scenario, [], min(shifts, default=None))
    caption = "With the range policies of the plan, of IDM, and of the closest-following human driver in that run."
    return figures | {"The safe set": (caption, publish(figure, folder / "safe_set"))}


def _histories(scenario: Scenario, shifts: list[float]) -> tuple[list[History], Layout]:
    """Run a scenario for its trajectories, and add to `shifts` each human's Newell shift behind its own road."""

    def measure_shifts(_: Api, loop: ControlLoop) -> AbstractContextManager[Callable[[], None]]:
        def after_step() -> None:
            traffic, wave = loop.observer.traffic, scenario.control.wave_speed_mps
            leaders = projected_leaders(traffic.vehicles, loop.geometry.layout)
            for driver in traffic.vehicles:
                leader = leaders[driver.id]
                if leader and leader.road == driver.road and not driver.is_cav:
                    shifts.append(time_shift(Trajectory(0, leader.position, leader.speed), 0, driver.position, wave))

        return nullcontext(after_step)

    with tempfile.TemporaryDirectory(prefix="cavmerge-") as name:
        folder = Path(name)
        simulate(scenario, watchers=[lambda api, loop: keep_trajectories(folder, api, loop), measure_shifts])
        return read_histories(folder), read_layout(folder)
