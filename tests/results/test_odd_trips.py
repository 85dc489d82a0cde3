"""Figures keep their meaning where SUMO routes late, loads a state, waits for a rider, or changes a type or a limit."""

import csv
import gzip
from collections import Counter
from statistics import fmean
from xml.etree import ElementTree

import pytest

import cavmerge
from cavmerge.results.storage.scene import read_events, read_scene
from networks import scenario
from support import plain_sumo

ZONES = """<taz id="M"><tazSource id="main1" weight="1"/></taz><taz id="R"><tazSource id="ramp1" weight="1"/></taz>
    <taz id="O"><tazSink id="out" weight="1"/></taz>"""
WAYS = {
    "route": ('route="main"', 'route="ramp"'),
    "ends": ('from="main1" to="out"', 'from="ramp1" to="out"'),
    "via": ('from="main1" via="main2" to="out"', 'from="ramp1" via="ramp2" to="out"'),
    "zones": ('fromTaz="M" toTaz="O"', 'fromTaz="R" toTaz="O"'),
    "junctions": ('fromJunction="a" toJunction="e"', 'fromJunction="c" toJunction="e"'),
}


def build(folder, demand, additional="", **keywords):
    config = scenario(folder, demand=demand, step=0.5, extra='<additional-files value="a.xml"/>', **keywords)
    (folder / "a.xml").write_text(f"<additional>{additional}</additional>")
    return config


def run(config, *options, **keywords):
    keywords = {"controller": "none", "cav_types": ["auto"]} | keywords
    return cavmerge.run(sumocfg=config, sumo_options=list(map(str, options)), **keywords)


def trips_in(file):
    return {trip.get("id"): trip for trip in ElementTree.parse(file).iter("tripinfo")}


def tracks_in(folder):
    with gzip.open(folder / "tracks.csv.gz", "rt") as file:
        return list(csv.DictReader(file))


def crowd(main, ramp):
    """Return 50 CAVs and 40 humans in 30 s, which is more than can enter."""
    return f'<flow id="m" type="auto" {main} end="30" period="0.6"/><flow id="r" {ramp} end="30" period="0.75"/>'


@pytest.mark.parametrize("way", WAYS)
def test_a_vehicle_that_waits_to_enter_has_its_road(tmp_path, way):
    config, file = build(tmp_path, crowd(*WAYS[way]), ZONES), tmp_path / "t.xml"
    options = ["--junction-taz", "--tripinfo-output", file, "--tripinfo-output.write-undeparted"]
    summary = run(config, *options, end=40).summary
    ramp = [trip for name, trip in trips_in(file).items() if name[0] == "r"]
    assert (summary["trips_main"], summary["trips_ramp"]) == (50, 40) and summary["trips_not_inserted"] > 20
    losses = (float(trip.get("timeLoss")) + float(trip.get("departDelay")) for trip in ramp)
    assert summary["trip_loss_ramp_s"] == pytest.approx(fmean(losses), abs=0.02)


@pytest.mark.parametrize("patience", [0, 3])
@pytest.mark.parametrize("way", ["route", "ends"])
def test_a_discarded_vehicle_has_its_road_and_its_kind(tmp_path, way, patience):
    main, ramp = WAYS[way]
    tag = "vehicle" if way == "route" else "trip"
    config = build(tmp_path, crowd(main, ramp) + f'<{tag} id="r_one" {ramp} depart="10.2"/>')
    result = run(config, "--max-depart-delay", patience, end=40)
    assert result.summary["trips_discarded"] > 20
    found = Counter((trip["id"][0], trip["trip_road"], trip["is_cav"]) for trip in result.trips)
    assert found == {("m", "main", True): 50, ("r", "ramp", False): 41}


@pytest.mark.usefixtures("undrawn")
def test_figures_by_road_are_empty_if_sumo_drew_a_route_and_discarded_the_vehicle_at_once(tmp_path):
    demand = '<routeDistribution id="any" routes="main ramp" probabilities="1 1"/>' + crowd(*['route="any"'] * 2)
    summary = run(build(tmp_path, demand), "--max-depart-delay=0", end=40, out=tmp_path / "out", report=True).summary
    assert summary["trips"] == 90 and summary["trip_loss_cav_s"] is not None
    assert summary["trips_main"] is summary["trips_ramp"] is summary["trip_loss_ramp_s"] is None


