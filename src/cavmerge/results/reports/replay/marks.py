"""What the time bar marks, and how the signals change."""

from collections import defaultdict
from collections.abc import Sequence

from cavmerge.results.reports.explanation.wording import describe_event
from cavmerge.results.reports.replay.window import Window
from cavmerge.results.storage.scene import SIGNAL_COLOURS, Event

BREAKDOWN = "breakdown"


def marks(events: Sequence[Event], breakdown: float | None, window: Window) -> list[dict[str, object]]:
    found = [(event, describe_event(event)) for event in events if event.kind not in SIGNAL_COLOURS]
    if breakdown is not None:
        found.append((Event(breakdown, BREAKDOWN), "The traffic broke down."))
    return [
        {"time": event.time_s, "kind": event.kind, "vehicle": event.vehicle, "other": event.other, "text": text}
        for event, text in sorted(found, key=lambda pair: pair[0].time_s)
        if window.begin <= event.time_s <= window.end
    ]


def signals(events: Sequence[Event], window: Window) -> dict[str, list[tuple[float, str]]]:
    """Return each lane's changes of colour, from the last one before the window."""
    changes: defaultdict[str, list[tuple[float, str]]] = defaultdict(list)
    for event in events:
        if event.kind in SIGNAL_COLOURS and event.time_s <= window.end:
            if event.time_s <= window.begin:
                changes[event.lane].clear()
            changes[event.lane].append((event.time_s, event.kind))
    return changes
