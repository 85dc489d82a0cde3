"""The still figures of a run's vehicles: paths, the closest call, predictions, the safe set and crossing gaps."""

import math
from bisect import bisect
from collections.abc import Iterable, Mapping, Sequence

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
from cavmerge.results.reports.figures import WIDTH, Plot, add_legend
from cavmerge.results.storage.scene import Event
from cavmerge.results.storage.tracks import State
from cavmerge.results.storage.trajectories import MODES, History, Series
from cavmerge.scenario.settings import Scenario

TIME_SPAN = 120.0  # s of trajectories, beyond which the lines run together
_AROUND_A_CALL = 5.0  # s
MAX_POINTS = 3000  # in each colour
GREY = "#999999"
_SAMPLED = {
    "time_s": "time",
    "position_m": "position",
    "speed_mps": "speed",
    "accel_mps2": "accel",
    "applied_mps2": "command",
    "planned_mps2": "nominal",
    "safe_mps2": "safe",
}

AIM = 0.9  # The share of the outcomes that an interval is meant to hold.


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


def draw_history(plot: Axes, history: History, values: Series, window: tuple[float, float], width: float = 1.0) -> None:
    """Draw a vehicle's values: dashed if it came from the ramp, and a CAV in the colours of its modes."""
    inside = (history.time >= window[0]) & (history.time <= window[1])
    for index, mode in enumerate(MODES):
        starts = inside & (history.mode == index)
        shown = starts | (inside & np.roll(starts, 1) & (np.arange(len(starts)) > 0))
        if shown.any():
            colour = palette.MODE_COLOURS[mode] if history.is_cav else palette.HDV
            dashes = "--" if history.road[0] else "-"
            plot.plot(history.time, np.where(shown, values, np.nan), dashes, color=colour, lw=width)


def _mode_legend(figure: Figure, modes: Sequence[str] = MODES, extra: Sequence[Line2D] = ()) -> None:
    handles = [Line2D([], [], color=palette.HDV, label="human, main road")]
    handles += [Line2D([], [], color=palette.HDV, ls="--", label="dashed: ramp")]
    handles += [Line2D([], [], color=palette.MODE_COLOURS[mode], label=palette.MODE_LABELS[mode]) for mode in modes]
    add_legend(figure, [*handles, *extra])


def _samples(histories: Iterable[History], window: tuple[float, float], **labels: object) -> list[dict[str, object]]:
    """Return the rows behind a figure of trajectories."""
    rows = []
    for one in histories:
        inside = (one.time >= window[0]) & (one.time <= window[1])
        table = np.column_stack([getattr(one, name) for name in _SAMPLED.values()])[inside]
        for values in table.tolist():
            numbers = {name: None if math.isnan(value) else value for name, value in zip(_SAMPLED, values, strict=True)}
            rows.append({**labels, "vehicle": one.id, "is_cav": one.is_cav, **numbers})
    return rows


def time_space_figure(histories: list[History], layout: Layout, start: float) -> Plot:
    figure, window = Figure((WIDTH, 3.3)), (start, start + TIME_SPAN)
    plot = figure.subplots()
    shade_zones(plot, layout)
    for history in histories:
        draw_history(plot, history, history.position, window)
    plot.set(xlabel="time (s)", ylabel="position from the conflict point (m)")
    _mode_legend(figure)
    return Plot(figure, _samples(histories, window))


def closest_call_figure(call: Event, states: Mapping[str, list[State]]) -> Plot:
    """Draw the distance and the two speeds around the call. `states` are the tracks of its two vehicles."""
    ahead = {one.time_s: one for one in states[call.other] if abs(one.time_s - call.time_s) <= _AROUND_A_CALL}
    pairs = [(one, ahead[one.time_s]) for one in states[call.vehicle] if one.time_s in ahead]
    columns = {
        "time_s": [one.time_s for one, _ in pairs],
        "distance_m": [math.dist((one.x_m, one.y_m), _rear(other)) for one, other in pairs],
        "speed_behind_mps": [one.speed_mps for one, _ in pairs],
        "speed_ahead_mps": [other.speed_mps for _, other in pairs],
    }
    figure, times = Figure((WIDTH, 2.5)), columns["time_s"]
    distances, speeds = figure.subplots(1, 2, sharex=True)
    distances.plot(times, columns["distance_m"], color=palette.HDV)
    speeds.plot(times, columns["speed_behind_mps"], color=palette.SERIES[0], label=f"behind: {call.vehicle}")
    speeds.plot(times, columns["speed_ahead_mps"], "--", color=palette.SERIES[1], label=f"ahead: {call.other}")
    add_legend(figure, list(speeds.lines))
    for plot, label in ((distances, "bumper to bumper (m)"), (speeds, "speed (m/s)")):
        plot.axvline(call.time_s, color=GREY, lw=0.7, ls=":")
        plot.set(xlabel="time (s)", ylabel=label)
    distances.set_ylim(0, 1.1 * max(columns["distance_m"], default=1))
    return Plot(figure, [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)])


