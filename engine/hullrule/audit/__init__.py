"""The audit trail: evidence, verification, replay, rulings, letters, the ledger and signatures."""
