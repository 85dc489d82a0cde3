"""SUMO's tripinfo output, which gives each trip's time loss and emissions at no cost in Python.

SUMO writes one such file. If the user asks for it, it stays as they set it up, and is read if it can be.
"""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from cavmerge.bridge.process import contents
from cavmerge.bridge.process.configuration import Configuration, override
from cavmerge.bridge.process.options import seconds
from cavmerge.errors import InputError
from cavmerge.results.records import Trip

_OWN = "tripinfo.xml"
_LEAST_PRECISION = 2  # Digits; this is SUMO's default.


@dataclass(frozen=True)
class Request:
    """How to start SUMO so that it reports the trips, and where to find them afterwards."""

    arguments: list[str]
    """SUMO's arguments, with what the trips need."""
    file: Path | None
    """Where SUMO will write the trips, or None if they cannot be read back."""


def request(arguments: Sequence[str], user: Configuration, scratch: Path) -> Request:
    if user.flag("emissions.volumetric-fuel"):
        raise InputError("SUMO's option --emissions.volumetric-fuel is not supported: cavmerge reports fuel in grams")
    options = {}
    if "tripinfo-output" in user:
        named = user.files("tripinfo-output")
        file = _as_written(named[0], user) if named else None
    elif (file := _as_written(scratch / _OWN, user)) and file.resolve().is_relative_to(scratch.resolve()):
        file.parent.mkdir(parents=True, exist_ok=True)
        options = {"tripinfo-output": str(scratch / _OWN), "tripinfo-output.write-unfinished": "true"}
        if "tripinfo-output.write-unfinished" in user:
            del options["tripinfo-output.write-unfinished"]
    else:
        file = None
    if file and not {"device.emissions.probability", "device.emissions.explicit"} & set(user.names()):
        # Drawing lots for this device would change which vehicles get the user's other devices.
        options |= {"device.emissions.probability": "1", "device.emissions.deterministic": "true"}
    return Request(override(arguments, options), file)


def _as_written(path: Path, user: Configuration) -> Path | None:
    """Return the name that SUMO gives an output, if that is known beforehand, and the output is exact XML."""
    prefix, suffix = user.value("output-prefix"), user.value("output-suffix")
    precision = user.value("precision", str(_LEAST_PRECISION))
    readable = path.name.endswith((".xml", ".xml.gz")) and user.value("output.format", "xml") == "xml"
    foreseeable = not suffix and "TIME" not in prefix and "${" not in f"{path}{prefix}"
    exact = precision.isdigit() and int(precision) >= _LEAST_PRECISION
    return Path(f"{path.parent}/{prefix}{path.name}") if readable and foreseeable and exact else None


def fill_in(trips: Sequence[Trip], file: Path) -> None:
    """Give each trip that has begun what the file says of it. An id can be used again once its trip is over."""
    by_id: defaultdict[str, deque[Trip]] = defaultdict(deque)
    for trip in trips:
        if trip.status not in ("waiting", "discarded"):
            by_id[trip.id].append(trip)
    for element in _entries(file):
        if not (namesakes := by_id[element.attrib["id"]]):
            continue
        trip = namesakes.popleft()
        trip.time_loss_s = seconds(element.attrib["timeLoss"])
        if trip.depart_delay_s is None:
            trip.depart_delay_s = seconds(element.attrib["departDelay"])
        if trip.status == "arrived" and element.get("vaporized"):
            trip.status = "removed"
        if (emitted := element.find("emissions")) is not None:
            trip.fuel_g, trip.co2_g = (float(emitted.attrib[name]) / 1000 for name in ("fuel_abs", "CO2_abs"))
            trip.electricity_wh = float(emitted.get("electricity_abs", 0))


def _entries(file: Path) -> Iterator[ElementTree.Element]:
    """Yield as much as there is: a SUMO that crashed leaves the file cut short."""
    with (
        suppress(OSError, EOFError, ElementTree.ParseError),
        contents.open_xml(file) as stream,
    ):
        for _, element in ElementTree.iterparse(stream):
            if element.tag == "tripinfo":
                yield element
                element.clear()