def _rear(state: State) -> tuple[float, float]:
    """SUMO gives the front bumper, and an angle that runs clockwise from north."""
    angle = math.radians(state.angle_deg)
    return state.x_m - state.length_m * math.sin(angle), state.y_m - state.length_m * math.cos(angle)


def prediction_figure(errors: list[tuple[History, Series, Series]], layout: Layout) -> Plot:
    figure = Figure((WIDTH, 2.9))
    examples, spread = figure.subplots(1, 2)
    shade_zones(examples, layout)
    for history, points, _ in errors[:6]:
        draw_history(examples, history, history.position, (points[0, 0], points[-1, 0]))
        examples.plot(*points.T, "o", color=palette.SERIES[1], ms=2)
    examples.set(xlabel="time (s)", ylabel="position (m)", title="First drivers: actual (line), predicted (dots)")
    table = np.array([error for _, _, error in errors])
    ahead = np.flatnonzero(np.isfinite(table).any(axis=0))
    low, lower, median, upper, high = np.nanpercentile(table[:, ahead], (5, 25, 50, 75, 95), axis=0)
    spread.fill_between(ahead, low, high, color=palette.SERIES[0], alpha=0.2, lw=0, label="90% of drivers")
    spread.fill_between(ahead, lower, upper, color=palette.SERIES[0], alpha=0.4, lw=0, label="50%")
    spread.plot(ahead, median, color=palette.SERIES[0], label="median")
    spread.axhline(0, color=GREY, lw=0.7)
    spread.set(xlabel="time ahead (s)", ylabel="predicted less actual (m)", title=f"All {len(errors)} drivers")
    spread.legend(loc="upper left")
    rows = [
        {"vehicle": history.id, "time_s": time, "predicted_m": position, "error_m": None if math.isnan(miss) else miss}
        for history, points, error in errors
        for (time, position), miss in zip(points.tolist(), error.tolist(), strict=True)
    ]
    return Plot(figure, rows)


def safe_set_figure(scenario: Scenario, histories: list[History], newell_shift: float | None = None) -> Plot:
    """Draw the safe set with the range policies, and the CAVs' states. Their distance is recovered from h."""
    control, limit = scenario.control, scenario.road.speed_limit_mps
    figure = Figure((WIDTH, 3.3))
    plot = figure.subplots()
    top = 1.08 * max([limit, *(float(history.speed.max()) for history in histories if history.is_cav)])
    speed, far = np.linspace(0, top, 300), control.safe_standstill_m + 4 * control.safe_headway_s * top
    edge = control.safe_standstill_m + control.safe_headway_s * speed
    plot.fill_betweenx(speed, edge, far, color=palette.MERGING_ZONE, lw=0, label="safe set")
    plot.plot(
        control.standstill_m + control.headway_s * speed,
        speed,
        "--",
        color=palette.CONFLICT_POINT,
        label="plan's constraint",
    )
    drivers = scenario.drivers
    if not scenario.sumo.has_own_network and drivers.model == "IDM":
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
            plot.plot(distance[keep], v[keep], ".", ms=2, mew=0, color=colour, label=label)
    plot.set(xlim=(0, far), ylim=(0, top), xlabel="distance to the leader, rear to rear (m)", ylabel="speed (m/s)")
    handles, labels = plot.get_legend_handles_labels()
    dots = {
        line: Line2D([], [], color=line.get_color(), marker="o", ls="")
        for line in plot.lines
        if line.get_linestyle() == "None"
    }
    add_legend(figure, [dots.get(handle, handle) for handle in handles], labels)  # type: ignore[call-overload]
    curves = {"edge of the safe set": np.column_stack((edge, speed))}
    curves |= {str(line.get_label()): np.asarray(line.get_xydata()) for line in plot.lines}
    rows = [{"series": name, "distance_m": x, "speed_mps": y} for name, xy in curves.items() for x, y in xy.tolist()]
    return Plot(figure, rows)


