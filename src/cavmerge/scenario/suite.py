"""A benchmark's suite: the cells on which every controller runs, and their seeds. docs/comparing.md has the format."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from cavmerge.errors import InputError, notify, suggest
from cavmerge.migration.settings import upgrade_suite
from cavmerge.resources import SCENARIOS
from cavmerge.scenario.grid import Grid, dotted, load_grid, named_apart
from cavmerge.scenario.idle import refuse_idle
from cavmerge.scenario.loading import full_key, is_for_built_in_roads, scenario_path, shipped_scenarios, upgraded
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.text import read_toml
from cavmerge.scenario.values import FIELDS, explain

SUITES = SCENARIOS / "suites"
METERS = ("alinea", "fixed")
MAX_CELLS = 1000
_MAX_CHARACTERS = 10_000_000  # in the settings of all cells together; a few long lists could otherwise take minutes
_LONGEST_NAME = 1000
_STUDY: dict[str, list[object]] = {"demand.penetration": [0.2, 0.6, 1]}
_KEYS = ("name", "version", "seeds", "first_seed", "extra_baselines", "settings", "scenarios")
_IN_EVERY_LABEL = ("demand.volume_veh_h", "demand.penetration")


@dataclass(frozen=True)
class Suite:
    """What every controller of a benchmark is run on."""

    name: str
    version: str | None
    changes: dict[str, str]
    """What was laid over the suite's own settings. With any, the results are not those of this suite and version."""
    cells: list[Scenario]
    """With the controller `none`, at seed 0."""
    labels: list[str]
    axes: list[str]
    """The settings that differ between cells of one scenario."""
    seeds: Sequence[int]
    without_ramp: frozenset[int] = frozenset()
    """The cells in which an entrant with a meter runs without it."""
    extra_baselines: Sequence[str] = ()
    """The entrants that it adds to the default baselines."""

    def cells_for(self, entrant: str) -> list[Scenario]:
        return [_for_entrant(cell, entrant, index not in self.without_ramp) for index, cell in enumerate(self.cells)]


@dataclass(frozen=True)
class _Entry:
    """One of a suite's scenarios, before its lists become cells."""

    source: str | Path
    """A shipped scenario, or a scenario or sweep file."""
    values: dict[str, object] = field(default_factory=dict)
    name: str | None = None
    has_ramp: bool = True


class _Size:
    """Refuses a suite that would grow too large, before the work is done."""

    def __init__(self) -> None:
        self._cells = self._characters = 0

    def add(self, values: Mapping[str, object], cells: int) -> None:
        self._cells += cells
        self._characters += cells * len(repr(values))
        if self._cells > MAX_CELLS:
            raise InputError(f"the suite has over {MAX_CELLS:,} cells, which is the limit: each list multiplies them")
        if self._characters > _MAX_CHARACTERS:
            raise InputError(f"the settings of the suite's cells come to over {_MAX_CHARACTERS:,} characters in all")


def shipped_suites() -> dict[str, Path]:
    return {path.stem: path for path in sorted(SUITES.glob("*.toml"))}


def split_entrant(name: str) -> tuple[str, str | None]:
    """Return the controller and the ramp meter of an entrant such as `robust+alinea`."""
    controller, _, meter = name.rpartition("+")
    return (controller, meter) if controller and meter in METERS else (name, None)


def _for_entrant(cell: Scenario, name: str, has_ramp: bool) -> Scenario:
    controller, law = split_entrant(name)
    changed = cell.model_copy(update={"control": cell.control.model_copy(update={"controller": controller})})
    if law and has_ramp:
        changed = changed.model_copy(update={"meter": cell.meter.model_copy(update={"law": law})})
    try:
        Scenario.model_validate(changed.model_dump())  # A road may not allow the entrant's meter.
    except ValidationError as error:
        raise InputError(f"for the controller '{name}', {explain(error)}") from error
    return changed.with_usual_gaps()


