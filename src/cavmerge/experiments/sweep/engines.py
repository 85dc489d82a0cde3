# MOVED
from cavmerge.experiments.workers.pool import local as local
from cavmerge.experiments.workers.worker import Worker as Worker
