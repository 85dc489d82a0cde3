# MOVED
from cavmerge.control.baselines.plain import Uncontrolled as Uncontrolled
