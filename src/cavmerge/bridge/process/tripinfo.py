"""SUMO's tripinfo output, which gives each trip's time loss and emissions at no cost in Python.

SUMO writes one such file. If the user asks for it, it stays as they set it up, and is read if it can be.
"""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from cavmerge.bridge.process import contents, outputs
from cavmerge.bridge.process.configuration import Configuration, override
from cavmerge.bridge.process.options import seconds
from cavmerge.errors import CavmergeError, InputError
from cavmerge.results.records import Trip

_OWN = "tripinfo.xml"
_LEAST_PRECISION = 2  # Digits; this is SUMO's default.


@dataclass(frozen=True)
class TripOutput:
    """How to start SUMO so that it reports the trips, and where to find them afterwards."""

    arguments: list[str]
    """SUMO's arguments, with what the trips need."""
    file: Path | None
    """Where SUMO will write the trips, or None if they cannot be read back."""
    others: list[Path]
    """The outputs that the user has asked for."""

    def write_error(self) -> CavmergeError | None:
        """Once SUMO has closed, return an error if it has not written everything. The run has failed then."""
        cut = [file for file in self.others if file.is_file() and outputs.is_cut_short(file)]
        if self.file and (not self.file.is_file() or not self.file.stat().st_size or outputs.is_cut_short(self.file)):
            cut.append(self.file)
        return CavmergeError(f"SUMO could not write all of {cut[0].resolve()}: is that disk full?") if cut else None


def request(arguments: Sequence[str], user: Configuration, scratch: Path, emissions: bool) -> TripOutput:
    if user.flag("emissions.volumetric-fuel"):
        raise InputError("SUMO's option --emissions.volumetric-fuel is not supported: cavmerge reports fuel in grams")
    options = {}
    if "tripinfo-output" in user:
        named = user.files("tripinfo-output")
        file = _readable(named[0], user) if named else None
    elif file := _readable(own := outputs.in_scratch(scratch, _OWN, user.value("output-prefix")), user):
        options = {"tripinfo-output": str(own), "tripinfo-output.write-unfinished": "true"}
        if "tripinfo-output.write-unfinished" in user:
            del options["tripinfo-output.write-unfinished"]
    if emissions and file and not {"device.emissions.probability", "device.emissions.explicit"} & set(user.names()):
        # Drawing lots for this device would change which vehicles get the user's other devices.
        options |= {"device.emissions.probability": "1", "device.emissions.deterministic": "true"}
    return TripOutput(override(arguments, options), file, outputs.written_files(user))


def _readable(path: Path, user: Configuration) -> Path | None:
    """Return the name that SUMO gives an output, if that is known beforehand, and the output is exact XML."""
    prefix, suffix = user.value("output-prefix"), user.value("output-suffix")
    precision = user.value("precision", str(_LEAST_PRECISION))
    readable = path.name.endswith((".xml", ".xml.gz")) and user.value("output.format", "xml") == "xml"
    foreseeable = not suffix and "TIME" not in prefix and "${" not in f"{path}{prefix}"
    exact = precision.isdigit() and int(precision) >= _LEAST_PRECISION
    return outputs.as_written(path, prefix) if readable and foreseeable and exact else None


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
    """Yield as much as there is, since a run that has failed still reports the trips so far."""
    with suppress(OSError, EOFError, ElementTree.ParseError), contents.open_xml(file) as stream:
        for _, element in ElementTree.iterparse(stream):
            if element.tag == "tripinfo":
                yield element
                element.clear()
