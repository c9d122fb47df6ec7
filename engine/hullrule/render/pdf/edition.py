"""An edition as a PDF, in the order of its clauses, for a class engineer to compare with the printed rule."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

from hullrule.render.clauses import clause_order
from hullrule.render.math.typeset import Typesetter
from hullrule.render.pdf.chapter import table_label
from hullrule.render.pdf.document import ID_SHOWN, Furniture, render_document
from hullrule.render.pdf.formulas import (
    Branch,
    branches,
    expression,
    function_branches,
    markup,
    method_branches,
    stated_units,
)
from hullrule.rules.edition import (
    Calculated,
    Calculation,
    Check,
    Constant,
    Definition,
    Edition,
    Function,
    Input,
    Table,
    Value,
)
from hullrule.rules.findings import unmet_status
from hullrule.rules.formulas import is_step, step_names


def render_edition(edition: Edition) -> bytes:
    warning = "A user's edition, in place of the shipped one" if edition.replaces_shipped else ""
    furniture = Furniture(
        "The rule as the program applies it", edition.label, f"Edition {edition.sha256[:ID_SHOWN]}", warning
    )
    return render_document("pdf/edition.html", furniture, **edition_context(edition))


def edition_context(edition: Edition) -> dict[str, Any]:
    """Return the variables of the template pdf/edition.html."""
    definitions = edition.definitions.values()
    typesetter = Typesetter(
        {definition.name: definition.symbol for definition in definitions},
        {
            definition.name: table_label(definition.name, definition.clause)
            for definition in definitions
            if isinstance(definition, Table)
        },
    )

    def formulas(definition: Definition) -> list[Branch]:
        if isinstance(definition, Function):
            return function_branches(typesetter, definition.name, definition.spec)
        assert isinstance(definition, Value)
        declared = definition.spec
        units = stated_units(typesetter, {}, declared.unit) if declared.empirical else []
        lines = branches(typesetter, [typesetter.name(definition.name)], declared.value, declared.cases)
        return [*lines, *steps(definition), *units]

    def steps(rule: Value | Check | Calculation) -> list[Branch]:
        named = (edition.definitions[name] for name in step_names(rule.spec).values())
        return [replace(formulas(step)[0], is_step=True) for step in named]

    clauses: dict[str, list[tuple[str, Definition]]] = defaultdict(list)
    covered: dict[str, list[str]] = defaultdict(list)
    for definition in definitions:
        if isinstance(definition, Input | Calculated) or is_step(definition):
            continue
        clauses[definition.clause].append((_kind(definition), definition))
        spec: Any = getattr(definition, "spec", None)
        for clause in (*spec.also, *(case.clause for case in getattr(spec, "cases", ()))):
            covered[clause] += (
                [definition.clause] if clause != definition.clause and definition.clause not in covered[clause] else []
            )
    ledger = edition.clauses
    cited = {*clauses, *(clause for clause, under in covered.items() if under), *ledger.numbered}
    return {
        "edition": edition,
        "order": sorted(cited - {""}, key=lambda clause: (clause_order(clause), clause)),
        "clauses": dict(clauses),
        "covered": dict(covered),
        "outputs": [definition for definition in definitions if isinstance(definition, Calculated)],
        "formulas": formulas,
        "steps": steps,
        "method_branches": method_branches,
        "first_calls": {
            definition.calculator.name: definition
            for definition in sorted(definitions, key=lambda entry: clause_order(entry.clause))[::-1]
            if isinstance(definition, Calculation)
        },
        "expression": lambda text: expression(typesetter, text),
        "symbol": lambda name: markup([typesetter.name(name)]),
        "unmet_status": unmet_status,
    }


def _kind(definition: Definition) -> str:
    match definition:
        case Check():
            return "note" if definition.spec.note else "declaration" if definition.spec.declare else "requirement"
        case Calculation():
            return "method"
        case Constant():
            return "constant"
        case Table():
            return "table"
        case Function():
            return "function"
    return "value"
