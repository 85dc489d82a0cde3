# MOVED
from cavmerge.control.baselines.paper import CITATION as PAPER  # noqa: F401
