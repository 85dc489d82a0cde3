# MOVED
from cavmerge.control.prediction.horizon import FIRST_RATE as FIRST_RATE
from cavmerge.control.prediction.horizon import LAST_RATE as LAST_RATE
from cavmerge.control.prediction.horizon import MISS_SHARE as MISS_SHARE
from cavmerge.control.prediction.horizon import NARROWEST as NARROWEST
from cavmerge.control.prediction.horizon import OUTGROWN as OUTGROWN
from cavmerge.control.prediction.horizon import SETTLING as SETTLING
from cavmerge.control.prediction.horizon import WIDEST as WIDEST
from cavmerge.control.prediction.horizon import Bound as Bound
