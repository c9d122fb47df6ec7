"""The ledger: its store, its events and its checkpoints."""
