"""Turn files of traffic counts into a demand. docs/roads.md names the formats that are read.

One value, `reading.FileReading`, says how a file is read. It starts with the user's options, and each stage settles
more of it or refuses the file: `formats` and `table` find the columns, `timeline` makes a series of one, and `choice`
picks those that a name asks for. Then `demand` cuts two series to one profile, or `survey` shows them.
"""
