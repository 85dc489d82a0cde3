"""The one control loop: observe, decide, actuate. Runs, sweeps, `attach` and the environments all go through it."""

import math
from dataclasses import replace
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.metering.meters import Metering
from cavmerge.bridge.network.geometry import Geometry, measure
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.merges import choose_merges
from cavmerge.bridge.process import running
from cavmerge.bridge.state import sensors
from cavmerge.bridge.state.events import Events
from cavmerge.bridge.step.actuate import Actuator
from cavmerge.bridge.step.channel import Channel
from cavmerge.bridge.step.fleet import Fleet
from cavmerge.bridge.step.gridlock import GridlockDetector
from cavmerge.bridge.step.hard_brake import HardBraking
from cavmerge.bridge.step.lateral import lane_change_duration
from cavmerge.bridge.step.road import RoadReader, Signs, Source
from cavmerge.bridge.step.site import ControllerFactory, Site
from cavmerge.bridge.step.track import Track
from cavmerge.control.parameters import Parameters
from cavmerge.control.traffic import Context
from cavmerge.errors import notify
from cavmerge.results.records import Record
from cavmerge.scenario.settings import Scenario, World

__all__ = ["ControlLoop", "ControllerFactory"]

_GRIDLOCK_CHECK_EVERY: Final = 1.0  # s


