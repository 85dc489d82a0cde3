"""Follow every vehicle in the network at every step, for TTC, DRAC and jerk. This is the costly probe."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from cavmerge.bridge import Api
from cavmerge.bridge.probes.leaders import Alignment
from cavmerge.bridge.step.sensors import native
from cavmerge.control.traffic import Vehicle
from cavmerge.results.measures import converging, exposure
from cavmerge.results.measures.drac import drac
from cavmerge.results.measures.ttc import CONFLICT, RANGE, ttc
from cavmerge.results.records import Ride, Trip


@dataclass(slots=True)
class _Driver:
    """A vehicle's measures so far, with its speed and acceleration in the last step."""

    ride: Ride
    min_gap: float
    speed: float | None = None
    accel: float | None = None


class Rides:
    """Fills in the `Ride` of every trip that is under way."""

    def __init__(self, api: Api, driving: Mapping[str, Trip], step: float) -> None:
        """`driving` is kept up to date by its owner."""
        self._api, self._driving, self._step = api, driving, step
        self._names, self._speed, self._leader = (
            native(api, "vehicle", name) for name in ("getIDList", "getSpeed", "getLeader")
        )
        self._alignment = Alignment(api)
        self._drivers: dict[str, _Driver] = {}

    def after_step(self, at_junctions: Sequence[Sequence[Vehicle]], unbroken: bool) -> None:
        """`at_junctions` has the vehicles on each two lanes that meet at a point. `unbroken`: no step was missed."""
        names, leader_of = self._names(), self._leader
        speeds = dict(zip(names, map(self._speed, names), strict=True))
        if not unbroken or speeds.keys() != self._drivers.keys():
            self._regroup(speeds, unbroken)
        near = [{one.id: one for one in both if -RANGE < one.position < 0 and one.merging} for both in at_junctions]
        ttcs: dict[str, float] = {}
        for name, driver in self._drivers.items():
            speed, ride = speeds[name], driver.ride
            if driver.speed is not None:
                accel = (speed - driver.speed) / self._step
                if driver.accel is not None:
                    ride.accel_changes += 1
                    ride.accel_change_squares += (accel - driver.accel) ** 2
                driver.accel = accel
            driver.speed = speed
            leader = speed > 0 and leader_of(name, RANGE)  # Its id, and the gap less the follower's minGap.
            if leader and (closing := speed - speeds.get(leader[0], speed)) > 0:
                ahead, gap = leader
                if not any(name in at and ahead in at and at[name].road != at[ahead].road for at in near):  # Merging.
                    self._close_in(name, ahead, gap + driver.min_gap, closing, ttcs)
        for at_junction in near:
            self._converge(at_junction, ttcs)
        for name, time in ttcs.items():
            self._drivers[name].ride.ttc_exposed_s += exposure.exposed(time, self._step)

    def _regroup(self, speeds: Mapping[str, float], unbroken: bool) -> None:
        known = self._drivers if unbroken else {}
        self._drivers = {name: known.get(name) or self._meet(name) for name in speeds if name in self._driving}

    def _meet(self, name: str) -> _Driver:
        """A vehicle is met again after a teleport."""
        trip = self._driving[name]
        trip.ride = trip.ride or Ride()
        return _Driver(trip.ride, self._api.vehicle.getMinGap(name))

    def _close_in(self, name: str, leader: str, gap: float, closing: float, ttcs: dict[str, float]) -> None:
        """Note a follower's TTC and DRAC, if they matter: the look at its lane costs time."""
        if not 0 < gap <= RANGE:  # Bodies that overlap are side by side, or have collided.
            return
        ride, time, rate = self._drivers[name].ride, ttc(gap, closing), drac(gap, closing)
        is_worst = time < ride.min_following_ttc_s or rate > ride.max_following_drac_mps2
        if (is_worst or time <= CONFLICT) and self._alignment.is_in_line(name, leader):
            ride.min_following_ttc_s = min(ride.min_following_ttc_s, time)
            ride.max_following_drac_mps2 = max(ride.max_following_drac_mps2, rate)
            ttcs[name] = time

    def _converge(self, near: Mapping[str, Vehicle], ttcs: dict[str, float]) -> None:
        for second, gap, closing in converging.encounters(one for one in near.values() if one.id in self._drivers):
            ride, time = self._drivers[second.id].ride, ttc(gap, closing)
            ride.min_merging_ttc_s = min(ride.min_merging_ttc_s, time)
            ride.max_merging_drac_mps2 = max(ride.max_merging_drac_mps2, drac(gap, closing))
            ttcs[second.id] = min(ttcs.get(second.id, time), time)
