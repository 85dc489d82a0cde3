"""What the user gives a batch: refusing what would spoil all its runs, and digests by which a change is noticed."""

import re
from collections.abc import Iterable
from pathlib import Path

from cavmerge.bridge.network.own_road import feed_of
from cavmerge.bridge.process import configuration, installation, launch, options, outputs
from cavmerge.bridge.process.configuration import Configuration
from cavmerge.errors import InputError, notify
from cavmerge.experiments.workers.parcel import Parcel
from cavmerge.experiments.workers.software import digest_of, software
from cavmerge.privacy import without_values
from cavmerge.scenario.grid import Grid


def origin_of(grid: Grid) -> dict[str, str]:
    """Return the software and the inputs behind a grid's runs. What each worker would refuse or note is said once."""
    found = []
    for note in dict.fromkeys(note for cell in grid.cells for note in cell.control.idle_settings()):
        notify(note)
    for (config, words), index in {(one.sumo.config, one.sumo.options): n for n, one in enumerate(grid.cells)}.items():
        user = configuration.resolve(config, words)
        if "seed" in user.given:
            raise InputError("SUMO's option --seed would give every run of a sweep one seed: use --first-seed")
        for seed in {grid.seeds[-1], options.own_seed(user)}:
            if seed in grid.seeds:
                options.settle(grid.scenario(index, seed), user)
        outputs.check_names(user)
        found.append(user)
    if any(cell.sumo.backend == "libsumo" for cell in grid.cells):
        launch.check_libsumo(installation.version("libsumo"))
    own_roads = [cell for cell in grid.cells if cell.sumo.network]
    for cell in own_roads:
        feed_of(cell)
    return software() | of_inputs(found, {Path(str(cell.sumo.network)) for cell in own_roads})


def check_distinct(controllers: Iterable[Parcel]) -> None:
    """Two names for one class would only repeat its runs."""
    names: dict[object, str] = {}
    for one in controllers:
        if (first := names.setdefault(one.identity, one.name)) != one.name:
            raise InputError(f"the controllers '{first}' and '{one.name}' are one class: name it once")


def of_inputs(users: Iterable[Configuration], networks: Iterable[Path] = ()) -> dict[str, str]:
    """Return digests of the user's SUMO files, and of the options that variables decide.

    A file is known by its name and its content, so it can be moved, and namesakes share one digest. Pages show all
    this, so it holds no folder and no variable's value.
    """
    digests: dict[str, list[str]] = {}
    for network in sorted(networks):
        with network.open("rb") as lines:
            digests.setdefault(f"file {network.name}", []).append(digest_of(lines))
    for user in users:
        typed = {name: text for name, text in {**user.stored, **user.given, **user.appended}.items() if "${" in text}
        variables = [variable for text in typed.values() for variable in re.findall(r"\$\{(.+?)}", text)]
        for file in filter(None, (user.file, *outputs.named_files(user)[0])):
            with file.open("rb") as lines:
                digests.setdefault(f"file {without_values(file.name, variables)}", []).append(digest_of(lines))
        for name in sorted(typed.keys() - configuration.file_options()):
            digests.setdefault(f"SUMO's option {name}", []).append(user.value(name))
    return {key: digest_of([ascii(parts).encode()]) for key, parts in digests.items()}
