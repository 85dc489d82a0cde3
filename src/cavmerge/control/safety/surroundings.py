# MOVED
from cavmerge.control.neighbours import NEIGHBOURS as NEIGHBOURS
from cavmerge.control.neighbours import Surroundings as Surroundings
from cavmerge.control.neighbours import count_ahead as count_ahead
from cavmerge.control.neighbours import must_leave as must_leave
from cavmerge.control.neighbours import overlaps as overlaps
from cavmerge.control.neighbours import position_of as position_of
from cavmerge.control.neighbours import present_position as present_position
from cavmerge.control.neighbours import will_overlap as will_overlap
