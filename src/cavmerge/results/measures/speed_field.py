# MOVED
from cavmerge.results.measures.flow import CELL_DURATION as CELL_DURATION
from cavmerge.results.measures.flow import CELL_LENGTH as CELL_LENGTH
from cavmerge.results.measures.flow import Cell as Cell
from cavmerge.results.measures.flow import cells as cells
