# MOVED
from cavmerge.scenario.built_in import CONFLICT_DECEL as CONFLICT_DECEL
from cavmerge.scenario.built_in import conflict_offset as conflict_offset
