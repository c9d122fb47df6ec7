"""Evidence that an edition is complete, and that its examples pin it down."""