class ControlLoop:
    """Call `advance` after each of SUMO's steps."""

    def __init__(
        self, api: Api, scenario: Scenario, factory: ControllerFactory, subscribe: bool = False, shared: bool = False
    ) -> None:
        """`shared` means that the simulation is someone else's, and other loops may be attached to it."""
        sumo, world, seed = scenario.sumo, scenario.world, scenario.demand.seed
        running.check_supported(api)
        for note in scenario.control.idle_settings():
            notify(note)
        self.graph, control = LaneGraph(api), scenario.control.in_effect()
        merges = choose_merges(self.graph, sumo.junction)
        geometries = [measure(self.graph, merge, scenario.road, control) for merge in merges]
        lateral = lane_change_duration(api) > 0
        self.sensors = sensors.subscriptions(api, lateral) if subscribe else sensors.getters(api)
        self.fleet = Fleet(api, scenario.demand, control, sumo, world.known_drivers)
        files, own_network, self._shared = self.fleet.files, sumo.has_own_network, shared
        lanes = {lane.id for geometry in geometries for lane in geometry.lanes}
        signs = Signs(self.graph, lanes, shared or files.has_signs or not files.complete) if own_network else None
        self.road = RoadReader(self.graph, self.sensors, self.fleet, signs, shared)
        only_trips = scenario.measures.only_trips
        source = Source(self.graph, self.sensors, self.fleet, self.road, own_network, shared, only_trips)
        shared_context = _context(api, control, world, geometries[0])
        contexts = [replace(shared_context, layout=one.layout, corridor=one.corridor) for one in geometries]
        self.sites = [
            Site(source, geometry, context, factory, _channel(world, seed))
            for geometry, context in zip(geometries, contexts, strict=True)
        ]
        # The first merge's, which are all there is in most runs.
        first = self.sites[0]
        self.geometry, self.context = first.geometry, first.context
        self.observer, self.controller = first.observer, first.controller
        step, owner = self.context.step, ",".join(merge.junction for merge in merges) if shared else None
        self.actuator = Actuator(api, step, world.actuator_lag_s, sumo.actuation, owner)
        braking = self.sites if scenario.drivers.hard_brake_share else []
        self._disturbances = [(site, HardBraking(api, scenario.drivers, seed, step)) for site in braking]
        self._gridlocks = [GridlockDetector(api, self.sensors, one, sumo.gridlock_after_s) for one in geometries]
        self._next_gridlock_check = 0.0
        self.clock: float = api.simulation.getTime()
        self.events = Events(self.graph, self.sensors, self.clock - step)
        """SUMO's own account of the latest step, for all that measure it. No controller is given it."""
        self.gridlocked = False
        self.metering = Metering(self.graph, merges, scenario)
        self._is_metered = bool(self.metering.meters)
        is_idle = all(getattr(site.controller, "commands_nothing", False) for site in self.sites)
        # A trip whose type changes counts as a CAV's by what it was in the zone.
        self.reads_road = not (only_trips and is_idle) or bool(braking) or self.fleet.types_change
        """Whether the sites have tracks. Whoever else needs those sets it before the first step."""
        self._arrivals = 0

    def advance(self) -> None:
        """Read SUMO's latest step, and command the next."""
        self.observe()
        self.command()

    def observe(self) -> None:
        before, self.clock = self.clock, self.sensors.time()
        # SUMO's output files label a state with the time at which its step began.
        time = self.clock - self.context.step
        self.fleet.clock = self.clock
        self.events.begin_step(time)
        if self.reads_road:
            self.road.begin_step(time, self.clock - before)
        for name in self.sensors.arrived():
            self._arrivals += 1
            self.fleet.forget(name)
            self._forget(name, time)
        if self._shared:  # SUMO lists no arrival for a vehicle that a script removes, and its id may be used again.
            for name in self.sensors.departed():
                self._forget(name, time)
        if self._is_metered:
            self.metering.advance(self.clock)
        if self.reads_road:
            self._read_road(time, self.clock - before)
        if time >= self._next_gridlock_check:
            self._next_gridlock_check = time + _GRIDLOCK_CHECK_EVERY
            for detector in self._gridlocks:
                self.gridlocked |= detector.check(time)

    def command(self) -> None:
        """Ask the controllers about the traffic last observed, and send their commands."""
        if self.reads_road:
            for site in self.sites:
                site.command(self.actuator)
            self.actuator.hand_back_the_rest()

    def hand_back(self) -> None:
        """Leave every vehicle to SUMO, as it was before."""
        self.actuator.hand_back_all()
        for _, disturbance in self._disturbances:
            disturbance.release()

    def leave_to_script(self, name: str, matter: str, seconds: float) -> None:
        """Give way to a script that is about to command a vehicle, until its last command in that matter runs out."""
        self.actuator.hand_back(name)
        self.fleet.note_command(name, matter, self.clock + seconds)
        for site in self.sites:
            if track := site.observer.tracks.get(name):
                track.reconsider_at = -math.inf  # It may be moved past others.

    @property
    def crossed(self) -> int:
        """The vehicles that have passed a merge or, if the road is not read, that have arrived."""
        return sum(site.crossed for site in self.sites) if self.reads_road else self._arrivals

    def record(self) -> Record:
        """Return the record so far."""
        return Record(
            zones=[site.record() for site in self.sites],
            colliding_pairs=set(self.events.colliding_pairs),
            teleports=self.events.teleport_count,
            time=self.clock,
        )

    def _read_road(self, time: float, elapsed: float) -> None:
        for site in self.sites:
            site.observer.read(time, elapsed)
        if len(self.sites) > 1 and any(site.observer.changed for site in self.sites):
            self._settle_claims()
        for site in self.sites:
            site.receive(time)
        for site, disturbance in self._disturbances:
            disturbance.disturb(time, site.observer.tracks)

    def _forget(self, name: str, time: float) -> None:
        """Drop all that was seen of a vehicle whose trip is over, since another may get its id."""
        if self.road.forget(name):
            for site in self.sites:
                site.observer.forget(name, time)
            for _, disturbance in self._disturbances:
                disturbance.forget(name)

    def _settle_claims(self) -> None:
        """Give each CAV to the merge that needs it most, and among equals to the nearest."""
        best: dict[str, Track] = {}
        for site in self.sites:
            for name, track in site.observer.tracks.items():
                if track.claim and _outranks(track, best.get(name)):
                    best[name] = track
        for site in self.sites:
            for name, track in site.observer.tracks.items():
                if track.claim and track.granted != (best[name] is track):
                    track.granted, site.observer.changed = not track.granted, True


def _outranks(track: Track, other: Track | None) -> bool:
    if other is None:
        return True
    return abs(track.position) < abs(other.position) if track.claim == other.claim else track.claim > other.claim


def _channel(world: World, seed: int) -> Channel | None:
    imperfect = world.delay_s or world.loss or world.position_noise_m or world.speed_noise_mps
    return Channel(world, seed) if imperfect else None


def _context(api: Api, control: Parameters, world: World, geometry: Geometry) -> Context:
    return Context(
        control,
        geometry.layout,
        api.simulation.getDeltaT(),
        ballistic=running.is_ballistic(api),
        actuator_lag=world.actuator_lag_s,
        position_noise=world.position_noise_m,
        speed_noise=world.speed_noise_mps,
        lane_change_s=lane_change_duration(api),
        corridor=geometry.corridor,
        message_delay=world.delay_s,
        message_loss=world.loss,
    )