def load_suite(
    sources: Sequence[str | Path], changes: Mapping[str, object], seeds: int | None, first_seed: int | None
) -> Suite:
    """Load one suite, or make one of scenarios and SUMO configurations. `changes` are laid over every cell."""
    given = _by_full_key(changes.items())
    seed = given.pop("demand.seed", None)
    head, entries = _read(sources)
    seeds = head.get("seeds") if seeds is None else seeds
    start: Any = next((one for one in (first_seed, seed, head.get("first_seed")) if one is not None), None)
    grids: list[Grid] = []
    found: dict[Scenario, Path] = {}
    without_ramp, size = set(), _Size()
    beyond_files = next(filter(is_for_built_in_roads, given), None) if str(sources[0]) in shipped_suites() else None
    for entry in entries:
        # Every cell must obey a change such as --vehicles, and the user cannot take a road out of a shipped suite.
        if beyond_files and (config := entry.values.get("sumo.config")):
            notify(f"{Path(str(config)).stem} is left out, since its own SUMO files cannot follow {beyond_files}")
            continue
        values = _overlaid(entry.values, given) | {"control.controller": "none"}
        if "measures.only_trips" not in values:  # Otherwise the user says what is measured.
            values["measures.detailed"] = True
        grid = load_grid([entry.source], values, seeds, start, _STUDY, size.add, is_whole=False)
        grids.append(grid)
        for cell in grid.cells:
            file = Path() if entry.name else Path(cell.sumo.config or scenario_path(entry.source)).resolve()
            found.setdefault(named := cell.model_copy(update={"name": entry.name or cell.name}), file)
            if not entry.has_ramp or cell.road.layout == "lane-drop":
                without_ramp.add(named)
    if len({grid.seeds for grid in grids}) > 1:
        raise InputError("the suite's files ask for different seeds: give --seeds and --first-seed")
    cells = named_apart(list(found), list(found.values()))
    for key, value in (item for cell in cells for item in cell.plugins.items()):
        if key.startswith("parts.") and ":" in value and key not in given:  # A suite by mail must not start code.
            raise InputError(f"a suite can name only built-in parts: give your own with --set {key}={value}")
    refuse_idle(cells, {}, [key for key in given if not key.startswith("meter.")])  # Entrants bring their meters.
    version = str(head["version"]) if "version" in head else None
    changed = {key: _text(value) for key, value in given.items()}
    unmetered = frozenset(index for index, cell in enumerate(found) if cell in without_ramp)
    labels, extra = _labels(cells), head.get("extra_baselines", [])
    return Suite(str(head["name"]), version, changed, cells, labels, _axes(cells), grids[0].seeds, unmetered, extra)


def _by_full_key(items: Iterable[tuple[str, object]]) -> dict[str, object]:
    values = {full_key(name): value for name, value in items if value is not None}
    if "control.controller" in values:
        raise InputError("a benchmark's controllers are given by --controller and --baselines, not as a setting")
    return values


def _overlaid(values: Mapping[str, object], changes: Mapping[str, object]) -> dict[str, object]:
    """CAV types say which vehicles are CAVs, so they replace the penetrations under them."""
    replaced = "demand.penetration" if "sumo.cav_types" in changes else None
    return {key: value for key, value in values.items() if key != replaced} | dict(changes)


def _read(sources: Sequence[str | Path]) -> tuple[dict[str, Any], list[_Entry]]:
    if not sources:
        raise InputError("the suite has no scenario")
    entries = []
    for source in sources:
        path = shipped_suites().get(str(source), Path(source))
        if path.suffix.lower() in (".sumocfg", ".cfg") or path.name.lower().endswith((".xml", ".gz")):
            entries.append(_Entry("merge", {"sumo.config": path}))
        elif str(source) in shipped_scenarios():
            entries.append(_Entry(source))
        elif not path.suffix and not path.is_file():
            hint = suggest(str(source), [*shipped_suites(), *shipped_scenarios()])
            raise InputError(f"there is no suite or scenario '{source}'. {hint}")
        elif not (tables := read_toml(path, may_guess_name=False)).keys() & {*_KEYS, "scenario"} - {"name"}:
            entries.append(_Entry(path))
        elif len(sources) > 1:
            raise InputError(f"{source} is a whole suite, so it cannot be listed with others")
        else:
            tables = upgraded(tables, path, upgrade_suite)
            del tables["format_version"]
            return {"name": path.stem, **tables}, _entries(tables, path)
    return {"name": ", ".join(Path(source).stem for source in sources)}, entries


