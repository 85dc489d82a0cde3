"""The corridor from above, as an array of pixels. Its lanes are drawn straight, and wider than to scale."""

from collections.abc import Container

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont

from cavmerge.bridge.step.site import Site
from cavmerge.control.corridor import LEFT, NO_LANE, RAMP
from cavmerge.results.reports import palette

WIDTH, HEIGHT = 960, 192  # pixels; video encoders want multiples of 16
HEADER = 28  # pixels
LANE = 26  # pixels, at most
FOLLOWING_SPAN = 300.0  # m in view around a single agent
BEYOND = 150.0  # m in view past the merge's end, where no agent is followed
ROAD, LINE, AGENT = "#D9D9D9", "#FFFFFF", "#009E73"


def draw(site: Site, agents: Container[str], centre: float | None) -> NDArray[np.uint8]:
    """Draw the road around `centre`, or else the whole control zone."""
    lanes, traffic = site.context.corridor.lanes, site.observer.traffic
    low, high = -max(road.zone for road in site.context.layout.approaches), site.geometry.merge_end + BEYOND
    if centre is not None:
        low, high = centre - FOLLOWING_SPAN / 2, centre + FOLLOWING_SPAN / 2
    rows = _rows(site)
    height = min(LANE, (HEIGHT - HEADER) // (max(rows) + 1))
    tops = [(HEIGHT + HEADER - (max(rows) + 1) * height) / 2 + row * height for row in rows]
    image = Image.new("RGB", (WIDTH, HEIGHT), "white")
    pen = ImageDraw.Draw(image)

    def x(position: float) -> float:
        return (max(low - 50, min(high + 50, position)) - low) / (high - low) * WIDTH

    for lane, top in zip(lanes, tops, strict=True):
        pen.rectangle((x(lane.start), top + 2, x(lane.end), top + height - 2), ROAD)
        if lane.joins != NO_LANE:
            corners = [(lane.end, top + height - 2), (lane.end, tops[lane.joins] + height / 2)]
            pen.polygon([(x(at), y) for at, y in (*corners, (lane.end + 25, tops[lane.joins] + height / 2))], ROAD)
        for opening in lane.openings:
            edge = top if opening.direction == LEFT else top + height
            pen.rectangle((x(opening.start), edge - 2, x(opening.end), edge + 2), ROAD)
            for dash in range(int(max(opening.start, low) // 12) + 1, int(min(opening.end, high) // 12) + 1):
                pen.line((x(12 * dash - 4), edge, x(12 * dash), edge), LINE)
    pen.line((x(0), min(tops), x(0), max(tops) + height), palette.CONFLICT_POINT, 2)
    for lane_of_vehicles in traffic.lanes:
        for one in lane_of_vehicles:
            top = (tops[one.lane] + tops[one.lane if one.second_lane == NO_LANE else one.second_lane]) / 2
            colour = palette.MODE_COLOURS["sumo"] if one.is_cav else palette.HDV
            if one.id in agents:
                command = site.observer.tracks[one.id].command
                colour = AGENT if command is None or command.mode == "plan" else palette.MODE_COLOURS[command.mode]
            box = (x(one.position), top + 0.3 * height, x(one.position + one.length), top + 0.7 * height)
            pen.rectangle(box, colour)
    _legend(pen, traffic.time)
    return np.array(image)


def _rows(site: Site) -> list[int]:
    """Return each lane's row from the top. At a junction the two roads share ranks, so the ramp is moved down."""
    lanes = site.context.corridor.lanes
    ranks = [lane.rank for lane in lanes]
    if lanes[RAMP].joins != NO_LANE:
        past = {lane.index for lane in site.geometry.lanes if lane.past_junction}
        ramp = {RAMP} | {lane.index for lane in site.geometry.lanes if lane.road == RAMP} - past
        drop = max(ranks[index] for index in ramp) - min(ranks) + 1
        ranks = [rank - drop * (index in ramp) for index, rank in enumerate(ranks)]
    used = sorted(set(ranks), reverse=True)
    return [used.index(rank) for rank in ranks]


def _legend(pen: ImageDraw.ImageDraw, time: float) -> None:
    font, colours = ImageFont.load_default(13), palette.MODE_COLOURS
    pen.text((10, 8), f"t = {time:.1f} s", "black", font)
    keys = {
        "agent": AGENT,
        "agent, filtered": colours["filter"],
        "agent, emergency": colours["emergency"],
        "other CAV": colours["sumo"],
        "human driver": palette.HDV,
        "conflict point": palette.CONFLICT_POINT,
    }
    left = 150.0
    for label, colour in keys.items():
        pen.rectangle((left, 12, left + 14, 20), colour)
        pen.text((left + 20, 8), label, "black", font)
        left += 45 + pen.textlength(label, font)
