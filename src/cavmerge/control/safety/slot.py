# MOVED
from cavmerge.control.safety.precedence import Slot as Slot
