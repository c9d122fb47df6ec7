"""A submission's `finite_elements`: the mesh, the solver's results, the load cases and the hot spots."""
