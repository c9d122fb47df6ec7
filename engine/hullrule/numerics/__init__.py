"""Pure numerics on arrays: no files, no clauses and no society's constants. Units are SI unless a name says otherwise."""
