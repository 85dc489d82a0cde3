"""cavmerge run --set parts.predictor=examples/parts/predictor.py:KeepsAccelerating"""

from collections.abc import Mapping

from cavmerge import Context, Traffic, Trajectory, Vehicle


class KeepsAccelerating:
    """A human keeps their present acceleration for 3 s, give or take 0.5 m/s^2, and then their speed."""

    def __init__(self, context: Context) -> None:
        self.ahead = [0.0, 1.0, 2.0, 3.0, 6.0, 12.0]

    def predict(self, traffic: Traffic, plans: Mapping[str, Trajectory]) -> dict[str, Trajectory]:
        times = [traffic.time + seconds for seconds in self.ahead]
        return {
            one.id: Trajectory.from_samples(times, self.way(one, 0), low=self.way(one, -0.5), high=self.way(one, 0.5))
            for one in traffic.vehicles
            if one.id not in plans
        }

    def way(self, vehicle: Vehicle, error: float) -> list[float]:
        accel = vehicle.acceleration + error
        return [vehicle.position + vehicle.speed * s + accel * min(s, 3) * (s - min(s, 3) / 2) for s in self.ahead]
