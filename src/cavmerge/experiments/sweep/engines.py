# MOVED
from cavmerge.experiments.workers.pool import MAX_JOBS as MAX_JOBS
from cavmerge.experiments.workers.pool import Pool as Engine  # noqa: F401
from cavmerge.experiments.workers.pool import Worker as Worker
from cavmerge.experiments.workers.pool import cores as cores
from cavmerge.experiments.workers.pool import local as local
from cavmerge.experiments.workers.pool import start as start
