import codecs
from pathlib import Path

import pytest

from cavmerge import InputError
from cavmerge.scenario.grid import load_grid, split_list
from cavmerge.scenario.loading import load, shipped_scenarios, to_toml
from cavmerge.scenario.values import FIELDS, is_number

TEXT = '# café, 5 m/s²\n[demand]\npenetration = "40%"\n\n[road]\nmerging_zone_m = 60\n'


def test_defaults_are_the_papers():
    s = load()
    c, d = s.control, s.drivers
    assert (c.min_accel_mps2, c.max_accel_mps2, s.road.speed_limit_mps, c.crossing_gap_s) == (-3, 2, 26, 2)
    assert (c.standstill_m, c.headway_s, c.safe_standstill_m, c.safe_headway_s) == (10, 1, 7, 1)
    assert (c.barrier_gain_per_s, c.wave_speed_mps, d.headway_s, d.accel_mps2, d.decel_mps2) == (0.6, 5, 2, 1, 1.5)
    assert (s.road.control_zone_m, s.road.merging_zone_m, s.demand.vehicles) == (300, 75, 200)


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode("mac-roman", "replace"),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, data):
    (tmp_path / "s.toml").write_bytes(data)
    scenario = load(tmp_path / "s.toml")
    assert (scenario.demand.penetration, scenario.road.merging_zone_m) == (0.4, 60)


@pytest.mark.parametrize(("name", "code_page"), [("Köln Süd", "cp1252"), ("Москва", "cp1251"), ("合流表", "cp932")])
def test_a_name_in_a_code_page_is_guessed_with_a_note(tmp_path, name, code_page):
    (tmp_path / "s.toml").write_bytes(f'name = "{name}"\n[demand]\nvehicles = 3\n'.encode(code_page))
    with pytest.warns(UserWarning, match="is guessed"):
        assert load(tmp_path / "s.toml").name == name


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"penetration": "60"}, r"type 0\.6 or 60%"),
        ({"penetration": "0,6"}, r"type 0\.6"),
        ({"volume": "1,200"}, "type 1200"),
        ({"penetration": True}, "must be a number"),
        ({"vehicles": 10**9}, "at most 1000000"),
        ({"demand.penetraton": 1}, "Did you mean 'demand.penetration'"),
        ({"road.volume": 1}, "Did you mean 'demand.volume_veh_h'"),
        ({"backend": "tracy"}, "Did you mean 'traci'"),
        ({"road.merging_zone_m": 400}, r"merging_zone_m = 400.* at most road.control_zone_m = 300"),
        ({"demand.max_entry_speed_mps": 30}, "at most road.speed_limit_mps = 26"),
        ({"control.crossing_gap_floor_s": 3}, "now called control.crossing_gap_s"),
        ({"drivers.model": "Kraus"}, "Did you mean 'Krauss'"),
        ({"road.approach_m": 60}, "approach_m = 60.* at least 70"),
        ({"road.layout": "lane-drop", "demand.ramp_share": 0.2}, "no effect: a lane drop has no ramp"),
        ({"demand.entry": "with-traffic", "demand.min_entry_speed_mps": 9}, "no effect"),
        ({"sumocfg": "x.sumocfg", "drivers.model": "EIDM"}, "no effect"),
        ({"junction": "J"}, "--sumocfg"),
        ({"sumocfg": "x.sumocfg", "volume": 900}, "no effect"),
    ],
)
def test_bad_settings_say_what_to_type(changes, message):
    with pytest.raises(InputError, match=message):
        load("merge", changes)


@pytest.mark.parametrize("value", ["nan", "inf", "-10000"])
def test_every_number_refuses_what_is_out_of_range(value):
    for key in filter(is_number, FIELDS):
        with pytest.raises(InputError, match=f"{key} = {value} is not allowed: it must be a .*number"):
            load("merge", {key: value})


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"[demand]\npenetration = 0,6\n", "line 2"),
        (b"[demnd]\nseed = 1\n", "Did you mean 'demand'"),
        (b"penetration = 0.5\n", r"under the table \[demand\]"),
        (b"format_version = 3\n", "upgrade"),
        ('[sumo]\nconfig = "caf\xe9.sumocfg"\n'.encode("cp1252"), "save it as UTF-8"),
        (b"#" * 1_000_001, "too large"),
        (b"", "no settings"),
    ],
    ids=range(7),
)
def test_bad_files_name_the_cause(tmp_path, data, message):
    (tmp_path / "s.toml").write_bytes(data)
    with pytest.raises(InputError, match=message):
        load(tmp_path / "s.toml")


