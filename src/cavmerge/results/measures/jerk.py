# MOVED
from cavmerge.results.measures.trips import rms_jerk

rms = rms_jerk
