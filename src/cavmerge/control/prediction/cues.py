# MOVED
from cavmerge.control.prediction.inertia import CALM as CALM
from cavmerge.control.prediction.inertia import FURTHER_LEADERS as FURTHER_LEADERS
from cavmerge.control.prediction.inertia import Cues as Cues
from cavmerge.control.prediction.inertia import _nearness as _nearness
