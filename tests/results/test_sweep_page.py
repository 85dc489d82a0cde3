"""What a sweep's page says first, and the figures and the table that it leaves for a paper."""

import csv
import html
import itertools
import re
import subprocess

import pytest

import cavmerge
from cavmerge.experiments.counted import with_counts
from cavmerge.results.reports.case_names import CaseNames
from cavmerge.results.reports.figures import plot_style
from cavmerge.results.reports.study import describe
from cavmerge.results.reports.sweep_answer import answer
from cavmerge.results.reports.sweep_plots import View, sweep_figure
from cavmerge.results.storage.sweep_folder import SweepFolder
from cavmerge.scenario.grid import load_grid
from cavmerge.scenario.loading import load
from cavmerge.scenario.values import FIELDS
from support import ROOT, command

COUNTS = {f"{road}_counts": f"{ROOT}/examples/morning.csv#{road}" for road in ("main", "ramp")}
RAMP = {"controller": ["none", "robust"], "meter": ["none", "alinea"], "penetration": 0.1}
GRID = {"controller": ["none", "paper"], "volume": [1200, 1400], "penetration": [0.3, 0.6]}


@pytest.fixture(scope="module")
def summary():
    return cavmerge.run(vehicles=2).summary


@pytest.fixture
def stored(summary, tmp_path):
    """Return a function that stores a sweep whose cells have the given losses, give or take a little by seed."""

    def store(scenario, changes, losses, **last):
        grid = load_grid([scenario], changes, 4, None)
        with SweepFolder(tmp_path).claimed() as folder:
            folder.adopt(grid, {})
            for cell, seed in grid.runs():
                one, loss = grid.cells[cell], losses[cell] * (1 + 0.01 * ((seed + cell) % 3))
                figures = {"controller": one.control.controller, "meter": one.meter.law, "seed": seed}
                figures |= {"penetration": one.demand.penetration, "volume": one.demand.volume_veh_h}
                own = last if cell == len(losses) - 1 else {}
                folder.store((cell, seed), summary | figures | {"trip_loss_s": loss} | own)
        return folder.read()

    return store


def text_of(folder):
    page = (folder / "report.html").read_text("utf-8")
    return " ".join(html.unescape(re.sub(r"<(script|style).*?</\1>|<[^>]*>", " ", page, flags=re.S)).split())


@pytest.mark.usefixtures("undrawn")
def test_the_ramp_study_says_what_was_studied_and_what_to_choose(stored, tmp_path):
    changes = with_counts(["rush"], COUNTS | RAMP | {"from_time": "07:00", "to_time": "07:35", "world.delay_s": 0.7})
    stored("rush", changes, [100, 60, 70, 40])
    assert command("report", tmp_path) == 0
    opening, _, rest = text_of(tmp_path).partition("Choose “Meter and 10% CAVs”: it loses 40.3 s a trip")
    for words in ("2 lanes", "morning.csv#ramp, from 07:00 to 07:35", "10% of", "ALINEA", "world.delay_s = 0.7"):
        assert words in opening
    assert "Meter and 10% CAVs Meter better 0.57" in rest and "10% CAVs No control better 0.60" in rest
    assert "A connected automated vehicle" in rest and "Post-encroachment" not in rest and str(ROOT) not in opening
    assert r"Meter and 10\% CAVs & Meter & better" in (tmp_path / "table.tex").read_text("ascii")


@pytest.mark.parametrize(
    ("losses", "last", "beginning", "more"),
    [
        ([100, 60, 70, 59], {}, "“Meter and 10% CAVs” loses least", "not show that it is better than “10% CAVs”."),
        ([100, 60, 70, 40], {"collisions": 1}, "Choose “10% CAVs”", "leaves out “Meter and 10% CAVs”"),
        ([100, 60, 70, 40], {"status": "failed"}, "Choose “10% CAVs”", "leaves out “Meter and 10% CAVs”"),
        ([50, 60, 70, 80], {}, "Choose “No control”", "70.9 s with “Meter”"),
    ],
)
def test_only_a_sound_case_that_is_shown_to_be_better_is_chosen(stored, losses, last, beginning, more):
    data = stored("rush", RAMP, losses, **last)
    said = " ".join(answer(data, CaseNames(data)))
    assert said.startswith(beginning) and more in said