@pytest.mark.parametrize("options", [[], ["--precision=1"]])
def test_a_trip_from_a_saved_state_keeps_its_loss_and_has_no_fuel(tmp_path, options):
    demand = '<vType id="even" sigma="0" speedDev="0"/><flow id="m" type="even" route="main" end="60" period="10"/>'
    config, state, file = build(tmp_path, demand), tmp_path / "state.xml", tmp_path / "t.xml"
    saving = ["--save-state.times=23", "--save-state.files", state]
    plain_sumo("-c", config, *saving, "--tripinfo-output", file, "--device.emissions.probability=1")
    whole = trips_in(file)["m.0"]
    result = run(config, "--load-state", state, *options)
    assert {trip["id"] for trip in result.trips if trip["trip_fuel_g"] is None} == {"m.0", "m.1", "m.2"}
    assert result.summary["trip_fuel_g"] == pytest.approx(float(whole.find("emissions").get("fuel_abs")) / 1000, 0.02)
    assert result.summary["trip_loss_s"] == pytest.approx(float(whole.get("timeLoss")), rel=0.02)
    # Every car makes the same trip, and one is in the zone when the state is saved.
    keys, unbroken = ("mean_travel_time_s", "mean_fuel_g"), run(config).summary
    assert [result.summary[key] for key in keys] == pytest.approx([unbroken[key] for key in keys], rel=0.01)
    (cut,) = (row for row in result.vehicles if row["travel_time_s"] is None)
    assert cut["fuel_g"] is None and cut["energy_j_kg"] is None


def test_a_vehicle_that_is_inserted_inside_the_zone_has_no_travel_time(tmp_path):
    demand = """<vehicle id="whole" route="main" depart="0"/>
        <vehicle id="part" route="main" depart="0" departEdge="1" departPos="150"/>"""
    result = run(build(tmp_path, demand))
    times = {row["id"]: row["travel_time_s"] for row in result.vehicles}
    assert times["part"] is None and result.summary["mean_travel_time_s"] == pytest.approx(times["whole"])


def test_a_trips_road_is_that_of_the_part_of_its_route_that_it_drives(tmp_path):
    demand = """<vehicle id="after" route="main" depart="0" departEdge="2"/>
        <vehicle id="within" route="ramp" depart="0" departEdge="1" arrivalEdge="2"/>
        <flow id="before" route="ramp" end="1" number="1" arrivalEdge="1"/>
        <flow id="drawn" route="main" end="120" number="12" departEdge="random"/>"""
    result = run(build(tmp_path, demand), "--tripinfo-output", tmp_path / "t.xml")
    ends = {name: (one.get("departLane"), one.get("arrivalLane")) for name, one in trips_in(tmp_path / "t.xml").items()}
    roads = {name: first[:4] if first != last == "out_0" else "other" for name, (first, last) in ends.items()}
    assert {trip["id"]: trip["trip_road"] for trip in result.trips} == roads
    assert [roads[name] for name in ("after", "within", "before.0")] == ["other", "ramp", "other"]


def test_a_vehicle_is_due_only_once_it_is_triggered(tmp_path):
    demand = """<vehicle id="late" route="ramp" depart="triggered"/>
        <vehicle id="load" route="ramp" depart="containerTriggered"/>
        <vehicle id="blocked" route="main" depart="triggered"/>
        <vehicle id="wall" route="main" depart="0"><stop lane="main1_0" endPos="6" duration="99"/></vehicle>
        <person id="p" depart="5"><ride from="main1" to="out" lines="blocked"/></person>
        <vehicle id="now" route="ramp" depart="20"/>
        <person id="q" depart="50"><ride from="ramp1" to="out" lines="late"/></person>"""
    trips = run(build(tmp_path, demand), end=20).trips
    assert {trip["id"]: trip["trip_depart_delay_s"] for trip in trips} == {"wall": 0, "blocked": 15, "now": 0}


@pytest.mark.parametrize(
    ("first", "then", "edge", "is_cav"),
    [("car", "cav", "main1", True), ("cav", "car", "main1", False), ("cav", "car", "out", True)],
)
@pytest.mark.usefixtures("undrawn")
def test_a_vehicle_is_of_the_kind_that_it_has_at_the_time(tmp_path, first, then, edge, is_cav):
    additional = f"""<vType id="car" length="4"/><vType id="cav" length="6"/>
        <calibrator id="c" edge="{edge}" pos="0"><flow begin="0" end="999" type="{then}"/></calibrator>"""
    demand = f'<trip id="v" type="{first}" from="up" to="out" depart="0" departSpeed="max"/>'
    config = build(tmp_path, demand, additional, nodes={"u": (-600, 0)}, edges={"up": ("u", "a", 'speed="25"')})
    out, fcd = tmp_path / "out", tmp_path / "fcd.xml"
    result = run(config, "--fcd-output", fcd, controller="robust", cav_types=["cav"], out=out, report=True)
    types, rows = [one.get("type") for one in ElementTree.parse(fcd).iter("vehicle")], tracks_in(out)
    assert [(row["is_cav"].lower() == "true", float(row["length_m"])) for row in rows] == [
        (one == "cav", 6 if one == "cav" else 4) for one in types
    ]
    # The step in which the type changes was commanded before that.
    assert not any(row["mode"] for row, before in zip(rows[1:], types, strict=False) if before == "car")
    losses = result.summary["trip_loss_cav_s"], result.summary["trip_loss_hdv_s"]
    assert [loss is not None for loss in losses] == [is_cav, not is_cav]
    assert f"became a {'CAV' if then == 'cav' else 'human driver'} at" in cavmerge.explain(out, "v").text


