"""A setting is obeyed or refused."""

import gzip
from functools import cache

import pytest

import cavmerge
from cavmerge import InputError
from cavmerge.bridge.process.configuration import resolve
from cavmerge.scenario.demand import arrivals
from cavmerge.scenario.grid import load_grid
from cavmerge.scenario.loading import load, to_toml
from cavmerge.scenario.values import FIELDS
from support import fcd_options, read_fcd


class Steady:
    """Slows the CAVs of the control zone, as a user's controller would, and leaves the corridor alone."""

    def __init__(self, context):
        pass

    def step(self, traffic):
        return {cav.id: 20 - cav.speed for cav in traffic.cavs}


SMALL = {"demand.vehicles": 14, "demand.volume_veh_h": 2200, "sumo.step_s": 0.5, "sumo.end_s": 55}
HUMANS = {"control.controller": "none"}
PAPER = {"control.controller": "paper", "demand.volume_veh_h": 1200}
PROFILE = HUMANS | {"demand.volume_veh_h": None, "demand.vehicles": None}
PROFILE |= {"demand.main_veh_h": (900,), "demand.ramp_veh_h": (600,), "demand.interval_s": 20}
BRAKING = HUMANS | {"drivers.hard_brake_share": 1}
LANES = {"road.layout": "acceleration-lane", "road.main_lanes": 2, "demand.min_headway_s": 0, "demand.vehicles": 20}
LANES |= {"demand.volume_veh_h": 4500, "demand.ramp_share": 0.3}
JAM = LANES | {"road.main_lanes": 1, "road.approach_m": 500, "demand.vehicles": 50, "sumo.end_s": 80}
JAM |= {"demand.entry": "with-traffic", "demand.penetration": 0.3}
FIXED = HUMANS | {"meter.law": "fixed", "demand.ramp_share": 1}
ALINEA = HUMANS | {"meter.law": "alinea", "meter.target_occupancy_pct": 1, "meter.gain_veh_h": 300}
ALINEA |= {"meter.period_s": 5, "demand.vehicles": 30, "sumo.end_s": 70}
OWN_TYPES = {"drivers.applies_to_cavs": True, "drivers.accel_mps2": 3, "drivers.decel_mps2": 5}

