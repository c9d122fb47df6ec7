"""Submitted loads and stresses beside what the ship itself predicts."""
