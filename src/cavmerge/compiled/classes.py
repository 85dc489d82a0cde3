"""Give a compiled public class back what mypyc takes from a Python one.

A compiled class keeps its fields in C. On its own it refuses a NumPy integer for an int or a tuple for a list,
does not see a field that a subclass declares again, and leaves a subclass's attributes out of a copy or a pickle.
Compiled code reads and writes the fields directly, so none of this slows it.
"""

import dataclasses
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any


def restore_python_behaviour(*classes: Any) -> None:
    """Call this on each compiled class that users construct. In pure Python it does nothing."""
    for cls in classes:
        if "__mypyc_attrs__" not in vars(cls):
            continue
        cls.__getstate__, cls.__setstate__ = _state, _restore
        if hasattr(cls, "__dataclass_fields__"):
            _accept_equivalents(cls)
            _share_fields_with_subclasses(cls)


def _accept_equivalents(cls: Any) -> None:
    for field in dataclasses.fields(cls):
        if field.type is not float:  # Those take any number as they are.
            native = vars(cls)[field.name]
            setattr(cls, field.name, property(native.__get__, _lenient_setter(native.__set__)))


def _lenient_setter(assign: Callable[[Any, Any], None]) -> Callable[[Any, Any], None]:
    def set_field(instance: Any, value: Any) -> None:
        try:
            return assign(instance, value)
        except TypeError:
            for equivalent in _equivalents(value):
                with suppress(TypeError):
                    return assign(instance, equivalent)
            raise

    return set_field


def _equivalents(value: Any) -> Iterator[Any]:
    if getattr(value, "ndim", None) == 0:  # One of NumPy's numbers.
        yield (value := value.item())
    if isinstance(value, int | float):
        yield from (kind(value) for kind in (int, bool) if value % 1 == 0 and kind(value) == value)
    elif hasattr(value, "__len__") and not isinstance(value, str):
        yield from (list(value), tuple(value))


class _NewDefault:
    """A subclass's own default for a field, whose value stays where compiled code looks for it."""

    def __init__(self, field: Any, default: Any) -> None:
        self._field, self._default = field, default

    def __get__(self, instance: Any, owner: type) -> Any:
        return self._default if instance is None else self._field.__get__(instance)

    def __set__(self, instance: Any, value: Any) -> None:
        self._field.__set__(instance, value)


class _Slots(tuple[str, ...]):
    """Tells `dataclass` which slots a subclass need not make. mypyc refuses a class that shows any, so it hides."""

    def __get__(self, instance: object, owner: type) -> None:
        raise AttributeError("__slots__")


def _share_fields_with_subclasses(cls: Any) -> None:
    def init_subclass(subclass: Any, /, **options: Any) -> None:
        super(cls, subclass).__init_subclass__(**options)
        for name in vars(subclass).keys() & cls.__dataclass_fields__.keys():
            if not hasattr(default := vars(subclass)[name], "__get__"):
                setattr(subclass, name, _NewDefault(vars(cls)[name], default))

    cls.__slots__ = _Slots(cls.__dataclass_fields__)
    cls.__init_subclass__ = classmethod(init_subclass)


def _state(instance: Any) -> dict[str, Any]:
    """Return the compiled fields, with what a subclass has added."""
    added = object.__getstate__(instance)  # Its dict, or a pair of its dict and its slots. Any of them may be None.
    parts = added if isinstance(added, tuple) else (added,)
    state = {name: value for part in parts if part for name, value in part.items()}
    fields = (name for name in instance.__mypyc_attrs__ if not name.startswith("__") and hasattr(instance, name))
    return state | {name: getattr(instance, name) for name in fields}


def _restore(instance: Any, state: dict[str, Any]) -> None:
    for name, value in state.items():
        object.__setattr__(instance, name, value)
