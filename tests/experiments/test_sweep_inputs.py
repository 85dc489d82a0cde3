"""Each run of a sweep is another run, is counted once, and is not mixed with those of edited inputs."""

import shutil
import tempfile
from collections import Counter
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cavmerge
from cavmerge.bridge.process.options import sumo_seed
from cavmerge.errors import Notice
from cavmerge.results.measures.statistics import group
from cavmerge.results.measures.summary import summarise
from cavmerge.results.records import Record
from cavmerge.results.storage.sweep_folder import SweepFolder
from cavmerge.scenario.grid import load_grid
from networks import flows, scenario

QUIET = {"report": False, "jobs": 1}
BUILT_IN = {"penetration": 0.5, "volume": 1200, "vehicles": 2, **QUIET}
FILES = st.dictionaries(
    st.sampled_from(["a/s", "b/s", "a/b/s", "b/b/s", "a/t", "merge"]),
    st.sampled_from([None, "s", "merge", "s (a/s.toml)"]),
    min_size=1,
)


@settings(max_examples=15)
@given(FILES, st.sets(st.sampled_from([0, 0.25, 1]), min_size=1), st.lists(st.integers(0, 4), min_size=1, max_size=3))
def test_every_run_is_in_exactly_one_row_of_the_tables(files, delays, first_seeds):
    with tempfile.TemporaryDirectory() as name:
        sources, folder = ["merge"], SweepFolder(Path(name, "out"))
        for index, (stem, title) in enumerate(files.items()):
            sources.append(file := Path(name, f"{stem}.toml"))
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(f"{f'name = {title!r}' if title else ''}\n[road]\nexit_m = {400 + index}")
        for first in first_seeds:  # The sweep is resumed, with seeds that may overlap.
            grid = load_grid(sources, {"penetration": [0, 1], "volume": 900, "world.delay_s": [*delays]}, 2, first)
            with folder.claimed():
                folder.adopt(grid, {})
                for run in grid.runs():
                    folder.store(run, summarise(grid.scenario(*run), Record(), "finished", "1", None))
        data = folder.read()
    cells = group(data.rows, data.axes).values()
    assert len(cells) == len(sources) * 2 * len(delays)
    for rows in cells:
        assert Counter(row["seed"] for row in rows) == Counter({*first_seeds, *(first + 1 for first in first_seeds)})


@given(st.integers(0, 30))
def test_no_two_seeds_give_sumo_the_same_one(own):
    seeds = [sumo_seed(seed, own) for seed in range(20)]
    assert seeds[0] == own and len(set(seeds)) == 20


@pytest.mark.usefixtures("warm_worker")
def test_the_seed_of_the_configuration_is_not_run_twice(tmp_path):
    config = scenario(tmp_path, demand=flows(end=20, rate=0.1), step=0.5, extra='<seed value="1"/>')
    with pytest.warns(Notice, match="seed 1 gives SUMO the seed 0"):
        rows = cavmerge.sweep(sumocfg=config, cav_types=["auto"], seeds=3, out=tmp_path / "out", **QUIET)
    assert len({row["mean_delay_s"] for row in rows}) == 3


@pytest.mark.usefixtures("warm_worker")
def test_seeds_that_change_nothing_are_pointed_out(tmp_path):
    config = scenario(tmp_path, demand='<vehicle id="a" type="auto" route="main" depart="0"/>', step=0.5)
    (routes := tmp_path / "n.rou.xml").write_text(routes.read_text().replace('id="auto"', 'id="auto" sigma="0"'))
    with pytest.warns(Notice, match="2 of 3 runs repeat"):
        cavmerge.sweep(sumocfg=config, cav_types=["auto"], seeds=3, out=tmp_path / "out", **QUIET)


