"""An edition once it is loaded and checked."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from numpy.typing import NDArray

from hullrule.expressions import Node
from hullrule.expressions.types import Type
from hullrule.problems import Location
from hullrule.rules import spec
from hullrule.rules.calculator import Calculator
from hullrule.rules.ranging import Ranges
from hullrule.rules.scopes import SUBJECT_TABLES, Scope, Subjects


@dataclass(frozen=True, kw_only=True)
class Definition:
    """Anything that an expression can name."""

    name: str
    where: Location
    title: str
    clause: str
    type: Type
    scope: Scope = ()
    unit: str = ""
    symbol: str = ""
    needs: tuple[str, ...] = ()
    refers_to: str = ""
    """The kind of subject whose id it holds, if any."""
    written: spec.Formula | None = None
    """A rule or function as its file has it. In its `spec`, the names in the expressions are resolved."""


@dataclass(frozen=True, kw_only=True)
class Input(Definition):
    spec: spec.InputSpec
    section: str
    """`ship`, `condition`, `environment`, `detail`, `assessment`, an input table's name, or `engine`."""
    key: str
    is_option: bool = False


@dataclass(frozen=True, kw_only=True)
class Constant(Definition):
    spec: spec.ConstantSpec
    value: Any


@dataclass(frozen=True, kw_only=True)
class Table(Definition):
    spec: spec.TableSpec
    columns: Mapping[str, NDArray[Any]]
    """Keys and values alike, in SI units."""
    types: Mapping[str, Type]


@dataclass(frozen=True, kw_only=True)
class Function(Definition):
    spec: spec.FunctionSpec
    steps: Mapping[str, Node]
    formula: Node


@dataclass(frozen=True, kw_only=True)
class Value(Definition):
    spec: spec.RuleSpec
    when: Node | None
    formula: Node
    """Cases are folded into one chain of conditionals."""


@dataclass(frozen=True, kw_only=True)
class Calculation(Definition):
    spec: spec.RuleSpec
    when: Node | None
    calculator: Calculator
    arguments: Mapping[str, Node]


@dataclass(frozen=True, kw_only=True)
class Calculated(Definition):
    """One output of a calculation, named `calculation.output`."""

    calculation: str
    output: str


@dataclass(frozen=True, kw_only=True)
class Check(Definition):
    """A requirement, a declaration (no `condition`) or a note."""

    spec: spec.RuleSpec
    when: Node | None
    condition: Node | None


@dataclass(frozen=True)
class Change:
    action: str
    """`chosen`, `changed`, `removed` or `added`."""
    name: str
    clause: str
    title: str
    detail: str


@dataclass(frozen=True)
class Amendment:
    """The edition that is extended, and what is changed in it."""

    rule: str
    edition: str
    sha256: str
    changes: tuple[Change, ...]


@dataclass(frozen=True)
class Edition:
    header: spec.Header
    subjects: Subjects
    definitions: Mapping[str, Definition]
    """In the order of the files."""
    input_tables: Mapping[str, spec.InputTableSpec]
    scatter_diagrams: Mapping[str, spec.ScatterSpec]
    groups: Mapping[str, str]
    readings: Mapping[str, spec.ReadingSpec]
    clauses: spec.ClauseLedger
    files: Mapping[str, bytes] = field(repr=False)
    """Every file that it was made from, by its path below the rulebook's root."""
    sha256: str
    shipped: bool = True
    replaces_shipped: bool = False
    reserved_notations: tuple[str, ...] = ()
    """Of a user's edition: the patterns of the shipped notations, none of which it may give."""
    amendments: tuple[Amendment, ...] = ()
    """This edition's own, then that of the edition that it extends, and so on."""
    restatements: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """By rule, the hash of an earlier wording for the hash of the present one."""
    renamed: Mapping[str, str] = field(default_factory=dict)
    """The name as written, by the name that an entry was given to avoid a clash."""
    supplements: Mapping[str, Callable[[], "Edition"]] = field(default_factory=dict, repr=False, compare=False)
    """By the input that calls for it. Each is compiled when it is first asked for."""

    def supplemented(self, given: Collection[str]) -> "Edition":
        """Return the edition as it applies to an assessment that gives these inputs."""
        compiled = next((load() for key, load in self.supplements.items() if key in given), None)
        if compiled is None:
            return self
        return replace(compiled, shipped=self.shipped, replaces_shipped=self.replaces_shipped)

    @property
    def label(self) -> str:
        return f"{self.header.rule} {self.header.edition}"

    @property
    def ranges(self) -> Ranges:
        return Ranges(self.subjects, self.definitions.__getitem__)

    @cached_property
    def names_in_rules(self) -> set[str]:
        """All names but those of the inputs that no rule reads."""
        rules = [name for name, definition in self.definitions.items() if not isinstance(definition, Input)]
        return self.upstream([*rules, *(name for check in self.checks for name in check.spec.rests_on)])

    @property
    def subject_tables(self) -> dict[str, str]:
        """The keys of a submission that list details and conditions, for those of the two that the edition needs."""
        if self.header.subject == "detail":
            return SUBJECT_TABLES
        used = {kind for table in self.input_tables.values() for kind in table.keys} | {self.header.subject}
        for name in self.names_in_rules:
            used |= {*self.definitions[name].scope, self.definitions[name].refers_to}
        return {kind: key for kind, key in SUBJECT_TABLES.items() if kind in used}

    @property
    def structure_tables(self) -> dict[str, spec.InputTableSpec]:
        """The input tables that a submission names under `structure`."""
        return {name: table for name, table in self.input_tables.items() if table.under}

    def without_structure(self, inputs: Iterable[Input]) -> list[Input]:
        """Leave out the inputs that belong with a structure, if the edition can do without one."""
        is_optional = self.header.optional_structure
        return [one for one in inputs if not (is_optional and one.where.file.startswith(f"{spec.STRUCTURE}/"))]

    def beside(self, present: Collection[str]) -> "Edition":
        """Return the edition without the requirements that `only_with` or `not_with` rule out."""
        absent = {
            check.name
            for check in self.checks
            if check.spec.only_with not in (None, *present) or check.spec.not_with in present
        }
        kept = {name: definition for name, definition in self.definitions.items() if name not in absent}
        return replace(self, definitions=kept) if absent else self

    @property
    def assessment_tables(self) -> dict[str, spec.InputTableSpec]:
        """The input tables that an assessment names."""
        return {name: table for name, table in self.input_tables.items() if not table.under}

    @property
    def inputs(self) -> list[Input]:
        return [one for one in self.definitions.values() if isinstance(one, Input)]

    @property
    def checks(self) -> list[Check]:
        return [one for one in self.definitions.values() if isinstance(one, Check)]

    @property
    def alternatives(self) -> dict[str, spec.Alternative]:
        return {one.id: one for reading in self.readings.values() for one in reading.alternatives}

    def upstream(self, names: Iterable[str]) -> set[str]:
        """`names`, and all that they depend on."""
        found: set[str] = set()
        waiting = list(names)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                waiting.extend(self.definitions[name].needs)
        return found

    def downstream(self, names: Iterable[str]) -> set[str]:
        """`names`, and all that depends on them."""
        found = set(names)
        while more := {one.name for one in self.definitions.values() if found.intersection(one.needs)} - found:
            found |= more
        return found
