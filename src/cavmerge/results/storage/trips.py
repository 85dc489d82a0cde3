# MOVED
from cavmerge.results.storage.vehicles import StoredTrip as StoredTrip
from cavmerge.results.storage.vehicles import read_trips as read_trips
