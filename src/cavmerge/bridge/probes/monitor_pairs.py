"""The monitor's own search for pairs: where each body is on SUMO's lanes, and whose way it is in.

It shares nothing with the controllers' view of the road, so that a fault in that view cannot hide.
"""

import math
from typing import Any, Final

from cavmerge.bridge.probes.monitor_lanes import Network, Way, index_of
from cavmerge.bridge.state.frame import Frame
from cavmerge.bridge.step.lateral import is_sublane
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.control.drivers import assumption_for
from cavmerge.control.kernel.invariant import gap_slack, has_claimed, stop_slack
from cavmerge.control.kernel.motion import Body, Steps, most_to_stop
from cavmerge.results.measures.breaches import AMPLE

MARGIN: Final = 0.25  # m above the gap that counts as a collision. The filter keeps more, so rounding is no breach.
_CENTRED: Final = 1e-3  # m
_LONGEST_JUNCTION: Final = 100.0  # m


class Facts:
    """What is read once of a vehicle's type, and the ways that it has from its present lanes."""

    def __init__(self, name: str, frame: Frame, ground: "Ground") -> None:
        body, fleet, get = frame.body(name), ground.loop.fleet, frame.getters
        self.type_id: str = get.getTypeID(name)
        self.vehicle_class: str = get.getVehicleClass(name)
        self.is_cav, self.length, self.width, self.decel = fleet.is_cav(name), body.length, body.width, body.decel
        self.hardest = max(body.decel, body.emergency_decel)
        if self.is_cav or fleet.known_drivers:
            self.assured = fleet.describe(name).assured_decel
        else:  # To describe a human would widen the controller's bounds, and the monitor must not change the run.
            self.assured = min(self.hardest, assumption_for(self.vehicle_class).assured_decel)
        self.margin = body.min_gap * ground.gap_factor + MARGIN
        self.reaction: float = max(0.0, get.getActionStepLength(name) - ground.steps.length)
        self.route = ""
        self.ways: dict[str, Way] = {}


class State:
    """One vehicle after one step. Its `body` is on an axis that has its front bumper at zero."""

    def __init__(self, name: str, facts: Facts, lane: str, position: float, speed: float, offset: float) -> None:
        self.name, self.facts, self.lane = name, facts, lane
        self.position, self.speed, self.offset = position, speed, offset
        self.body = Body(-facts.length, 0.0, speed, speed, facts.hardest, facts.assured, 0.0, facts.margin)
        self.reaction = facts.reaction
        self.trail: list[str] = []
        """The earlier lanes that its tail is on, the nearest first."""
        self.side = 0
        """The side on which it also fills the next lane."""
        self.shift = 0.0
        """How far it has moved to the left in this step. Outside the sublane model, only a new lane counts."""
        self.is_new = True
        """It did not get here by driving: it was inserted or teleported, or it has left a parking place."""
        self.is_rerouted = False
        self.fronts: list[Span] = []


class Span:
    """A vehicle on one of the lanes that it covers, with its front and its middle measured on that lane."""

    def __init__(self, state: State, lane: str, front: float, middle: float, is_tail: bool) -> None:
        self.state, self.lane, self.front, self.middle, self.is_tail = state, lane, front, middle, is_tail


class Pair:
    """Two vehicles of which one is in the other's way, with the `distance` between their front bumpers."""

    def __init__(self, follower: State, leader: State, distance: float, junction: str, across: float) -> None:
        self.follower, self.leader, self.distance = follower, leader, distance
        self.junction = junction
        """The lane that both are entering from different roads, or ""."""
        self.across = across
        """How far the leader's middle is to the left of the follower's."""
        self.key = key_of(follower.name, leader.name)

    def slack(self, steps: Steps) -> float:
        """Return the metres by which the invariant holds. A driver keeps their speed until they react."""
        follower, leader = self.follower, self.leader
        stopping = stop_slack(steps, follower.body, leader.body) - follower.speed * follower.reaction
        return self.distance + min(gap_slack(follower.body, leader.body), stopping)


def key_of(one: str, other: str) -> tuple[str, str]:
    """Name a pair in a way that lasts when one of the two passes the other."""
    return (one, other) if one < other else (other, one)


class Ground:
    """What all moments of one run share."""

    def __init__(self, loop: ControlLoop) -> None:
        self.loop, self.network = loop, Network(loop.graph)
        self.steps = Steps(loop.context.step, loop.context.ballistic)
        self.is_sublane, self.has_offsets = is_sublane(loop.graph.api), loop.context.lane_change_s > 0
        factor = float(loop.graph.api.simulation.getOption("collision.mingap-factor"))
        self.gap_factor = factor if factor >= 0 else 1.0
        merges = [site.geometry.merge for site in loop.sites]
        self.junctions = [one.main.target for one in merges if one.kind != "acceleration-lane" and not one.metered]
        """The lane after each junction at which the controller decides who goes first."""


