"""`forecasts.csv` and its figure, against SUMO's own record."""

import csv
from xml.etree import ElementTree

import pytest

import cavmerge
from cavmerge.results.measures.forecast_error import ForecastRow, forecast_errors
from cavmerge.results.storage import forecasts
from simulated_drivers import checked_forecasts
from support import fcd_options


def test_errors_are_summed_by_horizon():
    rows = [
        ForecastRow(0.0, "a", 5.0, 100.0, 98.0, 104.0, 21.0, 99.0, "m"),
        ForecastRow(0.0, "b", 5.0, 100.0, 98.0, 100.0, 20.0, 103.0, "m"),
        ForecastRow(0.0, "c", 5.0, 100.0, 98.0, 104.0, 20.0, None, "m"),
    ]
    assert forecast_errors(rows) == [(5.0, 2, 2.0, 4.5, -1.0, 0.5, 4.0)]


def test_a_vehicles_name_stays_text_and_damage_is_named(tmp_path):
    row = ForecastRow(1.5, '=a,"b', 5.0, 100.0, 98.0, 104.0, 21.0, None, "007")
    with forecasts.writing(tmp_path) as write:
        write([row])
    text = (tmp_path / "forecasts.csv").read_text()
    assert forecasts.read(tmp_path) == [row] and "'=a" in text
    (tmp_path / "forecasts.csv").write_text(text.replace("104.0", ""))
    with pytest.raises(cavmerge.InputError, match=r"forecasts\.csv is damaged"):
        forecasts.read(tmp_path)


@pytest.mark.parametrize(("model", "step"), [("Krauss", 1.0), ("IDM", 1.0), ("EIDM", 0.5)])
def test_forecasts_beat_constant_speed_and_cover_nine_in_ten(model, step):
    changes = {"controller": "none", "penetration": 0, "vehicles": 100, "drivers.model": model, "sumo.step_s": step}
    (figures,) = forecast_errors(checked_forecasts("motorway", changes))
    assert figures.error_m < 0.85 * figures.constant_speed_error_m
    assert 0.85 < figures.coverage < 0.95


@pytest.mark.usefixtures("undrawn")
def test_a_report_forecasts_every_lane_and_changes_no_result(tmp_path):
    """`paper` reads only the two merging lanes. The step does not divide the horizons."""
    options = {"controller": "paper", "vehicles": 16, "penetration": 0.3, "settings": {"sumo.step_s": 0.3}}
    recording = [*fcd_options(tmp_path / "fcd.xml"), "--fcd-output.attributes", "lane,odometer,speed,type"]
    plain = cavmerge.run("motorway", sumo_options=recording, **options)
    reported = cavmerge.run("motorway", out=tmp_path / "run", report=True, sumo_options=recording, **options)
    assert reported.summary["trip_loss_s"] == plain.summary["trip_loss_s"]
    assert 'alt="Error and coverage' in (tmp_path / "run" / "report.html").read_text("utf-8")

    steps = ElementTree.parse(tmp_path / "fcd.xml").getroot()
    fcd = {(round(float(step.get("time")), 3), one.get("id")): one for step in steps for one in step}
    with (tmp_path / "run" / "forecasts.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if float(row["horizon_s"]) == 5 and row["driven_m"]]
    lanes = set()
    for row in rows:
        now, before, after = (fcd[round(float(row["time_s"]) + ahead, 3), row["vehicle"]] for ahead in (0, 4.8, 5.1))
        driven = (float(before.get("odometer")) + 2 * float(after.get("odometer"))) / 3 - float(now.get("odometer"))
        assert float(row["driven_m"]) == pytest.approx(driven, abs=0.3)
        assert now.get("type") != "cav"
        lanes.add(now.get("lane").rpartition("_")[2])
    assert lanes == {"0", "1", "2"}


@pytest.mark.usefixtures("undrawn")
def test_a_report_does_not_change_what_robust_does(tmp_path):
    """The report asks `robust` for its predictions at every step, which is more often than it reads the road."""
    options = {"vehicles": 20, "penetration": 0.3, "settings": {"sumo.step_s": 0.25}}
    plain, reported = (cavmerge.run("motorway", **options, **more) for more in ({}, {"out": tmp_path, "report": True}))
    assert reported.summary["trip_loss_s"] == plain.summary["trip_loss_s"]
    assert len((tmp_path / "predictions.csv").read_text().splitlines()) > 13
