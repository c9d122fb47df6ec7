"""The parts of structured inputs, as quantities of the record that the steps which use them lead to."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from hullrule.record.arrays import compact, rounded
from hullrule.record.trace import Absence, CalculationTrace, Origin, Quantity, Values
from hullrule.submission.model import Assessment
from hullrule.submission.parts import Part

_PLAIN_TYPES = ("number", "text", "flag", "date", "list")


def with_parts(
    assessment: Assessment, quantities: Mapping[str, Quantity], calculations: Mapping[str, CalculationTrace]
) -> tuple[dict[str, Quantity], dict[str, CalculationTrace]]:
    """Add the parts of structured inputs to the trace.

    A part of the whole input becomes an operand of that input. A detail's part becomes an operand of each calculation
    on the detail.
    """
    extended: dict[str, Quantity] = {}
    by_detail: dict[str, list[str]] = defaultdict(list)
    for name, quantity in quantities.items():
        parts = list(_quantities(quantity, assessment.inputs[name].parts)) if name in assessment.inputs else []
        whole = [part.name for part in parts if not part.scope]
        extended[name] = quantity.model_copy(update={"operands": whole}) if whole else quantity
        extended |= {part.name: part for part in parts}
        by_detail[name] = [part.name for part in parts if part.scope]

    def carried_into(name: str) -> Iterator[str]:
        """Yield the details' parts that reach `name` through structured values of the ship, such as counted cycles."""
        for operand in (quantities.get(name) or calculations[name]).operands:
            traced = quantities.get(operand) or calculations.get(operand)
            if traced and not traced.scope and not (isinstance(traced, Quantity) and traced.type in _PLAIN_TYPES):
                yield from by_detail[operand]
                yield from carried_into(operand)

    subjects = assessment.edition.subjects
    return extended, {
        name: calculation.model_copy(update={"operands": [*calculation.operands, *dict.fromkeys(carried_into(name))]})
        if "detail" in subjects.reach(calculation.scope)
        else calculation
        for name, calculation in calculations.items()
    }


def _quantities(whole: Quantity, parts: tuple[Part, ...]) -> Iterator[Quantity]:
    seen: Counter[str] = Counter()
    for part in parts:
        seen[part.key] += 1
        is_text = part.values.dtype.kind == "U"
        yield Quantity(
            name=f"{whole.name}.{part.key}" + (f" ({seen[part.key]})" if seen[part.key] > 1 else ""),
            title=part.title,
            clause=whole.clause,
            scope=list(part.scope),
            unit=part.unit,
            kind="input",
            type="text" if is_text else "number",
            values=Values(codes=np.zeros(1, dtype=np.intp), texts=part.values.tolist()) if is_text else _numbers(part),
            origin=Origin(file=part.file, lines=compact(part.lines), cell_prefix=part.cell_prefix),
        )


def _numbers(part: Part) -> Values:
    numbers, absent = rounded(compact(part.values)), np.isnan(part.values)
    if not absent.any():
        return Values(numbers=numbers)
    return Values(
        numbers=numbers, absent=compact(absent.astype(np.intp)), absences=[Absence(kind="missing", text="Not given.")]
    )