def _entries(tables: Mapping[str, Any], path: Path) -> list[_Entry]:
    try:
        if unknown := [key for key in tables if key not in _KEYS]:
            raise InputError(f"a suite has no key '{unknown[0]}'. {suggest(unknown[0], _KEYS)}")
        common, listed = tables.get("settings", {}), tables.get("scenarios")
        if not isinstance(common, dict):
            raise InputError("'settings' must be a table: write [settings]")
        if not listed or not isinstance(listed, list) or not all(isinstance(table, dict) for table in listed):
            raise InputError("a suite needs a table [[scenarios]] for each of its scenarios")
        if len(listed) > MAX_CELLS:
            raise InputError(f"there are {len(listed):,} scenarios; the limit is {MAX_CELLS:,}")
        extra = tables.get("extra_baselines", [])
        if not isinstance(extra, list) or not all(isinstance(name, str) and ":" not in name for name in extra):
            raise InputError('extra_baselines must be a list of built-in controllers, such as ["none+alinea"]')
        for key in ("name", "version"):
            if not isinstance(tables.get(key, ""), str | int | float):
                raise InputError(f"the suite's {key} must be a text or a number")
        settings = _by_full_key(dotted(common))
        return [_entry(dict(table), settings, path.parent) for table in listed]
    except InputError as error:
        raise InputError(f"in {path}, {error}") from error


def _entry(table: dict[str, Any], common: Mapping[str, object], folder: Path) -> _Entry:
    source, name = table.pop("scenario", None), table.pop("name", None)
    if not isinstance(has_ramp := table.pop("has_ramp", True), bool):
        raise InputError("has_ramp must be true or false")
    values = _overlaid(common, _by_full_key(dotted(table)))
    config = values.get("sumo.config")
    if not (source or config) or not all(isinstance(text, str | None) for text in (source, name, config)):
        raise InputError('each of [[scenarios]] needs one scenario = "NAME or FILE", or one sumocfg = "FILE"')
    if any(len(str(text)) > _LONGEST_NAME for text in (source, name, config)):
        raise InputError(f"a scenario's name or path is longer than {_LONGEST_NAME:,} characters")
    if "demand.seed" in values:
        raise InputError("all scenarios share their seeds: write first_seed at the top of the file")
    if config:
        values["sumo.config"] = folder / str(config)
    if isinstance(network := values.get("sumo.network"), str):
        values["sumo.network"] = folder / network
    source = source or "merge"
    is_name = source in shipped_scenarios() or not Path(source).suffix
    return _Entry(source if is_name else folder / source, values, name, has_ramp)


def _axes(cells: Sequence[Scenario]) -> list[str]:
    first: dict[str, Scenario] = {}
    keys = [*FIELDS, *sorted({key for cell in cells for key in cell.plugins})]
    return [key for key in keys if any(first.setdefault(c.name, c).value(key) != c.value(key) for c in cells)]


def _labels(cells: Sequence[Scenario]) -> list[str]:
    """Name each cell by scenario, volume and penetration, and by other settings only where those are not enough."""
    alike: dict[str, list[Scenario]] = {}
    for cell in cells:
        alike.setdefault(_label(cell), []).append(cell)
    keys = {label: [key for key in _axes(group) if key not in _IN_EVERY_LABEL] for label, group in alike.items()}
    return [", ".join([_label(c), *(f"{key}={_text(c.value(key))}" for key in keys[_label(c)])]) for c in cells]


def _label(cell: Scenario) -> str:
    flow = round(cell.demand.volume_veh_h) if cell.demand.has_profile else cell.demand.volume_veh_h
    volume = [] if cell.sumo.config else [f"{flow:.10g} veh/h"]
    share = [] if cell.sumo.cav_types else [f"{100 * cell.demand.penetration:.10g}%"]
    return ", ".join([cell.name, *volume, *share])


def _text(value: object) -> str:
    if isinstance(value, list | tuple):
        return " ".join(map(_text, value))
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.10g}" if isinstance(value, float) else str(getattr(value, "__qualname__", value))
