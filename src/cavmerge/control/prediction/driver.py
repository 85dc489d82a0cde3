# MOVED
from cavmerge.control.prediction.roster import CRAWLING as CRAWLING
from cavmerge.control.prediction.roster import END_IN_SIGHT as END_IN_SIGHT
from cavmerge.control.prediction.roster import FIRST_GUESS as FIRST_GUESS
from cavmerge.control.prediction.roster import FOLLOWING as FOLLOWING
from cavmerge.control.prediction.roster import FREE_MEMORY as FREE_MEMORY
from cavmerge.control.prediction.roster import JUMP as JUMP
from cavmerge.control.prediction.roster import LEAST_SHIFT as LEAST_SHIFT
from cavmerge.control.prediction.roster import NOISE_MEMORY as NOISE_MEMORY
from cavmerge.control.prediction.roster import QUICK_MEMORY as QUICK_MEMORY
from cavmerge.control.prediction.roster import SHIFT_MEMORY as SHIFT_MEMORY
from cavmerge.control.prediction.roster import STEADY as STEADY
from cavmerge.control.prediction.roster import TREND_MEMORY as TREND_MEMORY
from cavmerge.control.prediction.roster import Averaging as Averaging
from cavmerge.control.prediction.roster import Driver as Driver
