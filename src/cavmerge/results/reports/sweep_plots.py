# MOVED
from cavmerge.results.reports.page import WIDTH as WIDTH
from cavmerge.results.reports.sweep_report import sweep_figure as sweep_figure
