# MOVED
from cavmerge.experiments.stress.notebook import roads as roads
