"""`cavmerge stress`: search for the situations in which a controller fails."""
