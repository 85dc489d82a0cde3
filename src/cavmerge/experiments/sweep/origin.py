# MOVED
from cavmerge.experiments.sweep.inputs import of_inputs as of_inputs
from cavmerge.experiments.workers.software import software as software
