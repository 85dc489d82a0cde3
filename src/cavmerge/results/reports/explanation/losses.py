"""Where a vehicle lost its time: SUMO's `timeLoss`, step by step, grouped by what the vehicle was doing."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, TypeVar

from cavmerge.results.reports.explanation.wording import seconds
from cavmerge.results.storage.tracks import State

WORTH_TELLING = 0.1  # s lost
_LOSING = 0.05  # s lost for each second driven, from which a step belongs to a slowdown
_PAUSE = 3.0  # s without such steps that end a slowdown
_GAINING = 0.5  # m/s^2, above which a vehicle is regaining speed
_FOLLOWING = 3.0  # s of time gap, within which a driver follows the vehicle ahead
_STANDSTILL_GAP = 10.0  # m that are added to it

REGAINING, OWN_CHOICE = "while regaining speed", "by its controller's own choice"
FOLLOWING, ALONE = "while SUMO drove it behind another vehicle", "while SUMO drove it with nobody close ahead"

Key = TypeVar("Key", bound=Hashable)


class Step(NamedTuple):
    """A row of the tracks, with the seconds that were lost in it."""

    state: State
    loss: float


@dataclass(frozen=True)
class Slowdown:
    """An unbroken stretch of a trip in which it lost time."""

    steps: Sequence[Step]

    @property
    def loss(self) -> float:
        return sum(step.loss for step in self.steps)

    def describe(self) -> str:
        first, last = self.steps[0].state, self.steps[-1].state
        slowest = min((step.state for step in self.steps), key=lambda state: state.speed_mps)
        pace = f"slowed to {slowest.speed_mps:.1f} m/s" if slowest.speed_mps >= 0.05 else "came to a stop"
        return (
            f"From {seconds(first.time_s)} to {seconds(last.time_s)} it lost {self.loss:.1f} s, and {pace} on lane "
            f"{slowest.lane} at {seconds(slowest.time_s)}. {self._main_cause()}"
        )

    def _main_cause(self) -> str:
        """Regaining speed follows from whatever came before it, so it is named only if there was little else."""
        others = [step for step in self.steps if cause_of(step.state) != REGAINING]
        steps = others if sum(step.loss for step in others) >= WORTH_TELLING else self.steps
        cause, loss = next(iter(totals(steps, cause_of).items()))
        steps = [step for step in steps if cause_of(step.state) == cause]
        causes = totals(steps, lambda state: state.leader if cause == FOLLOWING else state.other)
        culprit = f", {'mostly ' * (len(causes) > 1)}because of {other}" if (other := next(iter(causes))) else ""
        return f"It lost {loss:.1f} s of that {cause}{culprit}."


def steps_of(states: Sequence[State]) -> list[Step]:
    """An id may be used again for a later trip, whose loss starts from zero."""
    return [Step(after, max(0.0, after.time_loss_s - before.time_loss_s)) for before, after in pairwise(states)]


def cause_of(state: State) -> str:
    """Return what a step's loss is put down to, as the end of "It lost 2 s ..."."""
    if state.accel_mps2 > _GAINING:
        return REGAINING
    if state.mode:
        return f"under the {state.limited_by} rule" if state.limited_by else OWN_CHOICE
    follows = state.gap_m is not None and state.gap_m < _STANDSTILL_GAP + _FOLLOWING * state.speed_mps
    return FOLLOWING if follows else ALONE


def totals(steps: Sequence[Step], key: Callable[[State], Key]) -> dict[Key, float]:
    """Add up the losses by a key, the largest first."""
    sums: defaultdict[Key, float] = defaultdict(float)
    for step in steps:
        sums[key(step.state)] += step.loss
    return dict(sorted(sums.items(), key=lambda item: -item[1]))


def slowdowns(steps: Sequence[Step], step_s: float) -> Iterator[Slowdown]:
    losing = [index for index, step in enumerate(steps) if step.loss >= _LOSING * step_s]
    first = 0
    for count, index in enumerate(losing, 1):
        if count == len(losing) or steps[losing[count]].state.time_s - steps[index].state.time_s > _PAUSE:
            yield Slowdown(steps[losing[first] : index + 1])
            first = count
