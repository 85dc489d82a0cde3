# MOVED
from cavmerge.bridge.process.attributes import POWERTRAIN_ATTRIBUTES as ATTRIBUTES  # noqa: F401
from cavmerge.bridge.process.attributes import SLOPE_MODEL as SLOPE_MODEL
from cavmerge.bridge.process.attributes import Powertrain as Engine  # noqa: F401
from cavmerge.bridge.process.attributes import friction_factor as friction_factor
from cavmerge.bridge.process.attributes import powertrain_of as engine_of  # noqa: F401
from cavmerge.bridge.process.attributes import uphill as uphill
