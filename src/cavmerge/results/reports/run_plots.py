"""The still figures of a run's vehicles: the closest call, the predictions, the safe set and the crossing gaps."""

from bisect import bisect
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import PercentFormatter

from cavmerge.control.corridor import Layout
from cavmerge.control.traffic import CAR_LENGTH
from cavmerge.results.measures.forecast_error import ForecastError
from cavmerge.results.measures.zone import CrossingGap
from cavmerge.results.reports import palette
from cavmerge.results.reports.page import WIDTH
from cavmerge.results.storage.trajectories import MODES, History, Series
from cavmerge.scenario.settings import Scenario

MOVING = 1.0  # m/s; below this, a time headway means nothing

MAX_POINTS = 15_000
GREY = "#999999"

AIM = 0.9  # The share of the outcomes that an interval is meant to hold.


class Encounter(NamedTuple):
    """A follower and its leader at one moment."""

    follower: History
    leader: History
    time: float
    gap: float
    """Bumper to bumper, in m."""
    headway: float
    """The gap over the follower's speed, in s."""


def closest_call(histories: list[History], layout: Layout) -> Encounter | None:
    """Return the least time headway between two vehicles in one lane, or both on or past the junction."""
    if not histories:
        return None
    owner = np.concatenate([np.full(len(history.time), index) for index, history in enumerate(histories)])
    time, position, speed, road = (
        np.concatenate([getattr(history, name) for history in histories])
        for name in ("time", "position", "speed", "road")
    )
    front = position + np.array([history.length for history in histories])[owner]
    lines = np.array([approach.line for approach in layout.approaches])
    shared = (front > lines[road.astype(int)]) & (layout.kind != "acceleration-lane")
    best: Encounter | None = None
    for lane in (0, 1):
        rows = np.flatnonzero((road == lane) | shared)
        rows = rows[np.lexsort((position[rows], time[rows]))]
        behind, ahead = rows[:-1], rows[1:]
        in_lane = (road[behind] == road[ahead]) | shared[behind]
        valid = (time[behind] == time[ahead]) & in_lane & (speed[behind] > MOVING)
        behind, ahead = behind[valid], ahead[valid]
        if len(behind):
            gaps = position[ahead] - front[behind]
            at = int(np.argmin(gaps / speed[behind]))
            pair = histories[owner[behind[at]]], histories[owner[ahead[at]]]
            found = Encounter(*pair, time[behind[at]], gaps[at], gaps[at] / speed[behind[at]])
            best = found if best is None or found.headway < best.headway else best
    return best


def prediction_errors(histories: list[History], predictions: dict[str, Series]) -> list[tuple[History, Series, Series]]:
    """Return each predicted driver, its (time, position) prediction, and predicted less actual position."""
    found = []
    for history in histories:
        points = predictions.get(history.id)
        if points is not None and history.time[0] <= points[0, 0] <= history.time[-1]:
            actual = np.interp(points[:, 0], history.time, history.position, right=np.nan)
            found.append((history, points, points[:, 1] - actual))
    return found


def shade_zones(plot: Axes, layout: Layout) -> None:
    plot.axhspan(-max(road.zone for road in layout.approaches), 0, color=palette.CONTROL_ZONE, lw=0, zorder=0)
    plot.axhspan(-layout.merging_zone, 0, color=palette.MERGING_ZONE, lw=0, zorder=0)
    plot.axhline(0, color=palette.CONFLICT_POINT, lw=0.7, zorder=1)


def draw_history(
    plot: Axes, history: History, values: Series, window: tuple[float, float], width: float = 1.0, faint: bool = False
) -> None:
    """Draw a vehicle's values: dashed if it came from the ramp, and a CAV in the colours of its modes."""
    inside = (history.time >= window[0]) & (history.time <= window[1])
    for index, mode in enumerate(MODES):
        starts = inside & (history.mode == index)
        shown = starts | (inside & np.roll(starts, 1) & (np.arange(len(starts)) > 0))
        if shown.any():
            colour = GREY if faint else palette.MODE_COLOURS[mode] if history.is_cav else palette.HDV
            dashes = "--" if history.road[0] else "-"
            plot.plot(history.time, np.where(shown, values, np.nan), dashes, color=colour, lw=width)


