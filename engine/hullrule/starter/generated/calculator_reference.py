"""docs/editions/calculators.md: every calculator that an edition can name, from its signature."""

from collections.abc import Iterator, Mapping, Sequence

from hullrule.expressions import unparse
from hullrule.expressions.types import Type
from hullrule.rules.calculator import Calculator, Output, Parameter
from hullrule.rules.edition import Calculation, Edition

_HEAD = """\
<!-- Made from the calculators by `python -m hullrule.starter.generated`. Change them, not this page. -->
# Calculators

A calculator does what a formula cannot: it integrates, counts cycles or grows a crack. A [rule](rules.md#calculations) names
it under `calculator`, and gives each argument under `with`, as an expression. Its outputs are then `RULE_ID.OUTPUT`.

A number may be given in any unit of the same dimension as the one shown. An argument marked *optional* may be left out.
A function is the name of one of the edition's `functions`. A type such as `transfer_functions` is an input that is declared
with that `type`, or an output of another calculator. The example shows what a shipped edition gives."""

_SCALARS = {
    "flag": "yes or no",
    "text": "text",
    "date": "date",
    "list": "list of text",
    "scatter_diagrams": "`submission.diagrams`",
    "folder": "`submission.folder`",
}


def calculator_reference(calculators: Mapping[str, Calculator], editions: Sequence[Edition]) -> str:
    blocks = [_HEAD, " · ".join(f"[{name}](#{name})" for name in sorted(calculators))]
    for name, calculator in sorted(calculators.items()):
        uses = [
            definition
            for edition in editions
            for definition in edition.definitions.values()
            if isinstance(definition, Calculation) and definition.calculator.name == name
        ]
        blocks += _section(calculator, uses)
    return "\n\n".join(blocks) + "\n"


def _section(calculator: Calculator, uses: Sequence[Calculation]) -> Iterator[str]:
    yield f"## {calculator.name}"
    yield from dict.fromkeys([calculator.summary, calculator.method])
    facts = [f"Its rule needs `per: {', '.join(calculator.needs)}`, or finer subjects."] if calculator.needs else []
    if any(output.structured for output in calculator.outputs.values()):
        facts.append("Its rule has no `per`.")
    if calculator.quick:
        facts.append("`hullrule validate` runs it too.")
    if uses:
        fullest = max(uses, key=lambda use: len(use.arguments))
        facts.append(f"See it in use in [{fullest.where.file}](../../rulebook/{fullest.where.file}).")
        uses = [fullest, *uses]
    if facts:
        yield " ".join(facts)
    arguments = [
        [f"`{name}`", parameter.title, _taken(parameter), _example(name, uses)]
        for name, parameter in calculator.parameters.items()
    ]
    yield _table(["Argument", "Meaning", "Takes", "Example"], arguments)
    outputs = [[f"`{name}`", output.title, _given(output)] for name, output in calculator.outputs.items()]
    yield _table(["Output", "Meaning", "Gives"], outputs) if outputs else "It has no outputs, and draws a plot."


def _kind(kind: Type, unit: str = "") -> str:
    if kind.result is not None:
        return f"function of ({', '.join(map(_kind, kind.parameters))}) that gives {_kind(kind.result)}"
    if kind.kind == "number":
        return unit.strip("-") or (kind.dimension.si_unit if kind.dimension else "") or "number"
    return _SCALARS.get(kind.kind, f"`{kind.kind}`")


def _taken(parameter: Parameter) -> str:
    across = f", for each {parameter.across}" if parameter.across else ""
    return _kind(parameter.type, parameter.unit) + across + (", *optional*" if parameter.optional else "")


def _given(output: Output) -> str:
    remarks = ["may be infinite"] * output.unbounded + ["may be missing"] * output.optional
    return ", ".join([_kind(output.type, output.unit), *remarks])


def _example(argument: str, uses: Sequence[Calculation]) -> str:
    return next((f"`{unparse(use.arguments[argument])}`" for use in uses if argument in use.arguments), "")


def _table(head: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [" | ".join(cell.replace("|", r"\|") for cell in row) for row in (head, *rows)]
    return "\n".join([f"| {lines[0]} |", "|---" * len(head) + "|", *(f"| {line} |" for line in lines[1:])])
