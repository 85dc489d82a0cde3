"""The shipped suites, and those that users write."""

from pathlib import Path

import pytest

from cavmerge import InputError
from cavmerge.errors import Notice
from cavmerge.experiments.survey import list_merges
from cavmerge.scenario.loading import shipped_scenarios
from cavmerge.scenario.suite import load_suite, shipped_suites
from support import ROOT


def load(*sources, seeds=None, **changes):
    return load_suite(sources, changes, seeds, None)


def test_the_shipped_suites_share_no_seeds():
    standard, quick = load("standard"), load("quick")
    assert (len(standard.cells), len(quick.cells)) == (16, 9)
    assert list(standard.seeds) == [5000, 5001, 5002, 5003, 5004] and not set(quick.seeds) & set(standard.seeds)
    assert all(cell.measures.detailed for cell in standard.cells)
    assert not set(shipped_suites()) & set(shipped_scenarios())


@pytest.mark.parametrize("name", ["quick", "standard"])
def test_a_shipped_suite_has_a_rush_hour_few_cavs_and_several_merges(name):
    suite = load(name)
    assert (suite.name, suite.version) == (name, "3")
    assert any(cell.demand.has_profile and cell.demand.penetration == 0.1 for cell in suite.cells)
    several = [cell for cell in suite.cells if cell.sumo.config]
    assert [merge["controllable"] for merge in list_merges(Path(several[0].sumo.config))] == [True] * 3
    assert {suite.cells[at].name for at in suite.without_ramp} == {"merge", "lane-drop", "hard-brake", "lossy"}
    assert suite.extra_baselines == (["none+alinea", "robust+alinea"] if name == "standard" else [])


@pytest.mark.parametrize("code_page", ["cp1250", "cp1251", "cp1252", "shift_jis"])
@pytest.mark.parametrize("place", ['name = "{}"\n[[scenarios]]', '[[scenarios]]\nname = "{}"', "# {}\n[[scenarios]]"])
def test_a_legacy_code_page_is_refused_unless_only_a_comment_needs_it(tmp_path, code_page, place):
    word = {"cp1250": "Plzeň", "cp1251": "Москва", "cp1252": "a\xa0b", "shift_jis": "合流表"}[code_page]
    (tmp_path / "suite.toml").write_bytes(f'{place.format(word)}\nscenario = "merge"\n'.encode(code_page))
    if place.startswith("#"):
        assert load(tmp_path / "suite.toml").name == "suite"
    else:
        with pytest.raises(InputError, match="save it as UTF-8"):
            load(tmp_path / "suite.toml")


ONE = '[[scenarios]]\nscenario = "merge"\n'


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"seeds = 1\n{ONE}volume = {list(range(500, 900))}\nvehicles = {list(range(1, 100))}", "over 1,000 cells"),
        (ONE * 1001, "1,001 scenarios"),
        (
            f'[[scenarios]]\nscenario = "rush"\nvolume = {list(range(500, 800))}\nsumo_options = {["-v"] * 9000}',
            "characters",
        ),
        ("a" + ".a" * 5000 + " = 1", "over 10 parts"),
        ("[a" + ' . "b,"' * 5000 + "]", "over 10 parts"),
    ],
    ids=range(5),
)
def test_a_small_file_cannot_expand_without_bound(tmp_path, text, message):
    (tmp_path / "suite.toml").write_text(text)
    with pytest.raises(InputError, match=message):
        load(tmp_path / "suite.toml")


@pytest.mark.parametrize(("key", "value"), [("demand.vehicles", 20), ("demand.volume_veh_h", 900)])
def test_every_cell_of_a_shipped_suite_obeys_a_change(key, value):
    with pytest.warns(Notice, match="three-ramps is left out"):
        cells = load("quick", **{key: value}).cells
    assert not any(cell.sumo.config for cell in cells)
    assert {cell.value(key) for cell in cells if not cell.demand.has_profile} == {value}


