"""The options that `run` and `sweep` share. Values stay text here; the settings validate them."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

from typer import Option

from cavmerge.errors import InputError

Text = str | None

Scenario = Annotated[
    str,
    Option(
        metavar="NAME|FILE",
        help="merge, paper, heterogeneous, on-ramp, hard-brake, lossy, highway, or a TOML file.",
    ),
]
Penetration = Annotated[Text, Option(metavar="0..1", help="Share of CAVs, such as 0.6 or 60%.")]
Volume = Annotated[Text, Option(metavar="VEH_H", help="Vehicles an hour, both roads together.")]
Vehicles = Annotated[Text, Option(metavar="N", help="Vehicles in a run (200).")]
Seed = Annotated[Text, Option(metavar="N", help="Random seed (0).")]
Controller = Annotated[Text, Option(metavar="NAME", help="none, paper, robust (the default), or MODULE:CLASS.")]
NoSafetyFilter = Annotated[bool, Option("--no-safety-filter", help="Apply the plan as it is.")]
Settings = Annotated[
    list[str] | None, Option("--set", metavar="SECTION.KEY=VALUE", help="Change a setting; may be repeated.")
]
Backend = Annotated[Text, Option(metavar="libsumo|traci", help="In this process (the default), or by socket.")]
Actuation = Annotated[Text, Option(metavar="set-speed|slow-down", help="The TraCI command that drives a CAV.")]
Sumocfg = Annotated[Path | None, Option(metavar="FILE", help="Your own SUMO scenario.")]
Junction = Annotated[Text, Option(metavar="ID", help="Its merge, where it has several.")]
CavTypes = Annotated[
    list[str] | None, Option("--cav-type", metavar="ID", help="A vehicle type that is a CAV; may be repeated.")
]
End = Annotated[Text, Option(metavar="SECONDS", help="The simulation time at which to stop.")]
Json = Annotated[bool, Option("--json", help="Print JSON, and nothing else, on standard output.")]

_FLAGS = (
    "penetration",
    "volume",
    "vehicles",
    "seed",
    "controller",
    "backend",
    "actuation",
    "sumocfg",
    "junction",
    "cav_types",
    "end",
)


def changes(given: Mapping[str, Any], sumo_options: tuple[str, ...]) -> dict[str, object]:
    """Collect a command's flags as changes to its scenario."""
    found: dict[str, object] = {}
    for assignment in given["settings"] or ():
        key, equals, value = assignment.partition("=")
        if not equals:
            raise InputError(f"--set {assignment} has no value: write SECTION.KEY=VALUE")
        found[key.strip()] = value
    found |= {name: given[name] for name in _FLAGS if given[name] not in (None, (), [])}
    if given["cav_types"] and given["penetration"]:
        raise InputError("--cav-type and --penetration each say which vehicles are CAVs: give one of them")
    if given["no_safety_filter"]:
        found["safety_filter"] = False
    if sumo_options:
        found["sumo_options"] = sumo_options
    return found
