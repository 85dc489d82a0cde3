"""A sweep's grid: every combination of its axes, at each seed."""

import itertools
import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, get_origin

from cavmerge.errors import InputError
from cavmerge.migration.settings import TwoGaps
from cavmerge.scenario import plugins
from cavmerge.scenario.idle import refuse_idle
from cavmerge.scenario.loading import (
    build,
    class_from,
    flatten,
    full_key,
    has_profile,
    laid_over,
    scenario_path,
    upgraded,
    with_changes,
)
from cavmerge.scenario.settings import OWN_FILES, Scenario
from cavmerge.scenario.text import read_toml
from cavmerge.scenario.values import FIELDS, PROFILES, is_number

MAX_RUNS = 200_000
MAX_SEED = 2**31 - 1
DEFAULT_SEEDS = 10
PAPER_STUDY: dict[str, list[object]] = {
    "demand.volume_veh_h": [1000, 1200, 1400],
    "demand.penetration": [0, 0.2, 0.4, 0.6, 0.8, 1],
}
# These axes have a column in every summary; any other is a column under its own key.
SUMMARY_COLUMNS = {
    "control.controller": "controller",
    "demand.volume_veh_h": "volume",
    "demand.penetration": "penetration",
}


@dataclass(frozen=True)
class Grid:
    """The runs of a sweep: each of its cells at each of its seeds."""

    cells: list[Scenario]
    """One scenario for each combination, at seed 0."""
    axes: list[str]
    """The keys of the settings that are given as lists."""
    seeds: Sequence[int]

    def runs(self) -> Iterator[tuple[int, int]]:
        """Yield (cell, seed), seed by seed, so that a sweep cut short still covers its grid."""
        return ((cell, seed) for seed in self.seeds for cell in range(len(self.cells)))

    def scenario(self, cell: int, seed: int) -> Scenario:
        base = self.cells[cell]
        return base.model_copy(update={"demand": base.demand.model_copy(update={"seed": seed})})


def split_list(name: str, text: str) -> list[str] | str:
    """Read `a,b,c` from the command line. A comma that looks like part of a number is refused."""
    key = full_key(name)
    if "," not in text or key in (*OWN_FILES, "sumo.junction", "sumo.options", *PROFILES):
        return text
    is_keyword = key.startswith("args.")
    items = plugins.items_of(text) if is_keyword else [item.strip() for item in text.split(",")]
    if "" in items or ((is_number(key) or is_keyword) and any(re.match(r"0\d", item) for item in items)):
        raise InputError(f"{key} = {text} is not a list of values.{_COMMA_HINT}")
    return items if len(items) > 1 else text


_COMMA_HINT = " Commas separate a list's values, so write 0.6 and 1200, not 0,6 and 1,200."


def load_grid(
    sources: Sequence[str | Path],
    changes: Mapping[str, object],
    seeds: int | None,
    first_seed: int | None,
    study: Mapping[str, list[object]] = PAPER_STUDY,
    check: Callable[[Mapping[str, object], int], None] = lambda values, cells: None,
    is_whole: bool = True,
    usual_seeds: int = DEFAULT_SEEDS,
) -> Grid:
    """Load scenarios or sweep files, with `changes` laid over them. A list of values is an axis.

    `study` has the axes for a penetration or a volume that is left open. `check` is told each scenario's values and
    its number of cells before they are built, and may refuse them. A grid that is only a part of a study is not
    `is_whole`: a setting that is idle in it may matter in another part.
    """
    given = {full_key(name): value for name, value in changes.items() if value is not None}
    seed = given.pop("demand.seed", None)
    cells: list[Scenario] = []
    files: list[Path] = []
    axes: dict[str, None] = {}
    every: dict[str, object] = {}
    for file, values, table in (entry for source in sources for entry in _read(source)):
        values = with_changes(values, given)
        seeds = table.get("seeds") if seeds is None else seeds
        choices = (first_seed, seed, table.get("first_seed"), values.pop("demand.seed", 0))
        first_seed = whole_number("first seed", next(choice for choice in choices if choice is not None), 0, MAX_SEED)
        count = whole_number("seeds", usual_seeds if seeds is None else seeds, 1, MAX_RUNS)
        lists = _axes(values, study)
        if "sumo.config" in lists:  # The files have a column of their own.
            values["name"] = file.stem
        check(values, math.prod(map(len, lists.values())))
        if (runs := (len(cells) + math.prod(map(len, lists.values()))) * count) > MAX_RUNS:
            raise InputError(f"the sweep has {runs:,} runs; the limit is {MAX_RUNS:,}")
        cells += _expand(values, lists)
        files += [file.resolve()] * (len(cells) - len(files))
        axes |= dict.fromkeys(lists)
        every |= values
    if not cells:
        raise InputError("the sweep has no scenario")
    if len(set(cells)) < len(cells):
        raise InputError("the sweep lists the same value twice." + _COMMA_HINT)
    if is_whole:
        refuse_idle(cells, every, {*given, *axes})
    start = whole_number("first seed", first_seed, 0, MAX_SEED + 1 - count)
    return Grid(named_apart(cells, files), list(axes), range(start, start + count))


