"""Watch a run for collisions, emergency brakings and gridlock, and for how near it comes to them.

All is read from SUMO, and not from the loop's own view of the road, so that a fault in that view cannot hide.
"""

import math
from collections import deque
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

from cavmerge.bridge import Api
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.bridge.step.sensors import native, native_getters
from cavmerge.results.measures.blame import LOOK_BACK
from cavmerge.results.measures.incidents import Incident, IncidentKind, Outline, Party, Picture, Place

RESTARTS = (10.0, 7.0, 14.0, 20.0, 5.0, 3.0)  # s before an incident at which to start its scene anew, the best first
_MARGIN_EVERY = 0.5  # s
_SIGHT = 150.0  # m in which a leader or a follower is looked for
_QUEUE_GAP = 50.0  # m up to which a standing vehicle counts as waiting for the one ahead
_CLOSE_GAP, _CLOSE_TIME = 10.0, 3.0  # m and s beyond the braking distance in which a leader can cause hard braking
_CHAIN = 3  # vehicles ahead of an incident that may have set it off
_SIDEWAYS = 0.1  # m/s across a lane that count as a move
_LINKS_AHEAD = 12  # lanes, those inside junctions included, over which one lane is traced to another
_COUNTERS = ("stats.safety.emergencyBraking", "stats.safety.emergencyStops")


@dataclass(frozen=True, slots=True)
class _Frame:
    """All vehicles after one step, and the CAVs that the controller drove in it."""

    time: float
    names: Sequence[str]
    speeds: list[float]
    lanes: list[str]
    positions: list[float]
    offsets: list[float]
    controlled: Collection[str]


