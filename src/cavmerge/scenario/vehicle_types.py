# MOVED
from cavmerge.scenario.built_in import CAV_TYPE as CAV_TYPE