# For each setting: another value, and the settings under which it matters.
CHANGES = {
    "demand.penetration": (0.2, HUMANS),
    "demand.volume_veh_h": (1000, HUMANS),
    "demand.vehicles": (5, HUMANS),
    "demand.seed": (2, HUMANS),
    "demand.arrivals": ("independent", HUMANS),
    "demand.ramp_share": (0.9, HUMANS),
    "demand.headway_spread": (0.1, HUMANS),
    "demand.min_headway_s": (1.5, HUMANS),
    "demand.entry": ("with-traffic", HUMANS),
    "demand.min_entry_speed_mps": (15, HUMANS),
    "demand.max_entry_speed_mps": (23, HUMANS),
    "demand.main_veh_h": ((300,), PROFILE),
    "demand.ramp_veh_h": ((200,), PROFILE),
    "demand.interval_s": (10, PROFILE),
    "road.layout": ("priority", HUMANS),
    "road.approach_m": (500, HUMANS),
    "road.control_zone_m": (200, HUMANS),
    "road.merging_zone_m": (150, HUMANS),
    "road.exit_m": (100, HUMANS),
    "road.leave_at_conflict_point": (True, HUMANS),
    "road.speed_limit_mps": (30, HUMANS),
    "road.ramp_speed_ratio": (0.6, HUMANS),
    "road.main_lanes": (3, LANES | HUMANS),
    "road.acceleration_lane_m": (150, LANES | HUMANS),
    "cavs.model": ("ACC", HUMANS),
    "cavs.headway_s": (2.5, HUMANS),
    "drivers.model": ("Krauss", HUMANS),
    "drivers.standstill_gap_m": (2, HUMANS),
    "drivers.headway_s": (1, HUMANS),
    "drivers.accel_mps2": (2, HUMANS),
    "drivers.decel_mps2": (3, HUMANS),
    "drivers.assertiveness": (4, LANES | HUMANS),
    "drivers.spread": (0.3, HUMANS),
    "drivers.speed_spread": (0.2, HUMANS),
    "drivers.truck_share": (0.8, HUMANS),
    "drivers.applies_to_cavs": (True, HUMANS),
    "drivers.hard_brake_share": (1, HUMANS),
    "drivers.hard_brake_decel_mps2": (2, BRAKING),
    "drivers.hard_brake_s": (4, BRAKING),
    "control.controller": ("none", {}),
    "control.safety_filter": (False, PAPER),
    "control.min_accel_mps2": (-1.5, {}),
    "control.max_accel_mps2": (1, {}),
    "control.crossing_gap_s": (3, {}),
    "control.standstill_m": (20, PAPER),
    "control.headway_s": (2, PAPER),
    "control.safe_standstill_m": (15, {"control.safe_standstill_m": 12}),  # Both are over the type's own gaps.
    "control.safe_headway_s": (2, {"control.safe_headway_s": 1.5}),
    "control.cav_headway_s": (2, {"control.cav_headway_s": 1.5}),
    "control.type_gaps": (False, {"control.headway_s": 0.5}),
    "control.barrier_gain_per_s": (0.2, {}),
    "control.wave_speed_mps": (1, PAPER | {"demand.volume_veh_h": 2200, "demand.ramp_share": 0.7}),
    "control.search_step_s": (0.7, PAPER),
    "control.keep_control_m": (0, {"control.controller": Steady}),
    "control.emergency_decel_mps2": (4, {}),
    "control.corridor_m": (0, {}),
    "control.open_gaps": (False, LANES),
    "control.move_over": (False, LANES),
    "control.merge_risk_s": (0.1, LANES),
    "control.merge_haste": (8, LANES),
    "control.courtesy_s": (2, JAM),
    "control.pace_traffic": (False, JAM),
    "control.pace_headway_s": (0.5, JAM),
    "control.pace_tolerance_s": (30, JAM),
    "control.pace_length_m": (100, JAM),
    "control.pace_slowest": (0.9, JAM),
    "control.pace_breakdown": (0, JAM),
    "meter.law": ("fixed", HUMANS),
    "meter.rate_veh_h": (300, FIXED),
    "meter.signal_m": (100, FIXED),
    "meter.target_occupancy_pct": (50, ALINEA),
    "meter.critical_speed": (0.95, JAM | ALINEA | {"meter.target_occupancy_pct": None, "meter.gain_veh_h": 2000}),
    "meter.gain_veh_h": (20, ALINEA),
    "meter.period_s": (30, ALINEA),
    "meter.min_rate_veh_h": (1200, ALINEA),
    "meter.max_rate_veh_h": (400, ALINEA),
    "meter.max_queue": (1, ALINEA),
    "meter.detector_m": (200, ALINEA),
    "world.delay_s": (1, {}),
    "world.loss": (0.3, {}),
    "world.position_noise_m": (1, {}),
    "world.speed_noise_mps": (0.5, {}),
    "world.actuator_lag_s": (0.5, {}),
    "world.known_drivers": (True, {}),
    "sumo.step_s": (0.25, HUMANS),
    "sumo.end_s": (20, HUMANS),
    "sumo.type_limits": (False, OWN_TYPES),
}
# These say how a run is made, labelled and measured, or name the user's own files. Other tests cover them.
NOT_OF_TRAFFIC_OR_METHOD = {
    *("demand.clock_start", "control.step_limit_s", "measures.detailed", "measures.monitor", "sumo.gridlock_after_s"),
    "measures.only_trips",
    *("sumo.backend", "sumo.actuation", "sumo.options", "sumo.config", "sumo.junction", "sumo.cav_types"),
    "sumo.network",
    "demand.counts",
}


@pytest.fixture(scope="module")
def motion(tmp_path_factory):
    """Return a function that gives SUMO's own record of a run, which a setting cannot change by being echoed."""
    file = tmp_path_factory.mktemp("motion") / "fcd.xml"

    @cache
    def record(settings):
        values = dict(settings)
        controller = values.pop("control.controller", None)
        cavmerge.run(controller=controller, settings=values, sumo_options=fcd_options(file))
        return read_fcd(file)

    return lambda settings: record(frozenset((SMALL | settings).items()))


def test_every_setting_has_an_entry():
    assert sorted([*CHANGES, *NOT_OF_TRAFFIC_OR_METHOD]) == sorted(FIELDS)


@pytest.mark.parametrize("key", CHANGES)
def test_a_setting_changes_how_vehicles_move(motion, key):
    value, others = CHANGES[key]
    assert motion(others | {key: value}) != motion(others)


