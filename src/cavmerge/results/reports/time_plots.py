"""The figures of the traffic over time: demand, flow, queue and time lost, and the speeds along each lane."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MultipleLocator

from cavmerge.control.corridor import ROAD_NAMES
from cavmerge.results.measures.flow import CELL_DURATION, CELL_LENGTH, Cell, cells
from cavmerge.results.measures.intervals import LENGTH, Row
from cavmerge.results.reports import palette
from cavmerge.results.reports.figures import WIDTH, Plot, add_legend
from cavmerge.results.storage.trajectories import History, Series
from cavmerge.scenario.profile import clock_text
from cavmerge.scenario.settings import Demand

_MOST_STEPS = 90  # A longer run is drawn in steps of several minutes.
_STEP_MINUTES = (1, 5, 15, 60)
_TICK_MINUTES = (1, 2, 5, 10, 15, 30, 60, 120, 240, 720, 1440)
_MAIN, _RAMP, _METER = palette.SERIES[:3]

MAX_COLUMNS = 600  # Fewer than the pixels, so that a longer run is averaged, and no short jam falls between two.


class _Steps:
    """The rows of a run, averaged into the steps that are drawn. A short last row is too noisy, and is left out."""

    def __init__(self, rows: Sequence[Row], clock_start: float | None) -> None:
        is_short = len(rows) > 1 and rows[-1]["end_s"] - rows[-1]["begin_s"] < LENGTH / 2
        self._rows = rows[:-1] if is_short else rows
        self.minutes = next((size for size in _STEP_MINUTES if len(rows) <= size * _MOST_STEPS), _STEP_MINUTES[-1])
        self._firsts = list(range(0, len(self._rows), self.minutes))
        self._origin = clock_start or 0.0
        self.edges = self.on_axis(np.array([*(rows[i]["begin_s"] for i in self._firsts), self._rows[-1]["end_s"]]))

    def on_axis(self, seconds: Series) -> Series:
        return (seconds + self._origin) / 60

    def mean(self, column: str, weight: str | None = None) -> Series:
        values = np.array([row[column] for row in self._rows], dtype=float)
        weights = np.array([(row[weight] or 0) if weight else 1 for row in self._rows]) * np.isfinite(values)
        totals = np.add.reduceat(weights, self._firsts)
        return np.add.reduceat(np.nan_to_num(values) * weights, self._firsts) / np.where(totals > 0, totals, np.nan)

    def draw(self, plot: Axes, values: Series, colour: str, label: str | None = None) -> None:
        if np.isfinite(values).any():
            plot.stairs(values, self.edges, baseline=None, color=colour, label=label, lw=1.2)


def over_time_figure(rows: Sequence[Row], demand: Demand, clock_start: float | None, breakdown: float | None) -> Plot:
    """`clock_start` is the time of day at the simulation's time zero, if the run has a clock."""
    steps = _Steps(rows, clock_start)
    at_merge = [("main road's\nspeed (m/s)", "speed_mps", _MAIN), ("ramp's queue\n(vehicles)", "ramp_queue", _RAMP)]
    at_merge = [panel for panel in at_merge if np.isfinite(steps.mean(panel[1])).any()]
    figure = Figure((WIDTH, 3.8 + 1.1 * len(at_merge)))
    plots = figure.subplots(2 + len(at_merge), sharex=True, height_ratios=(2, 1, *[1] * len(at_merge)))
    flows, *middle, losses = plots
    _draw_flows(flows, steps, demand)
    for plot, (_, column, colour) in zip(middle, at_merge, strict=True):
        steps.draw(plot, steps.mean(column), colour)
    for road, colour, label in (("main", _MAIN, "main road"), ("ramp", _RAMP, "ramp")):
        steps.draw(losses, steps.mean(f"trip_loss_{road}_s", f"demand_{road}_veh_h"), colour, label)
    labels = ("flow (veh/h)", *(label for label, _, _ in at_merge), "time lost by\na trip (s)")
    for plot, label in zip(plots, labels, strict=True):
        plot.set(ylabel=label, ylim=(0, max(1.0, 1.08 * plot.dataLim.y1)), xlim=steps.edges[[0, -1]])
        plot.grid(axis="y", lw=0.4, alpha=0.5)
        if breakdown is not None:
            plot.axvline(
                float(steps.on_axis(np.array(breakdown))),
                color=palette.ALERT,
                lw=0.9,
                ls=":",
                label="breakdown" if plot is flows else None,
            )
    add_legend(figure, [handle for plot in (flows, losses) for handle in plot.get_legend_handles_labels()[0]])
    _label_time(losses, steps, has_clock=clock_start is not None)
    figure.align_ylabels()
    return Plot(figure, rows)


