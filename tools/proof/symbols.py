"""Run the kernel's source on symbols, so that each call gives a formula that covers all of its paths.

The proof takes a step as the unit of time. That covers every step length, provided that the kernel's results do not
depend on the unit. So each number carries its power of seconds, and it is an error to add or compare unlike numbers.
A dropped step length, or a constant added to a speed, is such an error. Metres are not scaled.
"""
# mypy: warn-return-any=false

from __future__ import annotations

import builtins
import copy
import inspect
import operator
from collections import defaultdict
from collections.abc import Callable
from fractions import Fraction
from functools import cache, reduce
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import z3

KERNEL = Path(__file__).resolve().parents[2] / "src/cavmerge/control/kernel"
PACKAGE = "cavmerge.control.kernel"
DISTANCE, TIME, SPEED, ACCELERATION = 0, 1, -1, -2
"""The power of seconds in each kind of number."""

_paths: list[Route] = []


class UnitError(Exception):
    """The kernel's result would depend on the unit of time."""


class Route:
    """One way through a function: it makes the given choices, and then takes each new condition to be true."""

    def __init__(self, choices: list[bool]) -> None:
        self.choices = choices
        self.taken: dict[int, tuple[Truth, bool]] = {}

    def choose(self, condition: Truth) -> bool:
        key, place = condition.term.get_id(), len(self.taken)
        if key not in self.taken:
            self.taken[key] = condition, place >= len(self.choices) or self.choices[place]
        return self.taken[key][1]


class Truth:
    """A condition on symbols. Where the kernel branches on it, both branches are followed."""

    def __init__(self, term: Any) -> None:
        self.term = term

    def __bool__(self) -> bool:
        return _paths[-1].choose(self)  # Outside the kernel there is no path, so a lemma cannot branch by mistake.

    def __and__(self, other: Truth) -> Truth:
        return every(self, other)

    def __or__(self, other: Truth) -> Truth:
        return Truth(z3.Or(self.term, other.term))

    def __invert__(self) -> Truth:
        return Truth(z3.Not(self.term))

    def implies(self, other: Truth) -> Truth:
        return Truth(z3.Implies(self.term, other.term))

    def iff(self, other: Truth) -> Truth:
        return Truth(self.term == other.term)


def every(*conditions: Truth) -> Truth:
    return Truth(z3.And([condition.term for condition in conditions]))


def _comparison(compare: Callable[[Any, Any], Any]) -> Callable[[Real, Real | float], Truth]:
    def method(one: Real, other: Real | float) -> Truth:
        _common_unit(one, other := lift(other))
        return Truth(compare(one.term, other.term))

    return method


def _sum(combine: Callable[[Any, Any], Any]) -> Callable[[Real, Real | float], Real]:
    def method(one: Real, other: Real | float) -> Real:
        unit = _common_unit(one, other := lift(other))
        return Real(combine(one.term, other.term), unit)

    return method


def _product(combine: Callable[[Any, Any], Any], sign: int) -> Callable[[Real, Real | float], Real]:
    def method(one: Real, other: Real | float) -> Real:
        other = lift(other)
        unit = None if one.unit is None or other.unit is None else one.unit + sign * other.unit
        return Real(combine(one.term, other.term), unit)

    return method


class Real:
    """A real number, with its power of seconds. Zero is the same in every unit, and has None."""

    def __init__(self, term: Any, unit: int | None) -> None:
        self.term, self.unit = term, unit

    __lt__, __le__ = _comparison(operator.lt), _comparison(operator.le)
    __gt__, __ge__ = _comparison(operator.gt), _comparison(operator.ge)
    __eq__, __ne__ = _comparison(operator.eq), _comparison(operator.ne)  # type: ignore[assignment]
    __add__, __sub__ = _sum(operator.add), _sum(operator.sub)
    __mul__, __truediv__ = _product(operator.mul, 1), _product(operator.truediv, -1)
    __radd__, __rmul__ = __add__, __mul__

    def __rsub__(self, other: float) -> Real:
        return lift(other) - self

    def __rtruediv__(self, other: float) -> Real:
        return lift(other) / self

    def __neg__(self) -> Real:
        return Real(-self.term, self.unit)

    def __bool__(self) -> bool:
        return bool(self != 0)


