import math

import pytest

from cavmerge import InputError
from prediction_error import evaluate, forecasts
from recorded_pairs import Recording, read_pair
from support import SHARED, needs_shared


def write_newell_driver(path, separator=",", encoding="utf-8"):
    """A follower who repeats a weaving leader 1.5 s later and 7.5 m back, which is Newell's model with w = 5."""

    def leader(t):
        return 20 * t + 10 * math.sin(t / 2), 20 + 5 * math.cos(t / 2)

    rows = [["t_s", "x_lead_m", "x_follow_m", "v_lead_mps", "v_follow_mps"]]
    for t in (index / 10 for index in range(301)):
        (x, v), (x_past, v_past) = leader(t), leader(t - 1.5)
        rows.append(
            [str(value).replace(".", "," if separator == ";" else ".") for value in (t, x, x_past - 7.5, v, v_past)]
        )
    path.write_text("\n".join(map(separator.join, rows)), encoding)


@pytest.mark.parametrize("form", [{}, {"separator": ";", "encoding": "utf-16"}])
def test_a_newell_driver_is_predicted_exactly(tmp_path, form):
    write_newell_driver(tmp_path / "pair.csv", **form)
    result = evaluate([tmp_path])
    assert result["cases"] == 18
    assert result["newell"] < 0.01 and result["constant_speed"] > 5 and result["least_gap_m"] > 2


def test_a_forecast_does_not_see_the_leaders_future(tmp_path):
    write_newell_driver(tmp_path / "pair.csv")
    leader, follower = read_pair(tmp_path / "pair.csv")
    known = 201  # rows, which is up to 20 s
    stopped = Recording(leader.times, leader.positions[:known] + [0.0] * 100, leader.speeds[:known] + [0.0] * 100)
    same = [one == other for one, other in zip(forecasts(leader, follower), forecasts(stopped, follower), strict=True)]
    assert same == [True] * 13 + [False] * 5


def test_a_bad_row_is_named(tmp_path):
    (tmp_path / "pair.csv").write_text("t_s,x_lead_m,x_follow_m,v_lead_mps,v_follow_mps\n0,1,2,3,4\n1,x,2,3,4\n")
    with pytest.raises(InputError, match="line 3"):
        evaluate([tmp_path / "pair.csv"])


@needs_shared
def test_recorded_drivers_give_the_independently_computed_errors():
    result = evaluate([SHARED / "driving"])
    assert (result["cases"], result["newell"], result["constant_speed"]) == pytest.approx((2989, 4.91, 6.68), abs=0.01)
    assert result["least_gap_m"] > 0
    assert result["forecast_mean_m"] < result["constant_speed_mean_m"] and 0.85 <= result["coverage"] <= 0.95
