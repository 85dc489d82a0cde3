"""`tracks.csv.gz`: every vehicle at every step, with the command that drove it through that step.

A row has the time, place and lane of SUMO's FCD output. The file is written and read as a stream, so memory stays
flat however long the run is.
"""

import csv
import gzip
import json
import math
import re
import shlex
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from numbers import Integral
from pathlib import Path
from typing import Any, NamedTuple

from cavmerge.control.traffic import Command
from cavmerge.errors import InputError
from cavmerge.results.records import Sample, Snapshot
from cavmerge.results.storage import run_folder
from cavmerge.results.storage.files import cell, reading
from cavmerge.results.storage.scene import Scenery, write_scene


class State(NamedTuple):
    """One row. An empty text or None means that the column does not apply."""

    time_s: float
    vehicle: str
    is_cav: bool
    length_m: float
    width_m: float
    x_m: float
    y_m: float
    angle_deg: float
    lane: str
    lane_position_m: float
    speed_mps: float
    accel_mps2: float
    time_loss_s: float
    leader: str
    gap_m: float | None
    mode: str
    wanted_mps2: float | None
    command_mps2: float | None
    limited_by: str
    other: str
    wanted_lane_change: int | None
    lane_change: int | None
    refused_by: str
    refused_other: str
    gap_leader: str
    gap_follower: str
    values: Mapping[str, float | str] | None = None
    """Tracks of format version 1 lack this column."""


MEANINGS = {
    "x_m, y_m, angle_deg": "The middle of the front bumper in the network's coordinates, and the direction, clockwise "
    "from north.",
    "lane_position_m": "The front bumper's position on its lane.",
    "time_loss_s": "SUMO's `timeLoss` of the trip so far.",
    "leader, gap_m": "The vehicle ahead within 200 m, and the gap from bumper to bumper.",
    "wanted_mps2, command_mps2": "What the controller asked for, and what was sent after the filter.",
    "limited_by, other": "The rule that set the acceleration, and the vehicle that it protected.",
    "wanted_lane_change, lane_change": "The change that was asked for, and the one that was sent: 1 leads away from "
    "the kerb, -1 towards it, and 0 keeps the lane.",
    "refused_by, refused_other": "The rule that refused the change, and the vehicle in the way.",
    "gap_leader, gap_follower": "The vehicles around the gap that the CAV has chosen.",
    "values": "The controller's own `Command.values`, as JSON.",
}
COLUMNS = State._fields
_REQUIRED = [name for name in COLUMNS if name not in State._field_defaults]
TEXT_COLUMNS = tuple(name for name, kind in State.__annotations__.items() if kind is str)
_NO_COMMAND = "," * (len(COLUMNS) - COLUMNS.index("mode") - 1)
"""The last cells of a row whose vehicle SUMO drove."""

# SUMO names the opposite direction of an edge "-name". No spreadsheet can run that, so it keeps SUMO's spelling.
_REVERSE_EDGE = re.compile(r"-[\w#.-]+")
_COMPRESSION = 3  # Higher levels slow the run more than they shrink the file.


@lru_cache(maxsize=16_384)
def _text(value: str | None) -> str:
    """Return a name as a CSV cell on one line."""
    text = re.sub(r"[\r\n]", " ", value or "")
    text = text if _REVERSE_EDGE.fullmatch(text) else str(cell(text))
    return '"' + text.replace('"', '""') + '"' if re.search('[,"]', text) else text


@lru_cache(maxsize=16_384)
def _vehicle_cells(name: str, is_cav: bool, length: float, width: float) -> str:
    """Return the cells that stay the same from step to step."""
    return f"{_text(name)},{cell(is_cav)},{length:g},{width:g}"


def _command_cells(command: Command) -> str:
    """Return the cells from `mode` on. Where no rule limited a CAV, it wanted what it commanded, unless it says."""
    wanted = command.acceleration if command.nominal is None and not command.limited_by else command.nominal
    asked = command.lane_change if command.wanted_lane_change is None else command.wanted_lane_change
    lanes = ",".join("" if change is None else str(int(change)) for change in (asked, command.lane_change))
    wish = "" if wanted is None else f"{wanted:.2f}"
    return (
        f"{_text(command.mode)},{wish},{command.acceleration:.2f},{_text(command.limited_by)},"
        f"{_text(command.other)},{lanes},{_text(command.refused_by)},{_text(command.refused_other)},"
        f"{_text(command.gap_leader)},{_text(command.gap_follower)},{_values_cell(command.values)}"
    )


