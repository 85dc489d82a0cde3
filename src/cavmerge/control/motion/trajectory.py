"""Trajectories, and the energy-optimal ones among them.

Minimising the integral of u^2 over a distance D and a duration T, with a free final speed, gives the paper's
equations (15) and (16):

    p(s) = a s^3 + b s^2 + v0 s + p0,    a = (v0 T - D) / (2 T^3),    b = -3 a T,

where s is the time since the plan's start. In absolute time the same solve is ill-conditioned late in a run.
Where a bound is active, that cubic is not the optimum. `full_throttle` and `timed_arrival` give the plans for that.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Final, SupportsFloat

from mypy_extensions import mypyc_attr

from cavmerge.compiled.classes import restore_python_behaviour
from cavmerge.control.corridor import Approach
from cavmerge.control.traffic import Vehicle

AT_SPEED: Final = 0.01  # m/s under the desired speed that count as none


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
@dataclass(slots=True, init=False)
class Trajectory:
    """A cubic from `start` for `duration` seconds, continued at constant speed on both sides.

    `Trajectory(time, position, speed)` is thus a path at constant speed, and `from_samples` gives any other.
    Times are those of `Traffic.time`, and positions those of a `Vehicle`.
    """

    # The speed is constant outside, since a bare cubic turns back there, and Newell's shift reads a leader's past.
    start: float
    p0: float
    v0: float
    a: float = 0.0
    b: float = 0.0
    duration: float = 0.0

    # Written out, because the one that `dataclass` writes cannot be compiled.
    def __init__(
        self, start: float, p0: float, v0: float, a: float = 0.0, b: float = 0.0, duration: float = 0.0
    ) -> None:
        self.start, self.p0, self.v0, self.a, self.b, self.duration = start, p0, v0, a, b, duration

    @staticmethod
    def from_samples(
        times: Iterable[SupportsFloat],
        positions: Iterable[SupportsFloat],
        low: Iterable[SupportsFloat] | None = None,
        high: Iterable[SupportsFloat] | None = None,
    ) -> "Trajectory":
        """Return a smooth path through `positions`. `low` and `high` bound the true position at the same times."""
        at = [float(time) for time in times]
        behind = None if low is None else Sampled(_join(at, low))
        ahead = None if high is None else Sampled(_join(at, high))
        return Sampled(_join(at, positions), behind, ahead)

    def state(self, time: float) -> tuple[float, float]:
        """Return position and speed."""
        elapsed = time - self.start
        s = max(0.0, min(elapsed, self.duration))
        speed = (3 * self.a * s + 2 * self.b) * s + self.v0
        return ((self.a * s + self.b) * s + self.v0) * s + self.p0 + speed * (elapsed - s), speed

    def acceleration(self, time: float) -> float:
        """Return the acceleration in m/s^2."""
        s = time - self.start
        return 6 * self.a * s + 2 * self.b if 0 <= s < self.duration else 0.0

    def time_at(self, position: float) -> float:
        """Return when `position` is reached: infinite if the vehicle stands on the other side of it."""
        if position < self.p0:
            return self.start + (position - self.p0) / self.v0 if self.v0 > 0 else -math.inf
        end = self.start + self.duration
        last, speed = self.state(end)
        if position >= last - 1e-9:
            return end + (position - last) / speed if speed > 1e-9 else math.inf
        return invert(self.state, position, self.start, end)

    def shifted(self, later: float, back: float) -> "Trajectory":
        return Trajectory(self.start + later, self.p0 - back, self.v0, self.a, self.b, self.duration)

    def bounds(self, time: float) -> tuple[float, float]:
        """Return the least and the greatest position to be expected. Without bounds, both are the path's own."""
        position = self.state(time)[0]
        return position, position

    def cubics(self) -> list["Trajectory"]:
        """Return the cubics that it is made of, in the order of time."""
        return [self]


