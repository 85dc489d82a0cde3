# MOVED
from cavmerge.results.measures.zone import HARD_BRAKING as HARD_BRAKING
