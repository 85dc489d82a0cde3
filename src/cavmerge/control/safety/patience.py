# MOVED
from cavmerge.control.safety.merging import PASSING as PASSING
from cavmerge.control.safety.merging import PATIENCE as PATIENCE
from cavmerge.control.safety.merging import Patience as Patience
