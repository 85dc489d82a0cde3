"""What SUMO's XML input files hold that SUMO will not tell: types, how trips begin and end, and further files."""

import gzip
import io
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import TextIO
from xml.etree import ElementTree
from xml.parsers import expat

from cavmerge.bridge.process.attributes import POWERTRAIN_ATTRIBUTES, TripEnd, trip_end_of
from cavmerge.bridge.process.configuration import locate
from cavmerge.errors import InputError
from cavmerge.scenario.text import encoding_of

TYPE_OPTIONS = ("additional-files", "route-files", "load-state")
"""The options whose files can define a vehicle type."""
_READING = ("rerouter", "variableSpeedSign", "calibrator")  # Any other element writes its `file`.
_TRIPS = ("vehicle", "trip", "flow")
TRIGGERS = ("triggered", "containerTriggered", "split")
"""The values of `depart` with which a vehicle waits for an event, and not for a time."""
_OUTPUT_PARAMETERS = ("file", "device.ssm.file", "device.toc.file")


@dataclass
class Contents:
    """What a file holds, or several together."""

    types: dict[str, str] = field(default_factory=dict)
    """Each vType's `actionStepLength`, or "" if it has none."""
    distributions: dict[str, list[str]] = field(default_factory=dict)
    engines: dict[str, dict[str, str]] = field(default_factory=dict)
    """By vType, the attributes that make its acceleration vary."""
    arrivals: dict[str, TripEnd | None] = field(default_factory=dict)
    """By vehicle, trip or flow: how it has to end, or None if it is free to end at any speed and on any lane."""
    route_parts: dict[str, tuple[str, str]] = field(default_factory=dict)
    """The `departEdge` and `arrivalEdge` of each vehicle, trip or flow that has either. The other is then ""."""
    triggered: set[str] = field(default_factory=set)
    """The vehicles, trips and flows that depart on one of `TRIGGERS`."""
    flows: dict[str, dict[str, str]] = field(default_factory=dict)
    """Each flow's attributes, with the `edges` of a route that is written inside it."""
    routes: dict[str, str] = field(default_factory=dict)
    """The `edges` of each route that has an id."""
    changes_types: bool = False
    """True if a calibrator or a take-over device may give a vehicle another type on its way."""
    has_signs: bool = False
    """True if a sign, a rerouter or a calibrator may change a lane in mid-run."""
    inputs: list[Path] = field(default_factory=list)
    outputs: list[Path] = field(default_factory=list)
    has_random_state: bool = False
    complete: bool = True
    """False if a file is missing or is not XML. SUMO is the one to say what is wrong with it."""


def read(files: Iterable[Path]) -> Contents:
    """Read files, and all that they name in turn. `inputs` lists every one that exists."""
    total, waiting, seen = Contents(), list(files), set()
    while waiting:
        file = waiting.pop(0)
        if not file.is_file():
            total.complete = False
        elif (identity := file.parent.resolve() / file.name) not in seen:
            seen.add(identity)
            status = file.stat()
            one = _read_one(file, status.st_mtime_ns, status.st_size)
            total.types |= one.types
            total.distributions |= one.distributions
            total.engines |= one.engines
            total.arrivals |= one.arrivals
            total.route_parts |= one.route_parts
            total.triggered |= one.triggered
            total.flows |= one.flows
            total.routes |= one.routes
            total.changes_types |= one.changes_types
            total.has_signs |= one.has_signs
            total.inputs.append(file)
            total.outputs += one.outputs
            total.has_random_state |= one.has_random_state
            total.complete &= one.complete
            waiting += one.inputs
    return total


def open_xml(file: Path) -> io.BufferedReader | gzip.GzipFile:
    """Open a file, gzipped or not. As in SUMO, its first bytes decide, and not its name."""
    with file.open("rb") as raw:
        zipped = raw.read(2) == b"\x1f\x8b"
    return gzip.GzipFile(file) if zipped else file.open("rb")


