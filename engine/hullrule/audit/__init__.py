"""Evidence, verification, replay, rulings, the ledger and signatures."""
