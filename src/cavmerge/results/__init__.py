"""Records, metrics, files, plots and reports."""