def root_element(file: Path) -> str | None:
    """Return the name of a file's outermost element, which tells what kind of input it is."""
    if file.suffix in (".pbf", ".bz2", ".zip"):
        raise InputError(f"SUMO cannot read {file}: unpack it, or convert it, as with `osmium cat FILE -o map.osm`")
    try:
        with xml_text(file) as text:
            return str(next(ElementTree.iterparse(text, ("start",)))[1].tag)
    except (ElementTree.ParseError, OSError, EOFError, zlib.error) as error:
        raise InputError(f"{file} cannot be read as XML: {error}") from error
    except (LookupError, ValueError):  # Python lacks the encoding, and SUMO's parser may have it.
        return "net" if ".net." in file.name else None


@contextmanager
def xml_text(file: Path) -> Iterator[TextIO]:
    """Open an XML file as text. Python's parser cannot decode a multi-byte code page, such as GBK or Shift JIS."""
    with open_xml(file) as stream:
        declaration = b"".join(stream.read(4096).partition(b">")[:2])
        stream.seek(0)
        with io.TextIOWrapper(stream, encoding_of(declaration)) as text:
            yield text


@lru_cache(maxsize=64)
def _read_one(file: Path, _modified: int, _size: int) -> Contents:
    reader = _Reader(file.parent)
    try:
        with xml_text(file) as text:
            parser = reader.parser()
            while piece := text.read(1 << 16):
                parser.Parse(piece)
            parser.Parse("", True)
    except (expat.ExpatError, OSError, EOFError, zlib.error, LookupError, ValueError):
        reader.contents.complete = False
    return reader.contents


class _Reader:
    """Fills in the `Contents` of one file as Expat parses it."""

    def __init__(self, folder: Path) -> None:
        self.contents, self._folder = Contents(), folder
        self._members: list[str] | None = None
        self._type = ""
        self._flow: dict[str, str] | None = None

    def parser(self) -> expat.XMLParserType:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        return parser

    def _start(self, tag: str, attributes: Mapping[str, str]) -> None:
        contents, name = self.contents, attributes.get("id", "")
        if tag in _TRIPS:
            # An id can be used again once its trip is over. Then the stricter of the two holds.
            contents.arrivals[name] = trip_end_of(attributes) or contents.arrivals.get(name)
            if any(part := (attributes.get("departEdge", ""), attributes.get("arrivalEdge", ""))):
                contents.route_parts[name] = part
            if attributes.get("depart", attributes.get("begin")) in TRIGGERS:
                contents.triggered.add(name)
            if tag == "flow":
                self._flow = contents.flows[name] = dict(attributes)
        elif tag == "route" and self._flow is not None:
            self._flow["edges"] = attributes.get("edges", "")
        elif tag == "route" and name:
            contents.routes[name] = attributes.get("edges", "")
        elif tag == "routeDistribution":
            self._flow = None  # No one of its routes is the flow's.
        elif tag.startswith("carFollowing-"):
            self._note_engine({**attributes, "carFollowModel": tag.partition("-")[2]})
        elif tag == "vType":
            self._type = name
            self._note_engine(attributes)
            contents.types[name] = attributes.get("actionStepLength", "")
            if self._members is not None:
                self._members.append(name)
        elif tag == "vTypeDistribution":
            self._members = contents.distributions[name] = attributes.get("vTypes", "").split()
        elif tag == "rngState":
            contents.has_random_state = True
        elif tag == "param":
            contents.changes_types |= attributes.get("key") == "has.toc.device"
            if attributes.get("key") in _OUTPUT_PARAMETERS:
                self._note(contents.outputs, attributes.get("value"))
        else:
            contents.has_signs |= tag in _READING
            contents.changes_types |= tag == "calibrator"
            for key in attributes.keys() & {"href", "edgesFile", "file", "output", "dest"}:
                is_read = key in ("href", "edgesFile") or (key == "file" and tag in _READING)
                self._note(contents.inputs if is_read else contents.outputs, attributes[key])

    def _end(self, tag: str) -> None:
        if tag == "vTypeDistribution":
            self._members = None
        elif tag == "flow":
            self._flow = None

    def _note_engine(self, attributes: Mapping[str, str]) -> None:
        found = {key: attributes[key] for key in POWERTRAIN_ATTRIBUTES if key in attributes}
        self.contents.engines[self._type] = self.contents.engines.get(self._type, {}) | found

    def _note(self, files: list[Path], name: str | None) -> None:
        if name and isinstance(file := locate(name, self._folder), Path):
            files.append(file)
