"""Registration of a calculator under its function's name."""

import inspect
from collections.abc import Callable, Mapping

from hullrule.rules.calculator import Calculator, Outcome, Output, Parameter

CALCULATORS: dict[str, Calculator] = {}

Run = Callable[..., Outcome]


def calculator(
    parameters: Mapping[str, Parameter],
    outputs: Mapping[str, Output],
    needs: tuple[str, ...] = (),
    *,
    quick: bool = False,
) -> Callable[[Run], Run]:
    """The function's docstring is the method that the report prints."""

    def register(run: Run) -> Run:
        method = " ".join((inspect.getdoc(run) or "").split())
        CALCULATORS[run.__name__] = Calculator(run.__name__, method, parameters, outputs, run, needs, quick)
        return run

    return register