def test_what_would_repeat_one_run_is_refused(tmp_path):
    for changes, message in (
        ({"sumo_options": ["--srand", "7"]}, "--seed would give every run"),
        ({"sumocfg": "c.sumocfg", "cav_types": ["auto"], "penetration": [0, 1]}, "would be the same run"),
        ({"scenario": ["merge", "merge"]}, "same value twice"),
    ):
        with pytest.raises(cavmerge.InputError, match=message):
            cavmerge.sweep(out=tmp_path / "out", **changes)
    assert not (tmp_path / "out").exists()


@pytest.mark.usefixtures("warm_worker")
def test_each_run_has_its_own_outputs_under_the_users_prefix(tmp_path):
    (added := tmp_path / "more.add.xml").write_text('<additional><edgeData id="all" file="edges.xml"/></additional>')
    options = ["--output-prefix", "mine.", "--summary", str(tmp_path / "s.xml"), "-a", str(added)]
    rows = cavmerge.sweep(out=tmp_path / "out", seeds=2, sumo_options=options, **BUILT_IN)
    runs = ("cell0-seed0", "cell0-seed1")
    wanted = {tmp_path / f"out/sumo/{run}/mine.{run}.{name}.xml" for run in runs for name in ("s", "edges")}
    assert set(tmp_path.rglob("*.xml")) == {added, *wanted}
    assert rows[0]["trip_loss_s"] == cavmerge.run(penetration=0.5, volume=1200, vehicles=2).summary["trip_loss_s"]


@pytest.mark.usefixtures("in_tmp_path", "warm_worker")
def test_a_folder_names_no_place_and_resumes_after_a_move(tmp_path, monkeypatch):
    def sweep(home, seeds):
        monkeypatch.chdir(home)
        controllers = [f"{home}/c.py:Idle", f"{home}/c.py:Broken"]
        configs, options = [home / "a/n.sumocfg", home / "b/n.sumocfg"], ["-a", str(home / "more.add.xml")]
        return cavmerge.sweep(
            sumocfg=configs, controller=controllers, sumo_options=options, penetration=1, seeds=seeds, out="o", **QUIET
        )

    monkeypatch.setenv("CLIENT", "secret-client")
    home = tmp_path / "secret project"
    for name in "ab":
        extra = '<output-prefix value="${CLIENT}"/>'
        scenario(home / name, demand=flows(end=10, rate=0.2), step=0.5, extra=extra)
    (home / "more.add.xml").write_text("<additional/>")
    (home / "c.py").write_text(
        "class Idle:\n def __init__(s, c): pass\n def step(s, t): return {}\n"
        "class Broken(Idle):\n def step(s, t): open(__file__ + '.weights')\n"
    )
    rows = sweep(home, 1)
    assert {row["sumo.config"] for row in rows} == {"a/n.sumocfg", "b/n.sumocfg"}
    assert {(row["controller"], row["status"]) for row in rows} == {
        ("c.py:Idle", "finished"),
        ("c.py:Broken", "failed"),
    }
    stored = "".join(file.read_text() for file in home.glob("o/**/*") if file.is_file())
    assert "secret" not in stored and str(tmp_path) not in stored and "c.py.weights" in stored
    moved = shutil.copytree(home, tmp_path / "deeper/down")
    assert rows[0] in sweep(moved, 2) and not (moved / "o/replaced").exists()


def test_an_edit_to_an_included_file_or_a_variable_stops_the_resume(tmp_path, monkeypatch):
    monkeypatch.setenv("MYEND", "5")
    config = scenario(tmp_path, demand='<include href="more.xml"/>', step=0.5, extra='<end value="${MYEND}"/>')
    (tmp_path / "more.xml").write_text("<routes/>")
    arguments = {"sumocfg": config, "penetration": 1, "seeds": 1, "out": tmp_path / "out", **QUIET}
    assert cavmerge.sweep(**arguments) == cavmerge.sweep(**arguments)
    monkeypatch.setenv("MYEND", "6")
    with pytest.raises(cavmerge.InputError, match="option end is"):
        cavmerge.sweep(**arguments)
    (tmp_path / "more.xml").write_text("<routes></routes>")
    with pytest.raises(cavmerge.InputError, match=r"more\.xml is"):
        cavmerge.sweep(**arguments)
