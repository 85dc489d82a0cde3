"""Record the vehicles' paths. One record of each step is written both to the tracks and to the trajectories."""

import math
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path

from cavmerge.bridge import Api
from cavmerge.bridge.probes import scenery
from cavmerge.bridge.probes.rides import Alignment
from cavmerge.bridge.state.frame import Frame, VehicleBody
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.bridge.step.site import Site
from cavmerge.results.measures.conflicts import RANGE, ttc
from cavmerge.results.records import AtMerge, Sample, Snapshot
from cavmerge.results.storage import run_folder, scene, tracks
from cavmerge.results.storage.scene import Event

CLOSEST_CALLS = 3  # of each kind, each between a different pair of vehicles
_MOVING = 1.0  # m/s; below this, a time gap says nothing
_COLOURS = (("green", "Ggs"), ("yellow", "yY"), ("red", "ru"))


@contextmanager
def keep_paths(folder: Path, api: Api, loop: ControlLoop, with_tracks: bool = True) -> Iterator[Callable[[], None]]:
    """Yield a function to call after every step. The files are whole once the block ends, even if SUMO is gone."""
    from cavmerge.results.storage import trajectories  # It imports NumPy, which a plain run does without.

    step, sampler = loop.context.step, _Sampler(api, loop)
    with ExitStack() as stack:
        writers = []
        for index, site in enumerate(loop.sites):
            home = merge_folder(folder, loop, site)
            writers.append(stack.enter_context(trajectories.writing(home, site.geometry.layout, step, index)))
        if with_tracks:
            writers.append(stack.enter_context(tracks.writing(folder, scenery.read(api, loop))))
            marks = _Marks(api, loop, stack.enter_context(scene.writing_events(folder)))
            stack.callback(marks.finish)
            writers.append(marks.write)

        def after_step() -> None:
            frame = loop.events.frame
            samples = sampler.read(frame) if with_tracks else []
            snapshot = Snapshot(frame.time, samples, [_at_merge(site) for site in loop.sites])
            for write in writers:
                write(snapshot)

        yield after_step


def keep_trajectories(folder: Path, api: Api, loop: ControlLoop) -> AbstractContextManager[Callable[[], None]]:
    """Keep only the paths on the merging lanes, which needs no look at the rest of the network."""
    return keep_paths(folder, api, loop, with_tracks=False)


def merge_folder(folder: Path, loop: ControlLoop, site: Site) -> Path:
    """Make and return the folder for the files of one merge."""
    home = run_folder.of_merge(folder, loop.sites.index(site), len(loop.sites))
    home.mkdir(parents=True, exist_ok=True)
    return home


def _at_merge(site: Site) -> AtMerge:
    traffic, watched = site.observer.traffic, site.observer.tracks
    return AtMerge(
        traffic.time,
        traffic.vehicles,
        {name: track.command for name, track in watched.items() if track.command is not None},
        [name for name, track in watched.items() if not track.is_cav and track.measuring],
        getattr(site.controller, "predictions", {}),
    )


class _Sampler:
    """Turns a frame into a sample of each vehicle."""

    def __init__(self, api: Api, loop: ControlLoop) -> None:
        self._api, self._fleet, self._alignment = api, loop.fleet, Alignment(api)
        self._known: dict[tuple[str, str], tuple[bool, VehicleBody]] = {}
        """By vehicle and type, whether it is a CAV, and its body. The type is read only where SUMO may change it."""

    def read(self, frame: Frame) -> list[Sample]:
        fleet = self._fleet
        keys = ((name, frame.getters.getTypeID(name) if fleet.types_change else "") for name in frame.names)
        self._known = {key: self._known.get(key) or (fleet.is_cav(key[0]), frame.body(key[0])) for key in keys}
        samples = []
        for (name, _), (is_cav, body) in self._known.items():
            lane = frame.lanes[name]
            place = (lane, frame.positions[name]) if lane else self._parking_place(name)
            motion = frame.speeds[name], frame.accelerations[name], frame.time_losses[name]
            ahead = self._ahead(frame, name, body) if lane else ("", 0.0)
            pose = *frame.points[name], frame.angles[name]
            samples.append(Sample(name, is_cav, body.length, body.width, *pose, *place, *motion, *ahead))
        return samples

    def _parking_place(self, name: str) -> tuple[str, float]:
        """TraCI gives a parked vehicle no lane, whereas the FCD output gives it the lane of its stop."""
        stops = self._api.vehicle.getStops(name, 1)
        return (stops[0].lane, stops[0].endPos) if stops else ("", 0.0)

    def _ahead(self, frame: Frame, name: str, body: VehicleBody) -> tuple[str, float]:
        """Return the vehicle ahead, or "", and the gap from bumper to bumper."""
        leader, gap = frame.leaders[name]
        gap += body.min_gap
        return (leader, gap) if leader and gap <= RANGE and self._alignment.is_in_line(name, leader) else ("", 0.0)