class IncidentProbe:
    """Call `after_step` after each `advance` of the loop."""

    def __init__(self, api: Api, loop: ControlLoop) -> None:
        self._api, self._loop, self._step = api, loop, loop.context.step
        self._vehicle, self._parameter = native_getters(api, "vehicle"), native(api, "simulation", "getParameter")
        self._colliding = native(api, "simulation", "getCollidingVehiclesNumber")
        lateral = (api.simulation.getOption(name) for name in ("lateral-resolution", "lanechange.duration"))
        self._moves_gradually = any(float(value) > 0 for value in lateral)
        self._frames = deque[_Frame](maxlen=math.ceil(max(LOOK_BACK, *RESTARTS) / self._step) + 2)
        self._controlled: frozenset[str] = frozenset()
        self._ever_controlled: set[str] = set()
        self._counts = ["0"] * len(_COUNTERS)
        self._crashed: set[str] = set()
        self._braked: set[str] = set()
        self._next_margin = -math.inf
        self._next_lanes = cache(self._read_next_lanes)
        self.margin = 1.0
        """The least share of its brakes that a controlled CAV, or the vehicle behind one, has had to spare."""

    def after_step(self) -> list[Incident]:
        """Return the incidents of the step. A vehicle that has collided has no further ones."""
        frame = self._read_frame()
        self._frames.append(frame)
        self._controlled = frozenset(self._loop.actuator.held_ids())
        self._ever_controlled |= self._controlled
        if frame.time >= self._next_margin:
            self._next_margin = frame.time + _MARGIN_EVERY - 1e-6
            self._measure_margin(frame)
        found = self._collisions(frame) if self._colliding() else []
        counts = [self._parameter("", name) for name in _COUNTERS]
        if counts != self._counts:
            self._counts = counts
            found += self._brakings(frame)
        if self._loop.gridlocked and frame.names:
            found.append(self._gridlock(frame))
        return found

    def picture(self) -> Picture:
        lane, vehicle = self._api.lane, self._vehicle
        lanes = [(list(lane.getShape(name)), lane.getWidth(name)) for name in lane.getIDList()]
        outlines = [
            Outline(
                name,
                vehicle.getPosition(name)[0],
                vehicle.getPosition(name)[1],
                self._heading(name),
                vehicle.getLength(name),
                vehicle.getWidth(name),
                self._loop.fleet.is_cav(name),
            )
            for name in vehicle.getIDList()
        ]
        return Picture(round(self._api.simulation.getTime() - self._step, 3), lanes, outlines)

    def _read_frame(self) -> _Frame:
        vehicle = self._vehicle
        names = vehicle.getIDList()
        return _Frame(
            round(self._loop.clock - self._step, 3),  # SUMO labels a state with the time at which its step began.
            names,
            list(map(vehicle.getSpeed, names)),
            list(map(vehicle.getLaneID, names)),
            list(map(vehicle.getLanePosition, names)),
            list(map(vehicle.getLateralLanePosition, names)) if self._moves_gradually else [0.0] * len(names),
            self._controlled,
        )

    def _measure_margin(self, frame: _Frame) -> None:
        vehicle, speeds = self._vehicle, dict(zip(frame.names, frame.speeds, strict=True))
        for name in frame.controlled:
            if name in speeds:
                leader, gap = self._leader(name)
                follower, gap_behind = vehicle.getFollower(name, _SIGHT)
                self._note_braking(name, speeds[name] - speeds.get(leader, math.inf), gap)
                if follower in speeds and follower not in frame.controlled:
                    self._note_braking(
                        follower, speeds[follower] - speeds[name], gap_behind + vehicle.getMinGap(follower)
                    )

    def _note_braking(self, name: str, closing: float, gap: float) -> None:
        """Take in how hard a vehicle brakes, or would have to so as not to reach the one ahead."""
        needed = closing**2 / (2 * gap) if closing > 0 and gap > 0 else 0.0
        decel = max(needed, -self._vehicle.getAcceleration(name))
        self.margin = min(self.margin, 1 - decel / self._vehicle.getEmergencyDecel(name))

    def _leader(self, name: str) -> tuple[str, float]:
        """Return the vehicle ahead, or "", and the gap between the bumpers."""
        leader, gap = self._api.vehicle.getLeader(name, _SIGHT) or ("", 0.0)
        return (leader, gap + self._vehicle.getMinGap(name)) if leader else ("", math.inf)

    def _leader_in_last_step(self, name: str) -> tuple[str, float]:
        """Return the vehicle that was ahead as the step began, and the gap now. Either may have changed lane since."""
        old, new = self._frames[max(0, len(self._frames) - 2)], self._frames[-1]
        if name not in old.names:
            return self._leader(name)
        index, vehicle = old.names.index(name), self._vehicle
        starts, lanes = {old.lanes[index]: -old.positions[index]}, [old.lanes[index]]
        for lane in lanes:
            end = starts[lane] + self._api.lane.getLength(lane)
            onward = [one for one in self._next_lanes(lane) if one not in starts and end < _SIGHT]
            starts |= dict.fromkeys(onward, end)
            lanes += onward
        gaps = {
            other: starts[lane] + position - vehicle.getLength(other)
            for other, lane, position in zip(old.names, old.lanes, old.positions, strict=True)
            if lane in starts and starts[lane] + position > 0 and other in new.names
        }
        leader, gap = self._leader(name)
        if gaps and self._leads_to(old.lanes[index], new.lanes[new.names.index(name)]):
            former = min(gaps, key=gaps.__getitem__)
            closer = (vehicle.getSpeed(name) - vehicle.getSpeed(former)) * self._step
            # SUMO's own answer also has those that reach into the lane, or come from the other road of a junction.
            if leader == former or (gap < gaps[former] - closer and not self._party(leader).sideways[-1]):
                return leader, gap
            return former, gaps[former] - closer
        return leader, gap

    def _collisions(self, frame: _Frame) -> list[Incident]:
        found = []
        for hit in self._api.simulation.getCollisions():
            pair = [hit.collider, hit.victim]
            if not self._crashed.intersection(pair) and all(name in frame.names for name in pair):
                behind, ahead = pair if self._lead(*pair) >= 0 else pair[::-1]
                gap = min(0.0, self._lead(behind, ahead) - self._vehicle.getLength(ahead))
                found.append(self._incident("collision", behind, ahead, gap))
            self._crashed.update(pair)
        return found

    def _brakings(self, frame: _Frame) -> list[Incident]:
        """Return an incident for each vehicle that brakes as hard as it can, the first time that it does."""
        vehicle, found = self._vehicle, []
        for name, speed in zip(frame.names, frame.speeds, strict=True):
            decel, comfortable = -vehicle.getAcceleration(name), vehicle.getDecel(name)
            is_hardest = decel >= vehicle.getEmergencyDecel(name) - 0.01 and decel > comfortable + 0.01
            if is_hardest and name not in self._braked and name not in self._crashed:
                self._braked.add(name)
                leader, gap = self._leader_in_last_step(name)
                before = speed + decel * self._step
                closing = before**2 - vehicle.getSpeed(leader) ** 2 if leader else 0.0
                is_close = gap < _CLOSE_GAP + _CLOSE_TIME * before + max(0.0, closing) / (2 * comfortable)
                if leader not in self._crashed:
                    found.append(self._incident("emergency-braking", name, leader if is_close else "", gap))
        return found

    def _gridlock(self, frame: _Frame) -> Incident:
        standing = [name for name, speed in zip(frame.names, frame.speeds, strict=True) if speed < 0.1]
        heads = [name for name in standing if self._leader(name)[1] > _QUEUE_GAP] or standing or frame.names
        heads = [name for name in heads if not self._waits_beside_a_queue(name, standing)] or heads
        places = {name: self._vehicle.getPosition(name) for name in heads}
        stranded = [
            name
            for name in heads
            if name in self._ever_controlled
            if all(other == name or math.dist(places[name], places[other]) > _QUEUE_GAP for other in heads)
        ]
        head = max(heads, key=lambda name: (name in frame.controlled, name in stranded))
        return replace(self._incident("gridlock", head, "", 0.0), stranded=head in stranded)

    def _waits_beside_a_queue(self, name: str, standing: Collection[str]) -> bool:
        """Tell whether a vehicle needs the next lane, in which a queue stands that begins on a later road."""
        vehicle, lane = self._vehicle, self._vehicle.getLaneID(name)
        offset = next((one[3] for one in self._api.vehicle.getBestLanes(name) if one[0] == lane), 0)
        beside = self._api.vehicle.getNeighbors(name, 2 | (offset < 0)) if offset else ()
        head, gap = min(beside, key=lambda one: one[1], default=("", math.inf))
        queue: list[str] = []
        while gap <= _QUEUE_GAP and head in standing and head not in queue:
            queue.append(head)
            head, gap = self._leader(head)
        return bool(queue) and bool(vehicle.getRoadID(queue[-1]) != vehicle.getRoadID(name))

    def _incident(self, kind: IncidentKind, behind: str, ahead: str, gap: float) -> Incident:
        frame, vehicle = self._frames[-1], self._vehicle
        chain = [ahead or behind]
        while kind != "gridlock" and len(chain) <= _CHAIN and (leader := self._leader(chain[-1]))[1] < _SIGHT:
            chain.append(leader[0])
        centre = vehicle.getPosition(behind)
        nearest = sorted(
            frame.names, key=lambda name: (name not in (behind, ahead), math.dist(centre, vehicle.getPosition(name)))
        )
        return Incident(
            kind,
            frame.time,
            self._step,
            vehicle.getLaneID(behind),
            self._party(behind),
            self._party(ahead) if ahead else None,
            gap,
            converged=bool(ahead) and self._converged(behind, ahead),
            further_ahead=tuple(self._party(name) for name in chain[1:]),
            nearest=tuple(nearest),
            earlier=self._earlier({behind, ahead} - {""}),
        )

    def _history(self, name: str) -> list[tuple[_Frame, int]]:
        return [(frame, frame.names.index(name)) for frame in self._frames if name in frame.names]

    def _party(self, name: str) -> Party:
        history = self._history(name)
        moves = [
            not self._leads_to(old.lanes[i], new.lanes[j])
            or abs(new.offsets[j] - old.offsets[i]) > _SIDEWAYS * self._step
            for (old, i), (new, j) in pairwise(history)
        ]
        return Party(
            name,
            self._loop.fleet.is_cav(name),
            self._vehicle.getDecel(name),
            self._vehicle.getEmergencyDecel(name),
            [frame.speeds[index] for frame, index in history],
            [name in frame.controlled for frame, _ in history],
            [False, *moves],
        )

    def _converged(self, behind: str, ahead: str) -> bool:
        """Tell whether two vehicles have come together without a lane change, though neither followed the other."""
        recent = round(LOOK_BACK / self._step)
        histories = [self._history(name)[-recent:] for name in (behind, ahead)]
        pairs = [(one.lanes[i], one.lanes[j]) for (one, i), (_, j) in zip(*map(reversed, histories), strict=False)]
        for later, earlier in pairwise([pairs[0], *pairs]):
            if not all(map(self._leads_to, earlier, later)):
                return False
            if not self._leads_to(*earlier) and not self._leads_to(*earlier[::-1]) and self._meet(*earlier):
                return True
        return False

    def _meet(self, first: str, second: str) -> bool:
        return bool(self._lanes_from(first) & self._lanes_from(second))

    def _leads_to(self, lane: str, other: str) -> bool:
        return lane == other or other in self._lanes_from(lane)

    def _lanes_from(self, lane: str) -> set[str]:
        reached = {lane}
        for _ in range(_LINKS_AHEAD):
            reached |= {onward for one in reached for onward in self._next_lanes(one)}
        return reached

    def _read_next_lanes(self, lane: str) -> list[str]:
        return [link[4] or link[0] for link in self._api.lane.getLinks(lane)] if lane else []

    def _earlier(self, involved: set[str]) -> dict[float, dict[str, Place]]:
        """Return the places at some earlier steps. SUMO inserts no vehicle inside a junction, so those are left out."""
        found = {}
        for lead in RESTARTS:
            latest = self._frames[-1].time - lead
            for frame in sorted(self._frames, key=lambda frame: abs(frame.time - latest)):
                rows = zip(frame.names, frame.lanes, frame.positions, frame.speeds, frame.offsets, strict=True)
                places = {
                    name: Place(lane.rpartition("_")[0], int(lane.rpartition("_")[2]), position, speed, offset)
                    for name, lane, position, speed, offset in rows
                    if lane and not lane.startswith(":")
                }
                if involved <= places.keys():
                    if abs(frame.time - latest) < lead / 2:
                        found[frame.time] = places
                    break
        return found

    def _heading(self, name: str) -> float:
        return math.radians(90 - self._vehicle.getAngle(name))

    def _lead(self, name: str, other: str) -> float:
        """Return how far the other vehicle's front is ahead of this one's."""
        (x, y), (other_x, other_y) = self._vehicle.getPosition(name), self._vehicle.getPosition(other)
        heading = self._heading(name)
        return float((other_x - x) * math.cos(heading) + (other_y - y) * math.sin(heading))
