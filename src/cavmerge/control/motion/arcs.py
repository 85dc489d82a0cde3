# MOVED
from cavmerge.control.motion.trajectory import _is_within_bounds as _is_within_bounds
from cavmerge.control.motion.trajectory import between_states as between_states
from cavmerge.control.motion.trajectory import earliest_arrival as earliest_arrival
from cavmerge.control.motion.trajectory import ease_into as ease_into
from cavmerge.control.motion.trajectory import full_throttle as full_throttle
from cavmerge.control.motion.trajectory import timed_arrival as timed_arrival