@pytest.mark.parametrize("gap", [1.5, 2.5])
def test_cavs_in_a_dense_stream_keep_the_time_gap_that_is_given(motion, gap):
    stream = {"demand.penetration": 1, "demand.ramp_share": 0, "road.exit_m": 1500, "sumo.end_s": 120}
    paths = motion(stream | {"demand.volume_veh_h": 2400, "control.cav_headway_s": gap})
    passing = sorted(next(t for t, lane, at, _ in path if lane == "exit_0" and at > 600) for path in paths.values())
    body = 7 / 26  # The time that d_sf takes at the speed limit.
    assert (passing[-1] - passing[0]) / (len(passing) - 1) == pytest.approx(gap + body, abs=0.15)


@pytest.mark.parametrize("kind", ["shared", "independent"])
@pytest.mark.parametrize(("volume", "spread", "least"), [(3600, 0.3, 1), (3000, 0.3, 1), (1200, 1.5, 0), (900, 1, 3)])
def test_the_volume_is_delivered(kind, volume, spread, least):
    settings = {"demand.arrivals": kind, "demand.headway_spread": spread, "demand.min_headway_s": least}
    times = [one.time for one in arrivals(load("merge", settings | {"volume": volume, "vehicles": 10_000}))]
    assert 3600 * len(times) / times[-1] == pytest.approx(volume, rel=0.03)


@pytest.mark.parametrize(
    ("scenario", "changes", "remedy"),
    [
        ("merge", {"meter.rate_veh_h": 500}, "--meter fixed"),
        ("merge", {"meter": "fixed", "meter.gain_veh_h": 30}, "--meter alinea"),
        ("merge", {"drivers.hard_brake_s": 4}, "hard_brake_share"),
        ("merge", {"demand.interval_s": 60}, "profile"),
        ("merge", {"road.acceleration_lane_m": 100}, "road.layout"),
        ("merge", {"sumocfg": "own.sumocfg", "cav_types": "car", "penetration": 0.3}, "--cav-type"),
        ("merge", {"control.type_gaps": True, "control.safe_headway_s": 2}, "type_gaps"),
        ("lossy", {"control.cav_headway_s": 0.8}, "safe_headway_s"),
        ("highway", {"road.control_zone_m": 100}, "acceleration_lane_m"),
        ("motorway", {"road.control_zone_m": 1500}, "approach_m"),
        ("motorway", {"control.max_accel_mps2": 3}, "applies_to_cavs"),
        ("motorway", {"control.max_accel_mps2": 1, "sumo.type_limits": True}, "type_limits"),
    ],
)
def test_a_setting_without_effect_is_refused_with_its_remedy(scenario, changes, remedy):
    with pytest.raises(InputError, match=f"would have no effect: .*{remedy}"):
        load(scenario, changes)


def test_a_sweep_needs_one_cell_in_which_a_setting_matters_and_each_cell_can_be_stored(tmp_path):
    with pytest.raises(InputError, match="--meter fixed"):
        load_grid(["merge"], {"meter.rate_veh_h": [900, 500]}, 1, 0)
    cell = load_grid(["merge"], {"meter": ["none", "fixed"], "meter.rate_veh_h": 500}, 1, 0).cells[0]
    (file := tmp_path / "cell.toml").write_text(to_toml(cell, tmp_path))
    assert load(file) == cell and cell.meter.law == "none"


def test_a_gap_or_a_bound_that_is_laid_over_a_stored_file_holds(tmp_path):
    (file := tmp_path / "stored.toml").write_text(to_toml(load("motorway"), tmp_path))
    assert load(file).control.type_gaps and load(file).sumo.type_limits
    changed = load(file, {"control.safe_headway_s": 2, "control.max_accel_mps2": 1})
    assert not changed.control.type_gaps and not changed.sumo.type_limits


@pytest.mark.parametrize(("name", "root", "kind"), [("a.xml", "routes", "a route file"), ("a.gz", "net", "a network")])
def test_another_input_in_the_place_of_a_configuration_is_named(tmp_path, name, root, kind):
    content = f"<!-- A comment. -->\n<{root}/>".encode()
    (tmp_path / name).write_bytes(gzip.compress(content) if name.endswith(".gz") else content)
    with pytest.raises(InputError, match=f"is {kind}, but --sumocfg"):
        resolve(tmp_path / name)