@cache
def _constant(value: float) -> Real:
    return Real(z3.RealVal(str(Fraction(value))), 0 if value else None)


def lift(value: Any) -> Any:
    """Return Python's numbers and truth values as symbols, and anything else as it is."""
    if isinstance(value, bool):
        return Truth(z3.BoolVal(value))
    return _constant(value) if isinstance(value, int | float) else value


def _common_unit(one: Real, other: Real) -> int | None:
    if None not in (one.unit, other.unit) and one.unit != other.unit:
        raise UnitError(f"a number in s^{one.unit} meets one in s^{other.unit}")
    return other.unit if one.unit is None else one.unit


def choose(condition: Truth, yes: Any, no: Any) -> Any:
    """Return `yes` where the condition holds, and `no` elsewhere."""
    yes, no = lift(yes), lift(no)
    if isinstance(yes, Truth):
        return Truth(z3.If(condition.term, yes.term, no.term))
    if isinstance(yes, Real):
        return Real(z3.If(condition.term, yes.term, no.term), _common_unit(yes, no))
    merged = copy.copy(yes)
    vars(merged).update({name: choose(condition, value, getattr(no, name)) for name, value in vars(yes).items()})
    return merged


def larger(*values: Real | float) -> Real:
    return reduce(lambda one, other: choose(one >= other, one, other), map(lift, values))


def smaller(*values: Real | float) -> Real:
    return reduce(lambda one, other: choose(one <= other, one, other), map(lift, values))


def over_all_paths(call: Callable[[], Any], choices: list[bool]) -> Any:
    """Return one formula for the results of a call on all the paths that begin with these choices."""
    _paths.append(path := Route(choices))
    try:
        result = lift(call())
    finally:
        _paths.pop()
    taken = list(path.taken.values())
    for place in reversed(range(len(choices), len(taken))):
        otherwise = over_all_paths(call, [*(choice for _, choice in taken[:place]), False])
        result = choose(taken[place][0], result, otherwise)
    return result


def read_sources(folder: Path = KERNEL) -> dict[str, str]:
    return {file.stem: file.read_text("utf-8") for file in sorted(folder.glob("*.py"))}


class Kernel:
    """The kernel's source, run afresh. Its classes and functions are this object's attributes.

    It can import only its own modules, and call no built-in function but `min` and `max`.
    """

    def __init__(self, sources: dict[str, str]) -> None:
        self.sources = sources
        self.modules = {"mypy_extensions": SimpleNamespace(mypyc_attr=lambda **_: lambda kind: kind)}
        self.names: dict[str, Any] = {}
        self.calls: dict[str, dict[tuple[Any, ...], tuple[tuple[Any, ...], Any]]] = defaultdict(dict)
        """The arguments and the result of each call so far, by function."""
        for name in sources:
            self._import(f"{PACKAGE}.{name}")

    def __getattr__(self, name: str) -> Any:
        return self.names[name]

    def _import(self, module: str, *_: object) -> SimpleNamespace:
        if module not in self.modules:
            stem = module.removeprefix(f"{PACKAGE}.")
            allowed = {name: getattr(builtins, name) for name in ("__build_class__", "float", "bool", "list")}
            allowed |= {"min": smaller, "max": larger, "__import__": self._import}
            scope: dict[str, Any] = {"__name__": module, "__builtins__": allowed}
            exec(_compiled(self.sources[stem], stem), scope)
            for name, value in scope.items():
                if getattr(value, "__module__", None) == module:
                    if name in self.names:
                        raise NameError(f"the kernel defines {name} twice")
                    scope[name] = self.names[name] = self._on_symbols(value) if inspect.isfunction(value) else value
            self.modules[module] = SimpleNamespace(**scope)
        return self.modules[module]

    def _on_symbols(self, function: Callable[..., Any]) -> Callable[..., Any]:
        calls = self.calls[function.__name__]

        def call(*given: Any) -> Any:
            arguments = tuple(map(lift, given))
            key = tuple((one.term.get_id(), one.unit) if isinstance(one, Real) else id(one) for one in arguments)
            if key not in calls:
                calls[key] = arguments, over_all_paths(lambda: function(*arguments), [])
            return calls[key][1]

        return call


@cache
def _compiled(source: str, stem: str) -> Any:
    return compile(source, f"kernel/{stem}.py", "exec", dont_inherit=True)
