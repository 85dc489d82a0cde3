import json
import re
import shutil

import pytest
from scipy import stats

import cavmerge
from cavmerge.results.measures.statistics import estimate
from cavmerge.results.storage import speeds
from cavmerge.results.storage.trajectories import read_histories
from networks import scenario
from support import command, fcd_options, leave_undrawn, read_fcd

NAME = "=</script><b>$\\x$&"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    base = tmp_path_factory.mktemp("report")
    (base / "s.toml").write_text(f"name = '{NAME}'\n[demand]\nvehicles = 30\nvolume_veh_h = 1800\nramp_share = 0\n")
    with pytest.MonkeyPatch.context() as patch:  # test_pages.py renders these figures.
        leave_undrawn(patch)
        cavmerge.run(base / "s.toml", out=base / "run", report=True)
    return base / "run"


def test_intervals_are_students():
    values = [1.0, 2.5, 2.0, 4.0]
    low, high = stats.ttest_1samp(values, 0).confidence_interval()
    assert estimate(values) == pytest.approx(((low + high) / 2, (high - low) / 2, 4))


def test_the_run_report_keeps_names_as_text(folder):
    page = (folder / "report.html").read_text("utf-8")
    assert page.count('src="data:image/png') == 6
    assert "=&lt;/script&gt;&lt;b&gt;" in page and "<b>" not in page
    data = json.loads(re.search(r'id="data" type="application/json">(.*?)</script>', page, re.S)[1])
    assert len(data["vehicles"]) == 30


@pytest.mark.usefixtures("undrawn")
def test_a_vehicle_id_is_no_spreadsheet_formula(tmp_path):
    config = scenario(tmp_path, demand='<vehicle id="=1+1" type="auto" route="main" depart="0"/>')
    cavmerge.run(sumocfg=config, cav_types=["auto"], out=tmp_path / "run", report=True)
    assert (tmp_path / "run/vehicles.csv").read_text().splitlines()[1].startswith("'=1+1,")
    assert read_histories(tmp_path / "run")[0].id == "=1+1"


@pytest.mark.usefixtures("undrawn")
def test_a_run_without_trajectories_gets_its_summary_as_a_page(tmp_path):
    summary = cavmerge.run(vehicles=4, end=20, out=tmp_path).summary
    assert command("report", tmp_path) == 0
    page = (tmp_path / "report.html").read_text("utf-8")
    assert f">{summary['trip_loss_s']:.2f}<" in page and "UNFINISHED: 4 of 4 trips" in page
    assert page.index("whole trips") < page.index("zone only") < page.index("kept no trajectories")


@pytest.mark.usefixtures("undrawn")
def test_the_heat_map_has_every_lane_with_sumos_own_speeds(tmp_path):
    options = fcd_options(tmp_path / "fcd.xml")
    cavmerge.run("motorway", vehicles=12, controller="none", sumo_options=options, out=tmp_path / "run", report=True)
    field = speeds.read(tmp_path / "run")
    lanes = ["main_1 to exit_1", "main_0 to exit_0", "ramp_0 to acceleration_0"]
    assert list(dict.fromkeys(cell.lane for cell in field)) == lanes
    rows = [row for rows in read_fcd(tmp_path / "fcd.xml").values() for row in rows if row[1] == "ramp_0"]
    start = next(cell for cell in field if cell.lane == lanes[2])
    during = [speed for time, _, _, speed in rows if start.time_s <= time < start.time_s + 5]
    cells = [cell.speed_mps for cell in field if cell[:2] == start[:2]]
    assert min(during) - 0.01 <= min(cells) <= max(cells) <= max(during) + 0.01
    assert len(cells) >= (max(row[2] for row in rows if row[0] < start.time_s + 5) - 12) // 25


@pytest.mark.usefixtures("undrawn")
def test_a_damaged_folder_names_the_file(folder, tmp_path, capsys):
    shutil.copytree(folder, tmp_path / "run")
    (tmp_path / "run/trajectories.csv").write_text("id,time\n1,2\n")
    assert command("report", tmp_path / "run") == 2 and "trajectories.csv is damaged" in capsys.readouterr().err
