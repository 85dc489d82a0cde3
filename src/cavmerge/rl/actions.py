"""What a policy's action means, and how it drives a CAV."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Real
from typing import Any, Final

import numpy as np
from gymnasium import spaces

from cavmerge.control.corridor import KEEP, LEFT, RIGHT
from cavmerge.control.safety.filter import SafetyFilter
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle
from cavmerge.errors import InputError

THROTTLES: Final = (-1.0, -0.5, 0.0, 0.5, 1.0)
DIRECTIONS: Final = (KEEP, LEFT, RIGHT)
STEERING_THRESHOLD: Final = 0.5

Wish = tuple[float, int | None]
"""A throttle from -1 (u_min) to 1 (u_max), and a `Command.lane_change`."""


@dataclass(frozen=True)
class Actions:
    """How, and how often, a policy acts. An environment and the controller made from it share one."""

    decision_s: float = 0.5
    discrete: bool = False
    lane_changes: bool = False

    def __post_init__(self) -> None:
        check_seconds("decision_s", self.decision_s)
        for name in ("discrete", "lane_changes"):
            if getattr(self, name) not in (True, False):
                raise InputError(f"{name} = {getattr(self, name)!r} is not allowed: it must be True or False")

    def steps(self, step: float) -> int:
        """Return how many of the simulation's steps an action lasts."""
        return max(1, math.ceil(self.decision_s / step - 1e-6))

    def space(self) -> spaces.Space[Any]:
        if self.discrete:
            return spaces.Discrete(self._choices)
        return spaces.Box(-1.0, 1.0, (1 + self.lane_changes,), np.float32)

    def wish(self, action: object) -> Wish:
        """Check an action and translate it. A continuous one beyond its bounds is clipped."""
        try:
            array = np.asarray(action)
        except (TypeError, ValueError, RuntimeError) as error:
            raise InputError(f"the action {action!r} is not an array of numbers: {error}") from error
        if array.dtype.kind not in "fiu":
            raise InputError(f"the action {action!r} is not made of numbers")
        values = array.ravel().tolist()
        if not all(map(math.isfinite, values)):
            raise InputError(f"the action {action!r} is not finite: it holds a NaN or an infinity")
        size = 1 if self.discrete else 1 + self.lane_changes
        if array.ndim > 1 or len(values) != size:
            wanted = "one whole number" if self.discrete else f"the shape ({size},)"
            raise InputError(f"the action {action!r} has the shape {array.shape}, but {wanted} is needed")
        throttle, direction = self._choice(values[0]) if self.discrete else _continuous(*values)
        return throttle, direction if self.lane_changes else None

    @property
    def _choices(self) -> int:
        return len(THROTTLES) * (len(DIRECTIONS) if self.lane_changes else 1)

    def _choice(self, number: float) -> tuple[float, int]:
        if not isinstance(number, int) or not 0 <= number < self._choices:
            raise InputError(f"the action {number!r} is not a whole number from 0 to {self._choices - 1}")
        direction, throttle = divmod(number, len(THROTTLES))
        return THROTTLES[throttle], DIRECTIONS[direction]


def _continuous(throttle: float, steering: float = 0.0) -> tuple[float, int]:
    direction = LEFT if steering > STEERING_THRESHOLD else RIGHT if steering < -STEERING_THRESHOLD else KEEP
    return max(-1.0, min(1.0, float(throttle))), direction


def check_seconds(name: str, value: object, zero: bool = False) -> None:
    is_number = isinstance(value, Real) and not isinstance(value, bool)
    if not (is_number and 0 <= value < math.inf and (zero or value)):  # type: ignore[operator]
        least = "0 or more" if zero else "above 0"
        raise InputError(f"{name} = {value!r} is not allowed: it must be a number of seconds, {least}")


class ActionExecutor:
    """Holds each action until the next decision, and filters it at every step.

    The environments and the controller made from a policy both drive through this, so they drive alike.
    """

    def __init__(self, context: Context, actions: Actions) -> None:
        self._filter, self._step, self._period = SafetyFilter(context), context.step, actions.steps(context.step)
        self._coasting = (Command(0.0, lane_change=KEEP if actions.lane_changes else None), -1)
        self._held: dict[str, tuple[Command, int]] = {}
        """Each CAV's wish, and the lane in which it made it."""

    def is_due(self, time: float) -> bool:
        """All CAVs decide at the same steps. One that comes under control between two keeps its speed."""
        return not round(time / self._step) % self._period

    def hold(self, wishes: Iterable[tuple[Vehicle, Wish]]) -> None:
        self._held = {cav.id: (nominal(cav, wish), cav.lane) for cav, wish in wishes}

    def commands(self, traffic: Traffic) -> dict[str, Command]:
        """Return the filter's own commands. One that is changed or copied afterwards loses the guarantee."""
        wanted = {}
        for cav in traffic.corridor_cavs:
            command, lane = self._held.get(cav.id, self._coasting)
            if command.lane_change and cav.lane != lane:  # One action is one lane.
                command = Command(command.acceleration, lane_change=KEEP)
                self._held[cav.id] = command, lane
            wanted[cav.id] = command
        return self._filter.apply(traffic, wanted) if wanted else {}


def nominal(cav: Vehicle, wish: Wish) -> Command:
    throttle, lane_change = wish
    return Command(throttle * (cav.u_max if throttle > 0 else -cav.u_min), lane_change=lane_change)
