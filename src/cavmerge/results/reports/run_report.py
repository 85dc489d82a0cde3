"""A run's `report.html`, and its figures."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from cavmerge.privacy import without_secrets
from cavmerge.results.measures.forecast_error import ForecastRow, forecast_errors
from cavmerge.results.measures.summary import Summary
from cavmerge.results.measures.zone import crossing_gaps
from cavmerge.results.records import Passage
from cavmerge.results.reports import palette, run_plots, summary_text, time_plots
from cavmerge.results.reports.figures import Plot, plot_style, publish, save
from cavmerge.results.reports.page import Opening, links, render_page
from cavmerge.results.reports.replay.page import replay_page
from cavmerge.results.reports.study import describe
from cavmerge.results.storage import forecasts, run_folder, scene, speeds, tracks, vehicles
from cavmerge.results.storage.files import reading
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.run_folder import FIGURES, REPLAY, REPORT
from cavmerge.results.storage.trajectories import MODES, History, Series, read_histories, read_layout, read_predictions
from cavmerge.scenario.loading import load
from cavmerge.scenario.settings import Scenario

MAX_SAMPLES = 300_000  # in the page; a longer run is thinned


def write_run_report(folder: Folder) -> None:
    """A run that was made without `--report` gets a page with its summary and its course over time."""
    with folder.drafts() as drafts, plot_style():
        for name, page in _pages(folder.path, drafts).items():
            (drafts / name).parent.mkdir(parents=True, exist_ok=True)
            (drafts / name).write_bytes(page.encode())


def _pages(folder: Path, drafts: Path) -> dict[str, str]:
    """Write the figures into `drafts`, and return each page by its name in the folder."""
    summary, scenario = run_folder.read_summary(folder), load(folder / run_folder.SCENARIO)
    has_intervals = bool(minutes := run_folder.read_intervals(folder))
    with reading(folder / run_folder.SUMMARY):
        opening = Opening(
            f"One run of {summary['scenario']}",
            describe([scenario.model_dump(mode="json")], [summary["seed"]]),
            _answer(summary, has_intervals),
            summary_text.alerts(summary) + ([without_secrets(summary["error"])] if summary["error"] else []),
            {"cavmerge version": summary["cavmerge_version"], "SUMO version": summary["sumo_version"]},
        )
        shown: dict[str, Any] = {"tables": summary_text.tables(summary), "facts": summary_text.facts(summary)}
    shown |= {"several_merges": "merges" in summary, "over_time": None, "call": _closest_call(folder, drafts)}
    if has_intervals:
        with reading(folder / run_folder.INTERVALS):
            plot = time_plots.over_time_figure(
                minutes, scenario.demand, summary["clock_start_s"], summary["breakdown_s"]
            )
        shown["over_time"] = publish(plot, drafts / FIGURES / "over-time")
    pages = {REPLAY: replay_page([folder])[0]} if (folder / run_folder.TRACKS).exists() else {}
    template = "run_summary.html"
    if (folder / run_folder.TRAJECTORIES).exists():
        passages, at = vehicles.read_passages(folder / run_folder.VEHICLES), shown["call"] and shown["call"]["time"]
        template = "run.html"
        shown |= _diagrams(folder, drafts, scenario, passages, forecasts.read(folder), at or 0.0)
    elif "merges" in summary and (folder / run_folder.MERGES).exists():
        template, shown["merges"] = "run_merges.html", _merge_pages(folder, drafts, scenario, summary, opening)
        pages |= {merge["name"]: merge["page"] for merge in shown["merges"]}
    lacks_replay = REPLAY not in pages and template != "run_summary.html"
    return pages | {REPORT: render_page(template, opening, **shown, links=links(pages), lacks_replay=lacks_replay)}


def _answer(summary: Summary, has_intervals: bool) -> list[str]:
    """Say how the run went. Only a run that has minute by minute figures, and saw every trip end, rules out a jam."""
    end, collisions = f"{summary['simulated_s']:.0f} s", summary["collisions"]
    crashes = f"{collisions} pair{'s' * (collisions > 1)} of vehicles collided" if collisions else "nobody collided"
    if summary["status"] == "gridlock":
        return [f"Traffic came to a standstill and did not start again, so the run was stopped at {end}; {crashes}."]
    if summary["status"] != "finished":
        return [
            f"The run {'failed' if summary['status'] == 'failed' else 'was interrupted'} at {end}, and has no result."
        ]
    if summary["trip_loss_s"] is None:
        return [f"{summary['vehicles_crossed']} of {summary['vehicles']} vehicles crossed the merge, and {crashes}."]
    least = "at least " if summary["trips_unfinished"] else ""
    lines = [f"The average trip lost {least}{summary['trip_loss_s']:.1f} s, and {crashes}."]
    if when := summary_text.breakdown(summary):
        lines.append(f"The main road broke down {when}.")
    elif has_intervals and not (summary["trips_unfinished"] or summary_text.has_only_trips(summary)):
        lines.append("The main road did not break down.")
    if summary["vehicle_hours_lost"] is not None:
        lines.append(f"All trips together lost {least}{summary['vehicle_hours_lost']:.2f} vehicle-hours.")
    return lines


def _closest_call(folder: Path, drafts: Path) -> dict[str, Any] | None:
    """Return the least time gap on any lane. It is the event that the replay marks, so the two always agree."""
    events = scene.read_events(folder) if (folder / run_folder.TRACKS).exists() else []
    calls = [event for event in events if event.kind == scene.LEAST_TIME_GAP]
    if not (call := min(calls, key=lambda event: event.value or 0.0, default=None)):
        return None
    states = tracks.read_states(folder, (call.vehicle, call.other))
    behind, ahead = (
        f"{'CAV' if any(one.is_cav for one in states[name][:1]) else 'human driver'} {name}"
        for name in (call.vehicle, call.other)
    )
    return {
        "time": call.time_s,
        "sentence": f"At {call.time_s:.1f} s, {behind} was {call.value:.2f} s behind {ahead}, on lane {call.lane}.",
        "images": publish(run_plots.closest_call_figure(call, states), drafts / FIGURES / "closest-call"),
    }


def _merge_pages(
    folder: Path, drafts: Path, scenario: Scenario, summary: Summary, opening: Opening
) -> list[dict[str, Any]]:
    """Return a page with the diagrams of each merge, and what the run's own page shows of it."""
    passages, rows, merges = vehicles.read_passages(folder / run_folder.VEHICLES), forecasts.read(folder), []
    for index, (junction, figures) in enumerate(summary["merges"].items()):
        home = run_folder.of_merge(Path(), index, len(summary["merges"]))
        own_passages = [passage for passage in passages if passage.junction == junction]
        own_rows = [row for row in rows if row.junction == junction]
        diagrams = _diagrams(folder / home, drafts / home, scenario, own_passages, own_rows, 0.0)
        delay = f", with a mean delay of {figures['mean_delay_s']:.1f} s" if figures["mean_delay_s"] is not None else ""
        answer = [f"{figures['vehicles']} vehicles came through the zone of this merge{delay}."]
        page = render_page(
            "run.html",
            replace(opening, title=f"Merge {junction} of {summary['scenario']}", answer=answer),
            tables=[summary_text.merges_table({junction: figures})],
            facts=[],
            over_time=None,
            call=None,
            links={},
            lacks_replay=False,
            **diagrams,
        )
        name = (home / REPORT).as_posix()
        merges.append({"junction": junction, "name": name, "page": page, "speeds": diagrams["figures"].get("speeds")})
    return merges


