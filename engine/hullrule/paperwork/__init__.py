"""The documents of plan approval: letters, statements and trails."""