@pytest.mark.parametrize(
    "sign",
    [
        '<variableSpeedSign id="s" lanes="main2_0 out_0"><step time="18" speed="8"/></variableSpeedSign>',
        '<calibrator id="s" edge="main2" pos="0"><flow begin="18" end="99" speed="8"/></calibrator>',
    ],
)
def test_the_time_that_a_new_limit_gives_away_is_no_offence(tmp_path, sign):
    demand = """<vType id="even" sigma="0" speedDev="0"/>
        <flow id="m" type="even" route="main" end="10" period="3" departSpeed="max"/>"""
    file = tmp_path / "t.xml"
    summary = run(
        build(tmp_path, demand, sign), "--tripinfo-output", file, controller="robust", cav_types=["even"]
    ).summary
    assert min(float(trip.get("timeLoss")) for trip in trips_in(file).values()) < -0.1
    assert summary["trips_negative_loss"] == summary["cavs_speeding"] == 0


def test_a_cav_that_is_handed_back_too_fast_for_a_lower_limit_has_an_unfair_gain(tmp_path):
    class Late:
        def __init__(self, context):
            pass

        def step(self, traffic):
            return {cav.id: 0.0 for cav in traffic.corridor_cavs if cav.position < -25}

    demand = """<vType id="even" sigma="0" speedDev="0"/>
        <trip id="v" type="even" from="main1" to="out" depart="0" departSpeed="max"/>"""
    config, file = build(tmp_path, demand, edges={"out": ("J", "e", 'priority="2" speed="8"')}), tmp_path / "t.xml"
    summary = run(config, "--tripinfo-output", file, controller=Late, cav_types=["even"]).summary
    assert float(trips_in(file)["v"].get("timeLoss")) < -0.1
    assert (summary["trips_negative_loss"], summary["cavs_speeding"]) == (1, 0)


@pytest.mark.usefixtures("undrawn")
def test_a_cav_is_marked_for_an_emergency_braking_only_where_a_human_would_be(tmp_path):
    class Firm:
        def __init__(self, context):
            pass

        def step(self, traffic):
            command = cavmerge.Command(-6.0, mode="emergency") if 12 < traffic.time < 13 else 0.0
            return {cav.id: command for cav in traffic.corridor_cavs}

    demand = '<vehicle id="v" type="auto" route="main" depart="0" departSpeed="max"/>'
    summary = run(build(tmp_path, demand), controller=Firm, end=16, out=tmp_path / "out", report=True).summary
    assert summary["sumo_emergency_brakings"] == 0
    assert [(one.kind, one.value) for one in read_events(tmp_path / "out")] == [("emergency-command", -6)]


@pytest.mark.parametrize("left_hand", [False, True])
@pytest.mark.usefixtures("undrawn")
def test_explain_names_the_side_to_which_the_cav_moves(tmp_path, left_hand):
    edges = {"out": ("J", "e", 'numLanes="2" speed="25"'), "far": ("e", "f", 'speed="25"')}
    lanes = (("main2", "out", 0, 1), ("ramp2", "out", 0, 0), ("out", "far", 1, 0))
    links = "".join('<connection from="{}" to="{}" fromLane="{}" toLane="{}"/>'.format(*link) for link in lanes)
    nodes = {"f": (600, 0)} | ({"c": (-450, 120), "d": (-120, 30)} if left_hand else {})
    demand = '<trip id="v" type="auto" from="ramp1" to="far" depart="0"/>'
    config = build(tmp_path, demand, nodes=nodes, edges=edges, links=links, netconvert=["--lefthand"] * left_hand)
    run(config, controller="robust", out=(out := tmp_path / "out"), report=True)
    rows = tracks_in(out)
    step = next(index for index, row in enumerate(rows) if row["lane"] == "out_1")
    side = "left" if float(rows[step]["y_m"]) > float(rows[step - 1]["y_m"]) else "right"  # It drives east.
    assert f"lane to the {side}" in cavmerge.explain(out, "v", at=float(rows[step]["time_s"])).text
    assert read_scene(out).left_hand == left_hand
