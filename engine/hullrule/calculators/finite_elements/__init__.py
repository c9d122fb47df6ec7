"""Calculators on finite element results: the hot spots, their stress, and the screening of the whole model."""
