"""A chart of when each vehicle crosses the conflict point, and of the gaps that the paper's equation (5) bounds.

Its marks move to the right as the vehicles do, and pass "now" as those cross.
"""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from cavmerge.bridge.gui.canvas import ON_TOP, WHITE, Canvas, Window
from cavmerge.control.corridor import MAIN, RAMP
from cavmerge.results.reports import palette

AHEAD, PAST = 14.0, 3.0  # s that the chart shows
_LEAST_LABELLED = 0.5  # s; a shorter gap has no room for its figure

# In hundredths of the window's width:
CHART_HEIGHT = 12.8  # with the title above it
_NOW, _SECOND = 83.3, 5.0  # In the first view of the paper's road, "now" is above the conflict point.
_SCALE, _ROWS, _MIDDLE = 4.9, {MAIN: 7.4, RAMP: 10.8}, 9.5
_NAMES = {MAIN: 6.3, RAMP: 11.9}
_MARK_LENGTH, _MARK_WIDTH = 1.2, 0.6

_FAINT, _GAP = "#DDE0E4", "#8C9096"


class Crossing(NamedTuple):
    """When a vehicle is planned or predicted to cross, or did cross, in seconds from now."""

    wait: float
    id: str
    road: int
    is_cav: bool
    colour: str


def short_name(name: str) -> str:
    """A long id would cover its neighbours, so it keeps its start and its number within its flow."""
    return name if len(name) <= 6 else f"{name[:2]}..{name.rpartition('.')[2][-3:]}"


def draw_chart(canvas: Canvas, window: Window, crossings: Iterable[Crossing], least_gap: float) -> None:
    _draw_axes(canvas, window, least_gap)
    shown = sorted(one for one in crossings if -PAST <= one.wait <= AHEAD)
    for one in shown:
        across, row = _across(one.wait), _ROWS[one.road]
        mark = [window.from_top(across + side * _MARK_LENGTH / 2, row) for side in (-1, 1)]
        canvas.line(f"crossing {one.id}", mark, one.colour, _MARK_WIDTH * window.unit, ON_TOP + 1)
        canvas.text(f"crossing {one.id}", window.from_top(across, _NAMES[one.road]), short_name(one.id))
    for first, second in pairwise(shown):
        if first.road != second.road:
            _draw_gap(canvas, window, first, second, least_gap)


def _across(wait: float) -> float:
    return _NOW - _SECOND * wait


def _draw_axes(canvas: Canvas, window: Window, least_gap: float) -> None:
    at, unit = window.from_top, window.unit
    sheet = [at(0, CHART_HEIGHT / 2), at(100, CHART_HEIGHT / 2)]  # It hides the map, wherever the viewer has moved to.
    canvas.line("chart", sheet, WHITE, CHART_HEIGHT * unit, ON_TOP - 2)
    for road, label in ((MAIN, "main road"), (RAMP, "ramp")):
        row = [at(_across(AHEAD), _ROWS[road]), at(_across(-PAST), _ROWS[road])]
        canvas.line(f"row {road}", row, _FAINT, 0.15 * unit, ON_TOP - 1)
        canvas.text(f"row {road}", at(7, _ROWS[road]), label)
    canvas.text("chart", at(7, _SCALE), "crossing times")
    canvas.text("least gap", at(7, sum(_ROWS.values()) / 2), f"gap (a CAV needs {least_gap:g} s)")
    for wait in (0, 5, 10):
        colour = _FAINT if wait else palette.CONFLICT_POINT
        tick = [at(_across(wait), _SCALE + 0.8), at(_across(wait), _ROWS[MAIN if wait else RAMP])]
        canvas.line(f"in {wait}", tick, colour, 0.15 * unit, ON_TOP - 1)
        canvas.text(f"in {wait}", at(_across(wait), _SCALE), f"in {wait} s" if wait else "now")


def _draw_gap(canvas: Canvas, window: Window, first: Crossing, second: Crossing, least_gap: float) -> None:
    gap, start, end = round(second.wait - first.wait, 1), _across(first.wait), _across(second.wait)
    is_short = gap < round(least_gap, 1) and (first.is_cav or second.is_cav)  # Nothing binds two humans.
    corners = ((start, _ROWS[first.road]), (start, _MIDDLE), (end, _MIDDLE), (end, _ROWS[second.road]))
    colour, width = (palette.ALERT, 0.2) if is_short else (_GAP, 0.08)
    canvas.line(f"gap {second.id}", [window.from_top(*one) for one in corners], colour, width * window.unit)
    if gap >= _LEAST_LABELLED:
        canvas.text(f"gap {second.id}", window.from_top((start + end) / 2, _MIDDLE - 0.7), f"{gap:.1f} s")