@mypyc_attr(serializable=True)
class Sampled(Trajectory):
    """Cubics that join end to end, with a path for each of its bounds."""

    def __init__(self, pieces: list[Trajectory], low: Trajectory | None = None, high: Trajectory | None = None) -> None:
        first, last = pieces[0], pieces[-1]
        super().__init__(first.start, first.p0, first.v0, first.a, first.b, last.start + last.duration - first.start)
        self._pieces, self._low, self._high = pieces, low, high

    def state(self, time: float) -> tuple[float, float]:
        return self._piece(time).state(time)

    def acceleration(self, time: float) -> float:
        return self._piece(time).acceleration(time)

    def shifted(self, later: float, back: float) -> Trajectory:
        """The bounds are not a follower's, so they are left out."""
        return Sampled([piece.shifted(later, back) for piece in self._pieces])

    def bounds(self, time: float) -> tuple[float, float]:
        position = self.state(time)[0]
        low = position if self._low is None else self._low.state(time)[0]
        high = position if self._high is None else self._high.state(time)[0]
        return min(low, position), max(high, position)

    def cubics(self) -> list[Trajectory]:
        return self._pieces

    def _piece(self, time: float) -> Trajectory:
        for piece in reversed(self._pieces):
            if piece.start <= time:
                return piece
        return self._pieces[0]


def _join(times: list[float], samples: Iterable[SupportsFloat]) -> list[Trajectory]:
    """Return a cubic from each sample to the next. A vehicle does not reverse, so a step back counts as standing."""
    positions = [float(sample) for sample in samples]
    if len(times) != len(positions) or len(times) < 2:
        raise ValueError(f"a path needs two or more times and as many positions, not {len(times)} and {len(positions)}")
    if not all(abs(number) < math.inf for number in times + positions):
        raise ValueError("the times and positions of a path must be finite numbers")
    spans, slopes = [], []
    for index in range(1, len(times)):
        spans.append(times[index] - times[index - 1])
        if spans[-1] <= 0:
            raise ValueError(f"the times of a path must rise, but {times[index]:g} follows {times[index - 1]:g}")
        positions[index] = max(positions[index], positions[index - 1])
        slopes.append((positions[index] - positions[index - 1]) / spans[-1])
    speeds = [_speed_at(index, spans, slopes) for index in range(len(times))]
    return [
        between_states(times[index], positions[index], speeds[index], positions[index + 1], speeds[index + 1], span)
        for index, span in enumerate(spans)
    ]


def _speed_at(index: int, spans: list[float], slopes: list[float]) -> float:
    """Return the speed of the parabola through the three nearest samples.

    Within three times the mean speed on each side, no cubic turns back (Fritsch and Carlson's condition).
    """
    if len(slopes) == 1:
        return slopes[0]
    after = max(1, min(index, len(slopes) - 1))
    half_accel = (slopes[after] - slopes[after - 1]) / (spans[after] + spans[after - 1])
    speed = slopes[after] + half_accel * (spans[after] if index > after else -spans[after])
    if index < after:
        speed = slopes[0] - half_accel * spans[0]
    return max(0.0, min(speed, 3 * min(slopes[max(0, index - 1)], slopes[min(index, len(slopes) - 1)])))


def invert(function: Callable[[float], tuple[float, float]], target: float, low: float, high: float) -> float:
    """Solve f(x) = target for an increasing f that returns (value, slope): Newton, kept in its bracket.

    Importing scipy.optimize for this would take longer than a whole run.
    """
    x = high
    for _ in range(100):
        value, slope = function(x)
        if abs(value - target) < 1e-8:
            break
        low, high = (low, x) if value > target else (x, high)
        x = x - (value - target) / slope if slope > 0 else low
        if not low < x < high:
            x = (low + high) / 2
    return x


def energy_optimal(time: float, position: float, speed: float, duration: float) -> Trajectory:
    """Return the unconstrained optimum that reaches the conflict point after `duration`."""
    a = (speed * duration + position) / (2 * duration**3)
    return Trajectory(time, position, speed, a, -3 * a * duration, duration)


def feasible_durations(
    distance: float, speed: float, u_min: float, u_max: float, v_max: float
) -> list[tuple[float, float]]:
    """Return the intervals of T in which the cubic keeps to the input and speed bounds, equations (2) and (3).

    u is linear and ends at zero, so v is monotonic, and only u(0) = 3 (D - v0 T) / T^2 and
    v(T) = 3 D / (2 T) - v0 / 2 can leave their bounds. In a short zone u_min splits the range in two.
    """
    by_speed = 3 * distance / (2 * v_max + speed)
    by_input = 6 * distance / (3 * speed + math.sqrt(9 * speed**2 + 12 * u_max * distance))
    low, high = max(by_speed, by_input), 3 * distance / speed if speed > 0 else math.inf
    intervals = [(low, high)]
    if (discriminant := 9 * speed**2 + 12 * u_min * distance) > 0:
        first, second = ((3 * speed + sign * math.sqrt(discriminant)) / (-2 * u_min) for sign in (-1, 1))
        intervals = [(low, min(high, first)), (max(low, second), high)]
    return [(start, end) for start, end in intervals if start <= end]


