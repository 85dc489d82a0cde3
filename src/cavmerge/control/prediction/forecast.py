# MOVED
from cavmerge.control.prediction.newell import AT_SPEED as AT_SPEED
from cavmerge.control.prediction.newell import LONGEST_WAIT as LONGEST_WAIT
from cavmerge.control.prediction.newell import SHIFT_RESERVE as SHIFT_RESERVE
from cavmerge.control.prediction.newell import following as following
from cavmerge.control.prediction.newell import free_driving as free_driving
