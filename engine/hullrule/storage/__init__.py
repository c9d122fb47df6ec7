"""Locks, atomic folders and stored JSON."""
