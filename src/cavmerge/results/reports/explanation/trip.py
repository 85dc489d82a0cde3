"""The story of one vehicle's whole trip."""

from collections.abc import Sequence

from cavmerge.results.reports.explanation import lane_changes, losses
from cavmerge.results.reports.explanation.wording import describe_event, seconds
from cavmerge.results.storage.scene import Event, Scene
from cavmerge.results.storage.tracks import State
from cavmerge.results.storage.trips import StoredTrip

_MOST_SLOWDOWNS = 4
_MOST_OF_A_KIND = 6  # lane changes, refusals or events
_ENDINGS = {"arrived": "arrived at {}", "removed": "was removed at {}"}


def describe(states: Sequence[State], trip: StoredTrip, events: Sequence[Event], road: Scene) -> list[str]:
    """Return the trip in a few lines, then its story in the order of time."""
    steps = losses.steps_of(states)
    largest = sorted(losses.slowdowns(steps, road.step), key=lambda one: -one.loss)[:_MOST_SLOWDOWNS]
    story = [(one.steps[0].state.time_s, one.describe()) for one in largest if one.loss >= losses.WORTH_TELLING]
    untold = []
    for kind, entries in (
        ("lane changes", list(lane_changes.changes(states, road))),
        ("refusals", list(lane_changes.refusals(states))),
        ("events", [(event.time_s, f"At {seconds(event.time_s)}, {describe_event(event)}") for event in events]),
    ):
        story += entries[:_MOST_OF_A_KIND]
        if rest := len(entries[_MOST_OF_A_KIND:]):
            untold.append(f"Later {kind} are not listed: {rest}.")
    return [_outline(states, trip), _losses(steps, trip), *(f"- {text}" for _, text in sorted(story)), *untold]


def loss_by_cause(steps: Sequence[losses.Step], trip: StoredTrip) -> dict[str, float]:
    causes = losses.totals(steps, losses.cause_of) | {"waiting to enter the network": trip.wait_s}
    return {cause: round(loss, 2) for cause, loss in sorted(causes.items(), key=lambda item: -item[1]) if loss}


def _outline(states: Sequence[State], trip: StoredTrip) -> str:
    first, last = states[0], states[-1]
    ending = _ENDINGS.get(trip.status, "was still driving at {}").format(seconds(trip.arrival_s or last.time_s))
    text = (
        f"{first.vehicle} is a {'CAV' if first.is_cav else 'human driver'}. It entered on lane {first.lane} at "
        f"{seconds(first.time_s)}, and {ending}."
    )
    if driven := [state.time_s for state in states if state.mode]:
        whole = (
            "" if all(state.mode for state in states if driven[0] <= state.time_s <= driven[-1]) else ", with breaks"
        )
        return f"{text} It was controlled from {seconds(driven[0])} to {seconds(driven[-1])}{whole}."
    return f"{text} It got no command, so SUMO drove it all the way." if first.is_cav else text


def _losses(steps: Sequence[losses.Step], trip: StoredTrip) -> str:
    causes = loss_by_cause(steps, trip)
    total = sum(causes.values()) if trip.loss_s is None else trip.loss_s
    parts = [f"{loss:.1f} s {cause}" for cause, loss in causes.items() if loss >= losses.WORTH_TELLING]
    return f"It lost {total:.1f} s against its own desired speed{': ' if parts else ''}{'; '.join(parts)}."
