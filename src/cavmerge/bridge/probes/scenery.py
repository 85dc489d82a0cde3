"""Read the shapes of the running simulation's lanes and junctions."""

import math
from collections.abc import Iterable

from cavmerge.bridge import Api
from cavmerge.bridge.network.merges import Merge
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.results.storage.scene import LaneShape, MergePlace, Scenery, Shape

_HEADING_REACH = 200.0  # m of main road, at most, on each side of a merge that give its direction


def read(api: Api, loop: ControlLoop) -> Scenery:
    """Return the scenery of a run that has no tracks yet."""
    places = [_place_of(api, site.geometry.merge) for site in loop.sites]
    meters = [lane for meter in loop.metering.meters for lane in meter.ramp.stop_lanes]
    return Scenery(loop.context.step, loop.clock, loop.clock, _lanes(api), _junctions(api), places, meters=meters)


def _lanes(api: Api) -> list[LaneShape]:
    lane, edge = api.lane, api.edge
    roads = [name for name in edge.getIDList() if not name.startswith(":")]
    ends = {name: (edge.getFromJunction(name), edge.getToJunction(name)) for name in roads}
    innermost = {ends[name]: f"{name}_{edge.getLaneNumber(name) - 1}" for name in roads}
    oncoming = {name: innermost.get((end, start)) for name, (start, end) in ends.items() if start != end}
    return [
        LaneShape(
            name,
            round(lane.getWidth(name), 2),
            _rounded(lane.getShape(name)),
            reserved="passenger" in lane.getDisallowed(name),
            onward=[internal or target for target, _, _, _, internal, *_ in lane.getLinks(name)],
            oncoming=oncoming.get(lane.getEdgeID(name)),
        )
        for name in lane.getIDList()
    ]


def _junctions(api: Api) -> list[Shape]:
    shapes = (_rounded(api.junction.getShape(name)) for name in api.junction.getIDList())
    return [shape for shape in shapes if len(shape) > 2]


def _place_of(api: Api, merge: Merge) -> MergePlace:
    """Return the middle of the stretch on which vehicles merge, with the main road's direction there."""
    before, after = merge.main.source, merge.main.target
    start = _point(api, before, api.lane.getLength(before) - _HEADING_REACH)
    end = _point(api, after, _HEADING_REACH)
    if merge.form == "lane-drop":
        x, y = _point(api, before, api.lane.getLength(before) - _HEADING_REACH / 2)
    elif merge.kind == "acceleration-lane":
        x, y = _point(api, after, min(api.lane.getLength(after) / 2, _HEADING_REACH))
    else:
        x, y = _point(api, after, 0.0)
    heading = math.atan2(end[1] - start[1], end[0] - start[0])
    return MergePlace(merge.junction, round(x, 2), round(y, 2), round(heading, 4))


def _point(api: Api, lane: str, position: float) -> tuple[float, float]:
    """Return the point at a position on a lane, or at the lane's nearer end."""
    edge, _, index = lane.rpartition("_")
    x, y = api.simulation.convert2D(edge, min(max(position, 0.0), api.lane.getLength(lane)), int(index))
    return x, y


def _rounded(shape: Iterable[tuple[float, ...]]) -> Shape:
    return [(round(point[0], 2), round(point[1], 2)) for point in shape]