@pytest.mark.parametrize("name", shipped_scenarios())
def test_a_resolved_scenario_reads_back_the_same(tmp_path, name):
    (tmp_path / "s.toml").write_text(to_toml(load(name), tmp_path))
    assert load(tmp_path / "s.toml") == load(name)


@pytest.mark.parametrize("out", ["runs/one", "link/one", "."])
def test_a_written_scenario_finds_its_files_after_the_project_has_moved(tmp_path, monkeypatch, out):
    (project := tmp_path / "project").joinpath("a/b").mkdir(parents=True)
    (project / "link").symlink_to("a/b", target_is_directory=True)
    (project / out).mkdir(parents=True, exist_ok=True)
    (project / "mine.py").touch()
    monkeypatch.chdir(project)
    (project / "in.xml").touch()
    options = ["-a", "in.xml", "--log=/dev/null", "--scale", "1.5", "--fcd-output=new.xml"]
    scenario = load("merge", {"sumocfg": "a/road.sumocfg", "controller": "mine.py:Mine", "sumo_options": options})
    (project / out / "s.toml").write_text(text := to_toml(scenario, Path(out)))
    assert load(f"{out}/s.toml") == scenario and "project" not in text

    monkeypatch.chdir(tmp_path)
    moved = load(project.rename(tmp_path / "moved") / out / "s.toml")
    assert Path(moved.sumo.config) == tmp_path / "moved/a/road.sumocfg"
    assert moved.control.controller == "moved/mine.py:Mine"
    assert list(moved.sumo.options) == ["-a", "moved/in.xml", *options[2:]]


def test_absolute_paths_among_sumos_options_are_stored_as_relative_ones(tmp_path):
    scenario = load("merge", {"sumo_options": [f"--additional-files={tmp_path}/a.xml,{tmp_path}/b.xml"]})
    assert '"--additional-files={folder}/../a.xml,{folder}/../b.xml"' in to_toml(scenario, tmp_path / "out")


def test_a_scenario_that_was_moved_alone_finds_its_controller_in_the_current_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("mine.py").touch()
    Path("s.toml").write_text(to_toml(load("merge", {"controller": "mine.py:Mine"}), Path("runs/one")))
    assert load("s.toml").control.controller == "mine.py:Mine"


def test_default_grid_is_the_papers_study():
    grid = load_grid(["merge"], {}, None, None)
    cells = {(cell.demand.volume_veh_h, cell.demand.penetration, cell.demand.vehicles) for cell in grid.cells}
    assert cells == {(volume, share / 5, 200) for volume in (1000, 1200, 1400) for share in range(6)}
    assert len(list(grid.runs())) == 180


def test_a_sweep_file_makes_any_setting_an_axis(tmp_path):
    text = '[sweep]\nscenario = ["paper", "lossy"]\nseeds = 2\npenetration = ["50%"]\ncontrol.headway_s = [1, 1.5]\n'
    (tmp_path / "s.toml").write_text(text + "[demand]\nvolume_veh_h = 900\n", "utf-16")
    grid = load_grid([tmp_path / "s.toml"], {}, None, 5)
    found = [(cell.name, cell.control.headway_s, cell.demand.volume_veh_h) for cell in grid.cells]
    assert found == [("paper", 1, 900), ("paper", 1.5, 900), ("lossy", 1, 900), ("lossy", 1.5, 900)]
    assert list(grid.seeds) == [5, 6]


@pytest.mark.parametrize(("name", "text"), [("penetration", "0,6"), ("penetration", "0,01"), ("volume", "1,200")])
def test_a_decimal_comma_is_not_read_as_a_list(name, text):
    with pytest.raises(InputError, match=r"write 0\.6 and 1200"):
        load_grid(["merge"], {name: split_list(name, text)}, 1, 0)


def test_too_many_runs_are_refused():
    with pytest.raises(InputError, match="the limit is 200,000"):
        load_grid(["merge"], {}, 100_000, 0)