def test_a_change_is_recorded_and_repeats_no_cell():
    suite = load("standard", seeds=7, penetration=0.6, safety_filter=False)
    assert suite.changes == {"demand.penetration": "0.6", "control.safety_filter": "false"}
    assert len(load("quick", penetration=0.6).cells) == 8
    assert (len(suite.cells), len(suite.seeds)) == (10, 7)


def test_a_suite_file_finds_its_files_beside_itself(tmp_path):
    (tmp_path / "slow.toml").write_text("[road]\nexit_m = 200\n")
    (tmp_path / "ours.toml").write_text(
        'version = "2b"\nseeds = 3\n[settings]\npenetration = [0.5, 1]\n'
        '[[scenarios]]\nscenario = "slow.toml"\npenetration = 1\nworld.delay_s = [0, 0.2]\n'
        '[[scenarios]]\nsumocfg = "a/x.sumocfg"\njunction = "J"\n'
        'cav_types = ["auto"]\nsumo_options = ["--scale", "2"]\n'
        '[[scenarios]]\nsumocfg = "b/x.sumocfg"\n'
        '[[scenarios]]\nname = "east"\nsumocfg = "b/x.sumocfg"\njunction = "K"\npenetration = 0.5\n'
    )
    suite = load(tmp_path / "ours.toml")
    assert (suite.name, suite.version, list(suite.seeds)) == ("ours", "2b", [0, 1, 2])
    assert suite.labels == [
        "slow, 1200 veh/h, 100%, world.delay_s=0",
        "slow, 1200 veh/h, 100%, world.delay_s=0.2",
        "x (a/x.sumocfg)",
        "x (b/x.sumocfg), 50%",
        "x (b/x.sumocfg), 100%",
        "east, 50%",
    ]
    sumo = suite.cells[2].sumo
    assert (sumo.config, sumo.junction, sumo.options) == (str(tmp_path / "a/x.sumocfg"), "J", ("--scale", "2"))


def test_scenarios_and_configurations_make_a_suite():
    suite = load("motorway", "own.sumocfg")
    assert suite.labels == [f"{name}, {share}%" for name in ("motorway, 4300 veh/h", "own") for share in (20, 60, 100)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('seed = 3\n[[scenarios]]\nscenario = "merge"', "Did you mean 'seeds'"),
        ('[[scenario]]\nscenario = "merge"', "Did you mean 'scenarios'"),
        ('scenarios = ["merge"]', r"needs a table \[\[scenarios\]\]"),
        ("[[scenarios]]\nvolume = 900", "needs one scenario"),
        ('[[scenarios]]\nscenario = ["merge", "lossy"]', "needs one scenario"),
        ('[[scenarios]]\nscenario = "motorwy"', "Did you mean 'motorway'"),
        ('[[scenarios]]\nscenario = "merge"\nvolum = 1', "Did you mean 'volume'"),
        ('[[scenarios]]\nscenario = "merge"\nseed = 1', "share their seeds"),
        ('[[scenarios]]\nscenario = "merge"\ncontroller = "fifo"', "given by --controller"),
        ('seeds = 0\n[[scenarios]]\nscenario = "merge"', "seeds = 0 is not allowed"),
    ],
)
def test_a_faulty_suite_is_explained(tmp_path, text, message):
    (tmp_path / "suite.toml").write_text(text)
    with pytest.raises(InputError, match=message):
        load(tmp_path / "suite.toml")


def test_a_misnamed_suite_is_explained():
    with pytest.raises(InputError, match="Did you mean 'standard'"):
        load("standart")
    with pytest.raises(InputError, match="whole suite"):
        load("quick", "merge")


def test_the_manuals_suites_load(tmp_path):
    page = (ROOT / "docs" / "comparing.md").read_text("utf-8")
    (tmp_path / "city.toml").write_text(page.split("```toml")[1].split("```")[0])
    assert load(tmp_path / "city.toml").labels[-2:] == ["motorway, 4500 veh/h, 100%", "east ramp"]
    assert len(load(ROOT / "examples" / "suite.toml").cells) == 6
