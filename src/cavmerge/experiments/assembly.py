"""Put a controller together with the parts and the keywords that a scenario gives it."""

import inspect
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from typing import Any, Self

from pydantic import PydanticUserError, TypeAdapter, ValidationError

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.control.parts import Factory
from cavmerge.control.traffic import Context, Controller
from cavmerge.errors import InputError, suggest
from cavmerge.experiments import controllers
from cavmerge.experiments.controllers import CONTROLLER
from cavmerge.scenario.plugins import WORDS, ClassName
from cavmerge.scenario.settings import Scenario

Finder = Callable[[str, str], Factory]
"""Returns the class of a name, given that name and its kind."""
Idle = dict[str, str]
"""The settings that have no effect, each with the reason."""


class Assembly:
    """Makes one run's controllers, and knows afterwards which of its settings had no effect."""

    def __init__(self, controller: str, settings: Mapping[str, Any], find: Finder | None = None) -> None:
        """`settings` are those of `[parts]` and `[args]`, by full key. A worker has its own way to `find` classes."""
        self._settings, self._find = settings, find
        self._names = {CONTROLLER: controller, **parts_in(settings)}
        self._factories: dict[str, Factory] = {}
        self.idle_keywords: Idle = {}
        """Those that no road can give an effect, since their class does not take them."""
        self.keywords: dict[str, inspect.Parameter | None] = {}
        """For each key of `[args]` that a class takes, its parameter. One that `**` takes has none."""
        self._used: Collection[str] | None = None
        """The kinds of the parts that its controllers have asked for, once one is built."""

    @classmethod
    def of(cls, scenario: Scenario, factory: ControllerFactory | None = None) -> Self:
        """Without a `factory`, the controller is found by the scenario's name for it."""
        name = scenario.control.controller if factory is None else ClassName.of(controllers.name_of(factory), factory)
        return cls(name, scenario.plugins)

    @property
    def is_built_in(self) -> bool:
        return all(name in controllers.built_in(kind) for kind, name in self._names.items())

    def load(self) -> None:
        """Import the classes and check their keywords, unless that is done. This runs the user's code."""
        if self._factories:
            return
        if self._find is None:
            controllers.forget_unless_current(name for name in self._names.values() if not isinstance(name, ClassName))
        find = self._find or controllers.resolve
        self._factories = {kind: self._with_keywords(kind, find(name, kind)) for kind, name in self._names.items()}

    def __call__(self, context: Context) -> Controller:
        self.load()
        context.parts.given = {kind: factory for kind, factory in self._factories.items() if kind != CONTROLLER}
        controller: Controller = self._factories[CONTROLLER](context)
        self._used = context.parts.used  # The merges of a run share it.
        return controller

    def idle(self) -> Idle:
        """Return what is known so far: of the keywords after `load`, and of the parts once all merges are built."""
        found = {}
        for key in self._settings:
            kind = _kind_of(key)
            if kind not in self._names:
                found[key] = f"it is a keyword of the part that parts.{kind} names, and none is named"
            elif kind != CONTROLLER and self._used is not None and kind not in self._used:
                used = f"only: {', '.join(self._used)}" if self._used else "no part"
                found[key] = f"on this road, {self._names[CONTROLLER]} uses {used}"
        return self.idle_keywords | found

    def _with_keywords(self, kind: str, factory: Factory) -> Factory:
        name, keywords = self._names[kind], {}
        keys = [key for key in self._settings if key.startswith("args.") and _kind_of(key) == kind]
        known = {one.name: one for one in _keywords_of(factory)} if keys else {}
        if kind == CONTROLLER and name in controllers.BUILT_IN and not known:
            reason = f"{name} is built in, and takes no keywords. Its settings are in the table [control]"
            self.idle_keywords |= dict.fromkeys(keys, reason)
            return factory
        takes_any = any(one.kind is one.VAR_KEYWORD for one in known.values())
        for key in keys:
            keyword = key.rpartition(".")[2]
            if keyword in known or takes_any:
                self.keywords[key] = known.get(keyword)
                keywords[keyword] = _converted(key, self._settings[key], known.get(keyword))
            else:
                hint = suggest(keyword, known) or "It has none."
                self.idle_keywords[key] = f"{name} has no keyword '{keyword}'. {hint}"
        return partial(factory, **keywords) if keywords else factory


def parts_in(settings: Mapping[str, Any]) -> dict[str, str]:
    """Return the names of the parts among some settings, by kind."""
    return {_kind_of(key): name for key, name in settings.items() if key.startswith("parts.")}


def idle_in_all(keys: Iterable[str], answers: Iterable[tuple[Collection[str], Idle]]) -> Idle:
    """Return the settings that have an effect in no run. Each answer has one run's keys, and its idle ones.

    No more answers are asked for than it takes to know.
    """
    found = dict.fromkeys(keys, "")
    for given, idle in answers if found else ():
        found = {key: why or idle.get(key, "") for key, why in found.items() if key in idle or key not in given}
        if not found:
            break
    return found


def refuse(idle: Idle) -> None:
    for key, reason in idle.items():
        raise InputError(f"{key} would have no effect: {reason}")


def _kind_of(key: str) -> str:
    """Return the kind of the class that a setting is about."""
    table, *names = key.split(".")
    return names[0] if table == "parts" or len(names) > 1 else CONTROLLER


def _keywords_of(factory: Factory) -> Iterator[inspect.Parameter]:
    """Yield the parameters after the context."""
    try:
        signature = inspect.signature(factory)
    except ValueError:  # A compiled class may have none.
        return
    with suppress(Exception):  # An annotation may name what only a type checker imports.
        signature = inspect.signature(factory, eval_str=True)
    for one in list(signature.parameters.values())[1:]:
        if one.kind not in (one.POSITIONAL_ONLY, one.VAR_POSITIONAL):
            yield one


def _converted(key: str, value: object, parameter: inspect.Parameter | None) -> object:
    """Return a value as the type that its keyword is annotated with, or else as that of a default that is a number."""
    wanted: Any = Any
    if parameter and parameter.annotation is not parameter.empty and not isinstance(parameter.annotation, str):
        wanted = parameter.annotation
    elif parameter:
        wanted = {bool: bool | None, int: int | float | None, float: float | None}.get(type(parameter.default), Any)
    if wanted is str and type(value) in (str, int):
        return str(value)
    try:
        return TypeAdapter(wanted).validate_python(_unpacked(value))
    except PydanticUserError:  # It is a type of the user's own.
        return _unpacked(value)
    except ValidationError as error:
        problem = error.errors()[0]
        hint = f""". To keep it as text, put it in quotes: '{key}="..."'""" if problem["type"] == "string_type" else ""
        raise InputError(f"{key} = {value!r} is not allowed: {problem['msg'].replace('Input', 'it')}{hint}") from error


def _unpacked(value: object) -> object:
    if isinstance(value, list | tuple):
        return list(map(_unpacked, value))
    return WORDS.get(value, value) if isinstance(value, str) else value
