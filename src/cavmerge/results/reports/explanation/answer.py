"""`cavmerge.explain`: find a vehicle's rows in a run's folder, and answer for a moment or for its trip."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from cavmerge.errors import InputError, suggest
from cavmerge.results.reports.explanation import moment, trip
from cavmerge.results.reports.explanation.clock import Clock
from cavmerge.results.reports.explanation.signals import SignalsAhead
from cavmerge.results.reports.explanation.wording import describe_event
from cavmerge.results.storage import run_folder, tracks
from cavmerge.results.storage.scene import Event, Scenery, read_events, read_scene
from cavmerge.results.storage.tracks import State
from cavmerge.results.storage.vehicles import StoredTrip, read_trips


@dataclass(frozen=True)
class Explanation:
    """An answer in sentences, which `print` shows, and the facts behind it."""

    text: str
    facts: dict[str, Any]
    """For a moment, the vehicle's row of the tracks. For a trip, its times and its losses by cause."""

    def __str__(self) -> str:
        return self.text

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(self.text)


def explain(run: str | PathLike[str], vehicle: str, at: float | str | None = None) -> Explanation:
    """Say why a vehicle did what it did at the time `at`, or else tell its trip and where it lost its time.

    `run` is the folder of a run that was made with a report. `at` is in the simulation's seconds, or a time of day
    such as "16:30".
    """
    folder, vehicle = Path(run), str(vehicle)
    states = tracks.read_states(folder, [vehicle])[vehicle]
    trips, road = read_trips(folder), read_scene(folder)
    own = [one for one in trips if one.id == vehicle]
    if not own:
        raise InputError(f"{folder} has no vehicle '{vehicle}'. {suggest(vehicle, {one.id for one in trips})}")
    everything = read_events(folder)
    events = [event for event in everything if vehicle and vehicle in (event.vehicle, event.other)]
    signals = SignalsAhead(road, everything, states)
    if at is not None:
        clock = Clock(road.begin, road.end, run_folder.read_summary(folder)["clock_start_s"])
        state = _nearest(states, vehicle, clock.read("--at", at), road.step, clock)
        return _of_moment(folder, state, states, events, road, signals)
    # SUMO lets a later trip use an id again.
    told = [_of_trip(one, _during(one, states), events, road, signals) for one in own]
    return Explanation("\n\n".join(one.text for one in told), told[0].facts)


def _nearest(states: Sequence[State], vehicle: str, at: float, step: float, clock: Clock) -> State:
    if not states:
        raise InputError(f"{vehicle} never entered the network. Leave out --at to see how long it waited.")
    state = min(states, key=lambda one: abs(one.time_s - at))
    if abs(state.time_s - at) <= step / 2 + 1e-6:
        return state
    first, last = states[0].time_s, states[-1].time_s
    when = clock.text(at)
    if first < at < last:
        raise InputError(f"{vehicle} was off the road at {when}. Its nearest step is at {clock.text(state.time_s)}.")
    raise InputError(
        f"{vehicle} was not on the road at {when}. It drove from {clock.text(first)} to {clock.text(last)}."
    )


def _of_moment(
    folder: Path, state: State, states: Sequence[State], events: Sequence[Event], road: Scenery, signals: SignalsAhead
) -> Explanation:
    others = moment.others_in(state)
    rows = {**(tracks.read_states(folder, others) if others else {}), state.vehicle: states}
    now = [f"In this step, {describe_event(event)}" for event in events if event.time_s == state.time_s]
    facts = {name: None if value == "" else _finite(value) for name, value in state._asdict().items()}
    told = moment.describe(state, moment.Histories(rows, road), signals.holding(state, trip.follows(state)))
    return Explanation(" ".join([*told, *now]), facts)


def _of_trip(
    stored: StoredTrip, states: Sequence[State], events: Sequence[Event], road: Scenery, signals: SignalsAhead
) -> Explanation:
    steps = trip.steps_of(states, signals)
    limited = [one for one in steps if one.state.limited_by and one.loss]
    rule = next(iter(trip.totals(limited, lambda step: step.state.limited_by)), None)
    others = trip.totals([one for one in limited if one.state.limited_by == rule], lambda step: step.state.other)
    facts = {
        "vehicle": stored.id,
        **{name: value for name, value in stored._asdict().items() if name != "id"},
        "loss_by_cause_s": trip.loss_by_cause(steps, stored),
        "limited_by": rule,
        "other": next(iter(others), None) or None,
    }
    if not states:
        return Explanation(f"{stored.id} never entered the network. It waited {stored.wait_s:.1f} s.", facts)
    during = [event for event in events if states[0].time_s <= event.time_s <= states[-1].time_s + road.step]
    return Explanation("\n".join(trip.describe(states, steps, stored, during, road)), facts)


def _during(stored: StoredTrip, states: Sequence[State]) -> list[State]:
    if stored.depart_s is None:
        return []
    end = math.inf if stored.arrival_s is None else stored.arrival_s
    return [state for state in states if stored.depart_s <= state.time_s <= end]


def _finite(value: object) -> object:
    """JSON has no infinity."""
    return None if isinstance(value, float) and not math.isfinite(value) else value
