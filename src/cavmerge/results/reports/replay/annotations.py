"""What the replay shows beside the vehicles: the rules' legend, the time bar's marks, the signals and the time lost."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count, cycle
from pathlib import Path

import numpy as np

from cavmerge.results.reports.explanation.wording import describe_event, describe_rule
from cavmerge.results.reports.replay.samples import Frames, Samples, Window
from cavmerge.results.storage.scene import SIGNAL_COLOURS, Event
from cavmerge.results.storage.trajectories import Series
from cavmerge.results.storage.vehicles import read_trips

# Okabe and Ito's colours go to the rules that matter most. There are more rules than colours that every reader can
# tell apart, so the page also writes each rule's code beside the vehicle.
_COLOURS = {
    "headway": "#E69F00",
    "braking": "#F0E442",
    "emergency": "#FF5A1F",
    "give-way": "#12B886",
    "merge-order": "#E08FBE",
    "lane-end": "#FFFFFF",
    "speed-limit": "#BFE3F7",
    "vehicle-limit": "#3D8BE0",
}
_SPARE_COLOURS = ("#B49CFF", "#C9A27E", "#A6E3B8", "#FFC4B0")

BREAKDOWN = "breakdown"


def rules(names: Iterable[str]) -> list[dict[str, str]]:
    """Return a colour, a short code and a description for each rule, also for a user's own."""
    entries: list[dict[str, str]] = []
    spare = cycle(_SPARE_COLOURS)
    for name in sorted(set(names)):
        initials = "".join(word[0] for word in name.replace("-", " ").replace("_", " ").split())[:2].upper() or "?"
        taken = {entry["code"] for entry in entries}
        code = next(code for number in count(1) if (code := f"{initials}{number if number > 1 else ''}") not in taken)
        colour = _COLOURS.get(name) or next(spare)
        entries.append({"name": name, "code": code, "colour": colour, "about": describe_rule(name)})
    return entries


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


def running_loss(folder: Path, samples: Samples, frames: Frames, end: float) -> dict[str, list[float]]:
    """Return for each frame the seconds lost by all vehicles together, and how many trips were due by then.

    The loss has three parts: the waits to enter, the finished trips, and the vehicles that are on the road. At the
    end, it is the summary's whole-trip loss.
    """
    trips, times = read_trips(folder), frames.first + frames.interval * np.arange(frames.count) + 1e-6
    entered = np.array([end if trip.depart_s is None else trip.depart_s for trip in trips])
    due = entered - np.array([trip.wait_s for trip in trips])
    finished = [trip for trip in trips if trip.arrival_s is not None and trip.loss_s is not None]
    arrivals = np.array([trip.arrival_s for trip in finished])
    driving_losses = np.array([(trip.loss_s or 0.0) - trip.wait_s for trip in finished])
    total = (
        _time_since(due, times)
        - _time_since(entered, times)
        + _sum_until(arrivals, driving_losses, times)
        + np.bincount(samples.frame, samples.values("time_loss_s"), frames.count)
    )
    return {"seconds": np.round(total, 1).tolist(), "trips": _sum_until(due, np.ones(len(due)), times).tolist()}


def _sum_until(moments: Series, values: Series, times: Series) -> Series:
    """Return for each time the sum of the values whose moment has come."""
    order = np.argsort(moments)
    sums: Series = np.concatenate(([0.0], np.cumsum(values[order])))[np.searchsorted(moments[order], times, "right")]
    return sums


def _time_since(moments: Series, times: Series) -> Series:
    """Return for each time the seconds that have passed since each moment before it, added up."""
    return times * _sum_until(moments, np.ones(len(moments)), times) - _sum_until(moments, moments, times)
