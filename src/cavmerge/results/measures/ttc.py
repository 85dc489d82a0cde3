# MOVED
from cavmerge.results.measures.conflicts import CONFLICT as CONFLICT
