"""Loss against safety, so that a gain bought with short gaps is seen as such."""

import math
import textwrap
from itertools import cycle
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import LogLocator, NullFormatter

from cavmerge.results.measures.comparison import REFERENCE
from cavmerge.results.measures.conflicts import CONFLICT
from cavmerge.results.measures.ranking import OK, Row
from cavmerge.results.reports import palette
from cavmerge.results.reports.benchmark.text import short_names
from cavmerge.results.reports.page import WIDTH
from cavmerge.results.storage.benchmark_folder import Standings

# Vehicles at one speed have no TTC however close they are, so the second panel shows the gaps themselves.
_PANELS = {
    "ttc_exposed_s": f"time a vehicle spends at TTC ≤ {CONFLICT:g} s (s)\n← safer",
    "min_pet_s": "a run's least post-encroachment time (s)\nsafer →",
}
_MARKERS = "os^Dv<>PXhp"
_RING: dict[str, Any] = {"marker": "o", "ms": 13, "mfc": "none", "color": palette.ALERT, "ls": "none"}
_LEGEND_COLUMNS = 4
_LEGEND_LETTERS = 22  # in a line


def loss_against_safety(standings: Standings) -> Figure:
    names = short_names(standings)
    rows = [row for row in standings.table if row["rank"] and row["trip_loss_ratio"]]
    figure = Figure((WIDTH, 3.2 + 0.2 * math.ceil((len(rows) + 1) / _LEGEND_COLUMNS)))
    plots = figure.subplots(1, len(_PANELS), sharey=True)
    colours, handles = cycle(colour for colour in palette.SERIES if colour != palette.HDV), []
    for row, marker in zip(rows, cycle(_MARKERS)):
        style: dict[str, Any] = {"marker": marker, "ls": "none", "ms": 6}
        style["color"] = palette.HDV if row["controller"] == REFERENCE else next(colours)
        label = textwrap.fill(f"{row['rank']}. {names[row['controller']]}", _LEGEND_LETTERS, max_lines=3)
        handles.append(Line2D([], [], label=label, **style))
        for plot, key in zip(plots, _PANELS, strict=True):
            _draw(plot, row, key, style)
    if any(row["status"] != OK for row in rows):
        handles.append(Line2D([], [], label="unsafe, unfinished\nor broke a rule", **_RING))
    for plot, label in zip(plots, _PANELS.values(), strict=True):
        plot.axhline(1, color="grey", linewidth=0.7, zorder=0)
        plot.set_xlabel(label)
        plot.margins(0.08)
        plot.grid(alpha=0.25)
        plot.set_xlim(left=max(plot.get_xlim()[0], -0.04 * plot.get_xlim()[1]))
    _scale(plots[0])
    if handles:
        figure.legend(handles=handles, loc="outside upper center", ncols=_LEGEND_COLUMNS)
    return figure


def _draw(plot: Axes, row: Row, key: str, style: dict[str, Any]) -> None:
    x, y = row[key], row["trip_loss_ratio"]
    if x is None:
        return
    low, high = row["trip_loss_ratio_low"] or y, row["trip_loss_ratio_high"] or y
    plot.errorbar([x], [y], [[y - low], [high - y]], row[f"{key}_half_width"], elinewidth=0.7, **style)
    if row["status"] != OK:
        plot.plot([x], [y], **_RING)


def _scale(plot: Axes) -> None:
    """On a logarithmic axis, half and double are equally far from 1."""
    plot.set_yscale("log")
    low, high = plot.get_ylim()
    steps = (1,) if high > 300 * low else (1, 2, 5) if high > 8 * low else (1, 1.5, 2, 3, 4, 5, 6, 8)
    plot.yaxis.set_major_locator(LogLocator(subs=steps))
    plot.yaxis.set_major_formatter("{x:g}")
    plot.yaxis.set_minor_formatter(NullFormatter())
    plot.set_ylabel("trip loss, as a ratio to none")