def add_legend(figure: Figure, modes: tuple[str, ...] = MODES, extra: tuple[Line2D, ...] = ()) -> None:
    handles = [Line2D([], [], color=palette.HDV, label="human, main road")]
    handles += [Line2D([], [], color=palette.HDV, ls="--", label="dashed: ramp")]
    handles += [Line2D([], [], color=palette.MODE_COLOURS[mode], label=palette.MODE_LABELS[mode]) for mode in modes]
    figure.legend(handles=[*handles, *extra], loc="outside upper center", ncols=4)


def closest_call_figure(call: Encounter, histories: list[History], layout: Layout) -> Figure:
    figure = Figure((WIDTH, 3.2))
    positions, speeds = figure.subplots(1, 2, sharex=True)
    window = (call.time - 4, call.time + 4)
    where = float(np.interp(call.time, call.follower.time, call.follower.position))
    reach = max(25.0, 4 * float(np.interp(call.time, call.follower.time, call.follower.speed)))
    shade_zones(positions, layout)
    for history in histories:
        involved = history is call.follower or history is call.leader
        if history.time[0] <= window[1] and history.time[-1] >= window[0]:
            draw_history(positions, history, history.position, window, 1.6 if involved else 0.6, not involved)
        if involved:
            positions.fill_between(
                history.time, history.position, history.position + history.length, color=GREY, alpha=0.4, lw=0
            )
            draw_history(speeds, history, history.speed, window, 1.6)
            at = np.flatnonzero(history.time >= window[0])[0]
            speeds.annotate(history.id, (history.time[at], history.speed[at]), (3, 3), textcoords="offset points")
    for plot in (positions, speeds):
        plot.axvline(call.time, color=GREY, lw=0.7, ls=":")
    positions.set(xlim=window, ylim=(where - reach, where + reach), xlabel="time (s)", ylabel="position (m)")
    speeds.set(xlabel="time (s)", ylabel="speed (m/s)")
    add_legend(figure)
    return figure


def prediction_figure(errors: list[tuple[History, Series, Series]], layout: Layout) -> Figure:
    figure = Figure((WIDTH, 2.9))
    examples, spread = figure.subplots(1, 2)
    shade_zones(examples, layout)
    for history, points, _ in errors[:6]:
        draw_history(examples, history, history.position, (points[0, 0], points[-1, 0]))
        examples.plot(*points.T, "o", color=palette.SERIES[1], ms=2)
    examples.set(xlabel="time (s)", ylabel="position (m)", title="The first drivers: actual (line), predicted (dots)")
    table = np.array([error for _, _, error in errors])
    ahead = np.flatnonzero(np.isfinite(table).any(axis=0))
    low, lower, median, upper, high = np.nanpercentile(table[:, ahead], (5, 25, 50, 75, 95), axis=0)
    spread.fill_between(ahead, low, high, color=palette.SERIES[0], alpha=0.2, lw=0, label="90% of drivers")
    spread.fill_between(ahead, lower, upper, color=palette.SERIES[0], alpha=0.4, lw=0, label="50%")
    spread.plot(ahead, median, color=palette.SERIES[0], label="median")
    spread.axhline(0, color=GREY, lw=0.7)
    spread.set(xlabel="seconds ahead", ylabel="predicted - actual position (m)", title=f"All {len(errors)} drivers")
    spread.legend(loc="upper left")
    return figure


