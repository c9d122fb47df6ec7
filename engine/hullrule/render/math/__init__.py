"""Formulas for print."""