def _read(source: str | Path) -> Iterator[tuple[Path, dict[str, object], dict[str, Any]]]:
    """Yield the file and the values of each scenario that a file stands for, with its [sweep] table's seeds."""
    path = scenario_path(source)
    tables = upgraded(read_toml(path), path)
    table = tables.pop("sweep", {})
    if not isinstance(table, dict):
        raise InputError(f"in {path}, 'sweep' must be a table: write [sweep]")
    counts = {key: table.pop(key) for key in ("seeds", "first_seed") if key in table}
    names = table.pop("scenario", None)
    axes = {key: class_from(path.parent, one) if key.startswith("parts.") else one for key, one in dotted(table)}
    own = with_changes(flatten(tables, path), axes)
    if "sumocfg" in table:
        own["sumo.config"] = path.parent / str(table["sumocfg"])
    if roads := table.get("network"):
        are_several = isinstance(roads, list)
        own["sumo.network"] = [path.parent / str(one) for one in roads] if are_several else path.parent / str(roads)
    if names is None:
        yield path, own, counts
        return
    del own["name"]
    for name in map(str, names if isinstance(names, list) else [names]):
        base = scenario_path(path.parent / name if name.endswith(".toml") else name)
        yield base, laid_over(flatten(read_toml(base), base), own), counts


def named_apart(cells: list[Scenario], files: list[Path]) -> list[Scenario]:
    """Tables tell scenarios apart by name, so where files share one, add as much of their paths as differs."""
    namesakes: dict[str, set[Path]] = {}
    for cell, file in zip(cells, files, strict=True):
        namesakes.setdefault(cell.name, set()).add(file)
    names: dict[tuple[str, Path], str] = {}
    for name, paths in namesakes.items():
        depth = next(n for n in itertools.count(1) if len({path.parts[-n:] for path in paths}) == len(paths))
        for path in sorted(paths):
            label = name if len(paths) == 1 else f"{name} ({Path(*path.parts[-depth:]).as_posix()})"
            while label in names.values() or (label != name and label in namesakes):
                label += "'"
            names[name, path] = label
    return [cell.model_copy(update={"name": names[cell.name, file]}) for cell, file in zip(cells, files, strict=True)]


def dotted(table: Mapping[str, Any]) -> Iterable[tuple[str, object]]:
    """TOML reads an unquoted `control.headway_s` as a table inside [sweep]."""
    for key, value in table.items():
        if isinstance(value, dict):
            yield from ((f"{key}.{name}", inner) for name, inner in dotted(value))
        else:
            yield key, value


def as_sources(given: str | Path | Sequence[str | Path]) -> list[str | Path]:
    """Return one scenario or suite, or several, as a list."""
    return [given] if isinstance(given, str | Path) else list(given)


def whole_number(what: str, value: object, least: int, most: int, otherwise: str = "") -> int:
    if not re.fullmatch(r"\d{1,12}", str(value).strip()) or not least <= int(str(value)) <= most:
        raise InputError(
            f"{what} = {value} is not allowed: it must be a whole number from {least} to {most:,}{otherwise}"
        )
    return int(str(value))


def _axes(values: Mapping[str, object], study: Mapping[str, list[object]]) -> dict[str, list[object]]:
    """Return the lists among `values`. What is left open takes the study's."""
    lists = {key: list(value) for key, value in values.items() if isinstance(value, Iterable) and _is_axis(key, value)}
    fixed = {
        "demand.volume_veh_h": values.get("sumo.config") or has_profile(values),
        "demand.penetration": values.get("sumo.cav_types"),
    }
    lists |= {key: items for key, items in study.items() if key not in values and not fixed[key]}
    if values.get("sumo.cav_types") and len(lists.get("demand.penetration", ())) > 1:
        raise InputError("sumo.cav_types says which vehicles are CAVs, so every penetration would be the same run")
    if empty := [key for key, items in lists.items() if not items]:
        raise InputError(f"{empty[0]} is an empty list")
    order = [*sorted(lists.keys() - SUMMARY_COLUMNS.keys()), *SUMMARY_COLUMNS]
    return {key: lists[key] for key in order if key in lists}


def _is_axis(key: str, value: object) -> bool:
    """A setting that takes a list has no axis. For a keyword, which may take one, a tuple is one value."""
    if isinstance(value, str | dict):
        return False
    if key in FIELDS:
        return get_origin(FIELDS[key].annotation) is not tuple
    return key.startswith("parts.") or (key.startswith("args.") and not isinstance(value, tuple))


def _expand(values: Mapping[str, object], lists: Mapping[str, list[object]]) -> list[Scenario]:
    try:
        cells = [
            build({**values, **dict(zip(lists, point, strict=True))}) for point in itertools.product(*lists.values())
        ]
    except InputError as error:
        typed = any(key in str(error) and is_number(key) and isinstance(items[0], str) for key, items in lists.items())
        raise InputError(f"{error}{_COMMA_HINT if typed else ''}") from error
    # An old file's axis of one of its two gaps gives the same cell again, for a controller that kept the other.
    has_two_gaps = any(isinstance(item, TwoGaps) for items in lists.values() for item in items)
    return list(dict.fromkeys(cells)) if has_two_gaps else cells
