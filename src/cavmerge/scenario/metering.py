# MOVED
from cavmerge.scenario.settings import Meter as Meter
