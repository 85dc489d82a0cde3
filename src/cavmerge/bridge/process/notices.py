# MOVED
from cavmerge.errors import Notice as Notice
from cavmerge.errors import notify as notify
