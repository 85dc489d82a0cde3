# MOVED
from cavmerge.results.measures.zone import CrossingGap as CrossingGap
from cavmerge.results.measures.zone import crossing_gaps as crossing_gaps