def test_cases_compete_only_under_the_same_conditions(stored):
    data = stored("merge", GRID, [1, 2, 30, 40, 5, 2, 10, 20])
    said = answer(data, CaseNames(data))[0]
    assert "“CAVs under paper” in 2 and “No control” in 1 of the 4 conditions" in said


def test_every_case_and_every_line_has_a_name_of_its_own(stored):
    changes = {"controller": ["none", "robust", "fifo"], "meter": ["none", "fixed", "alinea"], "penetration": [0.1, 1]}
    data = stored("rush", changes | {"world.delay_s": [0, 0.5]}, range(1, 37))
    names = CaseNames(data)
    for axes in (axes for count in range(1, 5) for axes in itertools.combinations(names.axes, count)):
        pairs = {(tuple(row[axis] for axis in axes), names.of(row, axes)) for row in data.rows}
        assert len(pairs) == len(dict(pairs)) == len({name for _, name in pairs})
    assert names(data.cases[-1]) == "ALINEA meter and 100% CAVs under fifo, message delay 0.5 s"


def test_no_series_hides_another_and_the_legend_names_each(stored):
    data = stored("merge", {"controller": "none", "penetration": [0.3, 0.6], "volume": [1200, 1400]}, [5] * 4)
    for row in data.rows:
        row["scenario"], row["volume"] = "_mine" if row["volume"] == 1200 else "other", 1200
    with plot_style():
        figure = sweep_figure(data, ["trip_loss_s"], View()).figure
    first, second = (bars.lines[0].get_xdata() for bars in figure.axes[0].containers)
    assert first[0] < 30 < second[0] < first[1] < 60 < second[1]
    assert [text.get_text() for text in figure.legends[0].get_texts()] == ["_mine", "other"]


def test_the_user_chooses_the_x_axis_the_measure_and_the_panels(stored, tmp_path, monkeypatch):
    monkeypatch.setattr("cavmerge.results.reports.sweep_report._FIGURES", {})  # They would only take time.
    stored("merge", GRID, [1, 2, 3, 4, 5, 6, 7, 8])
    assert (
        command("report", tmp_path, "--x", "volume", "--panels", "control.controller", "--measure", "trip_loss_s") == 0
    )
    file = tmp_path / "figures/trip_loss_s.pdf"
    text = subprocess.run(["pdftotext", file, "-"], capture_output=True, text=True, check=True).stdout
    assert all(words in text for words in ("volume (veh/h)", "trip loss (s)", "CAVs under paper", "30% CAVs"))
    rows = list(csv.DictReader(file.with_suffix(".csv").read_text().splitlines()))
    assert [round(float(row["mean"])) for row in rows] == [1, 2, 3, 4, 5, 6, 7, 8]
    assert rows[-1]["case"] == "60% CAVs under paper, 1400 veh/h"


@pytest.mark.usefixtures("undrawn")
def test_any_number_of_a_run_can_be_the_measure(stored, tmp_path):
    stored("rush", RAMP, [1, 2, 3, 4])
    assert command("report", tmp_path, "--measure", "trip_loss_max_s,trips", "--panels", "meter") == 0
    assert "trip loss max (s)" in text_of(tmp_path) and (tmp_path / "figures/trip_loss_max_s.csv").exists()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("--x", "volum"), "Did you mean 'volume'?"),
        (("--panels", "meter"), "no such axis"),
        (("--x", "volume", "--panels", "volume"), "another axis"),
        (("--measure", "status"), "no such measure"),
    ],
)
def test_a_choice_that_the_sweep_lacks_is_refused(stored, tmp_path, capsys, words, message):
    stored("merge", GRID, range(1, 9))
    assert command("report", tmp_path, *words) == 2 and message in capsys.readouterr().err


@pytest.mark.parametrize("scenario", ["merge", "rush"])
def test_no_number_can_be_changed_without_the_opening_changing(scenario):
    cell = load(scenario).model_dump(mode="json")
    before = describe([cell], [0]).facts
    for section, name in (key.split(".") for key in FIELDS if key != "demand.seed"):
        is_idle = name == "interval_s" or (name == "main_lanes" and cell["road"]["layout"] in ("zipper", "priority"))
        if type(value := cell[section][name]) in (int, float, bool) and not is_idle:
            changed = cell | {section: cell[section] | {name: not value if type(value) is bool else value + 1}}
            assert describe([changed], [0]).facts != before, name
