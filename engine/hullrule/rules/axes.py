"""An axis as definitions: a table of its members, and a value for each of the table's columns."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from hullrule.problems import Fault, Location, suggestion
from hullrule.rules import data_definitions, rule_definitions, spec
from hullrule.rules.analysis import Analyser
from hullrule.rules.edition import Definition


def members_of(declared: spec.AxisSpec) -> tuple[str, ...]:
    """Return the members' ids."""
    if "id" in declared.columns:
        raise Fault("'id' is the first cell of each member, and is not listed as a column", "Remove it from 'columns'")
    if unknown := [column for column in declared.symbols if column not in declared.columns]:
        raise Fault(f"{unknown[0]!r} has a symbol, but is not a column", suggestion(unknown[0], declared.columns))
    if not all(row and row[0].strip() for row in declared.rows):
        raise Fault("a member has no id", "Start each member with its id")
    return tuple(row[0] for row in declared.rows)


def axis_definitions(
    name: str, declared: spec.AxisSpec, where: Location, analyser: Analyser
) -> Iterator[tuple[str, Callable[[], Definition]]]:
    """Yield each name that the axis defines, with the function that builds its definition."""
    cited = declared.model_dump(include={*spec.Cited.model_fields, "columns", "checks", "sums"})
    table = spec.TableSpec(**cited, keys={"id": "text"}, rows=declared.rows)
    yield name, partial(data_definitions.table, name, table, where)
    for column in declared.columns:
        yield f"{name}.{column}", partial(_column, name, column, declared, where, analyser)


def _column(axis: str, column: str, declared: spec.AxisSpec, where: Location, analyser: Analyser) -> Definition:
    rule = spec.RuleSpec(
        id=column,
        clause=declared.clause,
        title=f"{declared.title}: {column.replace('_', ' ')}",
        per=[axis],
        symbol=declared.symbols.get(column, ""),
        value=f"{axis}[{axis}.id].{column}",
    )
    return replace(rule_definitions.rule(rule, where, analyser, {}), name=f"{axis}.{column}")