def _diagrams(
    folder: Path, drafts: Path, scenario: Scenario, passages: list[Passage], rows: list[ForecastRow], at: float
) -> dict[str, Any]:
    """Draw one merge. `at` is the time at which its time-space diagram opens."""
    layout, histories = read_layout(folder), read_histories(folder)
    plots: dict[str, Plot] = {"safe-set": run_plots.safe_set_figure(scenario, histories)}
    if field := speeds.read(folder) if (folder / run_folder.SPEEDS).exists() else time_plots.cells_of(histories):
        plots["speeds"] = time_plots.heat_map_figure(field)
    if errors := run_plots.prediction_errors(histories, read_predictions(folder)):
        plots["predictions"] = run_plots.prediction_figure(errors, layout)
    if by_horizon := forecast_errors(rows):
        plots["forecasts"] = run_plots.forecast_figure(by_horizon)
    if gaps := list(crossing_gaps(passages)):
        plots["crossing-gaps"] = run_plots.gaps_figure(gaps, scenario.control.crossing_gap_s)
    figures = {name: publish(plot, drafts / FIGURES / name) for name, plot in plots.items()}

    # The page draws these two itself, for any time and any CAV.
    start = max(at - run_plots.TIME_SPAN / 2, min((float(one.time[0]) for one in histories), default=0.0))
    save(run_plots.time_space_figure(histories, layout, start), drafts / FIGURES / "time-space")
    if cav := run_plots.most_exposed(histories) or next((one for one in histories if one.is_cav), None):
        save(run_plots.cav_figure(cav.id, {f"CAV {cav.id}": histories}, layout), drafts / FIGURES / "one-cav")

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
        "startAt": at,
    }
    legend = [(palette.MODE_LABELS[mode], colour) for mode, colour in palette.MODE_COLOURS.items()]
    return {"figures": figures, "legend": legend, "data": data, "stride": stride}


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
