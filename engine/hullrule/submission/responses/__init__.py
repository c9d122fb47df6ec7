"""Transfer functions: one reader for each format, and their assembly into stress responses."""
