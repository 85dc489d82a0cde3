"""Several merges in one run, with figures for each."""

import csv
from statistics import fmean

import libsumo
import pytest

import cavmerge
from cavmerge.results.reports import summary_text
from cavmerge.scenario.grid import load_grid
from networks import flows, motorway, scenario
from support import SHARED, needs_shared


@pytest.fixture(scope="module")
def config(tmp_path_factory):
    nodes = {"e": (400, 0), "g": (50, -80), "f": (700, 0)}
    edges = {"ramp3": ("g", "e", 'priority="1" speed="20"'), "far": ("e", "f", 'priority="2" speed="25"')}
    routes = {"m": "main1 main2 out far", "r": "ramp1 ramp2 out far", "s": "ramp3 far"}
    demand = "".join(f'<route id="{name}" edges="{way}"/>' for name, way in routes.items()) + flows(50, routes=routes)
    return scenario(tmp_path_factory.mktemp("two"), nodes, edges, {"J": "zipper", "e": "zipper"}, demand, 0.5)


def test_each_merge_has_the_figures_that_it_has_alone(config):
    options = {"sumocfg": config, "controller": "none", "settings": {"measures.detailed": True}}
    both = cavmerge.run(junction="all", **options).summary
    assert both["junction"] == "J,e" and list(both["merges"]) == ["J", "e"]
    for junction, figures in both["merges"].items():
        alone = cavmerge.run(junction=junction, **options).summary
        assert figures == {key: alone[key] for key in figures} and "merges" not in alone
    for key in ("vehicles", "crossing_gaps", "pet_conflicts"):
        assert both[key] == sum(one[key] for one in both["merges"].values()) > 0
    assert (both["outflow_veh_h"], both["discharge_veh_h"], both["queue_s"]) == (None, None, None)


@pytest.mark.usefixtures("undrawn")
def test_a_run_has_rows_tables_and_pages_for_each_merge(config, tmp_path):
    result = cavmerge.run(sumocfg=config, junction=["e", "J"], cav_types=["auto"], out=tmp_path, report=True)
    run, names = result.summary, {row["id"] for row in result.trips}
    with (tmp_path / "vehicles.csv").open() as file:
        passages = sorted((row["id"], row["junction"]) for row in csv.DictReader(file))
    assert passages == sorted((name, at) for name in names for at in ("e" if name[0] == "s" else "Je"))
    ramps = [row["trip_loss_s"] for row in result.trips if row["id"][0] in "rs"]
    assert (run["trips"], run["trip_loss_ramp_s"]) == (len(names), pytest.approx(fmean(ramps), abs=1e-5))
    assert run["merges"]["e"]["trips_ramp"] == sum(name[0] == "s" for name in names)
    assert run["cavs_controlled"] == run["cavs"] and run["collisions"] == 0
    assert [row[0] for row in summary_text.tables(run)[-1].rows] == ["e", "J"]
    assert "<code>merges/2/report.html</code>" in (tmp_path / "report.html").read_text("utf-8")
    assert "Merge J of" in (tmp_path / "merges/2/report.html").read_text("utf-8")


@pytest.mark.parametrize("junction", ["all", "J, e", ["J", "e"]])
def test_a_cav_passes_from_one_merge_to_the_next_without_a_break(config, junction):
    drivers = {}

    class Noting(cavmerge.SafetyFilter):
        def step(self, traffic):
            for cav in traffic.corridor_cavs:
                drivers.setdefault(cav.id, []).append((traffic.time, self))
            return self.apply(traffic, {cav.id: 1.0 for cav in traffic.corridor_cavs})

    libsumo.start(["sumo", "-c", str(config), "--no-warnings"])
    try:
        handle = cavmerge.attach(libsumo, junction, ["auto"], controller=Noting)
        for _ in range(130):
            libsumo.simulationStep()
    finally:
        libsumo.close()
    times, controllers = zip(*next(steps for name, steps in drivers.items() if name[0] == "m"), strict=True)
    assert list(times) == [times[0] + 0.5 * index for index in range(len(times))]
    assert len(set(controllers)) == 2 and list(handle.summary()["merges"]) == ["J", "e"]


@pytest.mark.usefixtures("warm_worker")
def test_a_sweep_flattens_the_merges_and_warns_once_of_a_setting(config, tmp_path, recwarn):
    options = {"penetration": 0.5, "seeds": 2, "jobs": 1, "end": 40, "settings": {"control.keep_control_m": 0}}
    rows = cavmerge.sweep(sumocfg=config, junction=[["J"], ["J", "e"]], out=tmp_path, report=False, **options)
    with (tmp_path / "runs.csv").open() as file:
        table = list(csv.DictReader(file))
    assert [row["junction"] for row in table] == ["J", "J", "J,e", "J,e"]
    assert [row["merges.e.vehicles"] for row in table] == [str(row.get("merges.e.vehicles", "")) for row in rows]
    assert int(table[-1]["merges.e.vehicles"]) > 0 and "merges" not in table[0]
    assert sum("keep_control_m has no effect" in str(warning.message) for warning in recwarn) == 1


def test_in_a_sweep_a_list_is_an_axis_and_a_comma_text_is_one_value(config, tmp_path):
    def cells(text, **changes):
        (tmp_path / "s.toml").write_text(text)
        grid = load_grid([tmp_path / "s.toml"], {"sumocfg": config, "penetration": 1, **changes}, 1, 0)
        return [cell.sumo.junction for cell in grid.cells]

    assert cells("[demand]\nseed = 0", junction="J,e") == cells('[sumo]\njunction = "J,e"') == ["J,e"]
    assert cells("[demand]\nseed = 0", junction=["J", "e"]) == ["J", "e"]
    assert cells('[sweep]\njunction = ["J", "e"]') == ["J", "e"]


@pytest.mark.parametrize(
    ("junction", "message"),
    [(None, "choose one with --junction"), ("J,J", "the same merge"), ("J,E", "Did you mean 'e'"), ([], "junction")],
)
def test_a_wrong_choice_is_refused(config, junction, message):
    with pytest.raises(cavmerge.InputError, match=message):
        cavmerge.run(sumocfg=config, junction=junction)


def test_without_a_choice_the_only_plain_merge_is_taken(tmp_path):
    edges = {"far": ("e", "f", 'numLanes="2" speed="25"'), "last": ("f", "g", 'speed="25"')}
    config = motorway(tmp_path, "", nodes={"g": (1200, 0)}, edges=edges)
    with pytest.warns(UserWarning, match="of the merges J, f, only J is controlled"):
        assert cavmerge.run(sumocfg=config, end=1).summary["junction"] == "J"


@needs_shared
def test_a_merge_behind_a_kink_is_found_but_not_taken_unasked():
    config = SHARED / "networks/i24/peak.sumocfg"
    assert cavmerge.run(sumocfg=config, junction="all", end=1).summary["junction"] == "J1,J8"
    with pytest.warns(UserWarning, match="only J8 is controlled"):
        assert cavmerge.run(sumocfg=config, end=1).summary["junction"] == "J8"
