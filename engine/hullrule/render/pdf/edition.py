"""An edition as a PDF, in the order of its clauses, for a class engineer to hold against the printed rule."""

from collections import defaultdict
from typing import Any

from hullrule.render.math.typeset import Typesetter
from hullrule.render.pdf.chapter import clause_order, table_label
from hullrule.render.pdf.document import ID_SHOWN, Furniture, render_document
from hullrule.render.pdf.formulas import Branch, branches, expression, function_branches, markup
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


def render_edition(edition: Edition) -> bytes:
    warning = "A user's edition, in place of the shipped one" if edition.replaces_shipped else ""
    furniture = Furniture(
        "The rule as the program applies it", edition.label, f"Edition {edition.sha256[:ID_SHOWN]}", warning
    )
    return render_document("pdf/edition.html", furniture, **edition_context(edition))


def edition_context(edition: Edition) -> dict[str, Any]:
    definitions = edition.definitions.values()
    typesetter = Typesetter(
        {one.name: one.symbol for one in definitions},
        {one.name: table_label(one.name, one.clause) for one in definitions if isinstance(one, Table)},
    )

    def formulas(one: Definition) -> list[Branch]:
        if isinstance(one, Function):
            return function_branches(typesetter, one.name, one.spec)
        assert isinstance(one, Value)
        return branches(typesetter, [typesetter.name(one.name)], one.spec.value, one.spec.cases)

    clauses: dict[str, list[tuple[str, Definition]]] = defaultdict(list)
    covered: dict[str, list[str]] = defaultdict(list)
    for one in (one for one in definitions if not isinstance(one, Input | Calculated)):
        clauses[one.clause].append((_kind(one), one))
        stated: Any = getattr(one, "spec", None)
        for clause in (*stated.also, *(case.clause for case in getattr(stated, "cases", ()))):
            covered[clause] += [one.clause] if clause != one.clause and one.clause not in covered[clause] else []
    ledger = edition.clauses
    cited = {*clauses, *(clause for clause, under in covered.items() if under), *ledger.numbered}
    return {
        "edition": edition,
        "order": sorted(cited - {""}, key=lambda clause: (clause_order(clause), clause)),
        "clauses": dict(clauses),
        "covered": dict(covered),
        "outputs": [one for one in definitions if isinstance(one, Calculated)],
        "formulas": formulas,
        "expression": lambda text: expression(typesetter, text),
        "symbol": lambda name: markup([typesetter.name(name)]),
        "unmet_status": unmet_status,
    }


def _kind(one: Definition) -> str:
    match one:
        case Check():
            return "note" if one.spec.note else "declaration" if one.spec.declare else "requirement"
        case Calculation():
            return "method"
        case Constant():
            return "constant"
        case Table():
            return "table"
        case Function():
            return "function"
    return "value"
