# MOVED
from cavmerge.control.parameters import Parameters

notes = Parameters.idle_settings
reset = Parameters.in_effect
