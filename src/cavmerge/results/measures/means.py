# MOVED
from cavmerge.results.measures import mean as mean
