# MOVED
from cavmerge.control.safety.filter import UnfilteredMerges as UnfilteredMerges
