"""The files of an edition to an Edition, with every fault given by file, line and clause."""

import hashlib
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from itertools import takewhile
from typing import Any

from hullrule.expressions import parse
from hullrule.expressions.operations import CONSTANTS
from hullrule.expressions.quantities import resolved
from hullrule.expressions.types import FLAG
from hullrule.files import Tree
from hullrule.problems import Fault, InputError, Location, Problems, located, refuse, suggestion
from hullrule.rules import data_definitions, rule_definitions, spec
from hullrule.rules.advice_roles import check_role
from hullrule.rules.analysis import PLACEHOLDER, Analyser, name_fix, needs_of
from hullrule.rules.axes import axis_definitions, members_of
from hullrule.rules.blocks import is_from_block
from hullrule.rules.calculator import Calculator
from hullrule.rules.edition import Calculation, Check, Constant, Definition, Edition, Table, Value
from hullrule.rules.first_names import FIRST_FUNCTIONS
from hullrule.rules.formulas import replacement, step_names
from hullrule.rules.scopes import Subjects
from hullrule.rules.sources import Sources

_SECTIONS = {
    "ship": ("ship.", ()),
    "condition": ("condition.", ("condition",)),
    "environment": ("environment.", ()),
    "detail": ("", ("detail",)),
    "assessment": ("", ()),
}
_LONGEST_CHAIN = 60


@dataclass(frozen=True)
class Extensions:
    """What the program offers a rulebook."""

    calculators: Mapping[str, Calculator]
    structured_inputs: Collection[str]


@dataclass(frozen=True)
class _Pending:
    where: Location
    label: str
    build: Callable[[], Definition]


def compile_edition(sources: Sources, extensions: Extensions) -> Edition:
    sources.problems.raise_any()
    return _Compiler(sources, extensions).edition()


