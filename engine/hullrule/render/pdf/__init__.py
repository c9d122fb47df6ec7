"""PDF/A documents: the report of a check, an edition's rules, and what other documents build on."""