class Moment:
    """Every vehicle after one step. It can still be searched during the next, to tell how a pair came about."""

    def __init__(self, ground: Ground, frame: Frame, before: "Moment | None", controlled: set[str]) -> None:
        self._ground, self._network, self._steps = ground, ground.network, ground.steps
        self._getters: Any = frame.getters
        self.states: dict[str, State] = {}
        self._spans: dict[str, list[Span]] = {}
        self._crossing: list[Pair] | None = None
        positions, speeds, teleports = frame.positions, frame.speeds, ground.loop.events.teleports
        type_of = self._getters.getTypeID
        offsets = frame.offsets if ground.has_offsets else None
        for name, lane in frame.lanes.items():
            if not lane:
                continue
            former = None if before is None or (teleports and name in teleports) else before.states.get(name)
            if former is not None and former.facts.type_id == type_of(name):
                facts = former.facts
            else:
                facts = Facts(name, frame, ground)
            state = State(name, facts, lane, positions[name], speeds[name], 0.0 if offsets is None else offsets[name])
            if name in controlled:
                self._note_route(state)
                state.reaction = 0.0
            self._trace(state, former)
            self._lay(state)
            self.states[name] = state

    def way(self, state: State, lane: str) -> Way:
        facts = state.facts
        way = facts.ways.get(lane)
        if way is None:
            way = facts.ways[lane] = self._network.way(lane, state.name, facts.vehicle_class, self._getters)
        return way

    def reach(self, state: State) -> float:
        """Return the gap beyond which even a standing body leaves a vehicle ample slack."""
        stop = most_to_stop(self._steps, state.speed, state.facts.assured) + state.speed * state.reaction
        return stop + state.facts.margin + AMPLE

    def ahead(self, state: State, reach: float) -> list[Pair]:
        """Return a pair for every body on a vehicle's way whose rear is within reach."""
        pairs: list[Pair] = []
        found = {state.name}
        for own in state.fronts:
            way = self.way(state, own.lane)
            for index, lane in enumerate(way.lanes):
                start = way.starts[index] - own.front
                if start > reach + _LONGEST_JUNCTION:
                    break
                for span in self._spans.get(lane, _NO_SPANS):
                    other, distance = span.state, start + span.front
                    if distance < 0 or distance - other.facts.length > reach or other.name in found:
                        continue
                    across = span.middle - own.middle
                    if self._ground.is_sublane and 2 * abs(across) >= state.facts.width + other.facts.width:
                        continue
                    # A tail on this road would have been found on the lane before.
                    joins = index > 0 and span.front < other.facts.length and len(self._network.before[lane]) > 1
                    if not joins or has_claimed(self._steps, state.body, _line(own, way, index)):
                        found.add(other.name)
                        pairs.append(Pair(state, other, distance, lane if joins else "", across))
        return pairs

    def behind(self, state: State) -> list[Pair]:
        """Return a pair for every vehicle that has this one within reach."""
        near: dict[str, State] = {}
        for own in state.fronts:
            for lane, start in self._network.upstream(own.lane).items():
                for span in self._spans.get(lane, _NO_SPANS):
                    if 0 <= start + own.front - span.front < state.facts.length + self.reach(span.state):
                        near[span.state.name] = span.state
        return [pair for one in near.values() for pair in self.ahead(one, self.reach(one)) if pair.leader is state]

    def crossing(self) -> list[Pair]:
        """Return the pairs of vehicles that have claimed a coordinated junction from different roads."""
        if self._crossing is None:
            self._crossing = []
            for junction in self._ground.junctions:
                claims = self._claims(junction)
                for index, (front, entry, state) in enumerate(claims):
                    for other_front, other_entry, other in claims[:index]:
                        if entry != other_entry and other is not state:
                            distance = other_front - front
                            follower, leader = (state, other) if distance >= 0 else (other, state)
                            self._crossing.append(Pair(follower, leader, abs(distance), junction, 0.0))
        return self._crossing

    def pair(self, key: tuple[str, str]) -> Pair | None:
        """Return the pair that two vehicles make, at whatever distance."""
        one, other = self.states.get(key[0]), self.states.get(key[1])
        if one is None or other is None:
            return None
        found = [pair for pair in self.ahead(one, math.inf) if pair.leader is other]
        found += [pair for pair in self.ahead(other, math.inf) if pair.leader is one]
        found = found or [pair for pair in self.crossing() if pair.key == key]
        if len(found) > 1 and found[1].distance < found[0].distance:  # On a ring, each is ahead of the other.
            return found[1]
        return found[0] if found else None

    def line(self, state: State, junction: str) -> float:
        """Return the distance to a vehicle's line before a lane: infinite if it is not heading there."""
        if state.lane == junction or junction in state.trail:
            return -math.inf
        line = math.inf
        for own in state.fronts:
            way = self.way(state, own.lane)
            if junction in way.lanes:
                line = min(line, _line(own, way, way.lanes.index(junction)))
        return line

    def lane_end(self, state: State) -> tuple[str, float]:
        """Return the lane from which a vehicle's route has no open link, and the distance to its end."""
        way, sight = self.way(state, state.lane), state.position + self.reach(state)
        for index in range(1, len(way.lanes)):
            line = way.lines[index]
            if line > sight + state.speed * self._steps.length:
                break
            if line > -math.inf and not self._network.admits(way.lanes[index], state.facts.vehicle_class):
                return way.lanes[way.starts.index(line) - 1], line - state.position
        return way.lanes[-1], way.end - state.position

    def _claims(self, junction: str) -> list[tuple[float, str, State]]:
        """Return each claimant's front from the conflict point, and the lane by which it gets there."""
        claims: list[tuple[float, str, State]] = []
        entries = self._network.before[junction]
        for lane, start in self._network.upstream(junction).items():
            for span in self._spans.get(lane, _NO_SPANS) if lane != junction else _NO_SPANS:
                state = span.state
                if span.is_tail:
                    if lane in entries:
                        claims.append((span.front - start, lane, state))
                elif has_claimed(self._steps, state.body, start - span.front - _LONGEST_JUNCTION):
                    way = self.way(state, lane)
                    index = way.lanes.index(junction) if junction in way.lanes else 0
                    if index and has_claimed(self._steps, state.body, _line(span, way, index)):
                        claims.append((span.front - way.starts[index], way.lanes[index - 1], state))
        return claims

    def _note_route(self, state: State) -> None:
        facts = state.facts
        route: str = self._getters.getRouteID(state.name)
        if route != facts.route:
            state.is_rerouted, facts.route, facts.ways = bool(facts.route), route, {}

    def _trace(self, state: State, former: State | None) -> None:
        """Work out from a vehicle's last step where its tail is, and how it has moved across the road."""
        network, lane = self._network, state.lane
        driven = _NO_LANES if former is None or former.lane == lane else network.driven(former.lane, lane)
        if former is None or (former.lane != lane and not driven):
            state.trail = self._first_trail(state)
            state.side = self._side(state, False)
            return
        state.is_new, trail, changed = False, former.trail, 0
        if driven:
            state.facts.ways = {}
            trail, changed = driven[1:] + trail, index_of(lane) - index_of(driven[0])
        if changed:  # SUMO takes a tail along as far as there are lanes for it, and leaves the rest where it is.
            moved = network.abreast(lane, trail)
            trail = moved + trail[len(moved) :]
        state.trail = trail
        if not self._ground.has_offsets:
            state.shift = float(changed)
        elif self._ground.is_sublane:
            jump = changed * (network.width[lane] + network.width[driven[0]]) / 2 if changed else 0.0
            state.shift, state.side = state.offset - former.offset + jump, self._side(state, False)
        else:
            outward = abs(state.offset) - abs(former.offset)
            state.side = self._side(state, not changed and (outward > 0 or (outward == 0 and former.side != 0)))
            has_begun = state.side != 0 and state.side != (-former.side if changed else former.side)
            state.shift = float(changed or state.side) if has_begun or (changed and not former.side) else 0.0

    def _side(self, state: State, is_setting_out: bool) -> int:
        """A gradual change takes the new lane at once, and keeps the old one until the body has left it."""
        overhang = abs(state.offset) + (state.facts.width - self._network.width[state.lane]) / 2
        if abs(state.offset) < _CENTRED or (overhang < _CENTRED and not is_setting_out):
            return 0
        return 1 if state.offset > 0 else -1

    def _first_trail(self, state: State) -> list[str]:
        """Lay the tail of a vehicle that is seen for the first time along its route, or else along any road."""
        network, trail, lane, covered = self._network, list[str](), state.lane, state.position
        while covered < state.facts.length and network.before[lane]:
            route: tuple[str, ...] = tuple(self._getters.getRoute(state.name))
            options = network.before[lane]
            taken = [one for one in options if network.edge[(network.before[one] or [one])[0]] in route]
            lane = ([one for one in options if network.edge[one] in route] or taken or options)[0]
            trail.append(lane)
            covered += network.length[lane]
        return trail

    def _lay(self, state: State) -> None:
        network = self._network
        if state.trail and state.position >= state.facts.length:
            state.trail = _NO_LANES
        self._lay_along(state, state.lane, state.trail, state.offset)
        if state.side and (lane := network.beside(state.lane, state.side)):
            middle = state.offset - state.side * (network.width[lane] + network.width[state.lane]) / 2
            self._lay_along(state, lane, network.abreast(lane, state.trail), middle)

    def _lay_along(self, state: State, lane: str, trail: list[str], middle: float) -> None:
        front = state.position
        span = Span(state, lane, front, middle, False)
        state.fronts.append(span)
        self._spans.setdefault(lane, []).append(span)
        for earlier in trail:
            if front >= state.facts.length:
                break
            if earlier not in self._network.before[lane]:  # A tail that was left behind is no longer in line.
                middle = 0.0
            lane, front = earlier, front + self._network.length[earlier]
            self._spans.setdefault(lane, []).append(Span(state, lane, front, middle, True))


_NO_SPANS: Final[list[Span]] = []
_NO_LANES: Final[list[str]] = []


def _line(own: Span, way: Way, index: int) -> float:
    """Return the distance to the start of a junction's lanes, or to a margin before its end if that is nearer."""
    return min(way.lines[index], way.starts[index] - own.state.facts.margin) - own.front
