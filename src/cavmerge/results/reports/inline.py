"""Results as HTML for a notebook's cell: no script, and no style that would reach the rest of the page."""

from pathlib import Path

from cavmerge.results.measures.summary import Summary
from cavmerge.results.reports import run_plots, summary_text, sweep_tables, time_plots
from cavmerge.results.reports.figures import embed, plot_style
from cavmerge.results.reports.page import render
from cavmerge.results.storage import run_folder, speeds
from cavmerge.results.storage.sweep_folder import SweepData
from cavmerge.results.storage.trajectories import read_histories, read_layout


def run_html(summary: Summary, folder: Path | None) -> str:
    """A run that was made with `report` shows its pictures too."""
    return render(
        "inline.html",
        title=summary_text.headline(summary),
        alerts=summary_text.alerts(summary),
        tables=summary_text.tables(summary),
        facts=summary_text.facts(summary),
        figures=_figures(folder) if folder and (folder / run_folder.TRAJECTORIES).exists() else {},
        note="",
    )


def sweep_html(data: SweepData) -> str:
    return render(
        "inline.html",
        title=f"Sweep of {len(data.rows)} runs",
        alerts=sweep_tables.alerts(data),
        tables=[sweep_tables.cell_table(data, sweep_tables.TRIPS)] if data.rows else [],
        facts=[],
        figures={},
        note="Means over seeds, with their 95% confidence intervals. to_pandas() has a row for each run.",
    )


def _figures(folder: Path) -> dict[str, str]:
    histories = read_histories(folder)
    start = min((float(history.time[0]) for history in histories), default=0.0)
    with plot_style():
        paths = run_plots.time_space_figure(histories, read_layout(folder), start)
        figures = {"Each vehicle's position over time": embed(paths)}
        if (folder / run_folder.SPEEDS).exists() and (field := speeds.read(folder)):
            figures["Speed along each lane over time"] = embed(time_plots.heat_map_figure(field))
    return figures
