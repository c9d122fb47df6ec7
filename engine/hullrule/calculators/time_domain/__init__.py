"""Calculators on time series."""
