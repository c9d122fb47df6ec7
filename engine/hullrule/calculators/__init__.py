"""The calculators that a rulebook may call: unit-typed signatures round the pure numerics of `hullrule.numerics`.

Each module here registers its own with `@calculator`, and is found by being here.
"""

import pkgutil
from functools import cache
from importlib import import_module

from hullrule.calculators.registry import CALCULATORS
from hullrule.rules.compiler import Extensions
from hullrule.submission.structured import READERS


@cache
def extensions() -> Extensions:
    """Import every calculator, and return them with the kinds of structured input, for the rulebook's compiler."""
    for module in pkgutil.walk_packages(__path__, f"{__name__}."):
        import_module(module.name)
    return Extensions(CALCULATORS, tuple(READERS))
