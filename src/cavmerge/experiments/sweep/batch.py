# MOVED
from cavmerge.experiments.sweep.execution import Execution as Execution
from cavmerge.experiments.sweep.running import run_sweep as run_sweep
