"""Ordinary mistakes, applied to ships that just fail. See docs/validation.md."""
