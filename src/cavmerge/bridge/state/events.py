"""What happened in SUMO's latest step. Each kind of event is defined here, for all that count, draw or judge it.

- A collision is the first time that SUMO reports two vehicles to collide, or, if SUMO does not check junctions,
  that they touch on one. A pair that stays entangled collides once.
- A teleport is the moment at which SUMO takes a vehicle off the road, to put it back further on.
- An emergency braking begins when SUMO counts one, or an emergency stop, and a vehicle brakes at its `emergencyDecel`
  and harder than its `decel`. It lasts for as long as the vehicle does so.
- A lane change is the step in which a vehicle's lane becomes one that it cannot have reached by driving on. That is
  the step of SUMO's own lane change output, also where a change takes time.
"""

from collections.abc import Sequence
from typing import Final, NamedTuple

from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.process.configuration import is_true
from cavmerge.bridge.state.contacts import JunctionContacts
from cavmerge.bridge.state.frame import Frame, vehicle_getters
from cavmerge.bridge.state.sensors import Sensors, native

_BRAKINGS: Final = "stats.safety.emergencyBraking"
_STOPS: Final = "stats.safety.emergencyStops"
_ROUNDING: Final = 0.01  # m/s^2


class Collision(NamedTuple):
    """Two vehicles that have collided, in the roles that SUMO gives them."""

    collider: str
    victim: str
    lane: str


class Events:
    """The events of the latest step, with its frame.

    Collisions and teleports are always read. The others cost a look at every vehicle, so they are found only for a
    caller who asks, and who then has to ask at every step.
    """

    def __init__(self, graph: LaneGraph, sensors: Sensors, time: float) -> None:
        self._graph, self._simulation = graph, graph.api.simulation
        self._colliding, self._teleporting = sensors.colliding, sensors.teleporting
        self._getters, self._parameter = vehicle_getters(graph.api), native(graph.api, "simulation", "getParameter")
        is_checked = is_true(self._simulation.getOption("collision.check-junctions"))
        self._contacts = None if is_checked else JunctionContacts(graph.api)
        self._time = time
        self._frame: Frame | None = None
        self.collisions: Sequence[Collision] = ()
        self.teleports: Sequence[str] = ()
        self.colliding_pairs: set[frozenset[str]] = set()
        self.teleport_count = 0
        """Like `colliding_pairs`, over all steps so far."""
        self._counts: list[str] = ["0", "0"]
        self._braking: list[str] = []
        self._braking_frame: Frame | None = None
        self._changes: dict[str, str] = {}
        self._changes_frame: Frame | None = None

    def begin_step(self, time: float) -> None:
        """Move on to the step that SUMO has just made, which began at `time`."""
        if self._frame is not None:
            self._frame.close()
        self._time, self._frame = time, None
        self.collisions = self._new_collisions() if self._contacts or self._colliding() else ()
        self.teleports = self._simulation.getStartingTeleportIDList() if self._teleporting() else ()
        self.teleport_count += len(self.teleports)

    @property
    def frame(self) -> Frame:
        if self._frame is None:
            self._frame = Frame(self._getters, self._time)
        return self._frame

    def emergency_braking_count(self) -> int:
        """Return SUMO's own count so far, as in its --statistic-output.

        It counts the start of each braking that reaches `emergencyDecel`, or the share of the way there that the
        option --emergencydecel.warning-threshold sets.
        """
        return int(self._parameter("", _BRAKINGS))

    def emergency_brakings(self) -> list[str]:
        """Return the vehicles that are in an emergency braking in this step."""
        frame = self.frame
        if frame is not self._braking_frame:
            counts: list[str] = [self._parameter("", _BRAKINGS), self._parameter("", _STOPS)]
            suspects: Sequence[str] = frame.names if counts != self._counts else self._braking
            self._braking = [name for name in suspects if _brakes_hardest(frame, name)]
            self._counts, self._braking_frame = counts, frame
        return self._braking

    def lane_changes(self) -> dict[str, str]:
        """Return the lane that each vehicle has left by a lane change in this step."""
        frame, before = self.frame, self._changes_frame
        if frame is not before:
            self._changes, self._changes_frame = {}, frame
            lanes, speeds = frame.lanes, frame.speeds
            if before is not None:
                for name, lane in lanes.items():
                    former = before.lanes.get(name, lane)
                    if former != lane and former and lane and name not in self.teleports:
                        reach = max(before.speeds[name], speeds[name]) * (frame.time - before.time)
                        if is_lane_change(self._graph, former, lane, reach):
                            self._changes[name] = former
        return self._changes

    def _new_collisions(self) -> list[Collision]:
        hits = [Collision(hit.collider, hit.victim, hit.lane) for hit in self._simulation.getCollisions()]
        if self._contacts:
            hits += [Collision(one, other, lane) for one, other, lane in self._contacts.find(self.frame)]
        found = []
        for hit in hits:
            pair: frozenset[str] = frozenset((hit.collider, hit.victim))
            if pair not in self.colliding_pairs:
                self.colliding_pairs.add(pair)
                found.append(hit)
        return found


def is_lane_change(graph: LaneGraph, source: str, target: str, reach: float) -> bool:
    """Tell whether a vehicle cannot get from one of SUMO's lanes to another by driving on for `reach` metres."""
    for link in graph.links(source):
        if target == link.target or target in link.via:
            return False
        left = reach - graph.length(link.target)
        if left > 0 and not is_lane_change(graph, link.target, target, left):
            return False
    return True


def _brakes_hardest(frame: Frame, name: str) -> bool:
    decel = -frame.accelerations.get(name, 0.0)
    if decel <= 0:
        return False
    body = frame.body(name)
    return decel >= body.emergency_decel - _ROUNDING and decel > body.decel + _ROUNDING
