# MOVED
from cavmerge.results.reports.stress_report import draw_finding as draw_finding
