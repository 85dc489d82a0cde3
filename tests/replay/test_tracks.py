"""`tracks.csv.gz` and `events.csv`, against SUMO's own output."""

from xml.etree import ElementTree

import pytest

import cavmerge
from cavmerge import Command, InputError
from cavmerge.experiments.result import RunResult
from cavmerge.results.storage import scene, tracks
from recordings import record
from support import fcd_options


def fcd_rows(path):
    return {(float(step.get("time")), one.get("id")): one for step in ElementTree.parse(path).getroot() for one in step}


def assert_equal_to_fcd(frame, path):
    fcd = fcd_rows(path)
    assert sorted(zip(frame.time_s, frame.vehicle, strict=True)) == sorted(fcd)
    for row in frame.itertuples():
        truth = fcd[row.time_s, row.vehicle]
        assert row.lane == truth.get("lane")
        ours = (row.x_m, row.y_m, row.speed_mps, row.accel_mps2)
        theirs = [float(truth.get(key)) for key in ("x", "y", "speed", "acceleration")]
        assert max(abs(one - other) for one, other in zip(ours, theirs, strict=True)) < 0.0051


@pytest.mark.parametrize(("backend", "vehicles"), [("libsumo", 12), ("traci", 2)])
def test_the_tracks_are_sumos_fcd_output(tmp_path, backend, vehicles):
    options = (*fcd_options(tmp_path / "fcd.xml"), "--fcd-output.acceleration")
    result = record(tmp_path / "run", "motorway", vehicles=vehicles, backend=backend, sumo_options=options)
    frame = result.to_pandas("tracks")
    assert_equal_to_fcd(frame, tmp_path / "fcd.xml")
    assert dict(frame.groupby("vehicle").is_cav.first()) == {trip["id"]: trip["is_cav"] for trip in result.trips}
    assert sum(scene.read_scene(result.folder).rows) == len(frame)


def test_a_parked_vehicle_stays_in_the_tracks(tmp_path):
    def park(api, _):
        if api.simulation.getTime() == 5:
            api.vehicle.setStop("v0", "exit", 200, 0, duration=5, flags=1)

    options = (*fcd_options(tmp_path / "fcd.xml"), "--fcd-output.acceleration")
    result = record(tmp_path / "run", "motorway", park, vehicles=1, penetration=0, sumo_options=options)
    frame = result.to_pandas("tracks")
    assert (frame.speed_mps == 0).sum() >= 10
    assert_equal_to_fcd(frame, tmp_path / "fcd.xml")


def test_a_row_has_the_command_that_caused_its_acceleration(tmp_path):
    class Alternating:
        def __init__(self, _):
            self.command = Command(0.0, nominal=1.5)

        def step(self, traffic):
            brakes = round(traffic.time * 2) % 2
            self.command.acceleration, self.command.limited_by = (-1.0, '=my,"rule"') if brakes else (1.0, None)
            return {cav.id: self.command for cav in traffic.corridor_cavs}

    result = record(tmp_path, "motorway", controller=Alternating, vehicles=1, penetration=1, end=30)
    driven = result.to_pandas("tracks").dropna(subset="mode")
    assert len(driven) > 10 and (driven.accel_mps2 == driven.command_mps2).all() and (driven.wanted_mps2 == 1.5).all()
    assert ((driven.limited_by == '=my,"rule"') == (driven.accel_mps2 == -1)).all()
    assert {state.limited_by for state in tracks.read_states(tmp_path, ["v0"])["v0"]} == {'=my,"rule"', ""}


def test_the_events_agree_with_the_summary(crash):
    events = scene.read_events(crash.folder)
    assert sum(event.kind == scene.COLLISION for event in events) == crash.summary["collisions"] > 0
    least = min(event.value for event in events if event.kind == scene.LEAST_TTC)
    assert least == pytest.approx(crash.summary["min_following_ttc_s"], abs=1e-3)


def test_the_events_have_each_change_of_a_ramp_meters_signal(tmp_path):
    changes = []

    def watch(api, _):
        (light,) = api.trafficlight.getIDList()
        colour = {"g": "green", "y": "yellow", "r": "red"}[api.trafficlight.getRedYellowGreenState(light)[0].lower()]
        if not changes or changes[-1][1] != colour:
            changes.append((api.simulation.getTime() - 0.5, colour))

    record(tmp_path, "motorway", watch, "none", vehicles=30, meter="fixed", end=70, **{"meter.rate_veh_h": 300})
    events = scene.read_events(tmp_path)
    assert [(one.time_s, one.kind) for one in events if one.kind in scene.SIGNAL_COLOURS] == changes and len(
        changes
    ) > 1


def test_a_run_without_tracks_says_how_to_get_them(tmp_path):
    result = cavmerge.run(vehicles=1, out=tmp_path)
    with pytest.raises(InputError, match=r"Repeat the run: cavmerge run --scenario .* --report"):
        result.to_pandas("tracks")
    with pytest.raises(InputError, match="report=True"):
        RunResult(result.summary, [], None).to_pandas("tracks")
