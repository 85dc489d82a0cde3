# MOVED
from cavmerge.control.safety.model import Kinematics as Kinematics
