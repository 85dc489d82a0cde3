"""The story of one vehicle's whole trip: its lane changes, and where it lost its time.

The loss is SUMO's `timeLoss`, step by step, grouped by what the vehicle was doing. That is not what it would have saved
without a rule or a signal.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple, TypeVar

from cavmerge.results.reports.explanation.signals import SignalsAhead
from cavmerge.results.reports.explanation.wording import describe_event, seconds, side
from cavmerge.results.storage.scene import Event, Scenery
from cavmerge.results.storage.tracks import State
from cavmerge.results.storage.vehicles import StoredTrip

WORTH_TELLING = 0.1  # s lost
_LOSING = 0.05  # s lost for each second driven, from which a step belongs to a slowdown
_PAUSE = 3.0  # s without such steps that end a slowdown
_GAINING = 0.5  # m/s^2, above which a vehicle is regaining speed
_FOLLOWING = 3.0  # s of time gap, within which a driver follows the vehicle ahead
_STANDSTILL_GAP = 10.0  # m that are added to it

REGAINING, OWN_CHOICE = "while regaining speed", "by its controller's own choice"
FOLLOWING, ALONE = "while SUMO drove it behind another vehicle", "while SUMO drove it with nobody close ahead"
_HELD = "waiting for "

Key = TypeVar("Key", bound=Hashable)

_MOST_LANES = 6  # that a vehicle may pass in one step, where edges and junctions are short

_MOST_SLOWDOWNS = 4
_MOST_OF_A_KIND = 6  # lane changes, refusals or events
_ENDINGS = {"arrived": "arrived at {}", "removed": "was removed at {}"}


class LossStep(NamedTuple):
    """A row of the tracks, with the seconds that were lost in it, and what they are put down to."""

    state: State
    loss: float
    cause: str


@dataclass(frozen=True)
class Slowdown:
    """An unbroken stretch of a trip in which it lost time."""

    steps: Sequence[LossStep]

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
        others = [step for step in self.steps if step.cause != REGAINING]
        steps = others if sum(step.loss for step in others) >= WORTH_TELLING else self.steps
        cause, loss = next(iter(totals(steps, lambda step: step.cause).items()))
        steps = [step for step in steps if step.cause == cause]
        if cause.startswith(_HELD):
            return f"It lost {loss:.1f} s of that {cause}."
        causes = totals(steps, lambda step: step.state.leader if cause == FOLLOWING else step.state.other)
        culprit = f", {'mostly ' * (len(causes) > 1)}because of {other}" if (other := next(iter(causes))) else ""
        return f"It lost {loss:.1f} s of that {cause}{culprit}."


def steps_of(states: Sequence[State], signals: SignalsAhead) -> list[LossStep]:
    """An id may be used again for a later trip, whose loss starts from zero."""
    return [
        LossStep(after, max(0.0, after.time_loss_s - before.time_loss_s), cause_of(after, signals))
        for before, after in pairwise(states)
    ]


def follows(state: State) -> bool:
    return state.gap_m is not None and state.gap_m < _STANDSTILL_GAP + _FOLLOWING * state.speed_mps


def cause_of(state: State, signals: SignalsAhead) -> str:
    """Return what a step's loss is put down to, as the end of "It lost 2 s ..."."""
    if hold := signals.holding(state, follows(state)):
        return _HELD + hold.signal
    if state.accel_mps2 > _GAINING:
        return REGAINING
    if state.mode:
        return f"under the {state.limited_by} rule" if state.limited_by else OWN_CHOICE
    return FOLLOWING if follows(state) else ALONE


def totals(steps: Sequence[LossStep], key: Callable[[LossStep], Key]) -> dict[Key, float]:
    """Add up the losses by a key, the largest first."""
    sums: defaultdict[Key, float] = defaultdict(float)
    for step in steps:
        sums[key(step)] += step.loss
    return dict(sorted(sums.items(), key=lambda item: -item[1]))


def slowdowns(steps: Sequence[LossStep], step_s: float) -> Iterator[Slowdown]:
    losing = [index for index, step in enumerate(steps) if step.loss >= _LOSING * step_s]
    first = 0
    for count, index in enumerate(losing, 1):
        if count == len(losing) or steps[losing[count]].state.time_s - steps[index].state.time_s > _PAUSE:
            yield Slowdown(steps[losing[first] : index + 1])
            first = count


