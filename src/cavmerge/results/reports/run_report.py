"""A run's `report.html`."""

from pathlib import Path
from typing import Any

import numpy as np

from cavmerge.results.measures.crossing_gaps import crossing_gaps
from cavmerge.results.measures.forecast_error import ForecastRow, forecast_errors
from cavmerge.results.measures.summary import FORMAT_VERSION, Summary
from cavmerge.results.records import Passage
from cavmerge.results.reports import heat_map, palette, run_plots, summary_text
from cavmerge.results.reports.encounters import closest_call, prediction_errors
from cavmerge.results.reports.forecast_plot import forecast_figure
from cavmerge.results.reports.page import embed, plot_style, write_page
from cavmerge.results.reports.replay.page import write_replay
from cavmerge.results.reports.run_time_plot import over_time_figure
from cavmerge.results.storage import forecasts, intervals, run_folder, speeds, vehicles
from cavmerge.results.storage.files import read_json, reading
from cavmerge.results.storage.trajectories import MODES, History, Series, read_histories, read_layout, read_predictions
from cavmerge.scenario.loading import load
from cavmerge.scenario.settings import Scenario

MAX_SAMPLES = 300_000  # in the page; a longer run is thinned


def write_run_report(folder: Path) -> None:
    """A run that was made without `--report` gets a page with its summary and its course over time."""
    summary, scenario = read_json(folder / run_folder.SUMMARY, FORMAT_VERSION), load(folder / run_folder.SCENARIO)
    with reading(folder / run_folder.SUMMARY):
        words: dict[str, Any] = {
            "title": summary_text.headline(summary),
            "alerts": summary_text.alerts(summary) + ([summary["error"]] if summary["error"] else []),
            "tables": summary_text.tables(summary),
            "facts": summary_text.facts(summary, scenario.control.crossing_gap_s),
            "origin": {"cavmerge version": summary["cavmerge_version"], "SUMO version": summary["sumo_version"]},
        }
    words["over_time"] = _over_time(folder, scenario, summary)
    words["replay"] = run_folder.REPLAY if (folder / run_folder.TRACKS).exists() else None
    words["predates_replay"] = not words["replay"] and run_folder.has_trajectories(folder)
    if words["replay"]:
        write_replay([folder], folder / run_folder.REPLAY)
    if (folder / run_folder.TRAJECTORIES).exists():
        passages = vehicles.read_passages(folder / run_folder.VEHICLES)
        diagrams = _diagrams(folder, scenario, passages, forecasts.read(folder))
        write_page(folder / run_folder.REPORT, "run.html", **words, **diagrams)
    elif "merges" in summary and (folder / run_folder.MERGES).exists():
        merges = _write_merge_pages(folder, scenario, summary, words)
        write_page(folder / run_folder.REPORT, "run_merges.html", **words, merges=merges)
    else:
        write_page(folder / run_folder.REPORT, "run_summary.html", **words, scenario_file=folder / run_folder.SCENARIO)


def _over_time(folder: Path, scenario: Scenario, summary: Summary) -> dict[str, Any] | None:
    """Return what the page shows of `intervals.csv`. Releases up to 0.2.0 wrote none."""
    file = folder / run_folder.INTERVALS
    if not file.exists() or not (rows := intervals.read(file)):
        return None
    with reading(file), plot_style():
        figure = over_time_figure(rows, scenario.demand, summary.get("clock_start_s"), summary.get("breakdown_s"))
        return {
            "figure": embed(figure),
            "breakdown": summary_text.breakdown(summary),
            "hours_lost": summary.get("vehicle_hours_lost"),
            "several_merges": "merges" in summary,
        }


def _write_merge_pages(folder: Path, scenario: Scenario, summary: Summary, words: dict[str, Any]) -> list[object]:
    """Give each merge a page with its diagrams, and return what the run's page shows of them."""
    passages, shown = vehicles.read_passages(folder / run_folder.VEHICLES), list[object]()
    rows = forecasts.read(folder)
    for index, (junction, figures) in enumerate(summary["merges"].items()):
        home = run_folder.of_merge(folder, index, len(summary["merges"]))
        own_passages = [passage for passage in passages if passage.junction == junction]
        diagrams = _diagrams(home, scenario, own_passages, [row for row in rows if row.junction == junction])
        table = summary_text.merges_table({junction: figures})
        own = {"title": f"Merge {junction} of {words['title']}", "tables": [table], "facts": [], "over_time": None}
        own["replay"] = words["replay"] and f"../../{run_folder.REPLAY}"
        write_page(home / run_folder.REPORT, "run.html", **(words | own), **diagrams)
        link = (home / run_folder.REPORT).relative_to(folder).as_posix()
        shown.append({"junction": junction, "link": link, "heat_map": diagrams["figures"]["heat_map"]})
    return shown


def _diagrams(folder: Path, scenario: Scenario, passages: list[Passage], rows: list[ForecastRow]) -> dict[str, Any]:
    layout, histories, t_min = read_layout(folder), read_histories(folder), scenario.control.crossing_gap_s
    call = closest_call(histories, layout)
    errors = prediction_errors(histories, read_predictions(folder))
    gaps, by_horizon = list(crossing_gaps(passages)), forecast_errors(rows)
    field = speeds.read(folder) if (folder / run_folder.SPEEDS).exists() else heat_map.cells_of(histories)
    with plot_style():
        figures = {
            "heat_map": field and embed(heat_map.heat_map_figure(field)),
            "call": call and embed(run_plots.closest_call_figure(call, histories, layout)),
            "prediction": errors and embed(run_plots.prediction_figure(errors, layout)),
            "forecasts": by_horizon and embed(forecast_figure(by_horizon)),
            "safe_set": embed(run_plots.safe_set_figure(scenario, histories)),
            "gaps": gaps and embed(run_plots.gaps_figure(gaps, t_min)),
        }
    stride = sum(len(history.time) for history in histories) // MAX_SAMPLES + 1
    data = {
        "vehicles": [_packed(history, stride) for history in histories],
        "zone": max(road.zone for road in layout.approaches),
        "mergingZone": layout.merging_zone,
        "modeColours": [palette.MODE_COLOURS[mode] for mode in MODES],
        "colours": {
            "human": palette.HDV,
            "zone": palette.CONTROL_ZONE,
            "merging": palette.MERGING_ZONE,
            "conflict": palette.CONFLICT_POINT,
        },
        "startAt": call.time if call else 0,
    }
    legend = [(palette.MODE_LABELS[mode], colour) for mode, colour in palette.MODE_COLOURS.items()]
    return {"figures": figures, "call": call, "legend": legend, "data": data, "stride": stride}


def _packed(history: History, stride: int) -> dict[str, object]:
    """Return a vehicle's samples in whole hundredths, which keeps the page small."""

    def hundredths(values: Series) -> list[int | None]:
        return [int(value) if value == value else None for value in np.round(100 * values[::stride]).tolist()]

    series = {"t": history.time, "p": history.position, "v": history.speed, "a": history.accel}
    packed: dict[str, object] = {"id": history.id, "cav": history.is_cav, "ramp": bool(history.road[0])}
    if history.is_cav:
        series |= {"uo": np.clip(history.nominal, -20, 20), "us": np.clip(history.safe, -20, 20), "u": history.command}
        packed["mode"] = "".join(str(int(mode)) for mode in history.mode[::stride])
    return packed | {name: hundredths(values) for name, values in series.items()}
