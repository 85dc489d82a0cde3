"""The figure of the forecasts' error and coverage, by horizon."""

from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from cavmerge.results.measures.forecast_error import ForecastError
from cavmerge.results.reports import palette
from cavmerge.results.reports.run_plots import GREY, WIDTH

AIM = 0.9  # The share of the outcomes that an interval is meant to hold.


def forecast_figure(errors: list[ForecastError]) -> Figure:
    """Draw the mean error beside that of constant speed, and the share of the outcomes within the intervals."""
    figure = Figure((WIDTH, 2.7))
    error, coverage = figure.subplots(1, 2, sharex=True)
    horizons, colour = [one.horizon_s for one in errors], palette.SERIES[0]
    error.plot(horizons, [one.constant_speed_error_m for one in errors], "s-", color=GREY, ms=4, label="constant speed")
    error.plot(horizons, [one.error_m for one in errors], "o-", color=colour, ms=4, label="forecast")
    half_widths = [one.width_m / 2 for one in errors]
    error.plot(horizons, half_widths, ":", color=colour, label="half the interval's width")
    error.set(xlabel="seconds ahead", ylabel="metres", title="Mean absolute error", xticks=horizons)
    error.set_ylim(bottom=0)
    error.legend(loc="upper left")

    shares = [one.coverage for one in errors]
    coverage.axhline(AIM, color=GREY, ls="--", lw=0.9, label="aim")
    coverage.plot(horizons, shares, "o-", color=colour, ms=4, label="this run")
    for horizon, share in zip(horizons, shares, strict=True):
        coverage.annotate(f"{share:.0%}", (horizon, share), (0, 6), textcoords="offset points", ha="center")
    coverage.set(xlabel="seconds ahead", title="Outcomes within the 90% interval", xlim=(0, horizons[-1] + 1))
    coverage.set_ylim(min(0.7, min(shares) - 0.05), 1.04)
    coverage.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    coverage.legend(loc="lower left")
    return figure
