"""Files to a typed, located Submission."""
