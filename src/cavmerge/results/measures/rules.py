# MOVED
from cavmerge.results.measures.trips import GAIN_TOLERANCE

TOLERANCE = GAIN_TOLERANCE