class _Compiler:
    def __init__(self, sources: Sources, extensions: Extensions) -> None:
        self.sources = sources
        self.extensions = extensions
        self.problems = Problems()
        self.pending: dict[str, _Pending] = {}
        self.done: dict[str, Definition] = {}
        self.failed: set[str] = set()
        self.open: list[str] = []
        self.input_tables: dict[str, spec.InputTableSpec] = self._merged("input_tables")
        self.subjects = self._subjects()
        readings = [reading for part, _ in sources.parts for reading in part.readings]
        self.replaced = {name for reading in readings for other in reading.alternatives for name in other.set}
        functions = [function.id for part, _ in sources.parts for function in part.functions]
        self.analyser = Analyser(self.subjects, self._lookup, names=self.pending, functions=functions)

    @contextmanager
    def _at(self, where: Location, label: str) -> Iterator[None]:
        with self.problems.gather(), located(where, label):
            yield

    def _merged(self, section: str) -> dict[str, Any]:
        merged: dict[str, Any] = {}
        for part, tree in self.sources.parts:
            entries = getattr(part, section)
            listed = isinstance(entries, list)
            for step, entry in enumerate(entries) if listed else entries.items():
                if (name := entry.id if listed else str(step)) in merged:
                    self.problems.add(tree.find([section, step]).where, name, "this is defined twice", "Keep one")
                merged[name] = entry
        return merged

    def _subjects(self) -> Subjects:
        parents: dict[str, tuple[str, ...]] = {"detail": (), "condition": ()}
        axes: dict[str, tuple[str, ...]] = {}
        for part, tree in self.sources.parts:
            for name, axis in part.axes.items():
                with self._at(tree.find(["axes", name]).where, name):
                    if name in (*parents, "ship", "environment", "submission"):
                        raise Fault(f"the subject {name!r} already exists", "Name it otherwise")
                    parents[name], axes[name] = (), members_of(axis)
        for part, tree in self.sources.parts:
            for name, table in part.input_tables.items():
                with self._at(tree.find(["input_tables", name]).where, name):
                    keys = Subjects(parents, axes).scope(table.keys)
                    if table.subject in (*parents, "ship"):
                        raise Fault(f"the subject {table.subject!r} already exists", "Name it otherwise")
                    if table.subject:
                        parents[table.subject] = keys
        self.problems.raise_any()
        return Subjects(parents, axes)

    def _declare(self, name: str, clause: str, where: Location, build: Callable[[], Definition]) -> None:
        label = f"{name} (clause {clause})" if clause else name
        if name in self.pending:
            self.problems.add(where, label, f"this name is also defined at {self.pending[name].where}", "Rename one")
        elif name in (*FIRST_FUNCTIONS, *CONSTANTS, "true", "false"):
            self.problems.add(where, label, "this name belongs to the rule language", "Rename it")
        else:
            self.pending[name] = _Pending(where, label, build)

    def _declare_input(self, name: str, one: spec.InputSpec, section: str, scope: Any, at: Tree, option: bool) -> None:
        def build() -> Definition:
            structured = self.extensions.structured_inputs
            if one.refers_to and (kind := one.refers_to) not in self.subjects.parents:
                raise Fault(f"{kind!r} is not a subject", suggestion(kind, self.subjects.parents))
            made = data_definitions.declared_input(name, one, section, scope, at.where, structured)
            return replace(made, is_option=option)

        self._declare(name, one.clause, at.where, build)

    def _declare_file(self, part: spec.RulebookFile, tree: Tree) -> None:
        for section, (prefix, scope) in _SECTIONS.items():
            for key, one in getattr(part.inputs, section).items():
                self._declare_input(prefix + key, one, section, scope, tree.find(["inputs", section, key]), False)
        for name, table in part.input_tables.items():
            at = tree.find(["input_tables", name])
            scope = self.subjects.scope([table.subject] if table.subject else table.keys)
            for key, one in table.fields.items():
                field = f"{table.prefix or table.subject or name}.{key}"
                self._declare_input(field, one, name, scope, at.find(["fields", key]), False)
            for key, one in table.options.items():
                self._declare_input(f"{name}.{key}", one, name, (), at.find(["options", key]), True)
        for section, make in (("constants", data_definitions.constant), ("tables", data_definitions.table)):
            for name, data in getattr(part, section).items():
                where = tree.find([section, name]).where
                self._declare(name, data.clause, where, partial(make, name, data, where))
        for axis_name, axis in part.axes.items():
            where = tree.find(["axes", axis_name]).where
            for name, make_definition in axis_definitions(axis_name, axis, where, self.analyser):
                self._declare(name, axis.clause, where, make_definition)
        for number, function in enumerate(part.functions):
            where = tree.find(["functions", number]).where
            self._declare(
                function.id, function.clause, where, partial(rule_definitions.function, function, where, self.analyser)
            )
        for number, rule in enumerate(part.rules):
            where = tree.find(["rules", number]).where
            for step, name in step_names(rule).items():
                step_at = tree.find(["rules", number, "where", step]).where
                build = partial(
                    rule_definitions.step, rule, step, step_at, self.analyser, is_replaced=name in self.replaced
                )
                self._declare(name, rule.clause, step_at, build)
            build = partial(rule_definitions.rule, rule, where, self.analyser, self.extensions.calculators)
            if rule.when and is_from_block(when_at := tree.find(["rules", number, "when"]).where, where):
                build = partial(self._build_in_block, build, rule, when_at)
            self._declare(rule.id, rule.clause, where, build)

    def _build_in_block(self, build: Callable[[], Definition], rule: spec.RuleSpec, when_at: Location) -> Definition:
        """Check a block's `when` first, so that a fault in it is given at the block's line."""
        scope = self.subjects.scope(rule.per)
        with located(when_at, f"when, for {rule.id}"):
            self.analyser.check(parse(resolved(rule.when or "", self.pending)), scope, FLAG)
        return build()

    def _lookup(self, name: str) -> Definition:
        owner = name if name in self.pending else name.partition(".")[0]
        if name not in self.done and owner in self.pending:
            self._build(owner)
        if name not in self.done:
            raise Fault(f"the name {name!r} is not defined", name_fix(name, [*self.pending, *self.done]))
        return self.done[name]

    def _build(self, name: str) -> None:
        if name in self.done:
            return
        if name in self.failed:
            raise InputError()
        if name in self.open:
            cycle = " → ".join([*self.open[self.open.index(name) :], name])
            raise Fault(f"the value depends on itself: {cycle}", "Break the cycle")
        if len(self.open) > _LONGEST_CHAIN:
            raise Fault(f"over {_LONGEST_CHAIN} values wait on later ones", "Define values before they are used")
        pending = self.pending[name]
        self.open.append(name)
        try:
            with located(pending.where, pending.label):
                self.done[name] = made = pending.build()
        except InputError:
            self.failed.add(name)
            raise
        finally:
            self.open.pop()
        if isinstance(made, Calculation):
            self.done |= {output.name: output for output in rule_definitions.outputs(made)}

    def edition(self) -> Edition:
        headers = [(part.edition, tree.find(["edition"]).where) for part, tree in self.sources.parts if part.edition]
        if len(headers) > 1:
            raise refuse(headers[1][1], "edition", "the edition already has a header", "Keep the one in edition.yaml")
        header, where = headers[0]
        for one in data_definitions.engine_inputs(self.subjects, where):
            self._declare(one.name, "", where, partial(replace, one))
        if any(table.under for table in self.input_tables.values()):
            self._declare(spec.STRUCTURE, "", where, partial(data_definitions.structure_input, where))
        for part, tree in self.sources.parts:
            self._declare_file(part, tree)
        for name in self.pending:
            with self.problems.gather():
                self._build(name)
        self.problems.raise_any()
        edition = self._assembled(header)
        self._check_references(edition, where)
        self.problems.raise_any()
        return edition

    def _assembled(self, header: spec.Header) -> Edition:
        order = {name: number for number, name in enumerate(self.pending)}
        names = sorted(self.done, key=lambda name: order[name if name in order else name.partition(".")[0]])
        ledgers = [part.clauses for part, _ in self.sources.parts]
        files = dict(sorted(self.sources.files.items()))
        listing = "".join(f"{hashlib.sha256(content).hexdigest()}  {name}\n" for name, content in files.items())
        return Edition(
            header=header,
            subjects=self.subjects,
            definitions={name: self.done[name] for name in names},
            input_tables=self.input_tables,
            scatter_diagrams=self._merged("scatter_diagrams"),
            groups=self._merged("groups"),
            readings=self._merged("readings"),
            clauses=spec.ClauseLedger(
                numbered=[clause for ledger in ledgers for clause in ledger.numbered],
                informative={clause: why for ledger in ledgers for clause, why in ledger.informative.items()},
                society={clause: why for ledger in ledgers for clause, why in ledger.society.items()},
            ),
            files=files,
            sha256=hashlib.sha256(listing.encode()).hexdigest(),
        )

    def _check_references(self, edition: Edition, header_at: Location) -> None:
        for name, pending in self.pending.items():
            with self._at(pending.where, pending.label):
                self._check_definition(edition, self.done[name])
        for part, tree in self.sources.parts:
            for number, reading in enumerate(part.readings):
                with self._at(tree.find(["readings", number]).where, f"{reading.id} (clause {reading.clause})"):
                    for alternative in reading.alternatives:
                        self._check_alternative(edition, alternative)
        for role in edition.header.advice:
            with self._at(header_at, f"edition.advice.{role}"):
                check_role(edition, role)
        with self._at(header_at, "edition"):
            for name in PLACEHOLDER.findall(edition.header.notation or ""):
                self.analyser.check(parse(name), ())
            if edition.header.governing and not isinstance(self._lookup(edition.header.governing), Check):
                raise Fault("'governing' must name a requirement")
            _check_main_subject(edition)

    def _check_definition(self, edition: Edition, definition: Definition) -> None:
        declared: Any = getattr(definition, "spec", None)
        cited = [one for part in (declared, *getattr(declared, "cases", ())) for one in getattr(part, "readings", ())]
        if unknown := [reading for reading in cited if reading not in edition.readings]:
            raise Fault(f"there is no reading {unknown[0]!r}", suggestion(unknown[0], edition.readings))
        if isinstance(definition, Table):
            for check in definition.spec.checks:
                condition = parse(resolved(check, {*self.pending, *definition.types}))
                replace(self.analyser, local=definition.types).check(condition, (), FLAG)
        if isinstance(definition, Value) and declared.result:
            _refuse_second_result(edition, definition)
        if isinstance(definition, Check):
            if declared.group and declared.group not in edition.groups:
                raise Fault(f"there is no group {declared.group!r}", suggestion(declared.group, edition.groups))
            for name in declared.rests_on:
                self._lookup(name)
            if definition.name in edition.groups:
                raise Fault("a group has the same name, so a declaration could mean either", "Rename one")
            for name in sorted(edition.upstream([definition.name])):
                if getattr(getattr(edition.definitions[name], "spec", None), "guidance", False):
                    raise Fault(f"{name!r} is guidance, and must stay outside the decision")

    def _check_alternative(self, edition: Edition, alternative: spec.Alternative) -> None:
        replaced: dict[str, Definition] = {}
        for name, text in alternative.set.items():
            target = self._lookup(name)
            if not isinstance(target, Constant | Value):
                raise Fault(f"an alternative may replace a constant or a derived value, and {name!r} is neither")
            formula = replacement(target, text, self.pending)
            self.analyser.check(formula, target.scope, replace(target.type, choices=None))
            replaced[name] = replace(target, needs=needs_of([formula, getattr(target, "when", None)]))
        varied = replace(edition, definitions={**edition.definitions, **replaced})
        for name, definition in replaced.items():
            if name in varied.upstream(definition.needs):
                raise Fault(f"the replacement for {name!r} depends on a value that it replaces")


def _check_main_subject(edition: Edition) -> None:
    header, subjects = edition.header, edition.subjects
    allowed = [kind for kind in subjects.parents if kind not in (*subjects.axes, "condition")]
    if header.subject not in allowed:
        raise Fault(f"{header.subject!r} cannot be the main subject", f"Use one of: {', '.join(allowed)}")
    governing = edition.definitions.get(header.governing or "")
    if header.subject != "detail" and governing and header.subject not in subjects.reach(governing.scope):
        raise Fault(f"the governing requirement is not per {header.subject}", "Name one that is, or change 'subject'")


def _refuse_second_result(edition: Edition, value: Value) -> None:
    """Two values may share a result's name where `when` keeps them apart."""
    for other in takewhile(lambda one: one is not value, edition.definitions.values()):
        if not isinstance(other, Value) or (other.when and value.when):
            continue
        if (other.spec.result, other.scope) == (value.spec.result, value.scope):
            raise Fault(f"{other.name!r} gives the result {value.spec.result!r} already", "Give each its own name")
