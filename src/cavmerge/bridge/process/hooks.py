"""Hear of a script's calls to SUMO, which tells a step listener of nothing but steps."""

from collections.abc import Callable
from contextvars import ContextVar
from functools import partial

from cavmerge.bridge import Api

Action = Callable[..., None]

_own: ContextVar[bool] = ContextVar("own", default=False)


class OwnCalls:
    """A context that keeps cavmerge's calls from the hooks, those of other attachments too.

    It is entered at every step, and a class costs less than `contextmanager`.
    """

    def __enter__(self) -> None:
        self._token = _own.set(True)

    def __exit__(self, *_: object) -> None:
        _own.reset(self._token)


class Hook:
    """Calls `action` ahead of one of the API's functions, or after it. Hooks stack, and come off in any order."""

    def __init__(self, owner: Api, name: str, action: Action, after: bool = False) -> None:
        self._owner, self._name, self._inner, self._after = owner, name, getattr(owner, name), after
        self._action: Action | None = action
        setattr(owner, name, self)

    def __get__(self, instance: object, _: type) -> Callable[..., object]:
        return self if instance is None else partial(self, instance)

    def __call__(self, *arguments: object, **keywords: object) -> object:
        action = self._action
        if action is None or _own.get():
            return self._inner(*arguments, **keywords)
        result = self._inner(*arguments, **keywords) if self._after else None
        with OwnCalls():
            action(*arguments, **keywords)
        return result if self._after else self._inner(*arguments, **keywords)

    def remove(self) -> None:
        self._action = None
        while isinstance(top := getattr(self._owner, self._name), Hook) and top._action is None:
            setattr(self._owner, self._name, top._inner)


def on_domain(api: Api, domain: str, name: str, action: Action, after: bool = False) -> Hook:
    """Hook a function such as `vehicle.setSpeed`."""
    owner = getattr(api, domain)
    if not hasattr(owner, "_connection"):
        return Hook(owner, name, action, after)

    # The module `traci` and each connection have an object of their own, so it takes their class to hear them all.
    def if_ours(instance: Api, *arguments: object, **keywords: object) -> None:
        if instance._connection is api:
            action(*arguments, **keywords)

    return Hook(type(owner), name, if_ours, after)