def safe_set_figure(scenario: Scenario, histories: list[History], newell_shift: float | None = None) -> Figure:
    """Draw the safe set with the range policies, and the CAVs' states. Their distance is recovered from h."""
    control, limit = scenario.control, scenario.road.speed_limit_mps
    figure = Figure((WIDTH, 3.3))
    plot = figure.subplots()
    top = 1.08 * max([limit, *(float(history.speed.max()) for history in histories if history.is_cav)])
    speed, far = np.linspace(0, top, 300), control.safe_standstill_m + 4 * control.safe_headway_s * top
    edge = control.safe_standstill_m + control.safe_headway_s * speed
    plot.fill_betweenx(speed, edge, far, color=palette.MERGING_ZONE, lw=0, label="safe set, h ≥ 0")
    plot.plot(
        control.standstill_m + control.headway_s * speed,
        speed,
        "--",
        color=palette.CONFLICT_POINT,
        label="plan's constraint",
    )
    drivers = scenario.drivers
    if scenario.sumo.config is None and drivers.model == "IDM":
        below = speed[speed < limit]
        spacing = (CAR_LENGTH + drivers.standstill_gap_m + drivers.headway_s * below) / np.sqrt(
            1 - (below / limit) ** 4
        )
        plot.plot(spacing, below, "-.", color=palette.SERIES[2], label="IDM at equilibrium")
    if newell_shift:
        label = f"Newell, least shift seen ({newell_shift:.2f} s)"
        plot.plot(newell_shift * (speed + control.wave_speed_mps), speed, ":", color=palette.HDV, label=label)
    for index, mode in enumerate(MODES):
        states = [
            (one.barrier[rows], one.speed[rows])
            for one in histories
            if (rows := (one.mode == index) & np.isfinite(one.barrier)).any()
        ]
        if states:
            h, v = (np.concatenate(part) for part in zip(*states, strict=True))
            keep = slice(None, None, len(h) // MAX_POINTS + 1)
            distance = control.safe_standstill_m + control.safe_headway_s * (h + v)
            colour, label = palette.MODE_COLOURS[mode], palette.MODE_LABELS[mode]
            plot.plot(distance[keep], v[keep], ".", ms=1.5, color=colour, label=label, rasterized=True)
    plot.set(xlim=(0, far), ylim=(0, top), xlabel="distance to the leader, rear to rear (m)", ylabel="speed (m/s)")
    figure.legend(loc="outside right upper", markerscale=5)
    return figure


def gaps_figure(gaps: list[CrossingGap], t_min: float) -> Figure:
    figure = Figure((WIDTH, 2.7))
    series, counts = figure.subplots(1, 2, sharey=True, width_ratios=(3, 1))
    top = 3 * t_min
    kinds = ((True, "a CAV follows", palette.SERIES[0], "o"), (False, "a human follows a CAV", palette.SERIES[1], "^"))
    for is_cav, label, colour, marker in kinds:
        chosen = [gap for gap in gaps if gap.second.is_cav == is_cav]
        seconds = np.minimum([gap.seconds for gap in chosen], top)
        times = [gap.second.crossing_time_s or 0.0 for gap in chosen]
        series.plot(times, seconds, marker, color=colour, ms=3 if len(gaps) < 400 else 1.8, label=label)
        counts.hist(seconds, bins=30, range=(0, top), orientation="horizontal", histtype="step", color=colour)
    series.axhline(t_min, color=GREY, ls="--", lw=0.9, label="t_min")
    counts.axhline(t_min, color=GREY, ls="--", lw=0.9)
    series.set(ylim=(0, 1.03 * top), xlabel="time (s)", ylabel=f"crossing gap (s), cut at {top:g}")
    counts.set(xlabel="crossings")
    figure.legend(loc="outside upper center", ncols=3)
    return figure


def forecast_figure(errors: list[ForecastError]) -> Figure:
    """Draw the mean error beside that of constant speed, and the share of the outcomes within the intervals."""
    figure = Figure((WIDTH, 2.7))
    error, coverage = figure.subplots(1, 2, sharex=True)
    horizons, colour = [one.horizon_s for one in errors], palette.SERIES[0]
    error.plot(horizons, [one.constant_speed_error_m for one in errors], "s-", color=GREY, ms=4, label="constant speed")
    error.plot(horizons, [one.error_m for one in errors], "o-", color=colour, ms=4, label="forecast")
    half_widths = [one.width_m / 2 for one in errors]
    error.plot(horizons, half_widths, ":", color=colour, label="half the interval's width")
    error.set(xlabel="seconds ahead", ylabel="metres", title="Mean absolute error", xticks=horizons)
    error.set_ylim(bottom=0)
    error.legend(loc="upper left")

    shares = [one.coverage for one in errors]
    coverage.axhline(AIM, color=GREY, ls="--", lw=0.9, label="aim")
    coverage.plot(horizons, shares, "o-", color=colour, ms=4, label="this run")
    for horizon, share in zip(horizons, shares, strict=True):
        coverage.annotate(f"{share:.0%}", (horizon, share), (0, 6), textcoords="offset points", ha="center")
    coverage.set(xlabel="seconds ahead", title="Outcomes within the 90% interval", xlim=(0, horizons[-1] + 1))
    coverage.set_ylim(min(0.7, min(shares) - 0.05), 1.04)
    coverage.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    coverage.legend(loc="lower left")
    return figure


def most_exposed(histories: list[History]) -> History | None:
    """Return the CAV that, unfiltered, went deepest into the unsafe set while on its plan."""
    planned = [one for one in histories if np.isfinite(one.barrier + one.nominal).any()]
    return min(planned, key=lambda one: np.nanmin(one.barrier + 0 * one.nominal), default=None)


def _neighbours(cav: History, histories: list[History]) -> list[History]:
    """Return the vehicle that entered just before the CAV, and the one just after it, on each of the two roads."""
    found = []
    for road in (0, 1):
        others = sorted((one for one in histories if one.road[0] == road and one is not cav), key=_entry)
        place = bisect(others, _entry(cav), key=_entry)
        found += others[max(0, place - 1) : place + 1]
    return found


def _entry(history: History) -> float:
    return float(history.time[0])


def filter_figure(name: str, without: list[History], with_filter: list[History], layout: Layout) -> Figure:
    figure = Figure((WIDTH, 6.2))
    grid = figure.subplots(3, 2, sharex=True, sharey="row")
    for (positions, speeds, inputs), histories in zip(grid.T, (without, with_filter), strict=True):
        cav = next(one for one in histories if one.id == name)
        window = (cav.time[0], cav.time[-1] + 0.5)
        shade_zones(positions, layout)
        for one in (*_neighbours(cav, histories), cav):
            for plot, values in ((positions, one.position), (speeds, one.speed)):
                draw_history(plot, one, values, window, 2.2 if one is cav else 0.9)
            if one is not cav:
                draw_history(inputs, one, one.accel, window, 0.6)
        inputs.plot(cav.time, cav.command, color="#BBBBBB", lw=5, zorder=1)
        inputs.plot(cav.time, cav.nominal, color=palette.MODE_COLOURS["plan"], lw=1.3)
        inputs.plot(cav.time, cav.safe, color=palette.MODE_COLOURS["filter"], lw=1.3)
        for row, (label, mode) in enumerate((("u_s", "filter"), ("u_o", "plan"))):
            inputs.text(0.02, 0.04 + 0.1 * row, label, color=palette.MODE_COLOURS[mode], transform=inputs.transAxes)
        inputs.set(xlabel="time (s)", ylim=(-5, 4))
    grid[0, 0].set(title="Without the safety filter", ylabel="position (m)")
    grid[0, 1].set(title="With the safety filter")
    grid[1, 0].set(ylabel="speed (m/s)")
    grid[2, 0].set(ylabel="acceleration (m/s²)")
    applied = Line2D([], [], color="#BBBBBB", lw=5, label="applied input")
    add_legend(figure, ("plan", "filter", "fallback", "emergency"), (applied,))
    return figure
