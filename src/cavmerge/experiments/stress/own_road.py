"""What a search keeps of a user's scenario: the network, its signals and signs, the types, and SUMO's options."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

from cavmerge.bridge.process import configuration, contents, options
from cavmerge.bridge.process.configuration import Configuration
from cavmerge.errors import InputError, suggest
from cavmerge.experiments.survey import list_merges
from cavmerge.scenario.scenes.drawing import Ground
from cavmerge.scenario.scenes.graph import Graph
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.sumo_files import VehicleType

# The options that decide how vehicles move. The others concern the user's own demand, clock and outputs.
_KEPT_OPTIONS = (
    *("step-length", "step-method.ballistic", "lateral-resolution", "lanechange.", "default.", "no-internal-links"),
    *("carfollow.model", "overtake-right", "ignore-junction-blocker", "tls.", "time-to-impatience"),
)
_SIGNS = ("tlLogic", "variableSpeedSign")
_NOT_ON_ROADS = ("pedestrian", "bicycle", "scooter", "wheelchair", "tram", "rail", "subway", "ship", "container")
# A scene gives each vehicle its own speed factor, and the rest would name files or other objects of the user's.
_LEFT_OUT = ("id", "probability", "speedDev", "carFollowModel", "imgFile", "osgFile", "refId")


def read_ground(config: Path, junction: str | None) -> tuple[Ground, Configuration]:
    """Return what scenes are drawn on. Without `junction`, they take turns among all merges that can be controlled."""
    merges = _merges(config, junction)
    user = configuration.resolve(config)
    options.settle(Scenario(), user)  # It refuses the models that cannot be controlled.
    networks = user.files("net-file")
    if len(networks) != 1:
        raise InputError(f"{config} must be a SUMO configuration that names one network file")
    network = _in_utf8(networks[0])
    graph = Graph(network)
    driven = {edge.end for name, edge in graph.edges.items() if graph.links_from[name]}
    if not (merges := [name for name in merges if name in driven]):
        raise InputError(f"the network of {config} has no merge that is open to motor vehicles")
    kept = {name: user.value(name) for name in user.names() if name.startswith(_KEPT_OPTIONS)}
    if "step-length" in kept:
        kept["step-length"] = str(options.number(kept["step-length"], 1))
    elements = list(_elements(user))
    model = user.value("carfollow.model", "Krauss")
    types = [_vehicle_type(one, model) for one in elements if one.tag == "vType"]
    return Ground(
        network,
        merges,
        options=kept,
        types=[kind for kind in types if not kind.vehicle_class.startswith(_NOT_ON_ROADS)],
        signs=tuple(ElementTree.tostring(one, "unicode") for one in elements if _is_self_contained_sign(one)),
    ), user


def _merges(config: Path, junction: str | None) -> list[str]:
    listed = {merge["junction"]: merge["reason"] for merge in list_merges(config)}
    usable = [name for name, reason in listed.items() if not reason]
    chosen = usable or list(listed)
    if junction not in (None, "all"):
        chosen = [str(junction)] if junction in listed else [name.strip() for name in str(junction).split(",")]
    for name in chosen:
        if name not in listed:
            raise InputError(f"no two roads merge at junction '{name}'. {suggest(name, usable)}")
        if listed[name]:
            raise InputError(f"the merge at '{name}' cannot be controlled: {listed[name]}")
    if not chosen:
        raise InputError(f"the network of {config} has no merge")
    return chosen


def _in_utf8(file: Path) -> bytes:
    """Return an XML file's content, unzipped, and without a declaration of another encoding."""
    try:
        with contents.xml_text(file) as text:
            return re.sub(r"""^<\?xml[^>]*encoding=["'](?!(?i:utf-8))[^>]*>""", "", text.read()).encode()
    except (LookupError, ValueError) as error:
        raise InputError(f"{file} cannot be read in its encoding: save it as UTF-8") from error


def _elements(user: Configuration) -> Iterator[ElementTree.Element]:
    named = (file for name in ("additional-files", "route-files") for file in user.files(name))
    for file in contents.read(named).inputs:
        with (
            suppress(ElementTree.ParseError, OSError, EOFError, ValueError, LookupError),
            contents.xml_text(file) as text,
        ):
            for _, element in ElementTree.iterparse(text):
                if element.tag in ("vType", *_SIGNS):
                    yield element
                elif element.tag in ("vehicle", "trip", "flow", "route", "person"):
                    element.clear()


def _is_self_contained_sign(element: ElementTree.Element) -> bool:
    """A program that needs detectors or a further file is left out, and the network's own then runs."""
    is_plain = "file" not in element.attrib and element.find("param") is None
    return element.tag in _SIGNS and is_plain and element.get("type", "static") == "static"


def _vehicle_type(element: ElementTree.Element, model: str) -> VehicleType:
    attributes = dict(element.attrib)
    for child in element:
        if child.tag.startswith("carFollowing-"):
            model = child.tag.removeprefix("carFollowing-")
            attributes |= child.attrib
    model = attributes.get("carFollowModel", model)
    parameters = {one.get("key", ""): one.get("value", "") for one in element.findall("param")}
    return VehicleType(
        f"type {attributes.get('id', '')}",
        model=model,
        attributes={key: value for key, value in attributes.items() if key not in _LEFT_OUT},
        # A device could write files, or take a vehicle away from the controller.
        parameters={key: value for key, value in parameters.items() if "device" not in key},
    )
