"""Seeded arrivals. One seed gives the same arrivals, speeds and drivers at every penetration."""

import heapq
import math
import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import NormalDist

from cavmerge.control.corridor import MAIN, RAMP
from cavmerge.scenario.profile import vehicles_by_interval
from cavmerge.scenario.settings import Demand, Scenario

# SUMO keeps about 3 kB for each driver's type until the run ends, so a long profile uses its drivers again.
MAX_PROFILE_DRIVERS = 5000
# A flow that falls short by less is left alone, so that a seed keeps its arrivals from release to release. Chance moves
# the flow of a run of 200 vehicles by as much.
VOLUME_TOLERANCE = 0.02


@dataclass(frozen=True, slots=True)
class DueVehicle:
    """One vehicle of a built-in demand: when and where it is due, and what sets its driver apart."""

    id: str
    time: float
    road: int
    lane: int
    speed: float
    """The lane and the speed count only where `demand.entry` is "drawn"."""
    is_cav: bool
    is_truck: bool
    traits: tuple[float, ...]
    """From -1 to 1: how the driver differs in headway, acceleration, braking and desired speed."""
    driver: str
    """The id of the first vehicle that had these traits and this body."""


def arrivals(scenario: Scenario) -> Iterator[DueVehicle]:
    demand, road, step = scenario.demand, scenario.road, scenario.sumo.step_s
    # A prefix of one fixed shuffle, so the CAVs at a lower penetration are CAVs at a higher one too.
    ranked = list(range(demand.vehicles))
    random.Random(f"cavs:{demand.seed}").shuffle(ranked)
    cavs = set(ranked[: round(demand.penetration * demand.vehicles)])
    rng = random.Random(f"vehicles:{demand.seed}")
    one_road = road.layout == "lane-drop"
    if demand.has_profile:
        flows = ((MAIN, demand.main_veh_h), (RAMP, demand.ramp_veh_h))
        schedule: Iterator[tuple[float, int]] = heapq.merge(*(_counted(demand, *one, step) for one in flows))
    else:
        schedule = _stream(demand, MAIN, 1) if one_road else _schedule(demand)
    lanes = road.main_lanes + 1 if one_road else road.main_lanes
    drivers: list[tuple[bool, tuple[float, ...]]] = []
    for index, (time, origin) in zip(range(demand.vehicles), schedule, strict=False):
        speed = rng.uniform(demand.min_entry_speed_mps, demand.max_entry_speed_mps)
        lane = int(rng.random() * lanes)
        driver = index % MAX_PROFILE_DRIVERS if demand.has_profile else index
        if driver == index:
            is_truck, traits = rng.random() < scenario.drivers.truck_share, tuple(rng.uniform(-1, 1) for _ in range(4))
            if demand.has_profile:
                drivers.append((is_truck, traits))
        else:
            is_truck, traits = drivers[driver]
        yield DueVehicle(
            id=f"v{index}",
            time=round(time / step) * step,  # SUMO inserts on a step; the rest would count as waiting.
            road=origin,
            lane=lane if origin == MAIN else 0,
            speed=speed if origin == MAIN else speed * road.ramp_speed_ratio,
            is_cav=index in cavs,
            is_truck=is_truck,
            traits=traits,
            driver=f"v{driver}",
        )


def _counted(demand: Demand, road: int, flows_veh_h: Sequence[float], step: float) -> Iterator[tuple[float, int]]:
    """Yield (time, road) for each interval's vehicles, at steps that are drawn evenly from that interval.

    These are the arrivals of a Poisson process, given the number that came in each interval.
    """
    rng = random.Random(f"times:{road}:{demand.seed}")
    for index, count in enumerate(vehicles_by_interval(flows_veh_h, demand.interval_s)):
        first, end = (math.ceil(edge * demand.interval_s / step - 1e-6) for edge in (index, index + 1))
        yield from sorted((step * (first + int(rng.random() * (end - first))), road) for _ in range(count))


def _schedule(demand: Demand) -> Iterator[tuple[float, int]]:
    """Yield (time, road) for ever: one stream split by a coin, or one stream for each road."""
    if demand.arrivals == "shared":
        coin = random.Random(f"roads:{demand.seed}")
        return ((time, RAMP if coin.random() < demand.ramp_share else MAIN) for time, _ in _stream(demand, MAIN, 1))
    shares = ((MAIN, 1 - demand.ramp_share), (RAMP, demand.ramp_share))
    return heapq.merge(*(_stream(demand, road, share) for road, share in shares if share > 1e-9))


def _stream(demand: Demand, road: int, share: float) -> Iterator[tuple[float, int]]:
    rng = random.Random(f"headways:{road}:{demand.seed}")
    mean = 3600 / (demand.volume_veh_h * share)
    deviation = demand.headway_spread * mean
    centre, time = _centre(mean, deviation, demand.min_headway_s), rng.uniform(0, mean)
    while True:
        yield time, road
        time += max(demand.min_headway_s, rng.gauss(centre, deviation))


def _centre(mean: float, deviation: float, least: float) -> float:
    """Return the centre of the normal distribution whose draws have this mean, once they are raised to `least`."""

    def raised_mean(centre: float) -> float:
        z = (centre - least) / deviation
        return least + deviation * (z * NormalDist().cdf(z) + NormalDist().pdf(z))

    if not deviation or mean >= (1 - VOLUME_TOLERANCE) * raised_mean(mean):
        return mean
    low, high = least - 8 * deviation, mean
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if raised_mean(middle) < mean else (low, middle)
    return low
