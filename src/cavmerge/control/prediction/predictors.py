"""The built-in predictors. Each returns a path for every vehicle on the corridor, with the plans among them."""

from collections.abc import Mapping

from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.neighbours import present_position
from cavmerge.control.prediction import newell
from cavmerge.control.prediction.forecaster import HORIZONS, Forecaster
from cavmerge.control.traffic import Context, Traffic, Vehicle


def at_constant_speed(time: float, vehicle: Vehicle) -> Trajectory:
    return Trajectory(time, present_position(vehicle), vehicle.speed)


class ConstantSpeed:
    """The predictor `constant-speed`, which `robust` uses beside an acceleration lane.

    There, `newell` would give a whole chain of drivers the speed of its first, and `learned` has shown no gain in time
    lost for its much longer compute time.
    """

    def __init__(self, context: Context) -> None:
        pass

    def predict(self, traffic: Traffic, plans: Mapping[str, Trajectory]) -> dict[str, Trajectory]:
        paths = dict(plans)
        for lane in [traffic.vehicles, *traffic.lanes]:
            for vehicle in lane:
                if vehicle.id not in paths:
                    paths[vehicle.id] = at_constant_speed(traffic.time, vehicle)
        return paths


class Newell:
    """The predictor `newell`, which is the paper's. Beyond the paper's two lanes, a vehicle keeps its speed."""

    def __init__(self, context: Context) -> None:
        self._layout, self._wave_speed = context.layout, context.parameters.wave_speed_mps
        self._elsewhere = ConstantSpeed(context)

    def predict(self, traffic: Traffic, plans: Mapping[str, Trajectory]) -> dict[str, Trajectory]:
        paths = newell.predict(traffic, self._layout, self._wave_speed, plans)
        return self._elsewhere.predict(traffic, {**plans, **paths})


class Learned:
    """The predictor `learned`: the forecasts of a `Forecaster`, with their 90% intervals as bounds."""

    def __init__(self, context: Context) -> None:
        self._forecaster = Forecaster(context)

    def predict(self, traffic: Traffic, plans: Mapping[str, Trajectory]) -> dict[str, Trajectory]:
        self._forecaster.update(traffic)
        paths = dict(plans)
        for lane in traffic.lanes:
            for vehicle in lane:
                if vehicle.id not in paths:
                    paths[vehicle.id] = self._path(traffic.time, vehicle)
        return paths

    def _path(self, time: float, vehicle: Vehicle) -> Trajectory:
        now, ahead = present_position(vehicle), [self._forecaster.forecast(vehicle, one) for one in HORIZONS]
        return Trajectory.from_samples(
            [time] + [time + horizon for horizon in HORIZONS],
            [now] + [now + one.distance for one in ahead],
            [now] + [now + one.low for one in ahead],
            [now] + [now + one.high for one in ahead],
        )
