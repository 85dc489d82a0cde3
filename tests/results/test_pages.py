"""The pages as a reader meets them: mailed alone, printed on A4, and on a phone, in real Chromium."""

import base64
import csv
import io
import shutil
import subprocess
from itertools import pairwise
from pathlib import Path

import pytest
from PIL import Image

import cavmerge
from cavmerge.results.reports import page as pages
from cavmerge.results.reports.study import Study
from cavmerge.results.reports.summary_text import TextTable
from support import ROOT, command, fcd_options, read_fcd

PHONE = {"width": 390, "height": 800}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """A motorway, which has a lane that does not merge."""
    base = tmp_path_factory.mktemp("pages")
    settings = {
        "controller": "none",
        "vehicles": 6,
        "seed": 1,
        "settings": {"sumo.step_s": 0.5},
        "sumo_options": fcd_options(base / "fcd.xml"),
    }
    return cavmerge.run("motorway", **settings, out=base / "run", report=True).folder


@pytest.fixture
def alone(browser, tmp_path):
    """Return a function that opens a copy of a page, offline and with no file beside it."""
    context, problems = browser.new_context(offline=True), []
    context.on("weberror", lambda error: problems.append(error.error))
    context.on("requestfailed", lambda request: problems.append(request.url))

    def open_copy(html, viewport=None):
        (copy := tmp_path / "mailed.html").write_text(html, "utf-8")
        page = context.new_page()
        page.set_viewport_size(viewport or {"width": 1000, "height": 800})
        page.goto(copy.as_uri())
        return page

    yield open_copy
    context.close()
    assert not problems


def report_of(folder):
    return (folder / "report.html").read_text("utf-8")


def follow_every_link(page):
    opened = []
    for link in page.locator("a").all():
        with page.expect_popup() as popup:
            link.click()
        popup.value.wait_for_load_state()
        opened.append(popup.value)
    return opened


def test_a_run_mailed_alone_still_plays_its_replay(run, alone):
    page = alone(report_of(run))
    cavs = {row["id"] for row in table(run / "trajectories.csv") if row["is_cav"] == "true"}
    assert {text.split()[0] for text in page.locator("#cav option").all_text_contents()} == cavs != set()
    (replay,) = follow_every_link(page)
    replay.wait_for_selector("body.ready")


def test_a_search_mailed_alone_has_no_dead_link(alone, tmp_path):
    folder = shutil.copytree(ROOT / "tests/results/stored/0.3.0/stress", tmp_path / "stress")
    (folder / "findings/collision-1/replay.html").write_text("<title>the finding</title>")
    assert command("report", folder) == 0
    page = alone(report_of(folder))
    assert "the finding" in [one.title() for one in follow_every_link(page)]
    assert page.inner_text(".answer").startswith("The controller failed in")


def test_a_page_that_is_too_large_to_carry_is_only_named(monkeypatch):
    monkeypatch.setattr(pages, "MAX_CARRIED", 10)
    found = pages.links({"a": "123456", "b": "123456", "c": "1234"})
    assert [link.content for link in found.values()] == ["123456", "", "1234"]


def with_tables(*tables):
    opening = pages.Opening("Title", Study([]), ["Answer."], ["COLLISIONS: 1"], {})
    empty = {"facts": [], "over_time": None, "call": None, "links": {}, "lacks_replay": False}
    return pages.render_page("run_summary.html", opening, tables=tables, **empty)


def numbered(columns, title, cell, labels=1):
    rows = [[f"a long name for case{row}", *(cell.format(row, column) for column in range(columns))] for row in (1, 2)]
    return TextTable(["case", *(title.format(column) for column in range(columns))], rows, labels)


