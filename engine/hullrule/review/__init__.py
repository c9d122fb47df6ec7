"""Rulings, what each depends on, comments, and the answer to "what still blocks?"."""
