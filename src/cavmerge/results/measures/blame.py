# MOVED
from cavmerge.results.measures.incidents import EXCUSES as EXCUSES
from cavmerge.results.measures.incidents import Blame as Blame
from cavmerge.results.measures.incidents import blame as blame
