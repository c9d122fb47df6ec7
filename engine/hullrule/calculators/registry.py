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
    read_files: Run | None = None,
) -> Callable[[Run], Run]:
    """The function's docstring is the method that the report prints."""

    def register(run: Run) -> Run:
        method = " ".join((inspect.getdoc(run) or "").split())
        name = run.__name__
        CALCULATORS[name] = Calculator(name, method, parameters, outputs, run, needs, quick, read_files)
        return run

    return register
