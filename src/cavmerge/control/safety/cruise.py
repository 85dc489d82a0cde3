# MOVED
from cavmerge.control.safety.limits import Cruise as Cruise
