# MOVED
from cavmerge.results.reports.time_plots import over_time_figure as over_time_figure
