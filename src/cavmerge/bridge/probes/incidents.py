"""Watch a run for collisions, the controller's own breaches, emergency brakings and gridlock.

All is read from SUMO, and not from the loop's own view of the road, so that a fault in that view cannot hide.
"""

import math
from collections import deque
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

from cavmerge.bridge import Api
from cavmerge.bridge.probes.monitor import Monitor
from cavmerge.bridge.probes.monitor_pairs import key_of
from cavmerge.bridge.state.frame import Frame
from cavmerge.bridge.state.sensors import native_getters
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.results.measures.incidents import LOOK_BACK, Incident, IncidentKind, Outline, Party, Picture, Placement
from cavmerge.results.records import Breach

RESTARTS = (10.0, 7.0, 14.0, 20.0, 5.0, 3.0)  # s before an incident at which to start its scene anew, the best first
_SIGHT = 150.0  # m in which a leader is looked for
_QUEUE_GAP = 50.0  # m up to which a standing vehicle counts as waiting for the one ahead
_CLOSE_GAP, _CLOSE_TIME = 10.0, 3.0  # m and s beyond the braking distance in which a leader can cause hard braking
_REACTING = 2.0  # s of driving before a driver brakes, at the most
_CHAIN = 3  # vehicles ahead of an incident that may have set it off
_SIDEWAYS = 0.1  # m/s across a lane that count as a move
_LINKS_AHEAD = 12  # lanes, those inside junctions included, over which one lane is traced to another


@dataclass(frozen=True, slots=True)
class _PastStep:
    """What is kept of one step's frame, with the CAVs that the controller drove in it, and its lane changes."""

    time: float
    lanes: Mapping[str, str]
    positions: Mapping[str, float]
    speeds: Mapping[str, float]
    offsets: Mapping[str, float]
    """It is empty where lane changes take no time, so that all keep to the middle of their lanes."""
    controlled: Collection[str]
    changed_lane: Collection[str]


