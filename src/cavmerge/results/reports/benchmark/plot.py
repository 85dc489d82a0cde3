"""Loss against safety, so that a gain bought with short gaps is seen as such."""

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
from cavmerge.results.reports.figures import WIDTH, Plot, add_legend
from cavmerge.results.storage.benchmark_folder import Standings

# Vehicles at one speed have no TTC however close they are, so the second panel shows the gaps themselves.
_PANELS = {
    "ttc_exposed_s": f"time a vehicle spends at TTC ≤ {CONFLICT:g} s (s)\n← safer",
    "min_pet_s": "a run's least post-encroachment time (s)\nsafer →",
}
_COLUMNS = (
    *("controller", "status", "trip_loss_ratio", "trip_loss_ratio_low", "trip_loss_ratio_high"),
    *(key + ending for key in _PANELS for ending in ("", "_half_width")),
)
_MARKERS = "os^Dv<>PXhp"
_RING: dict[str, Any] = {"marker": "o", "ms": 13, "mfc": "none", "color": palette.ALERT, "ls": "none"}


def loss_against_safety(standings: Standings) -> Plot:
    names = short_names(standings)
    rows = [row for row in standings.table if row["rank"] and row["trip_loss_ratio"]]
    figure = Figure((WIDTH, 3.0))
    plots = figure.subplots(1, len(_PANELS), sharey=True)
    colours, handles = cycle(colour for colour in palette.SERIES if colour != palette.HDV), []
    for row, marker in zip(rows, cycle(_MARKERS)):
        style: dict[str, Any] = {"marker": marker, "ls": "none", "ms": 6}
        style["color"] = palette.HDV if row["controller"] == REFERENCE else next(colours)
        label = f"{row['rank']}. {names[row['controller']]}"
        handles.append(Line2D([], [], label=label, **style))
        for plot, key in zip(plots, _PANELS, strict=True):
            _draw(plot, row, key, style)
    if any(row["status"] != OK for row in rows):
        handles.append(Line2D([], [], label="unsafe, unfinished or broke a rule", **_RING))
    for plot, label in zip(plots, _PANELS.values(), strict=True):
        plot.axhline(1, color="grey", linewidth=0.7, zorder=0)
        plot.set_xlabel(label)
        plot.margins(0.08)
        plot.grid(alpha=0.25)
        plot.set_xlim(left=max(plot.get_xlim()[0], -0.04 * plot.get_xlim()[1]))
    _scale(plots[0])
    add_legend(figure, handles)
    return Plot(figure, [{key: row[key] for key in _COLUMNS} for row in rows])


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
    plot.set_ylabel("trip loss, as a ratio to no control")
