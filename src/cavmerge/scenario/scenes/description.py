# MOVED
from cavmerge.scenario.scenes.oddities import covered as covered
from cavmerge.scenario.scenes.oddities import describe as describe
