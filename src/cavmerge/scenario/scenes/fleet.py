# MOVED
from cavmerge.scenario.sumo_files import VehicleType as VehicleType
