"""Tell a vehicle's true leader from one that only crosses its way."""

from functools import cache

from cavmerge.bridge import Api
from cavmerge.bridge.step.sensors import native
from cavmerge.results.measures.ttc import RANGE


class Alignment:
    """SUMO also names as a leader a vehicle that comes across a junction from the side, with a made-up gap."""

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
