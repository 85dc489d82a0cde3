"""The reference of outputs names every file, key and column of real output folders, and no others."""

import csv
import gzip
import json
import re
import shutil

import pytest

import cavmerge
from cavmerge.results.storage.stress_folder import claim_for_search
from reference_pages import outputs as page
from support import ROOT, command

pytestmark = pytest.mark.usefixtures("undrawn")

TINY = {"vehicles": 2, "volume": 300, "penetration": 0.5, "sumo.step_s": 0.5}
THREE_RAMPS = ROOT / "scenarios/suites/three-ramps/three-ramps.sumocfg"
STUDY = [page.EVERY_FOLDER, page.SWEEP]
# These appear only when something is replaced, or SUMO is asked for its own files. Their features' tests see them.
RARE = {"kept/", "replaced/", "sumo/"}
PLACEHOLDERS = {
    r"^merges\..+\.\w+$": "merges.JUNCTION.KEY",
    r"^\w+_half_width$": "KEY_half_width",
    r"^([ab])_.+": r"\1_AXIS",
    r"^(control|world)\.\w+$": "SETTING",
    r"^(road|peak)\d+": r"\1NUMBER",
    r"^\w+-[\w.-]+/$": "ASSUMPTION/",
}


def names(sections):
    return {name for section in sections for joined in section.texts for name in joined.split(", ")}


def content(*paths):
    """Return the entries of folders, the keys of JSON files, or the columns of tables."""
    found = set()
    for path in paths:
        if path.is_dir():
            found |= {entry.name + "/" * entry.is_dir() for entry in path.iterdir()}
        elif path.suffix == ".json":
            found |= set(json.loads(path.read_bytes()))
        else:
            with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as lines:
                found |= set(next(csv.reader(lines)))
    for pattern, placeholder in PLACEHOLDERS.items():
        found = {re.sub(pattern, placeholder, name) for name in found}
    return found


def check(found, own, shared=(), absent=frozenset()):
    """All that the `own` sections name must be there. Anything else must have its text in the `shared` ones."""
    assert not found - names([*own, *shared]), "these have no text"
    assert not names(own) - found - absent, "these have a text, but do not exist"


def test_a_run(tmp_path):
    one, several, monitor = tmp_path / "one", tmp_path / "several", {"measures.monitor": True}
    cavmerge.run(settings=TINY | monitor, report=True, out=one)
    cavmerge.run(sumocfg=THREE_RAMPS, junction="merge1,merge2", end=2, report=True, out=several)
    check(content(one, several), [page.EVERY_FOLDER, page.RUN, page.REPORT], absent={"kept/"})
    of_a_benchmark = {"compute_ms", "compute_max_ms", "merges.JUNCTION.KEY"}
    check(content(several / "summary.json"), page.SUMMARY, absent=of_a_benchmark)
    tables = {section.heading.removeprefix("### "): section for section in page.SECTIONS}
    files = list(one.glob("*.csv*"))
    for file in files:
        both = filter(lambda path: path.exists(), (file, several / file.name))
        check(content(*both), [tables[file.name]], [page.COMMON, *page.SUMMARY])
    assert names([page.COMMON]) <= content(*files)


def test_a_sweep(tmp_path, warm_worker):
    cavmerge.sweep(out=tmp_path, settings=TINY | {"world.delay_s": [0, 0.5]}, seeds=1)
    check(content(tmp_path), STUDY, absent=RARE)
    check(content(tmp_path / "runs.csv"), [page.AXES], page.SUMMARY)
    check(content(tmp_path / "comparisons.csv"), [page.COMPARISONS])


def test_a_benchmark(tmp_path, warm_worker):
    tiny = {"junction": "merge1,merge2", "end": 2, "penetration": 0.5, "seeds": 1}
    cavmerge.benchmark("robust", out=tmp_path, suite=THREE_RAMPS, baselines="none", **tiny)
    check(content(tmp_path), [page.BENCHMARK], STUDY)
    check(content(tmp_path / "runs.csv"), page.SUMMARY, absent={"merges"})
    rankings = content(*(tmp_path / f"{name}.csv" for name in ("table", "scenarios", "cells")))
    check(rankings, [page.RANKING], page.SUMMARY)


def test_a_capacity_study(tmp_path, warm_worker):
    road = {"road.main_lanes": 1, "road.approach_m": 500, "end": 330}
    cavmerge.capacity(out=tmp_path, controller="none", penetration=0, settings=road, seeds=1, report=False)
    check(content(tmp_path), [page.CAPACITY_STUDY], STUDY)
    check(content(tmp_path / "capacity.csv", tmp_path / "runs.csv"), [page.CAPACITY], [*page.SUMMARY, page.COMPARISONS])
    check(content(tmp_path / "fundamental.csv"), [page.FUNDAMENTAL], page.SUMMARY)


def test_a_tuning(tmp_path, warm_worker):
    few = {"trials": 1, "seeds": 1, "check_seeds": 2}
    cavmerge.tune("robust", {"control.headway_s": (1, 2)}, out=tmp_path, suite="merge", settings=TINY, **few)
    check(content(tmp_path), [page.TUNING], STUDY)
    check(content(tmp_path / "best.json"), [page.BEST], page.SUMMARY)
    tables = content(tmp_path / "trials.csv", tmp_path / "runs.csv")
    check(tables, [page.TRIALS], [page.AXES, page.RANKING, *page.SUMMARY])


@pytest.mark.filterwarnings("ignore::cavmerge.errors.Notice")
def test_a_search(tmp_path):
    out = shutil.copytree(ROOT / "tests/results/stored/0.3.0/stress", tmp_path / "out")
    with claim_for_search(out) as search:
        search.write_tables(search.results(), {})
    check(content(out), [page.SEARCH], [page.EVERY_FOLDER], absent={"unavoidable/"})
    check(content(out / "runs.csv"), [page.SEARCH_RUNS])
    check(content(out / "findings.csv", out / "unavoidable.csv"), [page.FINDINGS], [page.SEARCH_RUNS, page.COMMON])


def test_the_papers_reproduction(tmp_path, warm_worker):
    assert command("reproduce", "--vehicles", 2, "--seeds", 1, "--out", tmp_path) == 0
    check(content(tmp_path), [page.REPRODUCTION], [page.EVERY_FOLDER])
    check(content(tmp_path / "gain.csv"), [page.GAINS])


def test_generated_roads(tmp_path):
    steady, peak = (cavmerge.roads(tmp_path / str(peak), count=1, peak=peak).parent for peak in (None, 5))
    check(content(steady, peak), [page.ROADS], [page.EVERY_FOLDER])
