"""Refuse a setting that was asked for, but that the other settings leave without effect.

One run cannot tell this alone: a sweep over `meter.law` needs a meter's rate in only some of its cells. So a setting is
refused only if it is idle in every cell. One that only another controller reads is never idle.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from cavmerge.errors import InputError
from cavmerge.migration.settings import Implied
from cavmerge.scenario.built_in import HUMAN_EMERGENCY_DECEL, conflict_offset
from cavmerge.scenario.settings import JUNCTION_LENGTH, Road, Scenario
from cavmerge.scenario.values import FIELDS

_ALINEA = ("target_occupancy_pct", "critical_speed", "gain_veh_h", "min_rate_veh_h", "max_rate_veh_h", "max_queue")
_PACING = ("headway_s", "tolerance_s", "length_m", "slowest", "breakdown")


class _Idle(NamedTuple):
    """A setting without effect, the setting that is the cause, and what the user can do."""

    key: str
    cause: str
    reason: str


def refuse_idle(cells: Sequence[Scenario], values: Mapping[str, object], asked: Collection[str]) -> None:
    """Check the cells that were built from `values`, of which the keys in `asked` were laid over a file's.

    A file may hold the settings of a part that is turned off in so many words, as every stored file does.
    """
    for key, cause, reason in _idle(cells[0]):
        is_meant = key in asked or (key in values and cause not in values and not isinstance(values[key], Implied))
        changed = [cell.value(key) for cell in cells if cell.value(key) != FIELDS[key].default]
        if is_meant and changed and all(key in (one.key for one in _idle(cell)) for cell in cells):
            raise InputError(f"{key} = {changed[0]} would have no effect: {reason}")


def _idle(scenario: Scenario) -> Iterator[_Idle]:
    control, law = scenario.control, scenario.meter.law
    if law != "fixed":
        yield _Idle("meter.rate_veh_h", "meter.law", "it needs --meter fixed")
    if law != "alinea":
        yield from (_Idle(f"meter.{name}", "meter.law", "it needs --meter alinea") for name in _ALINEA)
    if scenario.meter.target_occupancy_pct:
        yield _Idle("meter.critical_speed", "meter.target_occupancy_pct", "the target occupancy is given")
    if law == "none":
        for name in ("period_s", "detector_m", "signal_m"):
            yield _Idle(f"meter.{name}", "meter.law", "it needs --meter fixed or --meter alinea")
    if not control.pace_traffic:
        for name in _PACING:
            yield _Idle(f"control.pace_{name}", "control.pace_traffic", "it needs control.pace_traffic = true")
    if not scenario.drivers.hard_brake_share:
        for key in ("drivers.hard_brake_decel_mps2", "drivers.hard_brake_s"):
            yield _Idle(key, "drivers.hard_brake_share", "nobody brakes unless drivers.hard_brake_share is above 0")
    if scenario.sumo.cav_types:
        yield _Idle("demand.penetration", "sumo.cav_types", "--cav-type says which vehicles are CAVs")
    if (scenario.world.delay_s or scenario.world.loss) and control.cav_headway_s < control.safe_headway_s:
        reason = "where messages are late or get lost, a CAV keeps control.safe_headway_s at least, so lower that"
        yield _Idle("control.cav_headway_s", "world.delay_s", reason)
    if scenario.sumo.config is None:
        yield from _idle_when_built_in(scenario)


def _idle_when_built_in(scenario: Scenario) -> Iterator[_Idle]:
    demand, road, drivers = scenario.demand, scenario.road, scenario.drivers
    if not demand.has_profile:
        yield _Idle("demand.interval_s", "demand.main_veh_h", "it needs a profile, such as demand.main_veh_h")
    if demand.arrivals == "shared" and demand.volume_veh_h * demand.min_headway_s >= 3600:
        yield _Idle("demand.headway_spread", "demand.min_headway_s", "demand.min_headway_s leaves it no room")
    if scenario.sumo.network is None:
        yield from _idle_on_the_road(road)
    if drivers.applies_to_cavs:
        control, most = scenario.control, 1 + drivers.spread
        for key, value, reach in (
            ("control.max_accel_mps2", control.max_accel_mps2, most * drivers.accel_mps2),
            ("control.min_accel_mps2", -control.min_accel_mps2, most * drivers.decel_mps2),
            ("control.emergency_decel_mps2", control.emergency_decel_mps2, HUMAN_EMERGENCY_DECEL),
        ):
            if value > reach:
                reason = f"no CAV's type exceeds {reach:g} m/s^2, unless you set drivers.applies_to_cavs = false"
                yield _Idle(key, "drivers.applies_to_cavs", reason)


def _idle_on_the_road(road: Road) -> Iterator[_Idle]:
    inside = 0.0
    if road.layout == "acceleration-lane":
        inside = conflict_offset(road.acceleration_lane_m, road.speed_limit_mps)
    else:
        yield _Idle("road.acceleration_lane_m", "road.layout", "it needs road.layout = 'acceleration-lane'")
    if road.control_zone_m < inside:
        reason = f"the zone covers the acceleration lane's first {inside:.0f} m; shorten road.acceleration_lane_m"
        yield _Idle("road.control_zone_m", "road.acceleration_lane_m", reason)
    if road.approach_m and road.control_zone_m > road.approach_m + JUNCTION_LENGTH + inside:
        yield _Idle("road.control_zone_m", "road.approach_m", "the road is shorter, so raise road.approach_m")
