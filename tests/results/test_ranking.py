"""A benchmark's ratios, intervals and ranking, on runs whose truth is known, and its tables with hostile names."""

import math
import random
import shutil
import subprocess

import pytest

from cavmerge.results.measures.comparison import Case, compare
from cavmerge.results.measures.ranking import Contest, rank
from cavmerge.results.measures.statistics import OFFENCES
from cavmerge.results.reports import latex
from cavmerge.results.reports.benchmark import markup, outputs, text
from cavmerge.results.storage.benchmark_folder import Standings

LOSS = "trip_loss_s"
NONE = [[18, 20, 22], [110, 130, 120]]
HOSTILE = [
    r"a_b%c&d#e$f{g}h~i^j\k",
    "[1]*<script>|`x`--y",
    "é ñ ß ł İ ģ \N{GREEK SMALL LETTER ALPHA}λςο 控制 Ж 🚗",
    '=1+1 "q"\n\\end{tabular}\x1b\x7f',
    "".join(map(chr, range(1, 0x250))),
]


def cells(losses, **first_run):
    common = {"status": "finished", "volume": 1000, "error": None}
    common |= {"first_tampering": None, "sumo_merges": False, "commands_zone_only": False}
    made = [{seed: {**common, "seed": seed, LOSS: loss} for seed, loss in enumerate(cell)} for cell in losses]
    made[0][0] |= first_run
    return made


def paired_ratio(ours, theirs):
    return compare(Case("ours", ours), Case("theirs", theirs)).ratio


def scaled(*factors, **first_run):
    return cells([[loss * factor for loss, factor in zip(cell, factors, strict=True)] for cell in NONE], **first_run)


def ranked(**runs):
    rows = rank(Contest(["light", "heavy"], range(3), {"none": cells(NONE), **runs}))
    return {row["controller"]: row for row in rows}


def test_the_ratio_is_the_geometric_mean_of_ratios_of_means():
    row = ranked(mine=cells([[5, 5, 5], [200, 100, 60]]))["mine"]
    assert row["trip_loss_ratio"] == pytest.approx(math.sqrt(5 / 20 * 120 / 120))
    assert (row["worst_scenario"], row["worst_trip_loss_ratio"]) == ("heavy", pytest.approx(1))


def test_two_seeds_give_students_interval_with_the_allowance_for_a_failed_pairing():
    """The logarithms' standard error is ln 2, both paired and unpaired, since the other side does not vary."""
    ratio = paired_ratio(cells([[1, 4]]), cells([[2, 2]]))
    assert ratio.value == pytest.approx(1.25)
    assert math.log(ratio.high / ratio.value) == pytest.approx(12.706 * math.log(2) * math.sqrt(1 + 1 / 2), rel=1e-4)


def test_the_interval_allows_for_a_breakdown_that_four_seeds_may_not_show():
    """Both controllers lose alike, except on the one seed in five on which only theirs has a queue."""
    draw, held = random.Random(0), 0
    for _ in range(600):
        ours = [10 * draw.lognormvariate(0, 0.25) for _ in range(4)]
        theirs = [loss * draw.uniform(0.98, 1.02) * (2 if draw.random() < 0.2 else 1) for loss in ours]
        ratio = paired_ratio(cells([ours]), cells([theirs]))
        held += ratio.low <= 1 / 1.2 <= ratio.high
    assert held / 600 >= 0.85  # The paired variance alone holds it in about 0.6.


@pytest.mark.parametrize("seeds", [4, 5, 10])
def test_the_interval_holds_the_truth_19_times_in_20_though_cells_share_their_seeds(seeds):
    draw, held = random.Random(seeds), 0
    for _ in range(600):
        traffic = [draw.lognormvariate(0, 0.4) for _ in range(seeds)]
        luck = [draw.lognormvariate(-(0.3**2) / 2, 0.3) for _ in range(seeds)]  # Its mean is 1.
        theirs = [[level * one * draw.uniform(0.8, 1.2) for one in traffic] for level in (3, 10, 30, 100)]
        ours = [[0.7 * loss * one for loss, one in zip(cell, luck, strict=True)] for cell in theirs]
        ratio = paired_ratio(cells(ours), cells(theirs))
        held += ratio.low <= 0.7 <= ratio.high
    assert 0.94 <= held / 600 < 1