def changed_lane(before: State, after: State, road: Scenery) -> bool:
    """Tell whether a step took a vehicle to a lane that its own does not lead to."""
    reached = {before.lane}
    for _ in range(_MOST_LANES):
        if after.lane in reached:
            return False
        reached = {onward for lane in reached for onward in road.onward.get(lane, ())}
    return after.time_s - before.time_s < 1.5 * road.step  # After a longer time, it comes back from a teleport.


def changes(states: Sequence[State], road: Scenery) -> Iterator[tuple[float, str]]:
    """Yield the time of each lane change, with a sentence."""
    for before, after in pairwise(states):
        if changed_lane(before, after, road):
            asked = " as commanded" if after.lane_change else ""
            yield after.time_s, f"At {seconds(after.time_s)} it changed to lane {after.lane}{asked}."


def refusals(states: Sequence[State], road: Scenery) -> Iterator[tuple[float, str]]:
    """Yield the start of each spell in which a lane change was refused, with a sentence."""
    for direction, group in groupby(states, lambda state: state.refused_by and state.wanted_lane_change):
        if not direction:
            continue
        spell = list(group)
        causes = Counter((state.refused_by, state.refused_other) for state in spell)
        (rule, other), _ = causes.most_common(1)[0]
        begin, end = seconds(spell[0].time_s), seconds(spell[-1].time_s)
        when = f"At {begin}" if begin == end else f"From {begin} to {end}"
        cause = f"{'mostly ' if len(causes) > 1 else ''}by the {rule} rule{f' because of {other}' if other else ''}"
        yield spell[0].time_s, f"{when}, a change to the {side(int(direction), road)} was refused, {cause}."


def describe(
    states: Sequence[State], steps: Sequence[LossStep], trip: StoredTrip, events: Sequence[Event], road: Scenery
) -> list[str]:
    """Return the trip in a few lines, then its story in the order of time."""
    largest = sorted(slowdowns(steps, road.step), key=lambda one: -one.loss)[:_MOST_SLOWDOWNS]
    story = [(one.steps[0].state.time_s, one.describe()) for one in largest if one.loss >= WORTH_TELLING]
    untold = []
    for kind, entries in (
        ("lane changes", list(changes(states, road))),
        ("refusals", list(refusals(states, road))),
        ("events", [(event.time_s, f"At {seconds(event.time_s)}, {describe_event(event)}") for event in events]),
    ):
        story += entries[:_MOST_OF_A_KIND]
        if rest := len(entries[_MOST_OF_A_KIND:]):
            untold.append(f"Later {kind} are not listed: {rest}.")
    return [_outline(states, trip), _losses(steps, trip), *(f"- {text}" for _, text in sorted(story)), *untold]


def loss_by_cause(steps: Sequence[LossStep], trip: StoredTrip) -> dict[str, float]:
    causes = totals(steps, lambda step: step.cause) | {"waiting to enter the network": trip.wait_s}
    return {cause: round(loss, 2) for cause, loss in sorted(causes.items(), key=lambda item: -item[1]) if loss}


def _outline(states: Sequence[State], trip: StoredTrip) -> str:
    first, last = states[0], states[-1]
    ending = _ENDINGS.get(trip.status, "was still driving at {}").format(seconds(trip.arrival_s or last.time_s))
    switches = [
        f"a {_kind(after)} at {seconds(after.time_s)}"
        for before, after in pairwise(states)
        if before.is_cav != after.is_cav
    ]
    kind = f"began as a {_kind(first)}, and became {', then '.join(switches)}" if switches else f"is a {_kind(first)}"
    text = f"{first.vehicle} {kind}. It entered on lane {first.lane} at {seconds(first.time_s)}, and {ending}."
    if driven := [state.time_s for state in states if state.mode]:
        whole = (
            "" if all(state.mode for state in states if driven[0] <= state.time_s <= driven[-1]) else ", with breaks"
        )
        return f"{text} It was controlled from {seconds(driven[0])} to {seconds(driven[-1])}{whole}."
    return f"{text} SUMO drove it all the way." if first.is_cav or switches else text


def _kind(state: State) -> str:
    return "CAV" if state.is_cav else "human driver"


def _losses(steps: Sequence[LossStep], trip: StoredTrip) -> str:
    causes = loss_by_cause(steps, trip)
    total = sum(causes.values()) if trip.loss_s is None else trip.loss_s
    parts = [f"{loss:.1f} s {cause}" for cause, loss in causes.items() if loss >= WORTH_TELLING]
    return f"It lost {total:.1f} s against its own desired speed{': ' if parts else ''}{'; '.join(parts)}."
