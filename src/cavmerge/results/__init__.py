"""Records, metrics, files, plots and reports.

The dicts whose names end in `FILES`, `KEYS` or `MEANINGS` say what each file, key and column is, and become
docs/reference/outputs.md. Names that share a text are joined by commas.
"""
