"""The garbage collector in our own processes. A program that imports hullrule keeps its setting."""

import gc

_ALLOCATIONS_BETWEEN_SEARCHES = 100_000


def collect_seldom() -> None:
    """Imports and rulebooks make many objects that stay, and searching them every 700 allocations slows a small check."""
    gc.set_threshold(_ALLOCATIONS_BETWEEN_SEARCHES)
