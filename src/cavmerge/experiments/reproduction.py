"""Reproduce the paper: its results figure, its filter figure, its safe set, and its 11%."""

import tempfile
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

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
from cavmerge.results.measures.statistics import by_seed, cut_short, estimate, group, mean_of
from cavmerge.results.reports import sweep_tables
from cavmerge.results.reports.page import embed, plot_style, write_page
from cavmerge.results.reports.run_plots import filter_figure, most_exposed, safe_set_figure
from cavmerge.results.reports.summary_text import TextTable
from cavmerge.results.reports.sweep_report import sweep_figure
from cavmerge.results.storage.files import write_csv
from cavmerge.results.storage.folder import claim
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import FIGURES, SweepData
from cavmerge.results.storage.trajectories import History, read_histories, read_layout
from cavmerge.scenario.grid import load_grid
from cavmerge.scenario.loading import load
from cavmerge.scenario.settings import Scenario

PUBLISHED_GAIN = "11"  # percent, at 1400 veh/h
GAINS = "gain.csv"
_OUTPUTS = (GAINS, REPORT, *(f"{FIGURES}/{name}.p[nd][gf]" for name in ("results", "filter", "safe_set")))
RESULTS = ("mean_travel_time_s", "outflow_veh_h")
ASSUMPTIONS: dict[str, dict[str, object]] = {
    "headway spread 0.1": {"demand.headway_spread": 0.1},
    "headway spread 0.5": {"demand.headway_spread": 0.5},
    "ramp share 0.25": {"demand.ramp_share": 0.25},
    "two independent streams": {"demand.arrivals": "independent"},
    "a real exit road": {"road.leave_at_conflict_point": False},
}


def reproduce_paper(out: Path, seeds: int | None, vehicles: int, execution: Execution) -> TextTable:
    """Write the figures, `gain.csv` and `report.html` into `out`, and return the table of gains."""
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
) -> TextTable:
    header = ["arrivals", "no CAVs (s)", "all CAVs (s)", "cut (%)", "seeds"]
    gains = TextTable(header, [["published", "-", "-", PUBLISHED_GAIN, "-"], *map(_gain, variants, variants.values())])
    write_csv(out / GAINS, header, (dict(zip(header, row, strict=True)) for row in gains.rows))
    with plot_style():
        results = embed(sweep_figure(study, RESULTS), out / FIGURES / "results")
        figures = {"Travel time and outflow": ("Means over seeds, with 95% intervals.", results)}
        figures |= _single_run_figures(common, out / FIGURES)
    alerts = [f"{label}: {line}" for label, data in variants.items() for line in sweep_tables.alerts(data)]
    values = {"alerts": alerts, "gains": gains, "figures": figures, "origin": study.manifest["origin"]}
    write_page(out / REPORT, "reproduction.html", title="The paper, reproduced", **values)
    return gains


def _gain(label: str, data: SweepData) -> list[str]:
    cells, key = group(data.rows, ["volume", "penetration"]), "mean_travel_time_s"
    humans, cavs = cells[1400, 0], cells[1400, 1]
    before, after = by_seed(humans, key), by_seed(cavs, key)
    cut = estimate([100 * (1 - after[seed] / before[seed]) for seed in before if seed in after])
    seeds = f"{cut.seeds} ({short} runs unfinished)" if (short := cut_short(humans + cavs)) else str(cut.seeds)
    return [label, mean_of(humans, key).text(), mean_of(cavs, key).text(), cut.text(1), seeds]


def _single_run_figures(common: Mapping[str, object], folder: Path) -> dict[str, tuple[str, str]]:
    shifts: list[float] = []
    without, layout = _histories(load("paper", {**common, "safety_filter": False}), [])
    scenario = load("paper", common)
    with_filter, _ = _histories(scenario, shifts)
    figures = {}
    if cav := most_exposed(without):
        caption = f"1200 veh/h, 60% CAVs, seed 0. {cav.id} is the CAV that goes deepest into the unsafe set unfiltered."
        figure = filter_figure(cav.id, without, with_filter, layout)
        figures["Without and with the safety filter"] = (caption, embed(figure, folder / "filter"))
    figure = safe_set_figure(scenario, [], min(shifts, default=None))
    caption = "With the range policies of the plan, of IDM, and of the closest-following human driver in that run."
    return figures | {"The safe set": (caption, embed(figure, folder / "safe_set"))}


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
