"""Read every vehicle in the network after each step, and write it to the run's tracks."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from cavmerge.bridge import Api
from cavmerge.bridge.probes.leaders import Alignment
from cavmerge.bridge.probes.tracking import scenery
from cavmerge.bridge.probes.tracking.incidents import ClosestCalls, Incidents, Signals
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.bridge.step.sensors import native, native_getters
from cavmerge.results.measures.ttc import RANGE, ttc
from cavmerge.results.storage import scene, tracks
from cavmerge.results.storage.scene import Event, Scene

_MOVING = 1.0  # m/s; below this, a time gap says nothing
_ROUNDING = 1e-6


class _Known(NamedTuple):
    """What is read only once of a vehicle."""

    cells: str
    min_gap: float
    emergency_decel: float


@contextmanager
def keep_tracks(folder: Path, api: Api, loop: ControlLoop) -> Iterator[Callable[[], None]]:
    """Yield a function to call after every step. The files are whole once the block ends, even if SUMO is gone."""
    places = [scenery.place_of(api, site.geometry.merge) for site in loop.sites]
    extent = Scene(loop.context.step, loop.clock, loop.clock, scenery.lanes(api), scenery.junctions(api), places)
    with tracks.writing(folder) as write_lines, scene.writing_events(folder) as write_event:
        tracker = _Tracker(api, loop, write_event)

        def after_step() -> None:
            # SUMO's output files label a state with the time at which its step began.
            time = round(loop.clock - extent.step, 3)
            write_lines(lines := tracker.read(time))
            extent.end, period = time, int((time - extent.begin) / scene.COUNT_EVERY + _ROUNDING)
            extent.rows += [0] * (period + 1 - len(extent.rows))
            extent.rows[period] += len(lines)

        try:
            yield after_step
        finally:
            tracker.finish()
            scene.write_scene(folder, extent)


class _Tracker:
    """Turns each step into lines of the tracks, and reports the events that it sees on the way."""

    def __init__(self, api: Api, loop: ControlLoop, report: Callable[[Event], object]) -> None:
        self._api, self._loop, self._report = api, loop, report
        self._vehicle, self._leader = native_getters(api, "vehicle"), native(api, "vehicle", "getLeader")
        self._alignment, self._incidents, self._signals = Alignment(api), Incidents(api), Signals(api)
        self._ttcs, self._time_gaps = ClosestCalls(scene.LEAST_TTC), ClosestCalls(scene.LEAST_TIME_GAP)
        self._known: dict[str, _Known] = {}
        self._commands: dict[str, str] = {}
        """The cells of the commands that were given before the step that is read next,"""
        self._emergencies: set[str] = set()
        """and the CAVs for which that command was an emergency."""
        self._braking: set[str] = set()

    def read(self, time: float) -> list[str]:
        get, names, known = self._vehicle, self._vehicle.getIDList(), self._known
        self._known = {name: known.get(name) or self._meet(name) for name in names}
        speeds = dict(zip(names, map(get.getSpeed, names), strict=True))
        stamp, lines, braking = str(time), [], set()
        for name, facts in self._known.items():
            speed, accel, lane = speeds[name], get.getAcceleration(name), get.getLaneID(name)
            if lane:
                position = get.getLanePosition(name)
                leader, gap = self._follow(time, name, lane, speeds)
            else:
                (lane, position), leader, gap = self._parking_place(name), "", 0.0
            x, y = get.getPosition(name)
            motion = (x, y, get.getAngle(name), lane, position, speed, accel, get.getTimeLoss(name))
            lines.append(
                tracks.line(stamp, facts.cells, motion, leader, gap, self._commands.get(name, tracks.NO_COMMAND))
            )
            if -accel >= facts.emergency_decel - _ROUNDING or name in self._emergencies:
                braking.add(name)
                if name not in self._braking:
                    self._report(Event(time, scene.EMERGENCY_BRAKING, name, leader, lane, accel))
        self._braking = braking
        for event in (*self._incidents.read(time), *self._signals.read(time)):
            self._report(event)
        self._note_commands()
        return lines

    def finish(self) -> None:
        for event in (*self._ttcs.events(), *self._time_gaps.events()):
            self._report(event)

    def _meet(self, name: str) -> _Known:
        get = self._vehicle
        cells = tracks.vehicle_cells(name, self._loop.fleet.is_cav(name), get.getLength(name), get.getWidth(name))
        return _Known(cells, get.getMinGap(name), get.getEmergencyDecel(name))

    def _parking_place(self, name: str) -> tuple[str, float]:
        """TraCI gives a parked vehicle no lane, whereas the FCD output gives it the lane of its stop."""
        stops = self._api.vehicle.getStops(name, 1)
        return (stops[0].lane, stops[0].endPos) if stops else ("", 0.0)

    def _follow(self, time: float, name: str, lane: str, speeds: dict[str, float]) -> tuple[str, float]:
        """Return the vehicle ahead and the gap from bumper to bumper, and note it if that is a close call."""
        leader, gap = self._leader(name, RANGE) or ("", 0.0)
        gap += self._known[name].min_gap  # SUMO leaves the follower's minGap out.
        if not leader or gap > RANGE or not self._alignment.is_in_line(name, leader):
            return "", 0.0
        if gap > 0 and (speed := speeds[name]) > _MOVING:  # Bodies that overlap are side by side, or have collided.
            if (value := ttc(gap, speed - speeds.get(leader, speed))) < self._ttcs.bound:
                self._ttcs.note(time, name, leader, lane, value)
            if gap / speed < self._time_gaps.bound:
                self._time_gaps.note(time, name, leader, lane, gap / speed)
        return leader, gap

    def _note_commands(self) -> None:
        """Keep the commands that were just sent, as text: a controller may reuse its `Command` objects."""
        driven = [
            (name, track.command)
            for site in self._loop.sites
            for name, track in site.observer.tracks.items()
            if track.command is not None
        ]
        self._commands = {name: tracks.command_cells(command) for name, command in driven}
        self._emergencies = {name for name, command in driven if command.mode == "emergency"}
