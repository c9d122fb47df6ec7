"""The values of an evaluation as the record stores them, each with its clause and its source."""
