"""A sweep's `report.html`, and its figures as PNG and PDF.

A figure shows means over seeds with their 95% intervals, against penetration or else another axis.
"""

import math
from collections.abc import Sequence
from itertools import cycle
from pathlib import Path
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from cavmerge.errors import InputError
from cavmerge.results.measures.statistics import cut_short, group, mean_of
from cavmerge.results.measures.summary import Summary
from cavmerge.results.reports import palette, sweep_tables
from cavmerge.results.reports.metrics import METRICS, cell_label, has_trips, measured, value_text, varying
from cavmerge.results.reports.page import WIDTH, embed, plot_style, write_page
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import FIGURES, SweepData

_PANELS = 3  # A figure shows the first of its metrics that the sweep has.
_FIGURES = {
    "trips": ("trip_loss_s", "trip_loss_main_s", "trip_loss_ramp_s"),
    "efficiency": ("trip_fuel_g", "trip_co2_g", "trips_unfinished"),
    "results": ("mean_travel_time_s", "mean_delay_s", "outflow_veh_h"),
    "safety": ("collisions", "sumo_emergency_brakings", "min_crossing_gap_s", "hard_braking_vehicles"),
    "conflicts": ("min_ttc_s", "ttc_exposed_s", "rms_jerk_mps3"),
}
PAGES = (REPORT, *(f"{FIGURES}/{name}.{ending}" for name in _FIGURES for ending in ("png", "pdf")))
"""All that the report may write, so that a clash with a user's file is refused before the runs."""

MAX_PANELS = 4
_AXIS_LABELS = {"penetration": "CAV penetration (%)", "volume": "volume (veh/h)"}
_MARKERS = "os^Dv<>PX"
_RING: dict[str, Any] = {"marker": "o", "ms": 10, "mfc": "none", "color": palette.ALERT, "ls": "none", "clip_on": False}
_COUNTS = ("collisions", "hard_braking_vehicles", "sumo_emergency_brakings", "trips_unfinished")
_LOSSES = ("mean_delay_s", "trip_loss_s", "trip_loss_main_s", "trip_loss_ramp_s")
_DASHES = ("-", "--", "-.", ":")


def write_sweep_report(folder: Folder, data: SweepData) -> None:
    if not data.rows:
        raise InputError(f"{folder.path} has no finished run yet; the sweep's command resumes it")
    with folder.drafts() as drafts:
        _write_files(drafts, data)


def _write_files(folder: Path, data: SweepData) -> None:
    with plot_style():
        figures = {
            name: embed(sweep_figure(data, metrics), folder / FIGURES / name)
            for name, wanted in _FIGURES.items()
            if (metrics := measured(data, wanted)[:_PANELS])
        }
    leading = sweep_tables.TRIPS if has_trips(data) else (*sweep_tables.ZONE, "mean_energy_j_kg", "mean_fuel_g")
    write_page(
        folder / REPORT,
        "sweep.html",
        title=f"Sweep of {', '.join(dict.fromkeys(row['scenario'] for row in data.rows))}",
        runs=len(data.rows),
        finished=len(data.rows) - cut_short(data.rows),
        seeds=len(data.manifest["seeds"]),
        controllers=list(dict.fromkeys(row["controller"] for row in data.rows)),
        origin=data.manifest["origin"],
        alerts=sweep_tables.alerts(data),
        has_trips=has_trips(data),
        mark_note=sweep_tables.MARK_NOTE,
        figures=figures,
        comparisons=sweep_tables.comparison_table(data.comparisons),
        comparison_note=sweep_tables.comparison_note(data.confidence),
        cells=sweep_tables.cell_table(data, leading),
        zone=sweep_tables.zone_table(data),
        safety=sweep_tables.safety_table(data),
        trouble=sweep_tables.trouble_table(data),
    )


