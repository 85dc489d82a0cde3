"""Turn files of traffic counts into a demand. docs/rush-hour.md lists the forms that are read.

A file becomes a grid of cells (`files`), then columns of raw entries (`table`, `formats`), and then series of counted
intervals (`timeline`, `series`). `choice` picks a series by name, and `demand` cuts two of them to one profile.
"""
