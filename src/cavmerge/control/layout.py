# MOVED
from cavmerge.control.corridor import MAIN as MAIN
from cavmerge.control.corridor import RAMP as RAMP
from cavmerge.control.corridor import ROAD_NAMES as ROAD_NAMES
from cavmerge.control.corridor import Approach as Approach
from cavmerge.control.corridor import Kind as Kind
from cavmerge.control.corridor import Layout as Layout
