"""A capacity study's figures: discharge by the share of CAVs, outflow by demand, and the fundamental diagram."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from itertools import cycle
from statistics import fmean
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from cavmerge.results.measures.capacity import Row
from cavmerge.results.measures.statistics import group
from cavmerge.results.reports import palette
from cavmerge.results.reports.case_names import axis_label, setting_text
from cavmerge.results.reports.figures import WIDTH, Plot, add_legend
from cavmerge.results.reports.metrics import value_text, varying
from cavmerge.results.storage.capacity_folder import capacity_rows, fundamental_rows
from cavmerge.results.storage.sweep_folder import SweepData

_COLUMNS = 3
_GUIDE: dict[str, Any] = {"color": "0.45", "ls": "--", "lw": 1}
_NOT_THE_MERGE: dict[str, Any] = {"marker": "x", "ls": "none", "ms": 6}


class _Panels:
    """A figure with a colour for each value of one axis, and a panel for each combination of the others."""

    def __init__(self, data: SweepData, coloured: str, along: str | None, labels: tuple[str, str]) -> None:
        self._coloured, self._axes = coloured, [axis for axis in varying(data) if axis not in (coloured, along)]
        self._axes.sort(key=lambda axis: axis != "controller")  # Each controller gets a row of panels.
        values = [key for (key,) in group(data.rows, [coloured])]
        self._looks = dict(zip(values, zip(cycle(palette.SERIES), cycle("os^Dv<>PX")), strict=False))
        orders = [[key for (key,) in group(data.rows, [axis])] for axis in self._axes]
        keys = sorted(group(data.rows, self._axes), key=lambda key: list(map(list.index, orders, key)))
        columns = 2 if len(keys) == 4 else min(len(keys), _COLUMNS)
        rows = math.ceil(len(keys) / columns)
        self._figure = Figure((WIDTH, 0.6 + (2.5 if rows == 1 else 2) * rows))
        grid = self._figure.subplots(rows, columns, squeeze=False, sharex=True, sharey=True)
        self._plots: dict[tuple[Any, ...], Axes] = dict(zip(keys, grid.flat, strict=False))
        for index, (key, plot) in enumerate(self._plots.items()):
            plot.set_title(textwrap.fill(", ".join(map(words, self._axes, key)), 96 // columns))
            plot.grid(alpha=0.25)
            if index + columns >= len(keys):
                plot.set_xlabel(labels[0])
                plot.tick_params(labelbottom=True)
            if not index % columns:
                plot.set_ylabel(labels[1])
        for plot in grid.flat[len(keys) :]:
            plot.remove()

    def series(self, rows: Sequence[Row]) -> Iterator[tuple[Axes, dict[str, Any], list[Row]]]:
        """Yield the rows of each panel and colour, with where and how to draw them."""
        for (value, *key), own in group(rows, [self._coloured, *self._axes]).items():
            colour, marker = self._looks[value]
            yield self._plots[tuple(key)], {"color": colour, "marker": marker}, own

    def finish(self, rows: Sequence[Row], *more: Line2D) -> Plot:
        plot = next(iter(self._plots.values()))
        plot.set_ylim(0, 1.04 * plot.get_ylim()[1])
        handles = [
            Line2D([], [], color=colour, marker=marker, ms=4, lw=1.2, label=words(self._coloured, value))
            for value, (colour, marker) in self._looks.items()
        ]
        add_legend(self._figure, [*handles, *more])
        return Plot(self._figure, rows)


def words(axis: str, value: object) -> str:
    if axis == "controller":
        return "no control" if value == "none" else value_text(axis, value)
    return f"{value_text(axis, value)} CAVs" if axis == "penetration" else setting_text(axis, value)


def by_share(data: SweepData) -> Plot:
    """Where the merge is not the bottleneck, a cross marks the outflow, and the line has a gap."""
    cells = capacity_rows(data)
    panels = _Panels(data, "controller", "penetration", (axis_label("penetration"), "discharge (veh/h)"))
    for plot, look, own in panels.series(sorted(cells, key=lambda cell: cell["penetration"])):
        shares = [100 * cell["penetration"] for cell in own]
        means, highs, outflows, limits = (
            [math.nan if cell[key] is None else cell[key] for cell in own]
            for key in ("discharge_veh_h", "discharge_high", "outflow_veh_h", "straight_limit_veh_h")
        )
        halves = [high - mean for mean, high in zip(means, highs, strict=True)]
        plot.errorbar(shares, means, halves, capsize=2, ms=4, lw=1.2, elinewidth=0.7, **look)
        others = [outflow if math.isnan(mean) else math.nan for mean, outflow in zip(means, outflows, strict=True)]
        plot.plot(shares, others, **(look | _NOT_THE_MERGE))
        plot.plot(shares, limits, marker="_", **_GUIDE)
        plot.set_xticks(range(0, 101, 25))
    guides = [Line2D([], [], label="straight road's limit", **_GUIDE)]
    if any(cell["discharge_veh_h"] is None and cell["bottleneck"] for cell in cells):
        guides.append(Line2D([], [], color="0.3", label="entry's or exit's limit", **_NOT_THE_MERGE))
    return panels.finish(cells, *guides)


def by_demand(data: SweepData) -> Plot:
    """Each point is the mean over the seeds, and over the minutes with that demand."""
    minutes = [run | minute for run in data.rows for minute in run.get("minutes", ())]
    keys = [*data.axes, "demand_veh_h"]
    points = [
        dict(zip(keys, values, strict=True)) | {"outflow_veh_h": fmean(one["outflow_veh_h"] for one in own)}
        for values, own in group(minutes, keys).items()
    ]
    panels = _Panels(data, "penetration", None, ("demand (veh/h)", "outflow (veh/h)"))
    most = max((point["outflow_veh_h"] for point in points), default=0)
    for plot, look, own in panels.series(points):
        plot.plot([one["demand_veh_h"] for one in own], [one["outflow_veh_h"] for one in own], ms=3, lw=1.2, **look)
        plot.plot([0, most], [0, most], **_GUIDE)
    return panels.finish(points, Line2D([], [], label="all demand served", **_GUIDE))


def fundamental(data: SweepData) -> Plot:
    points = fundamental_rows(data)
    panels = _Panels(data, "penetration", None, ("density (veh/km)", "flow (veh/h)"))
    for plot, look, own in panels.series(points):
        densities, flows = ([one[key] for one in own] for key in ("density_veh_km", "flow_veh_h"))
        plot.plot([0], [0])  # So that the axes begin at zero.
        plot.plot(densities, flows, ls="none", ms=3.5, mew=0, alpha=0.6, **look)
    return panels.finish(points)
