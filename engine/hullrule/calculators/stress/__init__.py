"""Calculators that build the stress of a detail."""
