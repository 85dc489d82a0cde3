"""SUMO's input for a run: the built-in files, or the user's configuration with what measuring needs."""

import os
import shutil
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from cavmerge.bridge.process import configuration, options
from cavmerge.bridge.process.road_builder import CONFIG, NETWORK, write_built_in
from cavmerge.errors import InputError
from cavmerge.resources import SUMO_NET
from cavmerge.scenario.settings import Scenario

DETECTORS = "meter.add.xml"
_LINK = "linked"


def prepare(scenario: Scenario, folder: Path) -> list[str]:
    """Write what SUMO needs into `folder`, and return its arguments. `configuration.override` changes them."""
    user = configuration.resolve(scenario.sumo.config, scenario.sumo.options)
    settled = options.settle(scenario, user)
    if scenario.meter.law != "none":
        (folder / DETECTORS).write_text("<additional/>\n", "utf-8")  # `metering.detectors.install` fills it in.
        user = _with_detectors(user, file_argument(folder / DETECTORS, folder))
    arguments = configuration.override(user.arguments(), settled)
    if user.file is None and scenario.sumo.network is None:  # `own_road.write` does it for a network.
        write_built_in(scenario, folder)
    return ["-c", file_argument(user.file or folder / CONFIG, folder), *arguments]


def network_alone(scenario: Scenario, folder: Path) -> list[str]:
    """Return the arguments with which SUMO loads only the network of a scenario that is prepared in `folder`."""
    user = configuration.resolve(scenario.sumo.config, scenario.sumo.options)
    networks = user.files("net-file") if user.file else [folder / NETWORK]
    links = [folder / f"{_LINK}{index}" for index in range(len(networks))]
    for network, link in zip(networks, links, strict=True):
        if "," in str(network):
            link.mkdir()
    return [f"--net-file={','.join(map(file_argument, networks, links))}", "--no-step-log=true"]


def for_gui(arguments: list[str], scratch: Path, log: Path) -> list[str]:
    view = shutil.copyfile(SUMO_NET / "view.xml", scratch / "view.xml")
    defaults = {"start": "true", "quit-on-end": "true", "window-size": "1400,760", "gui-settings-file": str(view)}
    defaults["error-log"] = str(log)  # Else errors stay in the window.
    return configuration.override(arguments, defaults | named(arguments))


def file_argument(path: Path, scratch: Path) -> str:
    """Return a path that SUMO can take. It splits at commas and decodes %, so such a path goes through a link."""
    path = path.absolute()
    is_config = path.suffix in (".sumocfg", ".cfg")  # SUMO takes that one name as it is.
    if _is_plain(path.parent) if is_config else "," not in str(path):  # Only a configuration's paths are decoded.
        return str(path)
    with suppress(OSError):  # Windows lets few users make links.
        if _is_plain(scratch):
            (scratch / _LINK).symlink_to(path.parent, target_is_directory=True)
            if is_config or "," not in path.name:
                return str(scratch / _LINK / path.name)
            (alias := scratch / path.name.replace(",", "_")).symlink_to(path)
            return str(alias)
    with suppress(ValueError):  # There is no relative path to another drive.
        if _is_plain(relative := Path(os.path.relpath(path))):
            return str(relative)
    raise InputError(f"SUMO cannot read {path}, because of the comma or % in its path: rename it")


def _with_detectors(user: configuration.Configuration, file: str) -> configuration.Configuration:
    """Add a file to the user's additional files, wherever they have named those."""
    name = "additional-files"
    if name in user.given:
        return replace(user, given={**user.given, name: ",".join(filter(None, (user.given[name], file)))})
    return replace(user, appended={**user.appended, name: ",".join(filter(None, (user.appended.get(name), file)))})


def _is_plain(path: Path) -> bool:
    return str(path).isprintable() and not any(mark in str(path) for mark in (",", "%", "${"))


def named(arguments: Sequence[str]) -> dict[str, str]:
    """Return the options among what `prepare` returned."""
    pairs = (word.removeprefix("--").partition("=") for word in arguments if word.startswith("--"))
    return {name: value for name, _, value in pairs}
