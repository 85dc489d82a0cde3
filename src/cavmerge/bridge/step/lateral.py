"""Where each vehicle is across the road, in a simulation whose lane changes take time."""

import math
from functools import cache
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.process.options import seconds
from cavmerge.bridge.state.sensors import Sensors
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import KEEP, LEFT, NO_LANE, Corridor
from cavmerge.control.neighbours import overlaps

SUBLANE_CHANGE_S: Final = 3.2  # s for a lane of SUMO's default width at its default lateral speed
FORESIGHT: Final = 1.0  # s for which a sideways movement is carried forward: about a driver's reaction time
OFF_CENTRE: Final = 0.05  # m from which a CAV steers back to the middle of its lane
_CENTRED: Final = 1e-3  # m


def is_sublane(api: Api) -> bool:
    return float(api.simulation.getOption("lateral-resolution")) > 0


def lane_change_duration(api: Api) -> float:
    duration = seconds(api.simulation.getOption("lanechange.duration"))
    return SUBLANE_CHANGE_S if is_sublane(api) else duration if duration > api.simulation.getDeltaT() else 0.0


class Lateral:
    """Sets each track's sides, its sideways movement and its second lane."""

    def __init__(self, api: Api, corridor: Corridor, sensors: Sensors) -> None:
        self._lanes = corridor.lanes
        self._resolution = max(0.0, float(api.simulation.getOption("lateral-resolution")))
        self._offset = sensors.offset
        self._width = cache(api.lane.getWidth)

    @staticmethod
    def of(api: Api, corridor: Corridor, sensors: Sensors) -> "Lateral | None":
        return Lateral(api, corridor, sensors) if lane_change_duration(api) else None

    def read(self, tracks: dict[str, Track], elapsed: float) -> None:
        for track in tracks.values():
            if track.overtaking:
                track.has_offset, track.right, track.left, track.drift = False, -math.inf, math.inf, 0.0
                continue
            offset: float = self._offset(track.id)
            width: float = self._width(track.place.id)
            moved = offset - track.offset if track.has_offset else 0.0
            moved -= width * round(moved / width)  # The offset jumps as it passes into the next lane.
            track.offset, track.has_offset = offset, True
            half = track.width / 2
            if not self._resolution:
                # A gradual change claims the new lane at once, and holds the old one until the body has left it.
                second = offset * moved > 0 or abs(offset) + half > width / 2 or (not moved and abs(offset) > _CENTRED)
                track.second_lane = track.place.neighbour(offset > 0) if second and abs(offset) > _CENTRED else NO_LANE
                continue
            # Once its middle has crossed the line, a CAV still reaches into the lane that it has steered away from.
            steering = KEEP if half - offset * track.steering > width / 2 else track.steering
            aim = offset + moved * max(1.0, FORESIGHT / elapsed) if steering == KEEP else steering * width
            rank = self._lanes[track.lane].rank
            track.right, track.left = rank + (offset - half) / width, rank + (offset + half) / width
            track.sideways_speed = track.top_sideways / width
            track.drift = (aim - offset) / width
            right, left = (min(offset, aim) - half) / width, (max(offset, aim) + half) / width
            toward_left = left > -right if steering == KEEP else steering == LEFT
            track.second_lane = track.place.neighbour(toward_left) if max(left, -right) > 0.5 + _CENTRED else NO_LANE
        for track in tracks.values() if self._resolution else ():
            is_astray = track.command is not None and abs(track.offset) > OFF_CENTRE
            is_astray = is_astray and track.position > self._lanes[track.lane].start  # Else its tail is out of sight.
            track.may_centre = is_astray and not any(self._is_in_the_middle(one, track) for one in tracks.values())

    def _is_in_the_middle(self, other: Track, cav: Track) -> bool:
        """Tell whether a CAV that moved back to the middle of its lane would come into another vehicle's way."""
        if other is cav or cav.lane not in (other.lane, other.second_lane) or overlaps(cav, other):
            return False
        ahead, behind = (other, cav) if other.position > cav.position else (cav, other)
        needed = behind.standstill_gap + behind.speed * (SUBLANE_CHANGE_S - behind.speed / (2 * behind.u_min))
        return ahead.position - behind.position - behind.length < needed
