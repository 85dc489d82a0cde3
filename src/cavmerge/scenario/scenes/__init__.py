"""The generator of roads and traffic: from a few seeds to ordinary SUMO files."""
