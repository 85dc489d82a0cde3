"""The replay: one HTML file that plays stored runs. `web/` holds the page's own files."""
