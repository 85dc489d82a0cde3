"""All the probes of a run, and the record that they complete."""

import math
import warnings
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from cavmerge.bridge import Api
from cavmerge.bridge.probes.ledger import Ledger
from cavmerge.bridge.probes.monitor import Monitor
from cavmerge.bridge.probes.readings import READ_EVERY, MergeReader, approach_of
from cavmerge.bridge.probes.referee import Referee
from cavmerge.bridge.probes.rides import Rides
from cavmerge.bridge.process import installation, tripinfo
from cavmerge.bridge.process.configuration import is_true
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.results.measures.conflicts import Encroachments
from cavmerge.results.records import Passage, Record, Trip, Zone
from cavmerge.scenario.settings import Measures


class Recorder:
    """Measures a run. Call `after_step` after each `advance` of the loop, and `stop` before SUMO closes."""

    def __init__(
        self,
        api: Api,
        loop: ControlLoop,
        measures: Measures,
        trip_file: Path | None = None,
        emissions: bool = False,
    ) -> None:
        """Trips that `trip_file` will not cover are followed through the API: their `emissions` only if asked."""
        self._loop, self._trip_file, self._only_trips = loop, trip_file, measures.only_trips
        self._fuel_is_mass = not is_true(api.simulation.getOption("emissions.volumetric-fuel"))
        if not self._fuel_is_mass:
            warnings.warn("with SUMO's option --emissions.volumetric-fuel, cavmerge reports no fuel", stacklevel=2)
        self._ledger = Ledger(api, loop.sensors, loop.fleet, trip_file is not None, emissions)
        self._roads = {site.junction: approach_of(loop.graph, site.geometry.merge) for site in loop.sites}
        self._rides = Rides(api, self._ledger.driving, loop.context.step) if measures.detailed else None
        self._encroachments = [Encroachments(site.geometry.changes_lane) for site in loop.sites]
        self._referee = Referee(api, loop.context.step)
        self._monitor = Monitor(loop) if measures.monitor else None
        self._readers = [] if measures.only_trips else [MergeReader(loop.graph, site) for site in loop.sites]
        self._meter_rates: list[tuple[float, float]] = []
        self._begin = self._clock = self._next_reading = loop.clock
        self._trips: list[Trip] = []
        self._brakings: int | None = None
        self._stopped = False

    def after_step(self) -> None:
        loop = self._loop
        self._ledger.after_step(loop.clock)
        if loop.reads_road:  # Otherwise no CAV is controlled.
            for site in loop.sites:
                self._referee.see(loop.clock, site.observer.commandable.values())
            self._referee.after_step(loop.clock, self._ledger.driving)
        if self._monitor:
            self._monitor.after_step()
        if loop.clock > self._next_reading:
            self._read_merges()
        if self._rides:
            at_junctions = [site.observer.traffic.vehicles for site in loop.sites if not site.geometry.changes_lane]
            unbroken = loop.clock - self._clock < 1.5 * loop.context.step
            self._rides.after_step(loop.events.frame, at_junctions, unbroken)
            for site, encroachments in zip(loop.sites, self._encroachments, strict=True):
                encroachments.see(loop.clock, site.observer.traffic.vehicles)
            self._clock = loop.clock

    def stop(self) -> None:
        self._take_stock()
        self._stopped = True

    def record(self) -> Record:
        """Return the loop's record with the probes' findings. With a trip file, it is whole once SUMO has closed."""
        self._take_stock()
        if self._trip_file:
            tripinfo.fill_in(self._trips, self._trip_file)
        for trip in self._trips:
            trip.roads = {junction: road(trip.route) for junction, road in self._roads.items()}
        record = self._loop.record()
        _take_kinds(self._trips, record.passages)
        if self._only_trips:
            record.zones = [Zone(zone.junction) for zone in record.zones]
        else:
            for zone, encroachments, reader in zip(record.zones, self._encroachments, self._readers, strict=True):
                zone.encroachments = encroachments.times if self._rides else None
                zone.readings, zone.speed_limit_mps, zone.length_m = reader.readings, reader.speed_limit, reader.length
        return replace(
            record,
            begin=self._begin,
            meter_rates=self._meter_rates,
            step=self._loop.context.step,
            trips=self._trips,
            sumo_emergency_brakings=self._brakings,
            breaches=[replace(one) for one in self._monitor.breaches] if self._monitor else None,
            offences=self._referee.offences,
            sumo_merges=bool(getattr(self._loop.controller, "sumo_merges", False)),
            commands_zone_only=any(site.coverage.zone_only for site in self._loop.sites),
            fuel_is_mass=self._fuel_is_mass,
        )

    def _read_merges(self) -> None:
        loop = self._loop
        time = loop.clock - loop.context.step  # SUMO's output files label a state with the start of its step.
        self._next_reading = time + READ_EVERY + loop.context.step / 2
        for reader in self._readers:
            reader.read(time)
        if (rate := loop.metering.rate) is not None:
            self._meter_rates.append((time, rate))

    def _take_stock(self) -> None:
        if not self._stopped:
            self._trips, self._brakings = self._ledger.trips(), None
            with suppress(*installation.sumo_errors()):  # SUMO may be gone.
                self._brakings = self._loop.events.emergency_braking_count()


def _take_kinds(trips: list[Trip], passages: list[Passage]) -> None:
    """A vehicle's type can change on its way. Its trip is a CAV's if it was one in the zone of any merge."""
    by_id: dict[str, list[Passage]] = {}
    for passage in passages:
        passage.is_cav = passage.is_cav or passage.controlled
        by_id.setdefault(passage.id, []).append(passage)
    for trip in trips:
        if trip.depart_s is not None:  # An id can be used again once its trip is over.
            end = math.inf if trip.arrival_s is None else trip.arrival_s
            if kinds := [
                one.is_cav for one in by_id.get(trip.id, []) if trip.depart_s <= (one.entry_time_s or 0) < end
            ]:
                trip.is_cav = any(kinds)
