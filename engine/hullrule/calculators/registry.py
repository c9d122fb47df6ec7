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
    formulas: Mapping[str, str] | None = None,
) -> Callable[[Run], Run]:
    """Register a function as the calculator of its name.

    The first paragraph of its docstring says what it computes. The others are the method, which the report prints;
    a single paragraph serves as both.
    """

    def register(run: Run) -> Run:
        summary, *paragraphs = (" ".join(text.split()) for text in (inspect.getdoc(run) or "").split("\n\n"))
        method = " ".join(paragraphs) or summary
        name = run.__name__
        CALCULATORS[name] = Calculator(
            name, method, parameters, outputs, run, needs, quick, summary, read_files, formulas or {}
        )
        return run

    return register
