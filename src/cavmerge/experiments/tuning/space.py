"""The suite's cells for any values of the varied keys. What cannot be tuned is refused here, before any run."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from inspect import Parameter
from pathlib import Path
from typing import Any, get_args

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.control.parameters import ONLY_FOR_ROBUST
from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments.assembly import Assembly, refuse
from cavmerge.experiments.controllers import BUILT_IN
from cavmerge.results.measures.comparison import REFERENCE
from cavmerge.scenario.idle import refuse_idle
from cavmerge.scenario.loading import full_key
from cavmerge.scenario.ranges import Point, Range, settings_at
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.suite import load_suite
from cavmerge.scenario.values import FIELDS

_CONTROL = {"control", "meter", "parts", "args"}


class Space:
    """A trial's cells are loaded as `--set` would load them, so a benchmark with its values gives the same runs."""

    def __init__(self, entrant: str, sources: Sequence[str | Path], changes: Mapping[str, object]) -> None:
        given = {full_key(name): value for name, value in changes.items() if value is not None}
        is_lean = not any(key.startswith("measures.") for key in given)
        self._changes = given | ({"measures.only_trips": True, "measures.detailed": False} if is_lean else {})
        self.entrant, self._sources = entrant, sources
        suite = load_suite(sources, self._changes, None, None)
        self.suite = replace(suite, changes={key: text for key, text in suite.changes.items() if key in given})
        self.untuned = suite.cells_for(entrant)
        self.uncontrolled = [cell.model_copy(update={"parts": {}, "args": {}}) for cell in suite.cells_for(REFERENCE)]
        self.ranges: list[Range] = []
        self.start: Point = ()
        """The untuned values, or the nearest in each range. Where a key has no one value, it is the range's middle."""

    def vary(self, asked: Range, factory: ControllerFactory | None) -> None:
        key = asked.key
        ends = [self._loaded({key: end}) for end in asked.choices or (asked.low, asked.high)]
        self._check(key, ends)
        usual: list[Any] = list(dict.fromkeys(cell.value(key) for cell in self.untuned))
        kind: Any = FIELDS[key].annotation if key in FIELDS else None
        if keyword := _keyword(key, [cells[0] for cells in ends], factory):
            usual, kind = [keyword.default] if usual == [None] else usual, keyword.annotation
            if kind is keyword.empty or isinstance(kind, str):
                kind = int if asked.is_whole and type(keyword.default) is int else None
        kinds = {kind, *get_args(kind)}
        if asked.choices:
            found = replace(asked, choices=list(dict.fromkeys(cells[0].value(key) for cells in ends)))
            if len(found.choices) < len(asked.choices):
                raise InputError(f"{key} lists the same value twice")
            usual = [next((place for place, choice in enumerate(found.choices) if usual == [choice]), 0)]
        elif bool in kinds:
            raise InputError(f"{key} is no number: write {key}=true,false")
        else:
            found = replace(asked, is_whole=int in kinds and float not in kinds)
        start = usual[0] if len(usual) == 1 and type(usual[0]) in (int, float) else found.at(0.5)
        self.ranges.append(found)
        self.start += (start if found.low < start < found.high else found.nearest(start),)

    def probes(self) -> list[Point]:
        """Return points that have every choice among them, so that each part is packed before the first run."""
        places = [(index, place) for index, one in enumerate(self.ranges) for place in range(len(one.choices))]
        others = [(*self.start[:index], place, *self.start[index + 1 :]) for index, place in places]
        return [point for point in dict.fromkeys([self.start, *others]) if self.cells(point)]

    def cells(self, point: Point) -> list[Scenario]:
        """There are none if the values are not allowed together, such as a least rate above the highest."""
        try:
            cells = self._loaded(settings_at(self.ranges, point))
        except InputError:
            cells = []
        if not self._is_same_test(cells or self._loaded({})):
            raise CavmergeError("the suite's files were changed while the search ran")
        return cells

    def _check(self, key: str, ends: Sequence[Sequence[Scenario]]) -> None:
        """`ends` are the suite's cells at each end of the key's range, or at each of its choices."""
        if any(key == one.key for one in self.ranges):
            raise InputError(f"{key} is varied twice")
        if (controller := self.untuned[0].control.controller) == REFERENCE and key.startswith("control."):
            raise InputError(f"{key} cannot be tuned under {REFERENCE}, which leaves the CAVs to SUMO's driver")
        if key.startswith(ONLY_FOR_ROBUST) and controller in BUILT_IN.keys() - {"robust"}:
            raise InputError(f"{key} would have no effect: robust reads it, and {controller} does not")
        if not all(map(self._is_same_test, ends)):
            raise InputError(f"{key} cannot be tuned here: the suite lists values for it, or a scenario cannot take it")
        every = [cell for cells in ends for cell in cells]
        refuse_idle(every, {}, [key])
        if notes := [note for cell in every for note in cell.control.idle_settings() if note.startswith(key)]:
            raise InputError(notes[0])

    def _loaded(self, settings: Mapping[str, object]) -> list[Scenario]:
        return load_suite(self._sources, {**self._changes, **settings}, None, None).cells_for(self.entrant)

    def _is_same_test(self, cells: Sequence[Scenario]) -> bool:
        """A given bound of acceleration turns `sumo.type_limits` off, and that is part of the control."""
        without: Any = dict.fromkeys(_CONTROL, True) | {"sumo": {"type_limits"}}
        ours, theirs = ([cell.model_dump(exclude=without) for cell in side] for side in (cells, self.untuned))
        return ours == theirs


def _keyword(key: str, cells: Sequence[Scenario], factory: ControllerFactory | None) -> Parameter | None:
    """Have the classes accept the key's value in each of these cells, and return the parameter that takes it."""
    for assembly in (assemblies := [Assembly.of(cell, factory) for cell in cells]):
        assembly.load()
        refuse({idle: reason for idle, reason in assembly.idle().items() if idle == key})
    return assemblies[0].keywords.get(key)
