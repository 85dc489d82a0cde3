"""A watched vehicle, and which of `Traffic`'s lists it is in."""

import math
from dataclasses import dataclass
from typing import Final

from cavmerge.bridge.network.geometry import Geometry
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.control.corridor import KEEP, NO_LANE
from cavmerge.control.neighbours import front_of, position_of
from cavmerge.control.traffic import Command, Traffic, Vehicle
from cavmerge.results.records import Passage

# A merge's claim to a CAV, by where that is. Of several merges, the one with the highest drives it.
DOWNSTREAM: Final = 1
UPSTREAM: Final = 2
JUST_PAST: Final = 3
IN_ZONE: Final = 4
_ROUNDING: Final = 1e-3  # m; a network file rounds its lengths

_Route = tuple[bool, bool, float, float, tuple[float, ...]]
_Type = tuple[bool, float, float, float, float, float]


@dataclass(slots=True, eq=False, kw_only=True)
class Track(Vehicle):
    """A vehicle's true state, with the bridge's own notes. Controllers get it, and may `dataclasses.replace` it."""

    place: WatchedLane
    seen: float = -math.inf
    """The time of the last step at which it was on a watched lane."""
    milestone: float = -math.inf
    """The position of its next timed event: the zone's entry or the conflict point."""
    reconsider_at: float = -math.inf
    """The position at which it next joins or leaves one of `Traffic`'s lists."""
    passage: Passage | None = None
    measuring: Passage | None = None
    """Its passage, until it has crossed."""
    entry_position: float = 0.0
    version: int = -1
    """The `Sighting.version` that its type and its route are from."""
    width: float = 0.0
    offset: float = 0.0
    """To the left of its lane's middle."""
    has_offset: bool = False
    may_centre: bool = False
    """It is a CAV off the middle of its lane, and nobody would be disturbed if it moved back."""
    is_pinned: bool = False
    """The kernel does not admit that move in this step."""
    top_sideways: float = 0.0
    """Its `sideways_speed` in m/s."""
    leaves_at: float = math.inf
    """Where its route makes SUMO take it back, stops aside."""
    has_stop: bool = False
    is_stopped: bool = False
    """It is standing at one of its stops."""
    left_to_sumo: bool = False
    """It has a stop or a walker ahead, or a script, a device or another coordinator commands it."""
    overtaking: bool = False
    """It is on the opposite lane, beside `place`."""
    arrives_at: float = math.inf
    arrival_speed: float = math.inf
    """Where a CAV's trip ends and how fast it may be there, if its route sets a speed."""
    keeps_end_free: bool = True
    """In a weave, a CAV waits short of its lane's end, until `locked_cavs` finds it locked there."""
    has_varying_limits: bool = False
    claim: int = 0
    """How much this merge needs to drive it; zero if it cannot."""
    granted: bool = True
    """False while another merge of the same run has the better claim."""
    command: Command | None = None
    steering: int = KEEP
    """The direction of a commanded lane change that takes time."""


def slow_facts(track: Track) -> tuple[_Route, _Type]:
    """Return all that a review can change, and that a controller has to be told of."""
    route = (track.merging, track.left_to_sumo, track.release, track.stop_by, track.lane_ends)
    return route, (track.is_cav, track.length, track.top_speed, track.speed_factor, track.u_min, track.u_max)


def is_overdue(track: Track) -> bool:
    """Tell whether a CAV is still driven, though it has passed the place of its hand-back."""
    return track.command is not None and track.position >= track.release - track.length > -math.inf


def reconsider(track: Track, geometry: Geometry, is_kept: bool = False) -> None:
    """Set the merge's claim to a vehicle, and the position at which to think again. `is_kept` puts off a hand-back."""
    rear, length = track.position, track.length
    start, release = geometry.control_starts[track.road] - _ROUNDING, track.release - length
    if track.passage is not None and rear < geometry.hand_back:
        track.claim = IN_ZONE if rear < geometry.merge_end else JUST_PAST
    else:
        track.claim = UPSTREAM if rear < 0 else DOWNSTREAM
    if (
        not track.is_cav
        or track.left_to_sumo
        or track.overtaking
        or (rear >= release and not is_kept)
        or (rear < start and track.passage is None)
    ):
        track.claim = 0
    low, high = geometry.view
    track.reconsider_at = -math.inf if is_kept else math.inf
    for point in (start, release, low - length, high - length, geometry.merge_end, geometry.hand_back):
        if rear < point < track.reconsider_at:
            track.reconsider_at = point


def keep_in_order(vehicles: list[Vehicle]) -> None:
    """Put the one furthest downstream first. Few steps change the order, and looking costs less than sorting."""
    for index in range(1, len(vehicles)):
        if vehicles[index].position > vehicles[index - 1].position:
            vehicles.sort(key=position_of, reverse=True)
            return


def regroup(traffic: Traffic, tracks: dict[str, Track], geometry: Geometry) -> dict[str, Track]:
    """Fill the lists anew, and return the CAVs that take commands."""
    commandable = {name: track for name, track in tracks.items() if track.claim and track.granted}
    lanes: list[list[Vehicle]] = [[] for _ in geometry.corridor.lanes]
    ordered = sorted([track for track in tracks.values() if not track.overtaking], key=front_of, reverse=True)
    for track in ordered:
        lanes[track.lane].append(track)
        if track.second_lane != NO_LANE:
            lanes[track.second_lane].append(track)
    traffic.lanes, traffic.corridor_cavs = lanes, list(commandable.values())
    traffic.vehicles = _on_merging_lanes(ordered, geometry)
    traffic.cavs = [track for track in commandable.values() if _is_at_merge(track, geometry)]
    traffic.revision += 1
    return commandable


def _on_merging_lanes(ordered: list[Track], geometry: Geometry) -> list[Vehicle]:
    """Beyond the hand-back, only a lane's last vehicle leads any CAV that is under control."""
    (low, high), hand_back = geometry.view, geometry.hand_back
    found: list[Vehicle] = []
    full: set[WatchedLane] = set()
    for track in reversed(ordered):
        if track.place.coordinated and low <= track.position + track.length <= high and track.place not in full:
            found.append(track)
            if track.position > hand_back:
                full.add(track.place)
    found.reverse()
    return found


def _is_at_merge(track: Track, geometry: Geometry) -> bool:
    if track.claim < JUST_PAST or not (track.place.coordinated and track.merging):
        return False
    # One that has merged, and soon needs another lane, is no longer for a controller that knows only two.
    end = track.lane_ends[track.lane] if track.lane_ends else math.inf
    return track.measuring is not None or end > geometry.view[1]
