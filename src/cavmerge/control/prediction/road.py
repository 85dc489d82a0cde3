# MOVED
from cavmerge.control.prediction.roster import DRIVERS_REMEMBERED as DRIVERS_REMEMBERED
from cavmerge.control.prediction.roster import FIRST_INTERVAL as FIRST_INTERVAL
from cavmerge.control.prediction.roster import MERGE_IN_SIGHT as MERGE_IN_SIGHT
from cavmerge.control.prediction.roster import Roster as Roster
from cavmerge.control.prediction.roster import _room_left as _room_left