class _Marks:
    """Writes `events.csv`: SUMO's events, the controller's emergencies, the signals, and the closest calls."""

    def __init__(self, api: Api, loop: ControlLoop, report: Callable[[Event], object]) -> None:
        self._events, self._report, self._signals = loop.events, report, _SignalChanges(api)
        self._ttcs, self._time_gaps = _ClosestCalls(scene.LEAST_TTC), _ClosestCalls(scene.LEAST_TIME_GAP)
        self._commanded: set[str] = set()
        """The CAVs whose command for the step that is read next was an emergency."""
        self._ongoing: set[tuple[str, str]] = set()
        """The kind and the vehicle of each event that lasts, and is reported only as it begins."""

    def write(self, snapshot: Snapshot) -> None:
        time, events, report = snapshot.time, self._events, self._report
        ongoing = {(scene.EMERGENCY_BRAKING, name) for name in events.emergency_brakings()}
        ongoing |= {(scene.EMERGENCY_COMMAND, name) for name in self._commanded}
        begun, speeds = sorted(ongoing - self._ongoing), events.frame.speeds
        for one in snapshot.samples:
            for kind, name in begun:
                if name == one.id:
                    report(Event(time, kind, name, one.leader, one.lane, one.acceleration))
            if one.gap > 0 and one.speed > _MOVING:  # Bodies that overlap are side by side, or have collided.
                if (value := ttc(one.gap, one.speed - speeds.get(one.leader, one.speed))) < self._ttcs.bound:
                    self._ttcs.note(time, one, value)
                if (value := one.gap / one.speed) < self._time_gaps.bound:
                    self._time_gaps.note(time, one, value)
        for hit in events.collisions:
            report(Event(time, scene.COLLISION, hit.collider, hit.victim, hit.lane))
        for name in events.teleports:
            report(Event(time, scene.TELEPORT, name))
        for event in self._signals.read(time):
            report(event)
        self._ongoing = ongoing
        self._commanded = {name for name, command in snapshot.commands() if command.mode == "emergency"}

    def finish(self) -> None:
        for event in (*self._ttcs.events(), *self._time_gaps.events()):
            self._report(event)


class _SignalChanges:
    """Reports the new colour for each lane whose signal has changed. A lane is green if any of its links is."""

    def __init__(self, api: Api) -> None:
        self._lights = lights = api.trafficlight
        self._lanes = {name: lights.getControlledLanes(name) for name in lights.getIDList()}
        self._states: dict[str, str] = {}
        self._colours: dict[str, str] = {}

    def read(self, time: float) -> Iterator[Event]:
        for name, lanes in self._lanes.items():
            if (state := self._lights.getRedYellowGreenState(name)) == self._states.get(name):
                continue
            self._states[name] = state
            for lane in dict.fromkeys(lanes):
                letters = {letter for letter, source in zip(state, lanes, strict=False) if source == lane}
                colour = next((colour for colour, marks in _COLOURS if not letters.isdisjoint(marks)), "off")
                if colour != self._colours.get(lane):
                    self._colours[lane] = colour
                    yield Event(time, colour, lane=lane)


class _ClosestCalls:
    """Keeps the few pairs of vehicles with the least value of one measure, each at its worst moment."""

    def __init__(self, kind: str) -> None:
        self._kind = kind
        self._calls: dict[tuple[str, str], Event] = {}
        self.bound = math.inf
        """A value has to be under this in order to matter."""

    def note(self, time: float, follower: Sample, value: float) -> None:
        pair = follower.id, follower.leader
        calls, known = self._calls, self._calls.get(pair)
        if known is None or value < (known.value or 0.0):
            calls[pair] = Event(time, self._kind, *pair, follower.lane, value)
        ranked = sorted(calls.items(), key=lambda item: item[1].value or 0.0)
        if len(ranked) >= CLOSEST_CALLS:
            self._calls, self.bound = dict(ranked[:CLOSEST_CALLS]), ranked[CLOSEST_CALLS - 1][1].value or 0.0

    def events(self) -> list[Event]:
        return list(self._calls.values())
