"""Measure how well human drivers are predicted, 5 s ahead.

With PATH, on recorded leader-follower pairs. Each CSV file has the columns t_s, x_lead_m, x_follow_m, v_lead_mps and
v_follow_mps. From 8 s into a pair, the follower is predicted once a second. Each pair gets a new Forecaster, which
knows nothing of the other pairs, nor of the leader's future. The paper's Newell model is given that future. Then a CAV
that wants full throttle takes the follower's place, behind the safety filter.

With --sumo, on a loaded motorway ramp with Krauss, IDM and EIDM drivers, against SUMO's own record of the run.
"""

import argparse
import csv
import json
import math
import sys
from pathlib import Path

from bootstrap import use_checkout

if __name__ == "__main__":
    use_checkout()

from cavmerge import CavmergeError, Context, Forecaster, InputError, SafetyFilter, Traffic, Trajectory, Vehicle
from cavmerge.control.corridor import Approach, Layout
from cavmerge.control.parameters import Parameters
from cavmerge.control.prediction.newell import time_shift
from cavmerge.control.traffic import CAR_LENGTH
from cavmerge.results.measures.forecast_error import ForecastRow, forecast_errors
from recorded_pairs import Recording, read_pair
from simulated_drivers import measure_ramps, ramps_text

WARM_UP, HORIZON, STEP = 8.0, 5.0, 0.1  # s
SPEED_LIMIT = 30.0  # m/s; the recordings give none, and it only sets the first guess of a driver's free speed
PARAMETERS = Parameters()
PAIRS_TEXT = """{pairs} pairs, {cases} predictions 5 s ahead
Forecaster, without the leader's future: mean error {forecast_mean_m:.2f} m, RMS {forecast:.2f} m, \
{coverage:.1%} within the 90% interval
Constant speed: mean error {constant_speed_mean_m:.2f} m, RMS {constant_speed:.2f} m
The paper's Newell model, with the leader's future: RMS {newell:.2f} m
Least bumper gap behind the safety filter: {least_gap_m:.2f} m"""


def _road(limit: float) -> Context:
    road = Approach(zone=0.0, line=-math.inf, limits=((-math.inf, limit),))
    return Context(PARAMETERS, Layout("zipper", (road, road), 0.0), STEP)


def forecasts(leader: Recording, follower: Recording) -> list[ForecastRow]:
    """Replay a pair to a new Forecaster, and return its forecasts of the follower with their outcomes."""
    forecaster, rows, start = Forecaster(_road(SPEED_LIMIT)), [], follower.times[0]
    # The leader is marked as a CAV, so that the Forecaster learns from the follower alone.
    ahead, driver = (
        Vehicle("leader", 0, True, 0.0, leader.speeds[0]),
        Vehicle("follower", 0, False, 0.0, follower.speeds[0]),
    )
    for step in range(math.floor((follower.times[-1] - start - HORIZON) / STEP + 1e-5) + 1):
        now = start + step * STEP
        for vehicle, recording in ((ahead, leader), (driver, follower)):
            before = vehicle.speed
            vehicle.position, vehicle.speed = recording.state(now)
            vehicle.acceleration = (vehicle.speed - before) / STEP
        forecaster.update(Traffic(now, lanes=[[ahead, driver], []]))
        if step >= round(WARM_UP / STEP) and step % round(1 / STEP) == 0:
            one, driven = forecaster.forecast(driver, HORIZON), follower.state(now + HORIZON)[0] - driver.position
            rows.append(ForecastRow(now, driver.id, HORIZON, one.distance, one.low, one.high, driver.speed, driven, ""))
    return rows


