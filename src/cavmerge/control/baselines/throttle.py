# MOVED
from cavmerge.control.baselines.plain import Throttle as Throttle