class IncidentProbe:
    """Call `after_step` after each `advance` of the loop."""

    def __init__(self, api: Api, loop: ControlLoop) -> None:
        self._api, self._loop, self._events, self._step = api, loop, loop.events, loop.context.step
        self._vehicle = native_getters(api, "vehicle")
        lateral = (api.simulation.getOption(name) for name in ("lateral-resolution", "lanechange.duration"))
        self._moves_gradually = any(float(value) > 0 for value in lateral)
        self._past = deque[_PastStep](maxlen=math.ceil(max(LOOK_BACK, *RESTARTS) / self._step) + 2)
        self._controlled: frozenset[str] = frozenset()
        """The CAVs that the controller drives in the step that is read next."""
        self._ever_controlled: set[str] = set()
        self._crashed: set[str] = set()
        self._braked: set[str] = set()
        self._breached: set[str] = set()
        self._next_lanes = cache(self._read_next_lanes)
        self.monitor = Monitor(loop)

    def after_step(self) -> list[Incident]:
        """Return the incidents of the step. A vehicle that has collided has no further ones."""
        frame, controlled = self._events.frame, self._controlled
        offsets = frame.offsets if self._moves_gradually else {}
        changes = self._events.lane_changes()
        self._past.append(
            _PastStep(frame.time, frame.lanes, frame.positions, frame.speeds, offsets, controlled, changes)
        )
        self._controlled = frozenset(self._loop.actuator.held_ids())
        self._ever_controlled |= self._controlled
        breaches = self.monitor.after_step()
        found = self._breaches(frame, breaches) + self._collisions(frame) + self._brakings(frame)
        if self._loop.gridlocked and frame.names:
            found.append(self._gridlock(frame, controlled))
        return found

    def picture(self) -> Picture:
        lane, frame = self._api.lane, self._events.frame
        lanes = [(list(lane.getShape(name)), lane.getWidth(name)) for name in lane.getIDList()]
        outlines = []
        for name, point in frame.points.items():
            size = frame.lengths[name], frame.widths[name]
            outlines.append(Outline(name, *point, _heading(frame, name), *size, self._loop.fleet.is_cav(name)))
        return Picture(frame.time, lanes, outlines)

    def _leader(self, name: str) -> tuple[str, float]:
        """Return the vehicle ahead, or "", and the gap between the bumpers."""
        leader, gap = self._api.vehicle.getLeader(name, _SIGHT) or ("", 0.0)
        return (leader, gap + self._vehicle.getMinGap(name)) if leader else ("", math.inf)

    def _leader_in_last_step(self, name: str) -> tuple[str, float]:
        """Return the vehicle that was ahead as the step began, and the gap now. Either may have changed lane since."""
        old, new = self._past[max(0, len(self._past) - 2)], self._past[-1]
        if name not in old.lanes:
            return self._leader(name)
        starts, lanes = {old.lanes[name]: -old.positions[name]}, [old.lanes[name]]
        for lane in lanes:
            end = starts[lane] + self._api.lane.getLength(lane)
            onward = [one for one in self._next_lanes(lane) if one not in starts and end < _SIGHT]
            starts |= dict.fromkeys(onward, end)
            lanes += onward
        gaps = {
            other: starts[lane] + old.positions[other] - self._events.frame.lengths[other]
            for other, lane in old.lanes.items()
            if lane in starts and starts[lane] + old.positions[other] > 0 and other in new.lanes
        }
        leader, gap = self._leader(name)
        if gaps and name not in new.changed_lane:
            former = min(gaps, key=gaps.__getitem__)
            closer = (new.speeds[name] - new.speeds[former]) * self._step
            # SUMO's own answer also has those that reach into the lane, or come from the other road of a junction.
            if leader == former or (gap < gaps[former] - closer and not self._party(leader).sideways[-1]):
                return leader, gap
            return former, gaps[former] - closer
        return leader, gap

    def _collisions(self, frame: Frame) -> list[Incident]:
        found = []
        for hit in self._events.collisions:
            pair = hit.collider, hit.victim
            if not self._crashed.intersection(pair) and all(name in frame.names for name in pair):
                behind, ahead = pair if _lead(frame, *pair) >= 0 else pair[::-1]
                found.append(self._incident("collision", behind, ahead, self.monitor.collisions.get(key_of(*pair))))
            self._crashed.update(pair)
        return found

    def _breaches(self, frame: Frame, breaches: list[Breach]) -> list[Incident]:
        """Return an incident for the first own breach of each cause."""
        found = []
        for breach in breaches:
            pair = {breach.follower, breach.leader} - {""}
            is_sound = self._crashed.isdisjoint(pair) and pair <= frame.lanes.keys()
            if breach.own and breach.cause not in self._breached and is_sound:
                self._breached.add(breach.cause)
                found.append(self._incident("breach", breach.follower, breach.leader, breach))
        return found

    def _brakings(self, frame: Frame) -> list[Incident]:
        """Return an incident for each vehicle that is in its first emergency braking."""
        found = []
        for name in self._events.emergency_brakings():
            if name not in self._braked and name not in self._crashed:
                self._braked.add(name)
                leader, gap = self._leader_in_last_step(name)
                before = frame.speeds[name] - frame.accelerations[name] * self._step
                closing = before**2 - frame.speeds[leader] ** 2 if leader else 0.0
                is_close = gap < _CLOSE_GAP + _CLOSE_TIME * before + max(0.0, closing) / (2 * frame.body(name).decel)
                if leader not in self._crashed:
                    breach, ahead = self.monitor.braked_for(name), leader if is_close else ""
                    incident = self._incident("emergency-braking", name, ahead, breach)
                    found.append(replace(incident, gap=gap, converged=bool(ahead) and self._converged(name, ahead)))
        return found

    def _gridlock(self, frame: Frame, controlled: Collection[str]) -> Incident:
        standing = [name for name, speed in frame.speeds.items() if speed < 0.1]
        heads = [name for name in standing if self._leader(name)[1] > _QUEUE_GAP] or standing or frame.names
        heads = [name for name in heads if not self._waits_beside_a_queue(name, standing)] or heads
        stranded = [
            name
            for name in heads
            if name in self._ever_controlled
            if all(other == name or math.dist(frame.points[name], frame.points[other]) > _QUEUE_GAP for other in heads)
        ]
        head = max(heads, key=lambda name: (name in controlled, name in stranded))
        return replace(self._incident("gridlock", head, "", None), stranded=head in stranded)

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

    def _incident(self, kind: IncidentKind, behind: str, ahead: str, breach: Breach | None) -> Incident:
        frame = self._events.frame
        chain = [ahead or behind]
        while kind != "gridlock" and len(chain) <= _CHAIN and (leader := self._close_leader(chain[-1])):
            chain.append(leader)
        centre = frame.points[behind]
        nearest = sorted(
            frame.names, key=lambda name: (name not in (behind, ahead), math.dist(centre, frame.points[name]))
        )
        return Incident(
            kind,
            frame.time,
            self._step,
            frame.lanes[behind],
            self._party(behind),
            self._party(ahead) if ahead else None,
            further_ahead=tuple(self._party(name) for name in chain[1:]),
            nearest=tuple(nearest),
            earlier=self._earlier({behind, ahead} - {""}),
            breach=breach,
        )

    def _close_leader(self, name: str) -> str:
        """Return the vehicle ahead if it is near enough to have made this one brake in the last seconds, or ""."""
        leader, gap = self._leader(name)
        speed = max(past.speeds[name] for past in self._history(name)[-math.ceil(LOOK_BACK / self._step) :])
        braking = speed**2 / (2 * self._events.frame.body(name).decel)
        return leader if gap < _CLOSE_GAP + _REACTING * speed + braking else ""

    def _history(self, name: str) -> list[_PastStep]:
        return [past for past in self._past if name in past.lanes]

    def _party(self, name: str) -> Party:
        history, body = self._history(name), self._events.frame.body(name)
        moves = [
            name in new.changed_lane
            or bool(old.lanes[name]) != bool(new.lanes[name])  # It has parked, or has pulled out.
            or abs(new.offsets.get(name, 0.0) - old.offsets.get(name, 0.0)) > _SIDEWAYS * self._step
            for old, new in pairwise(history)
        ]
        return Party(
            name,
            self._loop.fleet.is_cav(name),
            body.decel,
            [past.speeds[name] for past in history],
            [name in past.controlled for past in history],
            [False, *moves],
        )

    def _converged(self, behind: str, ahead: str) -> bool:
        """Tell whether two vehicles have come together without a lane change, though neither followed the other."""
        recent = round(LOOK_BACK / self._step)
        histories = [self._history(name)[-recent:] for name in (behind, ahead)]
        pairs = [(one.lanes[behind], other.lanes[ahead]) for one, other in zip(*map(reversed, histories), strict=False)]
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

    def _earlier(self, involved: set[str]) -> dict[float, dict[str, Placement]]:
        """Return the places at some earlier steps. SUMO inserts no vehicle inside a junction, so those are left out."""
        found = {}
        for lead in RESTARTS:
            latest = self._past[-1].time - lead
            for past in sorted(self._past, key=lambda past: abs(past.time - latest)):
                places = {name: _place(past, name) for name, lane in past.lanes.items() if lane and lane[0] != ":"}
                if involved <= places.keys():
                    if abs(past.time - latest) < lead / 2:
                        found[past.time] = places
                    break
        return found


def _place(past: _PastStep, name: str) -> Placement:
    edge, _, index = past.lanes[name].rpartition("_")
    return Placement(edge, int(index), past.positions[name], past.speeds[name], past.offsets.get(name, 0.0))


def _heading(frame: Frame, name: str) -> float:
    return math.radians(90 - frame.angles[name])


def _lead(frame: Frame, name: str, other: str) -> float:
    """Return how far the other vehicle's front is ahead of this one's."""
    (x, y), (other_x, other_y), heading = frame.points[name], frame.points[other], _heading(frame, name)
    return (other_x - x) * math.cos(heading) + (other_y - y) * math.sin(heading)
