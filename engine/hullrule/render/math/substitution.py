"""A step's formula with the recorded values in place of its names. No arithmetic is done, beyond a change of unit."""

from dataclasses import replace
from functools import reduce

import numpy as np

from hullrule.expressions import Node, parse
from hullrule.expressions.operations import AGGREGATES
from hullrule.record.trace import Absence
from hullrule.render.derivation import Derivation, Step
from hullrule.render.numbers import FIGURES, format_number
from hullrule.rules.analysis import needs_of
from hullrule.rules.ranging import is_join
from hullrule.units import parse_unit

INPUT_FIGURES = 6
_MOST_TERMS = 6


def figures_of(kind: str, figures: int = FIGURES) -> int:
    """Return how many figures to show: more for what was typed in than for what was calculated."""
    return max(figures, INPUT_FIGURES) if kind in ("input", "constant") else figures


def substituted(derivation: Derivation, step: Step, figures: int = FIGURES) -> Node:
    """Return the step's formula with its values put in.

    A name stays where it has no number. So does an aggregate of many rows, or of rows picked by an expression.
    """
    return _Substitution(derivation, step, figures).into(parse(step.formula or ""), tuple(step.traced.scope), step.row)


class _Substitution:
    def __init__(self, derivation: Derivation, step: Step, figures: int) -> None:
        self._step = step
        self._derivation = derivation
        self._quantities = derivation.assessment.quantities
        self._population = derivation.assessment.population
        self._figures = figures

    def into(self, node: Node, scope: tuple[str, ...], row: int) -> Node:
        match node.op, node.text:
            case "name", name:
                value = self._value(node, scope, row)
                if not isinstance(value, float):
                    return node
                quantity = self._quantities[name]
                shown = format_number(value, figures_of(quantity.kind, self._figures))
                return Node("number", text=quantity.unit, number=float(shown))
            case "at", _:
                return self._at(node, scope, row)
            case "in_unit", unit:
                quantity_node = self._in_unit(node.args[0], unit, scope, row)
                return (
                    replace(quantity_node, text="")
                    if quantity_node.op == "number"
                    else replace(node, args=(quantity_node,))
                )
            case "call", name if (function := self._derivation.assessment.functions.get(name)) and function.empirical:
                stated = zip(node.args, function.parameters.values(), strict=True)
                return replace(node, args=tuple(self._in_unit(arg, unit, scope, row) for arg, unit in stated))
            case "call", "given":
                return node
            case "call", "either":
                present = (arg for arg in node.args if not isinstance(self._value(arg, scope, row), Absence))
                first = next(present, None)
                # Whether an expression has a value is not on record.
                if first is not None and (first.op in ("name", "number", "text") or first is node.args[-1]):
                    return self.into(first, scope, row)
                return node
            case "call", name if name in AGGREGATES:
                return self._spread(node, scope, row)
            case "if", _ if (holds := self._holds(node.args[0], scope, row)) is not None:
                return self.into(node.args[1 if holds else 2], scope, row)
            case "lookup", _:
                return self._cell(replace(node, args=tuple(self._key(arg, scope, row) for arg in node.args)))
        return replace(node, args=tuple(self.into(arg, scope, row) for arg in node.args))

    def _at(self, node: Node, scope: tuple[str, ...], row: int) -> Node:
        """Substitute the value in the row that `at` selects, if the record tells which that is."""
        joins, value = self._derivation.joins, node.args[0]
        if value.text not in self._quantities:
            return node
        value_scope = tuple(self._quantities[value.text].scope)
        if is_join(node):
            rows = joins.joined_rows(node, scope, row)
        else:
            rows = joins.rows_seen(scope, row, value_scope)
            # With several extremes in one formula, the step's governing member may be that of another.
            if (
                sum(part.op == "call" and part.text in AGGREGATES for part in parse(self._step.formula or "").walk())
                == 1
            ):
                rows = self._derivation.governing_rows(value.text, self._step, rows)
        shown = self.into(value, value_scope, int(rows[0])) if len(rows) == 1 else value
        return node if shown == value else shown

    def _in_unit(self, node: Node, unit: str, scope: tuple[str, ...], row: int) -> Node:
        """Substitute into `node`. If that gives a single number, convert it to `unit`."""
        shown = self.into(node, scope, row)
        if shown.op != "number":
            return shown
        recorded = self._value(node, scope, row)
        is_recorded = isinstance(recorded, float)
        number = recorded if isinstance(recorded, float) else shown.number
        figures = figures_of(self._quantities[node.text].kind if is_recorded else "input", self._figures)
        converted = number * parse_unit(shown.text).factor / parse_unit(unit).factor
        return Node("number", text=unit.removeprefix("-"), number=float(format_number(converted, figures)))

    def _value(self, node: Node, scope: tuple[str, ...], row: int) -> float | str | Absence | None:
        if node.op != "name" or (quantity := self._quantities.get(node.text)) is None:
            return None
        return quantity.values.at(int(self._population.rows(scope, tuple(quantity.scope))[row]))

    def _holds(self, node: Node, scope: tuple[str, ...], row: int) -> bool | None:
        """Tell whether a flag or a test of a text holds, by the record. Return None for any other condition."""
        if node.op == "name":
            return {"yes": True, "no": False}.get(str(self._value(node, scope, row)))
        if node.op in ("==", "!=", "in") and all(arg.op == "text" for arg in node.args[1:]):
            text = self._value(node.args[0], scope, row)
            return (text in [arg.text for arg in node.args[1:]]) != (node.op == "!=") if isinstance(text, str) else None
        return None

    def _cell(self, lookup: Node) -> Node:
        """Return the table's cell if the keys are plain text, and otherwise the look-up unchanged."""
        name, column = lookup.text.split(".")
        table = self._derivation.assessment.tables.get(name)
        if table is None or table.columns[column] in ("text", "flag") or any(key.op != "text" for key in lookup.args):
            return lookup
        keys, place = [key.text for key in lookup.args], len(table.keys) + list(table.columns).index(column)
        cell = next((row[place] for row in table.rows if row[: len(keys)] == keys), "")
        try:
            return Node("number", text=table.columns[column].removeprefix("-"), number=float(cell))
        except ValueError:
            return lookup

    def _key(self, node: Node, scope: tuple[str, ...], row: int) -> Node:
        value = self._value(node, scope, row)
        return Node("text", text=value) if isinstance(value, str) else self.into(node, scope, row)

    def _spread(self, node: Node, scope: tuple[str, ...], row: int) -> Node:
        subjects, definitions = self._population.subjects, self._derivation.definitions
        names = needs_of(node.args)
        if node.text not in ("sum", "least", "greatest") or not all(name in definitions for name in names):
            return node
        inner = self._derivation.joins.ranges.aggregated(node)
        shared = subjects.shared(scope, inner)
        rows = np.flatnonzero(self._population.rows(inner, shared) == self._population.rows(scope, shared)[row])
        if len(rows) > 10 * _MOST_TERMS:
            return node
        picks = [self._holds(node.args[1], inner, member) if node.args[1:] else True for member in rows.tolist()]
        if None in picks or not 0 < picks.count(True) <= _MOST_TERMS:
            return node
        terms = [
            self.into(node.args[0], inner, member) for member, pick in zip(rows.tolist(), picks, strict=True) if pick
        ]
        if node.text == "sum" or len(terms) == 1:
            return reduce(lambda total, term: Node("+", (total, term)), terms)
        return Node("call", tuple(terms), "min" if node.text == "least" else "max")
