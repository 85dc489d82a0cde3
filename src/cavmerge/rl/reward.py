"""The reward's terms, from the true state. Each adds up over time, so no sum depends on the decision period."""

import math
from collections.abc import Callable, Mapping
from numbers import Real
from types import MappingProxyType
from typing import Final

from cavmerge.control.corridor import KEEP
from cavmerge.control.neighbours import count_ahead
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle
from cavmerge.errors import InputError, suggest
from cavmerge.rl.observation import SIGHT, desired_speed

WEIGHTS: Final[Mapping[str, float]] = MappingProxyType(
    {
        "time_loss": -1.0,
        "others_time_loss": -0.2,
        "effort": -0.02,
        "filtered": -0.05,
        "lane_changes": -0.5,
        "collision": -200.0,  # More than standing still until the time limit costs the agent itself.
        "arrival": 5.0,
    }
)

Terms = dict[str, float]
Reward = Mapping[str, float] | Callable[[Terms], float]


class Tally:
    """What one CAV did and met since its last decision."""

    def __init__(self, wanted: Command) -> None:
        self.wanted, self.terms = wanted, dict.fromkeys(WEIGHTS, 0.0)
        self.seconds = self._speed_change = 0.0
        self._lane_change = KEEP

    def commanded(self, command: Command, step: float) -> None:
        self.seconds += step
        self._speed_change += command.acceleration * step
        self._lane_change = command.lane_change or self._lane_change
        if command.nominal is not None and command.mode != "plan":
            self.terms["filtered"] += max(0.0, command.nominal - command.acceleration) * step

    def moved(self, context: Context, cav: Vehicle, lane_before: int) -> None:
        self.terms["time_loss"] += _loss_rate(context, cav) * context.step
        self.terms["effort"] += cav.acceleration * cav.acceleration * context.step
        if cav.lane != lane_before and cav.lane != context.corridor.lanes[lane_before].joins:
            self.terms["lane_changes"] += 1

    def look_back(self, context: Context, traffic: Traffic, cav: Vehicle) -> None:
        """Charge the period with what the vehicles behind, on any lane, are losing at its end."""
        for index, lane in enumerate(traffic.lanes):
            for other in lane[count_ahead(lane, cav.position) :]:
                if other.position + other.length < cav.position - SIGHT:
                    break
                if other is not cav and other.lane == index:
                    self.terms["others_time_loss"] += _loss_rate(context, other) * self.seconds

    def actions(self) -> dict[str, float]:
        return {
            "nominal_acceleration": self.wanted.acceleration,
            "nominal_lane_change": self.wanted.lane_change or KEEP,
            "filtered_acceleration": self._speed_change / self.seconds if self.seconds else 0.0,
            "filtered_lane_change": self._lane_change,
        }


def _loss_rate(context: Context, vehicle: Vehicle) -> float:
    desired = desired_speed(context, vehicle)
    return 1 - vehicle.speed / desired if vehicle.speed < desired else 0.0


class Scorer:
    """Turns the terms into a reward, by weights or by the user's own function."""

    def __init__(self, reward: Reward | None) -> None:
        self._function = reward if callable(reward) else None
        self._weights = dict.fromkeys(WEIGHTS, 1.0) if callable(reward) else _weights({} if reward is None else reward)

    def score(self, terms: Terms) -> tuple[float, Terms]:
        """Return the reward, and the terms as they went into it."""
        weighted = {name: weight * terms[name] + 0.0 for name, weight in self._weights.items()}
        if self._function is None:
            return sum(weighted.values()), weighted
        value = self._function(terms)
        if not _is_finite(value):
            raise InputError(f"the reward function returned {value!r}, which is not a finite number")
        return float(value), weighted


def _weights(changes: object) -> dict[str, float]:
    if not isinstance(changes, Mapping):
        raise InputError(f"reward = {changes!r} is not allowed: it must be a dict of weights, or a function")
    for name, weight in changes.items():
        if name not in WEIGHTS:
            raise InputError(f"the reward has no term '{name}'. {suggest(str(name), WEIGHTS)}")
        if not _is_finite(weight):
            raise InputError(f"the weight of '{name}' is {weight!r}, which is not a finite number")
    return {name: float(changes.get(name, weight)) for name, weight in WEIGHTS.items()}


def _is_finite(value: object) -> bool:
    return isinstance(value, Real) and math.isfinite(value)
