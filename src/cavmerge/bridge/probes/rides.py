"""Follow every vehicle in the network at every step, for TTC, DRAC and jerk. This is the costly probe."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from cavmerge.bridge import Api
from cavmerge.bridge.state.frame import Frame
from cavmerge.bridge.state.sensors import native
from cavmerge.control.traffic import Vehicle
from cavmerge.results.measures.conflicts import CONFLICT, RANGE, drac, encounters, exposed, ttc
from cavmerge.results.records import Ride, Trip


@dataclass(slots=True)
class _RideSoFar:
    """A vehicle's measures so far, with its speed and acceleration in the last step."""

    ride: Ride
    min_gap: float
    speed: float | None = None
    accel: float | None = None


class Rides:
    """Fills in the `Ride` of every trip that is under way."""

    def __init__(self, api: Api, driving: Mapping[str, Trip], step: float) -> None:
        """`driving` is kept up to date by its owner."""
        self._driving, self._step = driving, step
        self._alignment = Alignment(api)
        self._under_way: dict[str, _RideSoFar] = {}

    def after_step(self, frame: Frame, at_junctions: Sequence[Sequence[Vehicle]], unbroken: bool) -> None:
        """`at_junctions` has the vehicles on each two lanes that meet at a point. `unbroken`: no step was missed."""
        speeds, leaders = frame.speeds, frame.leaders
        if not unbroken or speeds.keys() != self._under_way.keys():
            self._regroup(frame, unbroken)
        near = [{one.id: one for one in both if -RANGE < one.position < 0 and one.merging} for both in at_junctions]
        ttcs: dict[str, float] = {}
        for name, so_far in self._under_way.items():
            speed, ride = speeds[name], so_far.ride
            if so_far.speed is not None:
                accel = (speed - so_far.speed) / self._step
                if so_far.accel is not None:
                    ride.accel_changes += 1
                    ride.accel_change_squares += (accel - so_far.accel) ** 2
                so_far.accel = accel
            so_far.speed = speed
            ahead, gap = leaders[name]
            if ahead and (closing := speed - speeds.get(ahead, speed)) > 0:
                is_merging = any(name in at and ahead in at and at[name].road != at[ahead].road for at in near)
                if not is_merging:
                    self._close_in(name, ahead, gap + so_far.min_gap, closing, ttcs)
        for at_junction in near:
            self._converge(at_junction, ttcs)
        for name, time in ttcs.items():
            self._under_way[name].ride.ttc_exposed_s += exposed(time, self._step)

    def _regroup(self, frame: Frame, unbroken: bool) -> None:
        known = self._under_way if unbroken else {}
        self._under_way = {
            name: known.get(name) or self._meet(frame, name) for name in frame.names if name in self._driving
        }

    def _meet(self, frame: Frame, name: str) -> _RideSoFar:
        """A vehicle is met again after a teleport."""
        trip = self._driving[name]
        trip.ride = trip.ride or Ride()
        return _RideSoFar(trip.ride, frame.body(name).min_gap)

    def _close_in(self, name: str, leader: str, gap: float, closing: float, ttcs: dict[str, float]) -> None:
        """Note a follower's TTC and DRAC, if they matter: the look at its lane costs time."""
        if not 0 < gap <= RANGE:  # Bodies that overlap are side by side, or have collided.
            return
        ride, time, rate = self._under_way[name].ride, ttc(gap, closing), drac(gap, closing)
        is_worst = time < ride.min_following_ttc_s or rate > ride.max_following_drac_mps2
        if (is_worst or time <= CONFLICT) and self._alignment.is_in_line(name, leader):
            ride.min_following_ttc_s = min(ride.min_following_ttc_s, time)
            ride.max_following_drac_mps2 = max(ride.max_following_drac_mps2, rate)
            ttcs[name] = time

    def _converge(self, near: Mapping[str, Vehicle], ttcs: dict[str, float]) -> None:
        for second, gap, closing in encounters(one for one in near.values() if one.id in self._under_way):
            ride, time = self._under_way[second.id].ride, ttc(gap, closing)
            ride.min_merging_ttc_s = min(ride.min_merging_ttc_s, time)
            ride.max_merging_drac_mps2 = max(ride.max_merging_drac_mps2, drac(gap, closing))
            ttcs[second.id] = min(ttcs.get(second.id, time), time)


class Alignment:
    """Tells a vehicle's true leader from one that only crosses its way.

    SUMO also names as a leader a vehicle that comes across a junction from the side, with a made-up gap.
    """

    def __init__(self, api: Api) -> None:
        self._api, self._lane = api, native(api, "vehicle", "getLaneID")
        self._ahead = cache(self._internal_lanes_ahead)

    def is_in_line(self, name: str, leader: str) -> bool:
        lane = self._lane(leader)
        return not lane.startswith(":") or lane in self._ahead(self._lane(name))

    def _internal_lanes_ahead(self, lane: str) -> set[str]:
        """Return a lane, and the internal ones that can be reached from it within range."""
        found, api = {lane}, self._api.lane
        ends = [(lane, 0.0)]
        while ends:
            source, distance = ends.pop()
            for target, _, _, _, internal, *_ in api.getLinks(source):
                if (onward := internal or target) not in found and distance <= RANGE:
                    found.add(onward)
                    ends.append((onward, distance + api.getLength(onward)))
        return found