def test_one_seed_or_copies_of_it_give_no_interval_and_no_loss_breaks_nothing():
    assert paired_ratio(cells([[1]]), cells([[2]])) == (pytest.approx(0.5), None, None)
    assert paired_ratio(cells([[1] * 3]), cells([[2] * 3])) == (pytest.approx(0.5), None, None)
    assert paired_ratio(cells([[1, 2]]), cells([[0, 0]])) == (None, None, None)
    assert paired_ratio(cells([[0, 0]]), cells([[1, 2]])) == (None, None, None)


def test_a_difference_within_its_interval_is_no_win():
    rows = ranked(lucky=scaled(0.4, 1.1, 0.9))
    assert list(rows) == ["lucky", "none"] and rows["lucky"]["trip_loss_verdict"] == "unclear"
    assert not rows["lucky"]["winner"] and rows["none"]["level_with_first"]
    rows = ranked(a=scaled(0.5, 0.52, 0.48), b=scaled(0.55, 0.5, 0.5), slow=scaled(2, 2.1, 1.9))
    assert [row["trip_loss_verdict"] for row in rows.values()] == ["better", "better", "reference", "worse"]
    assert [row["level_with_first"] for row in rows.values()] == [False, True, False, False]
    assert not any(row["winner"] for row in rows.values())
    assert ranked(a=scaled(0.5, 0.52, 0.48))["a"]["winner"]


@pytest.mark.parametrize(
    ("harm", "status"),
    [
        ({"collisions": 1}, "collided"),
        ({"status": "gridlock"}, "unfinished"),
        ({"trips_unfinished": 2}, "unfinished"),
        ({"teleports": 1}, "lost vehicles"),
    ],
)
def test_harm_ranks_below_any_loss_and_failure_below_that(harm, status):
    partial = scaled(0.1, 0.1, 0.1)
    del partial[1][2]
    rows = ranked(
        broken=scaled(0.01, 0.01, 0.01, status="failed", error="why"),
        partial=partial,
        reckless=scaled(0.2, 0.21, 0.19, **harm),
        slow=scaled(3, 3.1, 2.9),
    )
    assert list(rows) == ["none", "slow", "reckless", "partial", "broken"]
    assert [row["status"] for row in rows.values()] == ["ok", "ok", status, "incomplete", "failed"]
    assert rows["reckless"]["trip_loss_verdict"] == status
    assert (rows["broken"]["trip_loss_ratio"], rows["broken"]["error"]) == (None, "why")


def test_trips_under_way_at_a_set_end_are_no_harm_unless_the_controller_leaves_more():
    def status(**left):
        common = {"volume": None, "trips": 300, "trips_unfinished": 50, "trips_unfinished_ramp": 10}
        runs = {"none": cells(NONE, **common), "mine": scaled(0.5, 0.5, 0.5, **common | left)}
        return next(row for row in rank(Contest("ab", range(3), runs)) if row["controller"] == "mine")["status"]

    assert status() == status(trips_unfinished=53) == "ok"
    assert status(trips_unfinished_ramp=40) == status(trips_not_inserted=30) == "held traffic back"


@pytest.mark.parametrize(("offence", "status"), OFFENCES.items())
def test_a_broken_rule_cannot_win_even_where_every_other_entrant_collides(offence, status):
    cheat = scaled(0.1, 0.11, 0.09, **{offence: 1})
    rows = rank(Contest("ab", range(3), {"none": cells(NONE, collisions=1), "cheat": cheat}))
    assert [(row["controller"], row["status"]) for row in rows] == [("none", "collided"), ("cheat", status)]
    assert not rows[1]["winner"] and rows[1]["trip_loss_verdict"] == status
    assert rows[1]["trip_loss_ratio"] is rows[1]["trip_loss_saved_s"] is rows[1][LOSS] is None


