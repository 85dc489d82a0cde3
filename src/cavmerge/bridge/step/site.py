"""One merge of a run: its geometry, its controller, and its record."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from cavmerge.bridge.network.geometry import Geometry
from cavmerge.bridge.step import faults
from cavmerge.bridge.step.actuate import Actuator
from cavmerge.bridge.step.channel import Channel
from cavmerge.bridge.step.observe import Observer
from cavmerge.bridge.step.road import Source
from cavmerge.bridge.step.track import Track
from cavmerge.bridge.step.zone_log import LaneChangeLog
from cavmerge.control.corridor import KEEP, NO_LANE, RAMP
from cavmerge.control.neighbours import must_leave
from cavmerge.control.parts import Parts
from cavmerge.control.safety.enforcer import Enforcer, has_passed
from cavmerge.control.safety.filter import OpenLaneChanges
from cavmerge.control.safety.merging import way_out
from cavmerge.control.traffic import Command, Context, Controller, Traffic, with_lane_change
from cavmerge.errors import ControllerError
from cavmerge.results.records import Passage, Zone

ControllerFactory = Callable[[Context], Controller]


class Site:
    """Hands one merge's traffic to its controller, and the controller's commands to the actuator."""

    def __init__(
        self, source: Source, geometry: Geometry, context: Context, factory: ControllerFactory, channel: Channel | None
    ) -> None:
        self.geometry, self.context, self._channel = geometry, context, channel
        self.junction, self._hand_back = geometry.merge.junction, geometry.hand_back
        self._zone = Zone(self.junction)
        self._dead_end = RAMP if geometry.merge.form != "weave" else NO_LANE
        try:
            self.controller = factory(context)
        except Exception as error:
            raise ControllerError(f"the controller could not be created: {faults.describe(error)}") from error
        # `none` and `paper` say that they read only the two merging lanes, which spares watching the rest.
        # A lane that is dropped can be left anywhere, so its merges are counted only if all of it is watched.
        whole_corridor = not getattr(self.controller, "merging_lanes_only", False) or geometry.merge.form == "lane-drop"
        self._zone.whole_corridor = whole_corridor
        changes = self._zone.lane_changes
        self._lane_changes = None if source.only_trips else LaneChangeLog(source.graph, context.step, changes)
        self.observer = Observer(source, geometry, self._zone, whole_corridor)
        # `automation` says that it leaves merging to SUMO's drivers. For any other controller the filter answers.
        plain = replace(context, parts=Parts())  # The user's parts are the controller's, and not the loop's.
        self._open_changes = None if getattr(self.controller, "sumo_merges", False) else OpenLaneChanges(plain)
        self._enforcer = Enforcer(plain)
        self.coverage = faults.Coverage(context.step, getattr(self.controller, "merging_lanes_only", False))
        self.traffic = Traffic()
        """As the controller is told it."""

    def receive(self, time: float) -> None:
        if self._lane_changes is not None:
            self._lane_changes.note(time, self.observer.tracks)
        truth = self.observer.publish(time)
        self.traffic = self._channel.transmit(truth) if self._channel else truth

    def command(self, actuator: Actuator) -> None:
        observer, traffic, time = self.observer, self.traffic, self.traffic.time
        try:
            commands: object = self.controller.step(traffic)
        except Exception as error:
            raise faults.raised(error, traffic) from error
        if not isinstance(commands, dict):
            if not isinstance(commands, Mapping):
                raise ControllerError(f"at t = {time:.2f} s the controller returned {commands!r}, not a dict")
            commands = dict(commands)
        if not commands:
            return
        for name, command in self._final_commands(commands, actuator).items():
            track = observer.commandable[name]
            track.is_pinned = name in self._enforcer.pinned
            if actuator.send(track, command, self._signal(track, command), track.lane == self._dead_end):
                if track.passage is not None and track.position < self._hand_back:
                    _count(track, track.passage, command, self.context.step)
                if command.overruled_by is not None:
                    self._zone.overruled.add(frozenset((name, command.overruled_by)))
                track.command = command
            else:
                observer.leave_to_sumo(track)
        self.coverage.note(traffic, commands)

    def _signal(self, cav: Track, command: Command) -> int:
        """Signal only toward the lane that the route needs. The driver would take any gap on that side unchecked."""
        way = way_out(self.context.corridor, cav) if command.wanted_lane_change else None
        return way.direction if way is not None and way.direction == command.wanted_lane_change else KEEP

    def _final_commands(self, given: dict[str, object], actuator: Actuator) -> dict[str, Command]:
        """Fill in the lane changes that a controller has left open, and put its commands before the kernel."""
        traffic, commands = self.traffic, dict[str, Command]()
        passed, steered = set[str](), set[str]()
        for name, value in given.items():
            track = self.observer.commandable.get(name)
            if track is None:
                raise faults.gave(traffic.time, name, "a command, but that is not a CAV under its control")
            command = faults.checked(traffic.time, track.id, value)
            if has_passed(name, command):
                if track.command is None and _is_beyond_comfort(track, command):
                    leader = self.observer.tracks.get(command.leader or "")
                    if actuator.prepare(track, leader):
                        continue
                passed.add(name)
            if command.lane_change is None and self._open_changes is not None:
                if must_leave(track, track.lane):
                    command = self._open_changes.complete(traffic, name, command, None)
                    steered.add(name)
                elif name in passed:
                    command = self._with_drivers_wish(track, command, self._open_changes, actuator)
            commands[name] = command
        if passed or steered or (commands and self.context.lane_change_s):
            self._enforcer.enforce(traffic, commands, passed, steered)
        return commands

    def _with_drivers_wish(self, cav: Track, command: Command, changes: OpenLaneChanges, actuator: Actuator) -> Command:
        """SUMO's gaps are not the kernel's. So behind the filter, a CAV's driver chooses a lane but does not steer."""
        wish = actuator.drivers_wish(cav, self.traffic.time)
        return changes.complete(self.traffic, cav.id, command, wish) if wish else with_lane_change(command, KEEP)

    @property
    def crossed(self) -> int:
        return len(self._zone.passages)

    def record(self) -> Zone:
        """Return the record so far, with the vehicles that are still on their way to the conflict point."""
        tracks = self.observer.tracks.values()
        under_way = [track.measuring for track in tracks if track.measuring and track.merging]
        return replace(self._zone, passages=self._zone.passages + under_way)


def _is_beyond_comfort(cav: Track, command: Command) -> bool:
    """Tell whether the filter finds a CAV too close to another vehicle for normal braking."""
    safe = command.safe
    return command.mode == "emergency" or (command.limited_by == "braking" and safe is not None and safe < cav.u_min)


def _count(track: Track, passage: Passage, command: Command, step: float) -> None:
    if not passage.controlled or track.command is None:
        passage.controlled = True
        passage.planned |= command.exit_time is not None
    if command.mode == "filter":
        passage.filter_s += step
    elif command.mode == "fallback":
        passage.fallback_s += step
    elif command.mode != "plan":
        passage.emergency_s += step
        passage.emergency_brakings += track.command is None or track.command.mode != "emergency"
