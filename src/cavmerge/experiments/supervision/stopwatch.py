# MOVED
from cavmerge.experiments.supervision.guard import Stopwatch as Stopwatch
