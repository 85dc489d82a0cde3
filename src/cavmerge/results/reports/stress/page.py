# MOVED
from cavmerge.results.reports.stress_report import write_stress_report as write_stress_report
