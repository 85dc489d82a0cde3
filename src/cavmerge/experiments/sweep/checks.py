"""What would make a sweep's runs copies of each other, or stop them all."""

import json
from collections.abc import Iterable

from cavmerge.bridge.process import configuration, installation, launch, options
from cavmerge.bridge.process.notices import notify
from cavmerge.errors import InputError
from cavmerge.experiments.supervision.stopwatch import Stopwatch
from cavmerge.experiments.sweep.parcel import Parcel
from cavmerge.results.measures.summary import Summary
from cavmerge.scenario import retired
from cavmerge.scenario.grid import Grid


def sumo_inputs(grid: Grid) -> list[configuration.Configuration]:
    """Return the user's configurations. What each worker would refuse or note about them is said here, once."""
    found = []
    for note in dict.fromkeys(note for cell in grid.cells for note in retired.notes(cell.control)):
        notify(note)
    for (config, words), index in {(one.sumo.config, one.sumo.options): n for n, one in enumerate(grid.cells)}.items():
        user = configuration.resolve(config, words)
        if "seed" in user.given:
            raise InputError("SUMO's option --seed would give every run of a sweep one seed: use --first-seed")
        for seed in {grid.seeds[-1], options.own_seed(user)}:
            if seed in grid.seeds:
                options.settle(grid.scenario(index, seed), user)
        found.append(user)
    if any(cell.sumo.backend == "libsumo" for cell in grid.cells):
        launch.check_libsumo(installation.version("libsumo"))
    return found


def check_distinct(controllers: Iterable[Parcel]) -> None:
    """Two names for one class would only repeat its runs."""
    names: dict[object, str] = {}
    for one in controllers:
        if (first := names.setdefault(one.identity, one.name)) != one.name:
            raise InputError(f"the controllers '{first}' and '{one.name}' are one class: name it once")


def note_copies(rows: Iterable[Summary]) -> None:
    unlike = dict.fromkeys(("seed", *Stopwatch().figures()))
    finished = [json.dumps(row | unlike) for row in rows if row["status"] == "finished"]
    if copies := len(finished) - len(set(finished)):
        notify(
            f"{copies} of {len(finished)} runs repeat the figures of another seed exactly. If the seed changes "
            "nothing in this scenario, they are one run, and the intervals are too narrow"
        )
