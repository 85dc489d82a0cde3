# MOVED
from cavmerge.experiments.workers.worker import Answer as Answer
from cavmerge.experiments.workers.worker import Task as Task
from cavmerge.experiments.workers.worker import Worker as Worker
