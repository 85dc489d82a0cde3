# MOVED
from cavmerge.results.reports.run_plots import filter_figure as filter_figure
from cavmerge.results.reports.run_plots import most_exposed as most_exposed
