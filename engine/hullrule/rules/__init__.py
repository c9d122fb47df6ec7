"""Load, check and evaluate a rulebook. Nothing here knows a society or a ship."""
