import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cavmerge import Vehicle
from cavmerge.control.corridor import Approach
from cavmerge.control.motion.trajectory import earliest_arrival, energy_optimal, feasible_durations, timed_arrival


def numerical_optimum(distance, speed, duration, v_max=None, final_speed=None, steps=60):
    """Minimise the integral of u^2 over piecewise constant inputs. Returns their mid times and values.

    With equality constraints alone, that is the least-norm solution of a linear system. A top speed is held from
    some step to the end, so each such step is tried, and the cheapest input that keeps the bound is taken.
    Nothing iterates, so there is no tolerance for rounding to miss.
    """
    dt = duration / steps
    middles = (np.arange(steps) + 0.5) * dt
    speed_gain = dt * np.tri(steps)
    rows, values = [dt * (duration - middles)], [distance - speed * duration]
    if final_speed:
        rows, values = [*rows, speed_gain[-1]], [*values, final_speed - speed]
    candidates = [np.linalg.pinv(rows) @ values]
    if v_max:
        for first in range(2, steps):
            held = [v_max - speed] * (steps - first)
            candidates.append(np.linalg.pinv([*rows, *speed_gain[first:]]) @ [*values, *held])
        candidates = [u for u in candidates if speed + max(speed_gain @ u) <= v_max + 1e-6]
    return middles, min(candidates, key=np.linalg.norm)


@pytest.mark.parametrize(("distance", "speed", "duration"), [(300, 22, 12.2), (300, 26, 16), (80, 5, 9)])
def test_cubic_is_the_numerical_optimum_even_late_in_a_run(distance, speed, duration):
    times, inputs = numerical_optimum(distance, speed, duration)
    plan = energy_optimal(1e6, -distance, speed, duration)
    assert [plan.acceleration(1e6 + t) for t in times] == pytest.approx(inputs, abs=2e-3)
    assert plan.state(1e6 + duration)[0] == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(
    ("duration", "final_speed", "active"), [(11.85, 0, {"v_max": 26}), (14, 24, {"final_speed": 24})]
)
def test_constrained_arcs_are_the_numerical_optimum(duration, final_speed, active):
    times, inputs = numerical_optimum(300, 22, duration, **active)
    plan = timed_arrival(0, Vehicle("a", 0, True, -300, 22), duration, 26, final_speed)
    assert [plan.acceleration(t) for t in times] == pytest.approx(inputs, abs=0.02)


@given(st.floats(5, 400), st.floats(0, 26), st.floats(0.2, 60))
def test_feasible_range_is_where_the_sampled_cubic_keeps_its_bounds(distance, speed, duration):
    plan = energy_optimal(0, -distance, speed, duration)
    times = np.linspace(0, duration * (1 - 1e-12), 50)
    inputs, speeds = [plan.acceleration(t) for t in times], [plan.state(t)[1] for t in times[1:]]
    slack = min(min(inputs) + 3, 2 - max(inputs), min(speeds), 26 - max(speeds))
    inside = any(low <= duration <= high for low, high in feasible_durations(distance, speed, -3, 2, 26))
    assert inside == (slack > 0) or abs(slack) < 1e-6


def test_braking_limit_splits_the_range_of_a_short_zone():
    assert len(feasible_durations(160, 26, -3, 2, 26)) == 2


@given(st.floats(-400, 200))
def test_time_at_inverts_position_inside_and_outside_the_cubic(position):
    plan = energy_optimal(50, -300, 24, 15)
    assert plan.state(plan.time_at(position))[0] == pytest.approx(position, abs=1e-6)


def test_earliest_arrival_follows_the_limits():
    road = Approach(200, -16, ((-300, 10.0), (-95, 20.0)))
    # 100 m at 10 m/s, then 5 s and 75 m to reach 20 m/s, then 25 m.
    assert earliest_arrival(Vehicle("a", 0, True, -200, 10), road) == pytest.approx((10 + 5 + 1.25, 20))
