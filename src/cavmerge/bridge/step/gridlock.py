"""Notice that traffic has stopped for good."""

import math
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.network.geometry import Geometry
from cavmerge.bridge.state.sensors import Sensors, native
from cavmerge.control.corridor import MAIN, RAMP

_STANDING: Final = 0.1  # m/s
_NOTICE: Final = 4.0  # s for which a standstill is searched for a cause, so that one is not missed as it ends
_CLOSE: Final = 20.0  # m within which a vehicle stands because of what is in front of it


def _zone_stretches(geometry: Geometry) -> list[tuple[str, float, float]]:
    """Return each merging lane, with the positions on it between which a rear bumper is in the zone."""
    stretches = []
    for lane in geometry.lanes:
        road = MAIN if lane.road is None else lane.road
        start = -geometry.layout.approaches[road].zone
        end = math.inf if geometry.changes_lane and road == RAMP else 0.0  # The zone lasts until the lane change.
        if lane.coordinated and lane.end > start and lane.start < end + _CLOSE:
            stretches.append((lane.id, start - lane.start, end - lane.start))
    return stretches


class GridlockDetector:
    """Gridlock is a zone, or with an empty zone a whole network, in which nothing has moved for a while.

    A standstill with a cause that passes is none: a scheduled stop, a red light, a closure, or a queue that dissolves.
    It asks SUMO and not the merge's tracks, so a run ends at the same step whether or not it reads the road.
    """

    def __init__(self, api: Api, sensors: Sensors, geometry: Geometry, patience: float) -> None:
        self._api, self._sensors, self._patience = api, sensors, patience
        self._length = native(api, "vehicle", "getLength")
        self._stretches = _zone_stretches(geometry)
        self._last_movement: float | None = None

    def check(self, time: float) -> bool:
        sensors, waiting = self._sensors, list[str]()
        for lane, low, high in self._stretches:
            for name in sensors.vehicles_on(lane):
                if low <= sensors.position(name) - self._length(name) < high:
                    if sensors.speed(name) > _STANDING:
                        self._last_movement = time
                        return False
                    waiting.append(name)
        if self._last_movement is None:
            self._last_movement = time
        if time - self._last_movement < self._patience - _NOTICE:
            return False
        standing = self._standing_without_cause(waiting)
        if standing and time - self._last_movement < self._patience:
            return False
        self._last_movement = time
        return bool(standing) and (
            bool(waiting) or min(map(self._api.vehicle.getWaitingTime, standing)) >= self._patience
        )

    def _standing_without_cause(self, waiting: list[str]) -> list[str]:
        """Return the network's standing vehicles, or none if traffic will move on."""
        vehicle, standing = self._api.vehicle, []
        for name in vehicle.getIDList():
            if vehicle.getSpeed(name) <= _STANDING:
                standing.append(name)
            elif not waiting:
                return []
        if any(self._is_held(name) for name in standing) or self._is_dissolving(waiting):
            return []
        return standing

    def _is_held(self, name: str) -> bool:
        """Tell whether a vehicle stands at a scheduled stop, a red light or a closure. Others may queue behind it."""
        vehicle = self._api.vehicle
        at_red = any(distance < 10 and state in "ru" for _, _, distance, state in vehicle.getNextTLS(name))
        return at_red or bool(vehicle.isStopped(name)) or self._is_at_closure(name)

    def _is_at_closure(self, name: str) -> bool:
        """Tell whether a speed limit of zero stops a vehicle, or its route's next edge is closed to its class."""
        vehicle, lanes = self._api.vehicle, self._api.lane
        lane, kind = vehicle.getLaneID(name), vehicle.getVehicleClass(name)
        if not lane:
            return False
        if vehicle.getAllowedSpeed(name) <= _STANDING:
            return True
        route, index = vehicle.getRoute(name), vehicle.getRouteIndex(name)
        if index + 1 >= len(route) or lanes.getLength(lane) - vehicle.getLanePosition(name) > _CLOSE:
            return False
        is_linked = is_open = False
        for source in (f"{route[index]}_{one}" for one in range(self._api.edge.getLaneNumber(route[index]))):
            for target, _, _, _, via, *_ in lanes.getLinks(source):
                if lanes.getEdgeID(target) != route[index + 1]:
                    continue
                path = (via, target) if via else (target,)
                if (source == lane or lane.startswith(":")) and min(map(lanes.getMaxSpeed, path)) <= _STANDING:
                    return True
                is_linked = True
                is_open |= all(kind not in lanes.getDisallowed(one) for one in path)
        return is_linked and not is_open

    def _is_dissolving(self, waiting: list[str]) -> bool:
        """Tell whether the head of a queue that reaches back into the zone has begun to move."""
        vehicle, seen = self._api.vehicle, set[str]()
        for name in waiting:
            while name and name not in seen:
                seen.add(name)
                if vehicle.getSpeed(name) > _STANDING:
                    return True
                leader, gap = vehicle.getLeader(name, _CLOSE) or ("", 0.0)
                name = leader if 0 <= gap + vehicle.getMinGap(name) <= _CLOSE else ""
        return False
