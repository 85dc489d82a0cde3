"""`scene.json` and `events.csv`: the road that a run's tracks lie on, and what happened on it."""

import csv
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from cavmerge.migration import FORMAT_VERSION
from cavmerge.results.storage import run_folder
from cavmerge.results.storage.files import cell, read_csv, read_json, reading, write_atomically

COUNT_EVERY = 10.0  # s of the run for each entry of `Scenery.rows`
_ROUNDING = 1e-6

COLLISION, EMERGENCY_BRAKING, TELEPORT = "collision", "emergency-braking", "teleport"
EMERGENCY_COMMAND = "emergency-command"
LEAST_TTC, LEAST_TIME_GAP = "least-ttc", "least-time-gap"
SIGNAL_COLOURS = ("green", "yellow", "red", "off")

Shape = list[tuple[float, float]]


@dataclass(frozen=True)
class LaneShape:
    """One of SUMO's lanes. Its id is its edge's, an underscore, and its index."""

    id: str
    width: float
    shape: Shape
    reserved: bool
    """True if ordinary cars may not use it."""
    onward: list[str]
    """The lanes that begin at its end."""
    oncoming: str | None
    """On a two-way road, the innermost lane of the other direction."""


@dataclass(frozen=True)
class MergePlace:
    """Where to look in order to see a merge."""

    junction: str
    x: float
    y: float
    heading: float
    """The main road's direction, in radians counterclockwise from the x axis."""


@dataclass
class Scenery:
    """The network, and the extent of the tracks."""

    step: float
    begin: float
    end: float
    """The times of the first and the last step."""
    lanes: list[LaneShape]
    junctions: list[Shape]
    merges: list[MergePlace]
    rows: list[int] = field(default_factory=list)
    """How many rows the tracks have for each `COUNT_EVERY` seconds from `begin`."""
    meters: list[str] = field(default_factory=list)
    """The lanes that end at a ramp meter. Format version 1 does not tell a meter from another signal."""

    @cached_property
    def onward(self) -> dict[str, list[str]]:
        return {lane.id: lane.onward for lane in self.lanes}

    @cached_property
    def left_hand(self) -> bool:
        """Whether traffic keeps left. SUMO counts lanes from the kerb, so lane 1 then lies to the right of lane 0."""
        shapes = {lane.id: lane.shape for lane in self.lanes if not lane.id.startswith(":")}
        leftwards = 0.0
        for name, shape in shapes.items():
            if name.endswith("_0") and (inner := shapes.get(f"{name[:-1]}1")):
                (x, y), (next_x, next_y), (inner_x, inner_y) = shape[0], shape[1], inner[0]
                leftwards += (next_x - x) * (inner_y - y) - (next_y - y) * (inner_x - x)
        return leftwards < 0

    def extend(self, time: float, rows: int) -> None:
        """Count the rows that one more step has added to the tracks."""
        self.end, period = time, int((time - self.begin) / COUNT_EVERY + _ROUNDING)
        self.rows += [0] * (period + 1 - len(self.rows))
        self.rows[period] += rows


class Event(NamedTuple):
    """A row of `events.csv`: something that happened to a vehicle, or a signal's new colour for a lane."""

    time_s: float
    kind: str
    vehicle: str = ""
    other: str = ""
    lane: str = ""
    value: float | None = None


MEANINGS = {
    "kind": "`collision`, `teleport`, `emergency-braking` (SUMO's count), `emergency-command` (beyond `u_min`), "
    "`least-ttc` and `least-time-gap` (the three closest calls of each sort), or a signal's change to `green`, "
    "`yellow`, `red` or `off`.",
    "other": "The vehicle that was hit, or that was ahead.",
    "value": "The acceleration of an emergency in m/s², or the seconds of a closest call.",
}


def write_scene(folder: Path, scene: Scenery) -> None:
    facts = {"format_version": FORMAT_VERSION, **asdict(scene)}
    write_atomically(folder / run_folder.SCENE, json.dumps(facts, separators=(",", ":")) + "\n")


def read_scene(folder: Path) -> Scenery:
    with reading(path := folder / run_folder.SCENE):
        facts = read_json(path, FORMAT_VERSION)
        return Scenery(
            step=float(facts["step"]),
            begin=float(facts["begin"]),
            end=float(facts["end"]),
            lanes=[LaneShape(**lane) for lane in facts["lanes"]],
            junctions=facts["junctions"],
            merges=[MergePlace(**merge) for merge in facts["merges"]],
            rows=facts["rows"],
            meters=facts.get("meters", []),
        )


@contextmanager
def writing_events(folder: Path) -> Iterator[Callable[[Event], object]]:
    with (folder / run_folder.EVENTS).open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(Event._fields)
        yield lambda event: writer.writerow(map(cell, event))


def read_events(folder: Path) -> list[Event]:
    """Return the events in the order of time."""
    with reading(path := folder / run_folder.EVENTS):
        rows = read_csv(path, ("kind", "vehicle", "other", "lane"))
        return sorted(
            (Event(*(row[name] for name in Event._fields)) for row in rows), key=lambda one: float(one.time_s)
        )
