"""How near vehicles came to a collision: TTC, time exposed, DRAC and PET.

SUMO's SSM device can give other extremes, because it also pairs a vehicle with those beyond its leader.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from cavmerge.control.corridor import MAIN, RAMP
from cavmerge.control.traffic import Vehicle
from cavmerge.results.measures import mean
from cavmerge.results.records import Ride

CONFLICT = 3.0  # s; a TTC at or under this is a conflict
RANGE = 200.0  # m within which pairs are looked for; it hides no conflict below a closing speed of 66 m/s
PET_CONFLICT = 2.0  # s
_ROUNDING = 1e-9  # s

KEYS = {
    "min_ttc_s, min_following_ttc_s, min_merging_ttc_s": "The least time to collision (TTC), which is the gap divided "
    "by the closing speed. It is given for all pairs, for a vehicle and its leader within 200 m, and for the two "
    "roads at a junction.",
    "max_drac_mps2, max_following_drac_mps2, max_merging_drac_mps2": "The greatest deceleration rate to avoid a crash "
    "of the same pairs: the closing speed squared, divided by twice the gap.",
    "ttc_exposed_s": "The mean time that a vehicle spent with a TTC of 3 s or less.",
    "min_pet_s, pet_conflicts": "The least post-encroachment time (PET), and the number under 2 s. It runs from a "
    "vehicle leaving the conflict point, or the spot of its merge, until one from the other road arrives.",
}


def ttc(gap: float, closing_speed: float) -> float:
    """Time to collision (TTC): how long two vehicles could keep their speeds before they touched.

        TTC = gap / closing speed, with the gap from bumper to bumper

    This is the definition of SUMO's SSM device (SUMO's documentation, "SSM Device"). `encounters` applies it to a
    merge.
    """
    return gap / closing_speed if closing_speed > 0 else math.inf


def ttc_figures(rides: Sequence[Ride]) -> dict[str, float | None]:
    behind = min((ride.min_following_ttc_s for ride in rides), default=math.inf)
    beside = min((ride.min_merging_ttc_s for ride in rides), default=math.inf)
    least = {"min_ttc_s": min(behind, beside), "min_following_ttc_s": behind, "min_merging_ttc_s": beside}
    return {key: value if value < math.inf else None for key, value in least.items()}


def exposed(ttc: float, step: float) -> float:
    """Return what one step adds to the time exposed."""
    return step if ttc <= CONFLICT + _ROUNDING else 0.0


def exposure_figures(rides: Sequence[Ride]) -> dict[str, float | None]:
    """Time exposed (TET): the time spent with a TTC at or under 3 s, summed by step, for each vehicle that drove.

    After Minderhoud and Bovy (2001). Unlike the least TTC, it does not rest on one moment of a run.
    """
    return {"ttc_exposed_s": mean(ride.ttc_exposed_s for ride in rides)}


def drac(gap: float, closing_speed: float) -> float:
    """Deceleration rate to avoid a crash (DRAC): the least steady braking that ends a conflict.

        DRAC = closing speed^2 / (2 gap), with the gap from bumper to bumper

    This is the definition of SUMO's SSM device (SUMO's documentation, "SSM Device"). `encounters` applies it to a
    merge. Over 3 m/s^2 is a conflict.
    """
    return closing_speed * closing_speed / (2 * gap) if closing_speed > 0 else 0.0


def drac_figures(rides: Sequence[Ride]) -> dict[str, float | None]:
    behind = [ride.max_following_drac_mps2 for ride in rides]
    beside = [ride.max_merging_drac_mps2 for ride in rides]
    return {
        "max_drac_mps2": max(behind + beside, default=None),
        "max_following_drac_mps2": max(behind, default=None),
        "max_merging_drac_mps2": max(beside, default=None),
    }


def encounters(vehicles: Iterable[Vehicle]) -> Iterator[tuple[Vehicle, float, float]]:
    """Describe two vehicles from different roads that head for one conflict point by a gap and a closing speed.

    If the second would get there before the first has left, the point is a standing obstacle to it. Otherwise it
    follows the first as if they shared a lane already. This is how SUMO's SSM device treats a merge (SUMO's
    documentation, "SSM Device"), except that both keep their speeds here, where the device lets one that brakes go on
    braking.

    Yield the second of each pair that closes, with the gap and the closing speed.
    """
    timed = sorted(((_time_for(_distance(one), one.speed), one) for one in vehicles), key=lambda pair: pair[0])
    for (_, first), (arrives, second) in combinations(timed, 2):
        if first.road == second.road:
            continue
        if arrives < _time_for(-first.position, first.speed):
            gap, closing_speed = _distance(second), second.speed
        else:
            gap, closing_speed = _distance(second) + first.position, second.speed - first.speed
        if gap > 0 and closing_speed > 0:
            yield second, gap, closing_speed


def _distance(vehicle: Vehicle) -> float:
    """From its front bumper to the conflict point."""
    return -vehicle.position - vehicle.length


def _time_for(distance: float, speed: float) -> float:
    return 0.0 if distance <= 0 else distance / speed if speed > 0 else math.inf


class _Spot(NamedTuple):
    """A place that a vehicle's rear has left, and when it did so."""

    position: float
    left_at: float
    road: int
    """That of the vehicle that left it."""


class Encroachments:
    """Post-encroachment time (PET): from one vehicle's rear leaving a spot to the next one's front reaching it.

    At a junction the spot is the start of the common lane, and the two come from different roads, as in SUMO's SSM
    device (SUMO's documentation, "SSM Device"). On an acceleration lane it is where a vehicle's rear was as it changed
    lane, which that device misses. Under 2 s is a conflict. PET is not defined for following.

    This class collects the PETs from the states of the vehicles on the merging lanes, between steps.
    """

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


def pet_figures(times: Sequence[float] | None) -> dict[str, float | None]:
    return {
        "min_pet_s": min(times or (), default=None),
        "pet_conflicts": None if times is None else sum(time < PET_CONFLICT for time in times),
    }
