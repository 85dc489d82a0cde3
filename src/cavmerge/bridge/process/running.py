"""What TraCI does not tell of a running simulation, and only its options and files do.

It may be the user's, with options that we never saw.
"""

import tempfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

from cavmerge.bridge import Api
from cavmerge.bridge.process import configuration, contents, installation, options, outputs
from cavmerge.errors import CavmergeError, InputError, notify, suggest

_BALLISTIC, _ACTION_STEP = "step-method.ballistic", "default.action-step-length"


def check_supported(api: Api) -> None:
    """Refuse a simulation that cannot be controlled, or that would hide collisions."""
    options.refuse_any(partial(option, api), {**options.OTHER_MODELS, **options.HIDING_COLLISIONS})
    if not is_ballistic(api) and (late := _slow_types_to_come(api)) and _BALLISTIC not in _chosen_options(api):
        raise InputError(
            f"the type '{late[0]}' has an actionStepLength, so SUMO will change its integration method when it loads "
            f"that type. Start SUMO with --{_BALLISTIC} true (or false), so that one method holds throughout"
        )


def option(api: Api, name: str) -> str:
    return configuration.substitute(api.simulation.getOption(name))


def option_files(api: Api, name: str) -> list[Path]:
    """Return the files of an option. SUMO gives them as typed, each with the configuration's folder in front."""
    config = api.simulation.getOption("configuration-file")
    prefix = config[: max(config.rfind("/"), config.rfind("\\")) + 1]
    files = []
    for item in api.simulation.getOption(name).split(","):
        in_config = [Path(prefix, unquote(one)) for one in _items(item.removeprefix(prefix))]
        on_command_line = [Path(one) for one in _items(item)]
        is_stored = config and not all(file.is_file() for file in on_command_line)
        files += [file.absolute() for file in (in_config if is_stored else on_command_line)]
    return files


def is_ballistic(api: Api) -> bool:
    """Tell how SUMO integrates now. Unless told otherwise, it turns ballistic at the first action step it sees."""
    if configuration.is_true(option(api, _BALLISTIC)):
        return True
    step, types = api.simulation.getDeltaT(), api.vehicletype
    # Asking for a distribution would draw one of its types, with one of SUMO's random numbers.
    loaded = set(types.getIDList()) - defined(api).distributions.keys()
    slow = any(options.skips_steps(types.getActionStepLength(name), step) for name in sorted(loaded))
    has_default = option(api, _ACTION_STEP) != "0" or _ACTION_STEP in _stored_options(api)
    return (slow or has_default) and _BALLISTIC not in _chosen_options(api)


def cav_types(api: Api, names: Iterable[str]) -> frozenset[str]:
    """Return the vehicle types that `names` stand for: a distribution for its members. Refuse an unknown name."""
    if not (waiting := sorted(names)):
        return frozenset()
    in_files = defined(api)  # SUMO reads route files as it goes, so a type may still be to come.
    known = {*api.vehicletype.getIDList(), *in_files.types, *in_files.distributions}
    for name in waiting:
        if name not in known:
            offered = [one for one in known if not one.startswith("DEFAULT_") or one == "DEFAULT_VEHTYPE"]
            if in_files.complete:
                raise InputError(f"the scenario has no vehicle type '{name}'. {suggest(name, offered)}")
            notify(f"there is no vehicle type '{name}' so far, and not all of the route files could be read")
    found: set[str] = set()
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += in_files.distributions.get(name, [])
    return frozenset(found - in_files.distributions.keys())


def _items(value: str) -> list[str]:
    return configuration.split(configuration.substitute(value))


def defined(api: Api) -> contents.Contents:
    """Return what the route files, the additional files and the saved state hold."""
    return contents.read(file for name in contents.TYPE_OPTIONS for file in option_files(api, name))


def _slow_types_to_come(api: Api) -> list[str]:
    step = api.simulation.getDeltaT()
    return [name for name, value in defined(api).types.items() if options.skips_steps(options.number(value), step)]


def _stored_options(api: Api) -> list[str]:
    with suppress(CavmergeError):  # The file may be on another machine.
        return configuration.resolve(option(api, "configuration-file") or None).names()
    return []


def _chosen_options(api: Api) -> set[str]:
    """Return the options that the user set. TraCI cannot tell those from defaults, but a state's header lists them."""
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as folder:
        with suppress(*installation.command_errors(), OSError, ElementTree.ParseError):
            api.simulation.saveState(str(outputs.in_scratch(Path(folder), "state.xml", option(api, "output-prefix"))))
            for file in Path(folder).rglob("*state*.xml"):  # Its name has the user's --output-prefix.
                return _header_options(file)
        return set(_stored_options(api))


def _header_options(state: Path) -> set[str]:
    names = set()
    with contents.open_xml(state) as stream:
        for event, element in ElementTree.iterparse(stream, ("comment", "start")):
            if event == "start":  # With --write-metadata, the options are elements.
                names.add(element.tag)
            elif "<" in (text := element.text or ""):
                names |= {one.tag for one in ElementTree.fromstring(text[text.index("<") :]).iter()}
    return names


def class_limits(api: Api) -> dict[tuple[str, str], float]:
    """Return the limit in m/s for each edge and vehicle class that has one of its own."""
    of_type: dict[str, dict[str, float]] = {}
    limits: dict[tuple[str, str], float] = {}
    for element in _types_and_edges(api):
        name = element.get("id", "")
        if element.tag == "type":
            if rules := element.findall("restriction"):
                of_type[name] = {rule.attrib["vClass"]: float(rule.attrib["speed"]) for rule in rules}
        elif not of_type:  # The types come first, so there is no need to read on.
            break
        else:
            limits |= {(name, kind): speed for kind, speed in of_type.get(element.get("type", ""), {}).items()}
    return limits


def edge_priorities(api: Api) -> dict[str, int]:
    edges = (element for element in _types_and_edges(api) if element.tag == "edge")
    return {edge.get("id", ""): int(edge.get("priority", -1)) for edge in edges}


def _types_and_edges(api: Api) -> Iterator[ElementTree.Element]:
    """Yield as much as can be read. The file may be on another machine, or in an encoding that Python lacks."""
    for file in option_files(api, "net-file"):
        with (
            suppress(ElementTree.ParseError, OSError, EOFError, LookupError, ValueError),
            contents.open_xml(file) as xml,
        ):
            for _, element in ElementTree.iterparse(xml):
                if element.tag == "junction":
                    break
                if element.tag in ("type", "edge"):
                    yield element
                    element.clear()
