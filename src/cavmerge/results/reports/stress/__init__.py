"""The page of a failure search, and the picture of each finding."""
