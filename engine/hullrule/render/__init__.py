"""Views of a Record. They compute no result.

The modules here arrange a record for any view: its summary, details, claims, advice and derivations. The packages
below each write one kind of output: `terminal`, `sheets`, `pdf` and `html`. `math` typesets expressions for them.
"""