def test_a_small_loss_counts_as_it_is_and_seconds_stand_beside_the_ratios():
    def runs(light, heavy):
        return cells([[light] * 3, [heavy - 1, heavy, heavy + 1]])

    entrants = {"none": runs(0.1, 100), "throttle": runs(0.01, 80), "mine": runs(0.9, 60)}
    rows = rank(Contest("ab", range(3), entrants))
    assert [row["controller"] for row in rows] == ["throttle", "none", "mine"]
    assert rows[2]["ratio_to_throttle"] == pytest.approx(math.sqrt(0.9 / 0.01 * 60 / 80))
    assert rows[2]["trip_loss_saved_s"] == pytest.approx((40 - 0.8) / 2)
    assert rows[2]["saved_over_throttle_s"] == pytest.approx((20 - 0.89) / 2)


def test_a_row_shows_the_interval_that_decides_and_no_other():
    def shown(**runs):
        table = list(ranked(**runs).values())
        return {row[1]: row[2:] for row in text.panels(Standings(table, [], [], {}, [0, 1, 2], {}, ""))[0].rows}

    ratio, saved, verdict = shown(mine=scaled(0.4, 1.1, 0.9))["mine"]
    assert "[" in ratio and float(saved) > 0 and verdict == "unclear"
    rows = shown(mine=cells([[-1, 0, -2], [60, 70, 65]]), slow=scaled(2, 2.1, 1.9))
    assert list(rows) == ["mine", "none", "slow"]
    ratio, saved, verdict = rows["mine"]
    assert (ratio, saved.partition("[")[0], verdict) == ("-", "+38.0 ", "better") and "[+" in saved


def test_a_direct_comparison_on_more_seeds_outranks_the_ratios_to_none():
    """On the two seeds of `none`, `lucky` has the smaller loss. On all twenty, it has about twice that of `steady`."""
    losses = {"none": [100, 101], "lucky": [9, 9.1, *[20, 21] * 9], "steady": [10, 10.1] * 10}
    rows = rank(Contest("a", [], {name: cells([own]) for name, own in losses.items()}))
    assert [(row["controller"], row["winner"]) for row in rows] == [("steady", True), ("lucky", False), ("none", False)]


def test_entrants_without_a_ratio_still_get_their_tables_and_figure():
    entrants = {"cheat": scaled(0.1, 0.1, 0.1, cavs_speeding=1), "free": cells([[-1, 0, -2], [60, 70, 65]])}
    versions = dict.fromkeys(("cavmerge version", "SUMO version", "libsumo version"), "1")
    suite = {"name": "s", "version": None, "changes": {}, "cells": "ab"}
    standings = Standings(list(ranked(**entrants).values()), [], [], suite, [0, 1, 2], versions, "")
    for shown in (markup.markdown(standings), markup.latex(standings), outputs.fragment(standings)):
        assert "speeding" in shown and "+38.0" in shown


@pytest.fixture(scope="module")
def hostile():
    runs = {name: scaled(0.1 * n, 0.101 * n, 0.099 * n) for n, name in enumerate(HOSTILE, 1)}
    table = rank(Contest(HOSTILE[:2], range(3), {"none": cells(NONE), **runs}))
    suite = {"name": HOSTILE[0], "version": HOSTILE[3], "changes": {"sumo.junction": "#1_%"}, "cells": HOSTILE[:2]}
    versions = dict.fromkeys(("cavmerge version", "SUMO version", "libsumo version"), "1_0")
    return Standings(table, [], [], suite, [0, 1, 2], versions, "")


def test_names_stay_text(hostile):
    rows = [line for line in markup.markdown(hostile).split("\n") if line.startswith("|")]
    assert len(rows) == 2 + len(hostile.table)
    assert len({line.replace("\\\\", "").replace(r"\|", "").count("|") for line in rows}) == 1
    assert markup.escape_markdown("my_file.py:_A_ [a](b)") == r"my_file.py:\_A\_ [a\](b)"
    assert "<script>" not in outputs.fragment(hostile)
    assert markup.latex(hostile).isascii() and markup.latex(hostile).count(r"\end{tabular}") == 3
    assert latex.escape_latex("é_%控") == r"\'{e}\_\%(U+63A7)"


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="LaTeX is not installed")
def test_latex_compiles_with_booktabs_alone(hostile, tmp_path):
    (tmp_path / "table.tex").write_text(markup.latex(hostile))
    paper = r"\documentclass{article}\usepackage{booktabs}\begin{document}\input{table}\end{document}"
    (tmp_path / "paper.tex").write_text(paper)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout
