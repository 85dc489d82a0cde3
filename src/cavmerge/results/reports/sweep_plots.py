"""A sweep's figures: means over seeds with their 95% intervals, along an axis or case by case."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle, pairwise
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from cavmerge.results.measures.statistics import by_seed, cut_short, group, mean_of
from cavmerge.results.measures.summary import Summary
from cavmerge.results.reports import palette
from cavmerge.results.reports.case_names import CaseNames, axis_label
from cavmerge.results.reports.figures import WIDTH, Plot, add_legend
from cavmerge.results.reports.metrics import metric_label, value_text
from cavmerge.results.storage.sweep_folder import SweepData

MAX_PANELS = 4  # in a row
_MOST_TICKS = 8
_SPREAD = 0.3  # of the least distance between two values of x, over which the series stand side by side
_MARKERS = "os^Dv<>PX"
_DASHES = ("-", "--", "-.", ":")
_RING: dict[str, Any] = {"marker": "o", "ms": 10, "mfc": "none", "color": palette.ALERT, "ls": "none", "clip_on": False}
_BARS: dict[str, Any] = {"capsize": 2, "markersize": 4, "linewidth": 1.2, "elinewidth": 0.7}
_COUNTS = ("collisions", "hard_braking_vehicles", "sumo_emergency_brakings", "trips_unfinished")
_LOSSES = ("mean_delay_s", "trip_loss_s", "trip_loss_main_s", "trip_loss_ramp_s")


@dataclass(frozen=True)
class View:
    """What the user has chosen for the figures. The rest is chosen for them."""

    x: str | None = None
    panels: str | None = None
    measures: Sequence[str] = ()


def sweep_figure(data: SweepData, metrics: Sequence[str], view: View) -> Plot:
    names = CaseNames(data)
    free = [axis for axis in names.axes if axis != view.panels]
    numeric = [axis for axis in free if _is_numeric(data, axis)]
    if x_axis := view.x or next(reversed(numeric or (free if view.panels else [])), None):
        figure, handles = _along_axis(data, metrics, names, x_axis, view.panels)
    else:
        figure, handles = _case_by_case(data, metrics, names), []
    if cut_short(data.rows):
        handles.append(Line2D([], [], label="has unfinished runs", **_RING))
    add_legend(figure, handles)
    rows = []
    for key in metrics:
        for case in data.cases:
            mean, half, seeds = mean_of(case.runs, key)
            low, high = (None, None) if mean is None or half is None else (mean - half, mean + half)
            figures = {"measure": key, "mean": mean, "low": low, "high": high, "seeds": seeds}
            rows.append({"case": names(case), **case.settings, **figures, "runs_unfinished": cut_short(case.runs)})
    return Plot(figure, rows)


def _is_numeric(data: SweepData, axis: str) -> bool:
    return all(type(row[axis]) in (int, float) for row in data.rows)


def _point(runs: Sequence[Summary], key: str) -> tuple[float, float]:
    mean, half_width, _ = mean_of(runs, key)
    return math.nan if mean is None else mean, half_width or 0.0


def _case_by_case(data: SweepData, metrics: Sequence[str], names: CaseNames) -> Figure:
    """Where no axis is a number, each case gets a line of its own, with its name."""
    labels = [textwrap.fill(names(case), 24) for case in data.cases]
    lines = max(label.count("\n") + 1 for label in labels)
    figure = Figure((WIDTH, 0.7 + len(labels) * (0.16 + 0.14 * lines)))
    plots = figure.subplots(1, len(metrics), sharey=True, squeeze=False)[0]
    for plot, key in zip(plots, metrics, strict=True):
        for place, case in enumerate(data.cases):
            mean, half_width = _point(case.runs, key)
            plot.errorbar([mean], [place], xerr=[half_width], marker="o", color=palette.SERIES[0], **_BARS)
            if cut_short(case.runs):
                plot.plot([mean], [place], **_RING)
        plot.set_xlabel(textwrap.fill(metric_label(key), 28))
        plot.set_xlim(_range(data, key, plot.get_xlim()))
        plot.grid(alpha=0.25)
    plots[0].set_yticks(range(len(labels)), labels)
    plots[0].set_ylim(len(labels) - 0.5, -0.5)
    return figure


def _along_axis(
    data: SweepData, metrics: Sequence[str], names: CaseNames, x_axis: str, panel_axis: str | None
) -> tuple[Figure, list[Line2D]]:
    """With two axes, the metrics stand side by side. With more, each has a row, and one axis spans the panels."""
    others = [axis for axis in names.axes if axis != x_axis]
    few = [axis for axis in others if axis != "controller" and len(group(data.rows, [axis])) <= MAX_PANELS]
    panel_axes = [panel_axis] if panel_axis else few[-1:] if len(others) > 1 else []
    line_axes = [axis for axis in others if axis not in panel_axes]
    panels, lines = group(data.rows, panel_axes), group(data.rows, line_axes)
    handles = [
        Line2D([], [], color=colour, marker=marker, ls=dash, ms=4, lw=1.2, label=names.of(runs[0], line_axes))
        for runs, colour, marker, dash in zip(lines.values(), cycle(palette.SERIES), cycle(_MARKERS), cycle(_DASHES))
    ]
    is_numeric, values = _is_numeric(data, x_axis), [value for (value,) in group(data.rows, [x_axis])]
    scale = 100 if x_axis == "penetration" else 1
    places = {x: scale * x for x in sorted(values)} if is_numeric else {x: place for place, x in enumerate(values)}
    step = _SPREAD * min((b - a for a, b in pairwise(places.values())), default=1) / max(len(lines), 4)

    cells = [(key, runs) for key in metrics for runs in panels.values()]
    columns = min(len(panels), MAX_PANELS) if panel_axes else len(metrics)
    shape = (math.ceil(len(cells) / columns), columns)
    figure = Figure((WIDTH, 0.6 + 1.8 * shape[0]))
    grid = figure.subplots(*shape, squeeze=False)
    for index, (plot, (key, runs)) in enumerate(zip(grid.flat, cells, strict=False)):
        series = group(runs, line_axes)
        for order, (line, handle) in enumerate(zip(lines, handles, strict=True)):
            points, shift = group(series.get(line, []), [x_axis]), step * (order - (len(lines) - 1) / 2)
            _draw(plot, {places[x] + shift: points[x,] for x in places if (x,) in points}, key, handle, is_numeric)
        if not is_numeric:
            plot.set_xticks(range(len(places)), [value_text(x_axis, x) for x in places], rotation=30, ha="right")
            plot.set_xlim(-0.5, len(places) - 0.5)
        elif len(places) <= _MOST_TICKS:
            plot.set_xticks(list(places.values()), [f"{place:g}" for place in places.values()])
        plot.grid(alpha=0.25)
        is_wrapped = len(panels) > MAX_PANELS  # A row is then not one metric, nor a column one value.
        if is_wrapped or index < columns:
            plot.set_title(textwrap.fill(names.of(runs[0], panel_axes), 96 // columns))
        if is_wrapped or index >= len(cells) - columns:
            plot.set_xlabel(axis_label(x_axis))
        if is_wrapped or not (panel_axes and index % columns):
            plot.set_ylabel(textwrap.fill(metric_label(key), 28))
    for index, key in enumerate(metrics):
        _scale(list(grid.flat[index * len(panels) : (index + 1) * len(panels)]), data, key)
    for plot in grid.flat[len(cells) :]:
        plot.remove()
    return figure, handles if line_axes else []


def _draw(plot: Axes, points: dict[float, list[Summary]], key: str, look: Line2D, is_joined: bool) -> None:
    means, widths = ([_point(runs, key)[part] for runs in points.values()] for part in (0, 1))
    style: dict[str, Any] = {
        "color": look.get_color(),
        "marker": look.get_marker(),
        "ls": look.get_linestyle() if is_joined else "",
    }
    plot.errorbar(list(points), means, widths, **(_BARS | style))
    for (x, runs), mean in zip(points.items(), means, strict=True):
        if cut_short(runs):
            plot.plot([x], [mean], **_RING)


def _range(data: SweepData, key: str, drawn: tuple[float, float]) -> tuple[float, float]:
    """A wide interval can reach under zero where no run does. A count starts at zero."""
    low, high = drawn
    if key in _COUNTS:
        return -0.04 * max(high, 1), max(high, 1)
    is_positive = all(value >= 0 for case in data.cases for value in by_seed(case.runs, key).values())
    return max(low, 0) if is_positive else low, high


def _scale(plots: Sequence[Axes], data: SweepData, key: str) -> None:
    """Give a metric's panels one scale. Losses can span orders of magnitude."""
    ends = [end for plot in plots for end in plot.get_ylim()]
    low, high = _range(data, key, (min(ends), max(ends)))
    means = [mean for case in data.cases if (mean := mean_of(case.runs, key).mean) is not None]
    for plot in plots:
        if key in _LOSSES and high > 20 and min(means) < max(means) / 10:
            plot.set_yscale("symlog", linthresh=1, linscale=0.5)
            plot.yaxis.set_major_formatter("{x:g}")
        plot.set_ylim(low, high)