def test_every_column_reaches_the_paper_and_alerts_stay_dark(alone, tmp_path):
    assert shutil.which("pdftotext"), "this test needs poppler-utils"
    tables = [
        numbered(50, "junction{:02}", "7{}{:02}.00"),
        numbered(12, "my_long_controller.py:Wide{:02}", "8{}{:02}.00 ± 100.00"),
        numbered(9, "words{}", "9{}{:02}.00 AND_A_VERY_LONG_WORD_WITHOUT_ANY_SPACE_IN_IT", labels=10),
    ]
    page = alone(with_tables(*tables))
    page.pdf(path=tmp_path / "a4.pdf", format="A4")
    text = subprocess.run(["pdftotext", tmp_path / "a4.pdf", "-"], capture_output=True, text=True, check=True).stdout
    assert not [cell for table in tables for row in table.rows for cell in row[1:] if cell[:7] not in text]
    page.set_viewport_size({"width": 680, "height": 800})  # A4 within its margins, so that no browser has to shrink it
    page.emulate_media(media="print")
    assert page.evaluate("document.documentElement.scrollWidth") <= 680
    subprocess.run(["pdftoppm", "-gray", "-singlefile", "-r", "100", tmp_path / "a4.pdf", tmp_path / "a4"], check=True)
    box = page.locator(".alert").bounding_box()
    left, top = (100 / 96 * box[side] + 59 for side in "xy")
    assert Image.open(tmp_path / "a4.pgm").crop((left + 8, top + 5, left + 110, top + 28)).getextrema()[0] < 100


def test_on_a_phone_a_row_keeps_its_name_in_view(alone):
    page = alone(with_tables(numbered(8, "column{}", "7{}{:02}.00")), PHONE)
    assert page.evaluate(
        "document.querySelector('.scroll').scrollLeft = 1000, document.querySelector('.scroll').scrollLeft"
    )
    name, last = (cell.bounding_box() for cell in (page.locator("td").first, page.locator("td").last))
    assert 0 <= name["x"] < name["x"] + name["width"] <= last["x"] < last["x"] + last["width"] <= PHONE["width"]


def test_on_a_phone_the_text_of_a_plot_can_be_read(run, alone):
    page = alone(report_of(run), PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    shown = page.eval_on_selector_all("img", "all => all.map(one => [one.currentSrc, one.clientWidth])")
    assert len(shown) >= 4
    for source, width in shown:
        image = Image.open(io.BytesIO(base64.b64decode(source.partition(",")[2])))
        pixels_per_point = width / (image.width / image.info["dpi"][0]) / 72
        assert 8.5 * pixels_per_point > 10


def test_every_plot_of_a_run_is_a_vector_file_beside_its_data(run):
    names = {file.stem for file in (run / "figures").iterdir()}
    assert {"over-time", "closest-call", "speeds", "time-space", "one-cav", "safe-set"} <= names
    for name in names:
        assert len((run / f"figures/{name}.csv").read_text().splitlines()) > 1
        text = subprocess.run(["pdftotext", run / f"figures/{name}.pdf", "-"], capture_output=True, text=True).stdout
        assert "(s)" in text or "(m/s)" in text


def test_the_closest_call_is_the_least_time_gap_on_any_lane(run):
    lengths = {row["id"]: float(row["length_m"]) for row in table(run / "trajectories.csv")}
    lanes = {}
    for name, rows in read_fcd(run.parent / "fcd.xml").items():
        for time, lane, position, speed in rows:
            lanes.setdefault((time, lane), []).append((position, speed, lengths.get(name, 5)))
    gaps = [
        ((ahead[0] - ahead[2] - behind[0]) / behind[1], lane)
        for (_, lane), vehicles in lanes.items()
        for behind, ahead in pairwise(sorted(vehicles))
    ]
    seconds, lane = min(gaps)
    assert lane in ("main_1", "acceleration_2", "exit_1"), "the run no longer has its closest call beside the merge"
    assert f"was {seconds:.2f} s behind" in report_of(run)


def table(path):
    return list(csv.DictReader(Path(path).read_text("utf-8").splitlines()))


@pytest.mark.usefixtures("undrawn")
def test_the_page_of_a_gridlock_denies_no_breakdown(tmp_path):
    class Stops:
        def __init__(self, _):
            pass

        def step(self, traffic):
            return {cav.id: -3.0 for cav in traffic.cavs}

    settings = {"sumo.gridlock_after_s": 5, "sumo.step_s": 0.5}
    cavmerge.run(controller=Stops, vehicles=2, penetration=1, settings=settings, out=tmp_path)
    assert command("report", tmp_path) == 0
    assert "came to a standstill" in report_of(tmp_path) and "not break down" not in report_of(tmp_path)