def full_throttle(time: float, cav: Vehicle, v_max: float) -> Trajectory:
    """Return the minimum-time plan: an arc at u_max, then one at v_max."""
    speed = min(cav.speed, v_max)
    return Trajectory(time, cav.position, speed, 0.0, cav.u_max / 2, (v_max - speed) / cav.u_max)


def ease_into(time: float, position: float, speed: float, gain: float, duration: float) -> Trajectory:
    """Return the arc that gains `gain` in speed as u falls linearly to zero. Constant speed follows."""
    return Trajectory(time, position, speed, -gain / (3 * duration * duration), gain / duration, duration)


def free_driving(time: float, driver: Vehicle, position: float, desired: float) -> Trajectory:
    """Return a human's path on an empty road: the IDM's acceleration at first, easing into the desired speed."""
    speed = driver.speed
    if speed > desired - AT_SPEED:
        return Trajectory(time, position, speed)
    accel = driver.u_max * (1 - (speed / desired) ** 4)
    return ease_into(time, position, speed, desired - speed, 2 * (desired - speed) / accel)


def earliest_arrival(cav: Vehicle, approach: Approach) -> tuple[float, float]:
    """Return the least time to the conflict point under u_max and the speed limits, and the speed there."""
    duration, speed, accel = 0.0, cav.speed, cav.u_max
    for length, limit in approach.stretches(cav.position + cav.length, cav.length):
        limit = min(limit * cav.speed_factor, cav.top_speed)
        if speed >= limit:
            duration, speed = duration + length / limit, limit
            continue
        final = min(limit, math.sqrt(speed * speed + 2 * accel * length))
        duration += (final - speed) / accel + (length - (final * final - speed * speed) / (2 * accel)) / limit
        speed = final
    return duration, speed


def timed_arrival(time: float, cav: Vehicle, duration: float, v_max: float, final_speed: float) -> Trajectory | None:
    """Return the energy-optimal plan that crosses after `duration`, at `final_speed` or more if it can.

    None means that even rolling to a stop would get there too soon.
    """
    distance, speed = -cav.position, cav.speed
    free_final = 1.5 * distance / duration - speed / 2
    if free_final > v_max:
        gain, slack = v_max - speed, v_max * duration - distance
        if gain <= 0 or 2 * gain * gain >= 3 * slack * cav.u_max:
            return full_throttle(time, cav, v_max)
        return ease_into(time, cav.position, speed, gain, 3 * slack / gain)
    if free_final < final_speed:
        # A slow crossing holds up all who follow, so lose the time early and regain speed.
        for share in (1.0, 0.75, 0.5, 0.25):
            crossing = free_final + share * (final_speed - free_final)
            plan = between_states(time, cav.position, speed, 0.0, crossing, duration)
            if _is_within_bounds(plan, cav):
                return plan
    return energy_optimal(time, cav.position, speed, duration) if free_final >= 0 else None


def between_states(
    time: float, position: float, speed: float, final_position: float, final_speed: float, duration: float
) -> Trajectory:
    """Return the energy-optimal path to a given position and speed."""
    surplus, change = (final_position - position) / duration - speed, final_speed - speed
    a, b = (change - 2 * surplus) / (duration * duration), (3 * surplus - change) / duration
    return Trajectory(time, position, speed, a, b, duration)


def _is_within_bounds(plan: Trajectory, cav: Vehicle) -> bool:
    first, last = 2 * plan.b, 6 * plan.a * plan.duration + 2 * plan.b
    slowest = plan.v0 - plan.b**2 / (3 * plan.a) if first < 0 < last else plan.state(plan.start + plan.duration)[1]
    return cav.u_min <= first <= cav.u_max and last <= cav.u_max and slowest >= 0


restore_python_behaviour(Trajectory)
