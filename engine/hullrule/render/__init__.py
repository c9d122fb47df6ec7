"""Views of a Record. Nothing here computes a result."""
