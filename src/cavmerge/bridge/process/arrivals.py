# MOVED
from cavmerge.bridge.process.attributes import TripEnd as Arrival  # noqa: F401
from cavmerge.bridge.process.attributes import trip_end_of as arrival_of  # noqa: F401