def _values_cell(values: Mapping[str, float | str] | None) -> str:
    if not values:
        return ""
    text = json.dumps({name: _as_json(value) for name, value in values.items()}, separators=(",", ":"))
    return '"' + text.replace('"', '""') + '"'


def _as_json(value: Any) -> object:
    """JSON knows neither NumPy's numbers nor NaN and infinity, so the latter become texts."""
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, Integral):
        return int(value)
    return float(f"{float(value):.6g}") if math.isfinite(value) else str(float(value))


def _line(time: str, sample: Sample, command: str) -> str:
    """Return a row, given the cells of its command."""
    name, is_cav, length, width, x, y, angle, lane, position, speed, accel, loss, leader, gap = sample
    ahead = f"{_text(leader)},{gap:.2f}" if leader else ","
    return (
        f"{time},{_vehicle_cells(name, is_cav, length, width)},{x:.2f},{y:.2f},{angle:.1f},{_text(lane)},"
        f"{position:.2f},{speed:.3f},{accel:.2f},{loss:.2f},{ahead},{command}\n"
    )


@contextmanager
def writing(folder: Path, scenery: Scenery) -> Iterator[Callable[[Snapshot], None]]:
    """Yield a function that adds a step. At the end, the scenery is written with the extent of the tracks."""
    commands: dict[str, str] = {}  # Those of the step before are kept as text, as a controller may reuse its objects.

    def write(snapshot: Snapshot) -> None:
        nonlocal commands
        time = str(snapshot.time)
        file.write("".join([_line(time, one, commands.get(one.id, _NO_COMMAND)) for one in snapshot.samples]).encode())
        scenery.extend(snapshot.time, len(snapshot.samples))
        commands = {name: _command_cells(command) for name, command in snapshot.commands()}

    with gzip.GzipFile(folder / run_folder.TRACKS, "wb", _COMPRESSION, mtime=0) as file:
        file.write(",".join(COLUMNS).encode() + b"\n")
        try:
            yield write
        finally:
            write_scene(folder, scenery)


def require(folder: Path) -> Path:
    """Return the path of a run's tracks, or say why there are none and how to get them."""
    if (path := folder / run_folder.TRACKS).exists():
        return path
    if not folder.is_dir():
        raise InputError(f"there is no folder {folder}")
    if not (scenario := folder / run_folder.SCENARIO).exists():
        raise InputError(f"{folder} is not the folder of one run. Make one with `cavmerge run --report --out DIR`.")
    command = shlex.join(["cavmerge", "run", "--scenario", str(scenario), "--report"])
    raise InputError(f"{folder} has no {path.name}. Repeat the run: {command}")


@contextmanager
def lines(folder: Path) -> Iterator[Iterator[str]]:
    """Yield the rows as text, in the order of time. Damage that shows inside the block gets a clear error."""
    path = require(folder)
    with reading(path), gzip.open(path, "rt", encoding="utf-8-sig") as file:
        try:
            if file.readline().rstrip("\n").split(",")[: len(_REQUIRED)] != _REQUIRED:
                raise ValueError("it has other columns")
            yield (text for text in file if text != "\n")
        except (EOFError, zlib.error) as error:
            raise ValueError(str(error)) from error


def time_of(text: str) -> float:
    """Return the time of a line, without reading the rest."""
    return float(text[: text.index(",")])


def plain(text: str) -> str:
    """Return the name that a text cell holds."""
    return text.removeprefix("'")


def read_states(folder: Path, vehicles: Iterable[str]) -> dict[str, list[State]]:
    """Return the rows of some vehicles. One that was never on the road has an empty list."""
    found: dict[str, list[State]] = {name: [] for name in vehicles}
    starts = tuple(f"{_text(name)}," for name in found)
    with lines(folder) as texts:
        for cells in csv.reader(text for text in texts if text.startswith(starts, text.index(",") + 1)):
            state = State(*(parse(text) for parse, text in zip(_PARSERS, cells, strict=False)))
            found.setdefault(state.vehicle, []).append(state)
    return found


_PARSER_OF_TYPE: dict[object, Callable[[str], Any]] = {
    str: plain,
    bool: lambda text: text.lower() == "true",
    float: float,
    float | None: lambda text: float(text) if text else None,
    int | None: lambda text: int(text) if text else None,
    Mapping[str, float | str] | None: lambda text: json.loads(text) if text.startswith("{") else None,
}
_PARSERS = [_PARSER_OF_TYPE[kind] for kind in State.__annotations__.values()]
