# MOVED
from cavmerge.experiments.workers.worker import Worker as Worker
