"""Hear of a script's calls to SUMO, which tells a step listener of nothing but steps."""

from collections.abc import Callable
from contextvars import ContextVar
from functools import partial

from cavmerge.bridge import Api

Wrapper = Callable[..., object]
"""It is called in place of one of the API's functions, with that function and then its arguments."""

_own: ContextVar[bool] = ContextVar("own", default=False)


class OwnCalls:
    """A context that keeps cavmerge's calls from the hooks, those of other attachments too.

    It is entered at every step, and a class costs less than `contextmanager`.
    """

    def __enter__(self) -> None:
        self._token = _own.set(True)

    def __exit__(self, *_: object) -> None:
        _own.reset(self._token)


def before(action: Callable[..., None]) -> Wrapper:
    """Return a wrapper that first calls `action` with the same arguments."""

    def wrapper(inner: Callable[..., object], *arguments: object, **keywords: object) -> object:
        with OwnCalls():
            action(*arguments, **keywords)
        return inner(*arguments, **keywords)

    return wrapper


def after(action: Callable[..., None]) -> Wrapper:
    """Return a wrapper that calls `action` with the same arguments once SUMO has accepted them."""

    def wrapper(inner: Callable[..., object], *arguments: object, **keywords: object) -> object:
        result = inner(*arguments, **keywords)
        with OwnCalls():
            action(*arguments, **keywords)
        return result

    return wrapper


class Hook:
    """Puts a wrapper around one of the API's functions. Hooks stack, and come off in any order."""

    def __init__(self, owner: Api, name: str, wrapper: Wrapper) -> None:
        self._owner, self._name, self._inner = owner, name, getattr(owner, name)
        self._wrapper: Wrapper | None = wrapper
        setattr(owner, name, self)

    def __get__(self, instance: object, _: type) -> Callable[..., object]:
        return self if instance is None else partial(self, instance)

    def __call__(self, *arguments: object, **keywords: object) -> object:
        if self._wrapper is None or _own.get():
            return self._inner(*arguments, **keywords)
        return self._wrapper(self._inner, *arguments, **keywords)

    def remove(self) -> None:
        self._wrapper = None
        while isinstance(top := getattr(self._owner, self._name), Hook) and top._wrapper is None:
            setattr(self._owner, self._name, top._inner)


def on_domain(api: Api, domain: str, name: str, wrapper: Wrapper) -> Hook:
    """Hook a function such as `vehicle.setSpeed`."""
    owner = getattr(api, domain)
    if not hasattr(owner, "_connection"):
        return Hook(owner, name, wrapper)

    # The module `traci` and each connection have an object of their own, so it takes their class to hear them all.
    def if_ours(inner: Callable[..., object], instance: Api, *arguments: object, **keywords: object) -> object:
        if instance._connection is api:
            return wrapper(partial(inner, instance), *arguments, **keywords)
        return inner(instance, *arguments, **keywords)

    return Hook(type(owner), name, if_ours)