def _draw_flows(plot: Axes, steps: _Steps, demand: Demand) -> None:
    """A profile is drawn as it was given. Any other demand is drawn as the vehicles came."""
    edges, main, ramp = steps.edges, steps.mean("demand_main_veh_h"), steps.mean("demand_ramp_veh_h")
    if demand.has_profile and demand.vehicles == demand.profile_vehicles and demand.interval_s >= 60 * steps.minutes:
        count = max(len(demand.main_veh_h), len(demand.ramp_veh_h))
        edges = steps.on_axis(demand.interval_s * np.arange(count + 1.0))
        main, ramp = (np.array(flows or [0.0] * count) for flows in (demand.main_veh_h, demand.ramp_veh_h))
    plot.stairs(main + ramp, edges, baseline=ramp, fill=True, color=_MAIN, alpha=0.2, lw=0, label="demand, main road")
    plot.stairs(ramp, edges, fill=True, color=_RAMP, alpha=0.3, lw=0, label="demand, ramp")
    steps.draw(plot, steps.mean("flow_veh_h"), palette.HDV, "flow past the merge")
    steps.draw(plot, steps.mean("meter_rate_veh_h"), _METER, "meter's rate")


def _label_time(plot: Axes, steps: _Steps, has_clock: bool) -> None:
    span = steps.edges[-1] - steps.edges[0]
    plot.xaxis.set_major_locator(MultipleLocator(next((t for t in _TICK_MINUTES if span <= 6 * t), span / 6)))
    if has_clock:
        plot.xaxis.set_major_formatter(FuncFormatter(lambda minutes, _: clock_text(60 * minutes)))
    means = "" if steps.minutes == 1 else f", in means over {steps.minutes} minutes"
    plot.set_xlabel(("time of day" if has_clock else "time (minutes)") + means)


def cells_of(histories: Sequence[History]) -> list[Cell]:
    """Return the speed field of the two merging lanes, for a folder that has only trajectories."""
    found = []
    for road, name in enumerate(ROAD_NAMES):
        states = (
            state
            for one in histories
            for state in np.column_stack((one.time, one.position + one.length, one.speed))[one.road == road].tolist()
        )
        found += cells(name, states)
    return found


def heat_map_figure(field: Sequence[Cell]) -> Plot:
    lanes = list(dict.fromkeys(cell.lane for cell in field))
    panel = np.array([lanes.index(cell.lane) for cell in field])
    time, position, speed = np.array([cell[1:] for cell in field]).T
    duration = CELL_DURATION * math.ceil((np.ptp(time) / CELL_DURATION + 1) / MAX_COLUMNS)
    edges = [
        np.arange(values.min(), values.max() + 1.5 * size, size)
        for values, size in ((position, CELL_LENGTH), (time, duration))
    ]
    figure = Figure((WIDTH, 0.6 + 1.3 * len(lanes)))
    plots = figure.subplots(len(lanes), sharex=True, sharey=True, squeeze=False)[:, 0]
    colours = colormaps["viridis"].with_extremes(bad="#f0f0f0")
    for index, (plot, lane) in enumerate(zip(plots, lanes, strict=True)):
        own = panel == index
        sums, counts = (np.histogram2d(position[own], time[own], edges, weights=w)[0] for w in (speed[own], None))
        means = sums / np.where(counts, counts, np.nan)
        # As vectors, the cells of a long run would take seconds to draw, and show seams.
        mesh = plot.pcolormesh(
            edges[1], edges[0], means, cmap=colours, vmin=0, vmax=max(speed.max(), 1), rasterized=True
        )
        plot.axhline(0, color="black", lw=0.7, ls="--")
        plot.set_title(lane, loc="left")
        plot.set_ylabel("position (m)")
    plots[-1].set_xlabel("time (s)")
    figure.colorbar(mesh, ax=list(plots), label="speed (m/s)", aspect=10 * len(lanes), pad=0.02)
    return Plot(figure, [cell._asdict() for cell in field])
