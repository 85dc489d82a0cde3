"""The ramp meters of a simulation. Each reads its detectors, asks its law for a rate, and works its signal."""

from collections.abc import Sequence

from cavmerge.bridge.metering.detectors import Detectors
from cavmerge.bridge.metering.ramps import Ramp, find_ramps
from cavmerge.bridge.metering.signal import Signal
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.merges import Merge
from cavmerge.control.flow.alinea import Alinea, CriticalOccupancy, Queue
from cavmerge.scenario.settings import Meter, Scenario

LANE_CAPACITY = 1800.0  # veh/h; the highest rate for each lane at the signal, unless it is set
QUEUE_SPACING = 12.0  # m for each vehicle of a queue that creeps forward
QUEUED_BELOW = 0.5  # of the ramp's speed limit


class Metering:
    """All the meters that a scenario asks for, which may be none. Call `advance` after each of SUMO's steps."""

    def __init__(self, graph: LaneGraph, merges: Sequence[Merge], scenario: Scenario) -> None:
        settings, every = scenario.meter, scenario.sumo.junction == "all"
        ramps = [] if settings.law == "none" else find_ramps(graph, merges, settings.detector_m, every)
        self.meters = [RampMeter(graph, ramp, settings) for ramp in ramps]

    @property
    def rate(self) -> float | None:
        """Return the rate now in force in veh/h, summed over the ramps, or None without a meter."""
        return sum(meter.rate for meter in self.meters) if self.meters else None

    def advance(self, clock: float) -> None:
        for meter in self.meters:
            meter.advance(clock)

    def hold(self) -> None:
        """Take back any signal that has been set by someone else."""
        for meter in self.meters:
            meter.signal.hold()

    def release(self) -> None:
        """Give every signal back to its own program."""
        for meter in self.meters:
            meter.signal.release()

    def release_after_load(self) -> None:
        for meter in self.meters:
            meter.signal.release_after_load()


class RampMeter:
    """One ramp's detectors, law and signal."""

    def __init__(self, graph: LaneGraph, ramp: Ramp, settings: Meter) -> None:
        self.ramp, self._graph, self._period = ramp, graph, settings.period_s
        self._clock: float = graph.api.simulation.getTime()
        self._next_update = self._clock + self._period
        self._detectors = Detectors(graph, ramp, self._clock)
        self.signal = Signal(graph, ramp, self._clock)
        self.law = _alinea(graph, ramp, settings) if settings.law == "alinea" else None
        self.rate = self.law.max_rate if self.law else settings.rate_veh_h
        self._passed = 0

    def advance(self, clock: float) -> None:
        elapsed, self._clock = clock - self._clock, clock
        passed = self._detectors.step(clock)
        self._passed += passed
        law = self.law
        if law and clock >= self._next_update - 1e-6:
            self.rate = law.update(self._detectors.main_road(), Queue(self._queue_length(), self._passed))
            self._passed = 0
            self._next_update += self._period * (1 + (clock + 1e-6 - self._next_update) // self._period)
        self.signal.step(clock, self.rate * elapsed / 3600, passed, rest=law is not None and self.rate >= law.max_rate)

    def _queue_length(self) -> int:
        speed, limit = self._graph.api.vehicle.getSpeed, self._graph.limit
        on_lane = self._graph.api.lane.getLastStepVehicleIDs
        return sum(speed(one) < QUEUED_BELOW * limit(lane) for lane in self.ramp.storage for one in on_lane(lane))


def _alinea(graph: LaneGraph, ramp: Ramp, settings: Meter) -> Alinea:
    storage = sum(map(graph.length, ramp.storage)) / QUEUE_SPACING
    max_rate = settings.max_rate_veh_h or max(LANE_CAPACITY * len(ramp.stop_lanes), settings.min_rate_veh_h)
    target = settings.target_occupancy_pct
    return Alinea(
        target=target or 0.0,
        estimator=None if target else CriticalOccupancy(max(map(graph.limit, ramp.loops)), settings.critical_speed),
        gain=settings.gain_veh_h,
        period=settings.period_s,
        min_rate=settings.min_rate_veh_h,
        max_rate=max_rate,
        rate=max_rate,
        max_queue=settings.max_queue or max(1, int(storage)),
    )