def gaps_figure(gaps: list[CrossingGap], t_min: float) -> Plot:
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
    series.axhline(t_min, color=GREY, ls="--", lw=0.9, label="gap to keep")
    counts.axhline(t_min, color=GREY, ls="--", lw=0.9)
    series.set(ylim=(0, 1.03 * top), xlabel="time (s)", ylabel=f"crossing gap (s), cut at {top:g}")
    counts.set(xlabel="crossings")
    add_legend(figure, list(series.lines))
    rows = [
        {"time_s": one.second.crossing_time_s, "gap_s": one.seconds, "cav_follows": one.second.is_cav} for one in gaps
    ]
    return Plot(figure, rows)


def forecast_figure(errors: list[ForecastError]) -> Plot:
    """Draw the mean error beside that of constant speed, and the share of the outcomes within the intervals."""
    figure = Figure((WIDTH, 2.7))
    error, coverage = figure.subplots(1, 2, sharex=True)
    horizons, colour = [one.horizon_s for one in errors], palette.SERIES[0]
    error.plot(horizons, [one.constant_speed_error_m for one in errors], "s-", color=GREY, ms=4, label="constant speed")
    error.plot(horizons, [one.error_m for one in errors], "o-", color=colour, ms=4, label="forecast")
    half_widths = [one.width_m / 2 for one in errors]
    error.plot(horizons, half_widths, ":", color=colour, label="half the interval's width")
    error.set(xlabel="time ahead (s)", ylabel="error in position (m)", title="Mean absolute error", xticks=horizons)
    error.set_ylim(bottom=0)
    error.legend(loc="upper left")

    shares = [one.coverage for one in errors]
    coverage.axhline(AIM, color=GREY, ls="--", lw=0.9, label="aim")
    coverage.plot(horizons, shares, "o-", color=colour, ms=4, label="this run")
    for horizon, share in zip(horizons, shares, strict=True):
        coverage.annotate(f"{share:.0%}", (horizon, share), (0, 6), textcoords="offset points", ha="center")
    coverage.set(
        xlabel="time ahead (s)",
        ylabel="share of the outcomes",
        title="Within the 90% interval",
        xlim=(0, horizons[-1] + 1),
    )
    coverage.set_ylim(min(0.7, min(shares) - 0.05), 1.04)
    coverage.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    coverage.legend(loc="lower left")
    return Plot(figure, [one._asdict() for one in errors])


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


def cav_figure(name: str, runs: Mapping[str, list[History]], layout: Layout) -> Plot:
    """Draw a CAV among its neighbours, with a column for each run. The runs are given by their titles."""
    figure, rows, lowest = Figure((WIDTH, 5.8)), [], -5.0
    grid = figure.subplots(3, len(runs), sharex=True, sharey="row", squeeze=False)
    for (positions, speeds, inputs), (title, histories) in zip(grid.T, runs.items(), strict=True):
        cav = next(one for one in histories if one.id == name)
        window, shown = (cav.time[0], cav.time[-1] + 0.5), (*_neighbours(cav, histories), cav)
        shade_zones(positions, layout)
        for one in shown:
            for plot, values in ((positions, one.position), (speeds, one.speed)):
                draw_history(plot, one, values, window, 2.2 if one is cav else 0.9)
            if one is not cav:
                draw_history(inputs, one, one.accel, window, 0.6)
        inputs.plot(cav.time, cav.command, color="#BBBBBB", lw=5, zorder=1)
        curves = (("safe bound, u_s", cav.safe, "filter"), ("planned, u_o", cav.nominal, "plan"))
        for row, (label, values, mode) in enumerate(curves):
            inputs.plot(cav.time, values, color=palette.MODE_COLOURS[mode], lw=1.3)
            inputs.text(0.02, 0.04 + 0.1 * row, label, color=palette.MODE_COLOURS[mode], transform=inputs.transAxes)
        lowest = min(lowest, np.nanmin(cav.command, initial=0) - 0.5)
        inputs.set(xlabel="time (s)", ylim=(lowest, 4))
        positions.set_title(title)
        rows += _samples(shown, window, panel=title)
    for plot, label in zip(grid[:, 0], ("position (m)", "speed (m/s)", "acceleration (m/s²)"), strict=True):
        plot.set_ylabel(label)
    applied = Line2D([], [], color="#BBBBBB", lw=5, label="applied input")
    _mode_legend(figure, MODES[1:], (applied,))
    return Plot(figure, rows)