def sweep_figure(data: SweepData, metrics: Sequence[str]) -> Figure:
    """With two axes, the metrics stand side by side. With more, each has a row, and one axis spans the panels."""
    axes = varying(data)
    numeric = [axis for axis in axes if all(type(row[axis]) in (int, float) for row in data.rows)]
    x_axis = (numeric or axes or ["controller"])[-1]
    others = [axis for axis in axes if axis != x_axis]
    few = [axis for axis in others if axis != "controller" and len(group(data.rows, [axis])) <= MAX_PANELS]
    panel_axes = few[-1:] if len(others) > 1 else []
    line_axes = [axis for axis in others if axis not in panel_axes]
    panels, lines = group(data.rows, panel_axes), list(group(data.rows, line_axes))
    shape = (len(metrics), len(panels)) if panel_axes else (1, len(metrics))
    legend_columns = 4 if len(line_axes) < 2 else 2
    figure = Figure((WIDTH, 0.5 + 2.1 * shape[0] + 0.18 * math.ceil(len(lines) / legend_columns)))
    grid = figure.subplots(*shape, squeeze=False, sharex=True, sharey="row" if panel_axes else False)
    plots = iter(grid.flat)
    for key in metrics:
        for column, (panel, rows) in enumerate(panels.items()):
            plot = next(plots)
            series = group(rows, line_axes)
            for line, colour, marker, dash in zip(lines, cycle(palette.SERIES), cycle(_MARKERS), cycle(_DASHES)):
                style = {"color": colour, "marker": marker, "linestyle": dash, "label": cell_label(line_axes, line)}
                _draw(plot, series.get(line, []), x_axis, key, x_axis in numeric, style)
            plot.grid(alpha=0.25)
            plot.set_title(cell_label(panel_axes, panel) if key == metrics[0] else "")
            plot.set_ylabel("" if column else METRICS[key])
    for plot, key in zip(grid[:, 0] if panel_axes else grid[0], metrics, strict=True):
        means = (mean_of(runs, key).mean for runs in group(data.rows, axes).values())
        _scale(plot, key, [mean for mean in means if mean is not None])
    for plot in grid[-1]:
        plot.set_xlabel(_AXIS_LABELS.get(x_axis, x_axis))
    handles = grid[0, 0].get_legend_handles_labels()[0] if line_axes else []
    if cut_short(data.rows):
        handles.append(Line2D([], [], label="has unfinished runs", **_RING))
    if handles:
        figure.legend(handles=handles, loc="outside upper center", ncols=legend_columns)
    return figure


def _draw(plot: Axes, rows: list[Summary], x_axis: str, key: str, numeric: bool, style: dict[str, str]) -> None:
    points = group(rows, [x_axis])
    places = sorted(points) if numeric else list(points)
    estimates = [mean_of(points[x], key) for x in places]
    xs = [
        100 * x if numeric and x_axis == "penetration" else x if numeric else value_text(x_axis, x) for (x,) in places
    ]
    means = [math.nan if point.mean is None else point.mean for point in estimates]
    widths = [point.half_width or 0.0 for point in estimates]
    bars = plot.errorbar(xs, means, widths, capsize=2, markersize=4, linewidth=1.2, elinewidth=0.7, **style)  # type: ignore[arg-type]
    if not numeric:
        bars.lines[0].set_linestyle("none")
    for place, x, mean in zip(places, xs, means, strict=True):
        if cut_short(points[place]):
            plot.plot([x], [mean], **_RING)


def _scale(plot: Axes, key: str, means: Sequence[float]) -> None:
    """Only the zone's delay can be negative, though a wide interval can be. Losses can span orders of magnitude."""
    low, high = plot.get_ylim()
    if key in _LOSSES and high > 20 and min(means) < max(means) / 10:
        plot.set_yscale("symlog", linthresh=1, linscale=0.5)
        plot.yaxis.set_major_formatter("{x:g}")
        plot.set_ylim(0, 1.1 * high)
    elif key in _COUNTS:
        plot.set_ylim(-0.04 * max(high, 1), max(high, 1))
    elif low < 0 <= min(means, default=0):
        plot.set_ylim(bottom=0)
