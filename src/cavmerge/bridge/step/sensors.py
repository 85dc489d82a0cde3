# MOVED
from cavmerge.bridge.state.sensors import native as native
