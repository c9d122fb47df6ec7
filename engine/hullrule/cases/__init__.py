"""The case file of each ship: its state, derived from the events of the ledger."""
