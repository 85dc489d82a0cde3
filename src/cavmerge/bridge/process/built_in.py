# MOVED
from cavmerge.bridge.process.road_builder import CONFIG as CONFIG
from cavmerge.bridge.process.road_builder import NETWORK as NETWORK
from cavmerge.bridge.process.road_builder import write_built_in

write = write_built_in
