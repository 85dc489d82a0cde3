# MOVED
from cavmerge.bridge.process.running import class_limits as class_limits
from cavmerge.bridge.process.running import edge_priorities as edge_priorities
