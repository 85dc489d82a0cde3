"""A run's `report.html`."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from cavmerge.privacy import without_secrets
from cavmerge.results.measures.forecast_error import ForecastRow, forecast_errors
from cavmerge.results.measures.summary import Summary
from cavmerge.results.measures.zone import crossing_gaps
from cavmerge.results.records import Passage
from cavmerge.results.reports import palette, run_plots, summary_text, time_plots
from cavmerge.results.reports.page import embed, plot_style, render
from cavmerge.results.reports.replay.page import replay_page
from cavmerge.results.storage import forecasts, run_folder, speeds, vehicles
from cavmerge.results.storage.files import reading
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.trajectories import MODES, History, Series, read_histories, read_layout, read_predictions
from cavmerge.scenario.loading import load
from cavmerge.scenario.settings import Scenario

MAX_SAMPLES = 300_000  # in the page; a longer run is thinned


def write_run_report(folder: Folder) -> None:
    """A run that was made without `--report` gets a page with its summary and its course over time."""
    pages = dict(_pages(folder.path))
    with folder.drafts() as drafts:
        for name, page in pages.items():
            (drafts / name).parent.mkdir(parents=True, exist_ok=True)
            (drafts / name).write_bytes(page.encode())


def _pages(folder: Path) -> Iterator[tuple[str, str]]:
    """Yield each page with its name in the folder."""
    summary, scenario = run_folder.read_summary(folder), load(folder / run_folder.SCENARIO)
    with reading(folder / run_folder.SUMMARY):
        words: dict[str, Any] = {
            "title": summary_text.headline(summary),
            "alerts": summary_text.alerts(summary) + ([without_secrets(summary["error"])] if summary["error"] else []),
            "tables": summary_text.tables(summary),
            "facts": summary_text.facts(summary),
            "origin": {"cavmerge version": summary["cavmerge_version"], "SUMO version": summary["sumo_version"]},
        }
    words["over_time"] = _over_time(folder, scenario, summary)
    words["replay"] = run_folder.REPLAY if (folder / run_folder.TRACKS).exists() else None
    has_one_merge = (folder / run_folder.TRAJECTORIES).exists()
    has_several = "merges" in summary and (folder / run_folder.MERGES).exists()
    words["has_trajectories"] = has_one_merge or has_several
    if words["replay"]:
        yield run_folder.REPLAY, replay_page([folder])[0]
    if has_one_merge:
        passages = vehicles.read_passages(folder / run_folder.VEHICLES)
        diagrams = _diagrams(folder, scenario, passages, forecasts.read(folder))
        yield run_folder.REPORT, render("run.html", **words, **diagrams)
    elif has_several:
        yield from _merge_pages(folder, scenario, summary, words)
    else:
        yield run_folder.REPORT, render("run_summary.html", **words)


def _over_time(folder: Path, scenario: Scenario, summary: Summary) -> dict[str, Any] | None:
    """Return what the page shows of `intervals.csv`, if the run has that table."""
    if not (rows := run_folder.read_intervals(folder)):
        return None
    with reading(folder / run_folder.INTERVALS), plot_style():
        figure = time_plots.over_time_figure(rows, scenario.demand, summary["clock_start_s"], summary["breakdown_s"])
        return {
            "figure": embed(figure),
            "breakdown": summary_text.breakdown(summary),
            "only_trips": summary_text.has_only_trips(summary),
            "hours_lost": summary["vehicle_hours_lost"],
            "several_merges": "merges" in summary,
        }


def _merge_pages(
    folder: Path, scenario: Scenario, summary: Summary, words: dict[str, Any]
) -> Iterator[tuple[str, str]]:
    """Yield a page with the diagrams of each merge, and then the run's page, which links to them."""
    passages, shown = vehicles.read_passages(folder / run_folder.VEHICLES), list[object]()
    rows = forecasts.read(folder)
    for index, (junction, figures) in enumerate(summary["merges"].items()):
        home = run_folder.of_merge(folder, index, len(summary["merges"]))
        own_passages = [passage for passage in passages if passage.junction == junction]
        diagrams = _diagrams(home, scenario, own_passages, [row for row in rows if row.junction == junction])
        table = summary_text.merges_table({junction: figures})
        own = {"title": f"Merge {junction} of {words['title']}", "tables": [table], "facts": [], "over_time": None}
        own["replay"] = words["replay"] and f"../../{run_folder.REPLAY}"
        link = (home / run_folder.REPORT).relative_to(folder).as_posix()
        yield link, render("run.html", **(words | own), **diagrams)
        shown.append({"junction": junction, "link": link, "heat_map": diagrams["figures"]["heat_map"]})
    yield run_folder.REPORT, render("run_merges.html", **words, merges=shown)


def _diagrams(folder: Path, scenario: Scenario, passages: list[Passage], rows: list[ForecastRow]) -> dict[str, Any]:
    layout, histories, t_min = read_layout(folder), read_histories(folder), scenario.control.crossing_gap_s
    call = run_plots.closest_call(histories, layout)
    errors = run_plots.prediction_errors(histories, read_predictions(folder))
    gaps, by_horizon = list(crossing_gaps(passages)), forecast_errors(rows)
    field = speeds.read(folder) if (folder / run_folder.SPEEDS).exists() else time_plots.cells_of(histories)
    with plot_style():
        figures = {
            "heat_map": field and embed(time_plots.heat_map_figure(field)),
            "call": call and embed(run_plots.closest_call_figure(call, histories, layout)),
            "prediction": errors and embed(run_plots.prediction_figure(errors, layout)),
            "forecasts": by_horizon and embed(run_plots.forecast_figure(by_horizon)),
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
