"""What `reproduce` says of the outflow, and whom its figure of the filter shows."""

import pytest

import cavmerge
from cavmerge.experiments.reproduction import outflow_finding
from cavmerge.results.measures.statistics import Estimate
from cavmerge.results.reports.run_plots import cav_figure
from cavmerge.results.storage.trajectories import read_histories, read_layout


@pytest.mark.parametrize(
    ("mean", "half_width", "verdict"),
    [
        (0.3, 0.1, "We do not find"),
        (-2, 1, "We do not find"),
        (5, 1, "We find"),
        (5, 6, "These seeds do not decide"),
        (5, None, "One seed cannot show"),
    ],
)
def test_the_verdict_on_the_outflow_follows_from_the_measured_gain(mean, half_width, verdict):
    others = {"a queue": Estimate(8, 1, 3), "noise": Estimate(8, 9, 3)}
    text = outflow_finding({"ours": Estimate(mean, half_width, 3), **others})
    assert text.startswith(verdict) and f"{mean:+.1f}" in text
    assert "a queue (+8.0 ± 1.0%)" in text and "noise" not in text


@pytest.mark.usefixtures("undrawn")
def test_the_figure_of_the_filter_shows_both_roads_even_in_light_traffic(tmp_path):
    out = tmp_path / "out"
    cavmerge.run("paper", controller="paper", volume=600, vehicles=6, seed=1, penetration=1, report=True, out=out)
    histories = read_histories(out)
    cav = next(one for one in histories if one.road[0] != histories[0].road[0])
    positions = cav_figure(cav.id, {"": histories}, read_layout(out)).figure.axes[0]
    assert {line.get_linestyle() for line in positions.lines if len(line.get_xdata()) > 2} == {"-", "--"}