def prediction_errors(leader: Recording, follower: Recording) -> list[tuple[float, float]]:
    """Return the position errors of Newell's model and of constant speed."""
    errors, wave, start = [], PARAMETERS.wave_speed_mps, follower.times[0] + WARM_UP
    for second in range(math.floor(follower.times[-1] - start - HORIZON + 1e-6) + 1):
        now = start + second
        position, speed = follower.state(now)
        shift, actual = time_shift(leader, now, position, wave), follower.state(now + HORIZON)[0]
        newell = leader.state(now + HORIZON - shift)[0] - wave * shift
        errors.append((newell - actual, Trajectory(now, position, speed).state(now + HORIZON)[0] - actual))
    return errors


def least_gap(leader: Recording, follower: Recording) -> float:
    """Return the least bumper gap that the filter keeps, starting from the follower's first state."""
    safety = SafetyFilter(_road(60.0))
    ahead, cav = Vehicle("leader", 0, False, 0.0, 0.0), Vehicle("cav", 0, True, 0.0, follower.speeds[0])
    ahead.lane = cav.lane = 0
    traffic, least = Traffic(0.0, [ahead, cav], [cav], lanes=[[ahead, cav], []], corridor_cavs=[cav]), math.inf
    for step in range(round((leader.times[-1] - leader.times[0]) / STEP) + 1):
        traffic.time = time = leader.times[0] + step * STEP
        position, ahead.speed = leader.state(time)
        ahead.position = position - follower.positions[0]
        least = min(least, ahead.position - cav.position - CAR_LENGTH)
        acceleration = safety.apply(traffic, {"cav": cav.u_max})["cav"].acceleration
        speed = max(0.0, cav.speed + acceleration * STEP)
        cav.position, cav.speed = cav.position + STEP * (cav.speed + speed) / 2, speed
    return least


def evaluate(paths: list[Path]) -> dict[str, float]:
    """Return the figures of all pairs together. `newell`, `constant_speed` and `forecast` are RMS errors in m."""
    files = [file for path in paths for file in (sorted(path.glob("*.csv")) if path.is_dir() else [path])]
    pairs = [read_pair(file) for file in files]
    errors = [error for pair in pairs for error in prediction_errors(*pair)]
    if not errors:
        raise InputError(f"found no pair of at least {WARM_UP + HORIZON:g} s in {', '.join(map(str, paths))}")
    rows = [row for pair in pairs for row in forecasts(*pair)]
    (forecast,) = forecast_errors(rows)
    figures = {
        "newell": _rms([newell for newell, _ in errors]),
        "constant_speed": _rms([constant for _, constant in errors]),
        "forecast": _rms([row.distance_m - row.driven_m for row in rows if row.driven_m is not None]),
        "constant_speed_mean_m": forecast.constant_speed_error_m,
        "forecast_mean_m": forecast.error_m,
        "coverage": forecast.coverage,
        "least_gap_m": min(least_gap(*pair) for pair in pairs),
    }
    return {"pairs": len(pairs), "cases": len(errors)} | {key: round(value, 3) for key, value in figures.items()}


def _rms(errors: list[float]) -> float:
    return math.hypot(*errors) / math.sqrt(len(errors))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", metavar="PATH", nargs="*", type=Path, help="a CSV file, or a folder of them")
    parser.add_argument("--sumo", action="store_true", help="measure on simulated ramps in place of recordings")
    parser.add_argument("--seeds", type=int, default=1, help="with --sumo, the runs of each model (default: 1)")
    parser.add_argument("--first-seed", type=int, default=5000, help="with --sumo (default: 5000)")
    parser.add_argument("--json", action="store_true")
    arguments = parser.parse_args()
    if bool(arguments.paths) == arguments.sumo:
        parser.error("give either PATH or --sumo")
    if arguments.seeds < 1:
        parser.error("--seeds must be at least 1")
    try:
        if arguments.sumo:
            ramps = measure_ramps(range(arguments.first_seed, arguments.first_seed + arguments.seeds))
            print(json.dumps(ramps, indent=2) if arguments.json else ramps_text(ramps))
        else:
            result = evaluate(arguments.paths)
            print(json.dumps(result, indent=2) if arguments.json else PAIRS_TEXT.format(**result))
    except (CavmergeError, csv.Error) as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
