"""Post-encroachment time (PET): from one vehicle's rear leaving a spot to the next one's front reaching it.

At a junction the spot is the start of the common lane, and the two come from different roads, as in SUMO's SSM
device (SUMO's documentation, "SSM Device"). On an acceleration lane it is where a vehicle's rear was as it changed
lane, which that device misses. Under 2 s is a conflict. PET is not defined for following.
"""

from collections.abc import Sequence
from typing import NamedTuple

from cavmerge.control.layout import MAIN, RAMP
from cavmerge.control.traffic import Vehicle

CONFLICT = 2.0  # s


class _Spot(NamedTuple):
    """A place that a vehicle's rear has left, and when it did so."""

    position: float
    left_at: float
    road: int
    """That of the vehicle that left it."""


class Encroachments:
    """Collects the PETs from the states of the vehicles on the merging lanes, between steps."""

    def __init__(self, changes_lane: bool) -> None:
        self.times: list[float] = []
        self._changes_lane = changes_lane
        self._spots: list[_Spot] = []
        self._before: dict[str, tuple[float, int]] = {}
        self._time = 0.0

    def see(self, time: float, vehicles: Sequence[Vehicle]) -> None:
        """`vehicles` are in order of position, the foremost first."""
        for vehicle in vehicles:
            if vehicle.id not in self._before:
                continue
            rear, road = self._before[vehicle.id]
            if self._changes_lane and (road, vehicle.road) == (RAMP, MAIN):
                self._spots.append(_Spot(vehicle.position, time, RAMP))
            elif self._spots and not (self._changes_lane and vehicle.road == RAMP):
                self._reach(vehicle, rear, time)
            if not self._changes_lane and rear < 0 <= vehicle.position:
                self._spots = [_Spot(0.0, self._moment(0.0, rear, vehicle.position, time), vehicle.road)]
        self._before = {vehicle.id: (vehicle.position, vehicle.road) for vehicle in vehicles}
        self._time = time

    def _reach(self, vehicle: Vehicle, rear: float, time: float) -> None:
        start, end = rear + vehicle.length, vehicle.position + vehicle.length
        for spot in [spot for spot in self._spots if start < spot.position <= end]:
            self._spots.remove(spot)
            if spot.road != vehicle.road:
                self.times.append(max(0.0, self._moment(spot.position, start, end, time) - spot.left_at))

    def _moment(self, position: float, start: float, end: float, time: float) -> float:
        return self._time + (position - start) / (end - start) * (time - self._time)


def figures(times: Sequence[float] | None) -> dict[str, float | None]:
    return {
        "min_pet_s": min(times or (), default=None),
        "pet_conflicts": None if times is None else sum(time < CONFLICT for time in times),
    }
