"""Calculators on transfer functions and scatter diagrams."""
