"""Crack growth to failure. Solutions, law, failure line and interaction rules all arrive as functions of the rulebook."""
