"""A submission's files to a Submission, with all faults raised at once."""

from collections.abc import Collection
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

from hullrule.files import Tree
from hullrule.files.scalars import parse_date
from hullrule.problems import InputError, Problems, located, quoted, refuse
from hullrule.rules.catalogue import Rulebook
from hullrule.rules.edition import Edition
from hullrule.rules.scopes import SUBJECT_TABLES
from hullrule.submission.binding import Binder
from hullrule.submission.context import Context
from hullrule.submission.keys import KeyHomes, assessment_keys, filled, refuse_unknown_keys
from hullrule.submission.merged_problems import merged
from hullrule.submission.model import IDENTITY_KEYS, OUTLINE_KEYS, SUBMISSION_FORMAT, Companions, Submission
from hullrule.submission.other_rules import pointers_to_other_rules
from hullrule.submission.source import Source, open_source
from hullrule.submission.structured import READERS
from hullrule.submission.tables import Table
from hullrule.submission.unread import account_for_sheets, refuse_forgotten_tables


def read_submission(path: Path, rulebook: Rulebook, *, without: Collection[str] = ()) -> Submission:
    """`without` names keys of the assessments that are skipped, as if they were absent."""
    source = open_source(path)
    root, problems = source.root, Problems()
    _check_outline(root, problems)
    binders = _binders(source, rulebook, without, problems)
    homes = KeyHomes(rulebook, (binder.context.edition for binder in binders))
    with problems.gather():
        refuse_unknown_keys(root, "", OUTLINE_KEYS, homes.home_of)
    _read_subjects(binders, rulebook, problems)
    for binder in binders:
        binder.context.notes += [*(source.workbook.notes if source.workbook else ()), *_overridden(root, binders)]
        with problems.gather():
            known = assessment_keys(binder.context.edition)
            refuse_unknown_keys(binder.tree, f"assessments.{binder.name}", known, homes.home_of)
        for section in ("ship", "environment"):
            with problems.gather():
                _account_for_keys(section, binder, binders, homes)
        binder.read_inputs()
    unused_sheets = []
    with problems.gather():
        unused_sheets = account_for_sheets(source, binders)
    with problems.gather():
        refuse_forgotten_tables(source.folder, binders)
    editions = [binder.context.edition for binder in binders]
    companions = Companions({edition.header.rule for edition in editions if edition.shipped})
    assessments = companions.assessments
    for binder in binders:
        with problems.gather():
            assessments.append(binder.assessment(_assessed(binder, binders), unused_sheets, companions))
    if problems.found:
        # A wrong rule is the likely cause of the other faults, so it comes first.
        raise InputError(*pointers_to_other_rules(root, binders), *merged(problems.found))
    ship = root.find(["ship"]).entries("ship")
    written = {key: entry.value for key, entry in ship.items() if isinstance(entry.value, str)}
    return Submission(source.file, source.folder, written, assessments)


def _check_outline(root: Tree, problems: Problems) -> None:
    """Raises at once where nothing further can be understood."""
    if not isinstance(root.value, dict):
        cause = "the file is empty" if root.value is None else "this is not a submission"
        raise refuse(root.where, "", cause, "It needs 'format', 'ship' and 'assessments'; 'hullrule init' writes one")
    if not (stated := root.get("format")):
        problems.add(root.where, "format", "this key is required", f"Add it, with the value {SUBMISSION_FORMAT}")
    elif stated.text("format") != str(SUBMISSION_FORMAT):
        cause = f"this program reads submission format {SUBMISSION_FORMAT}, not {quoted(stated.value)}"
        raise refuse(stated.where, "format", cause, "Correct the number, or upgrade hullrule")
    with problems.gather():
        ship = root.value.get("ship", Tree(None, root.where))
        name = ship.entries("ship").get("name", Tree(None, ship.where))
        if name.value is None:
            problems.add(name.where, "ship.name", "this is required", "Name the ship, or give its yard number")
        for key in IDENTITY_KEYS:
            with problems.gather():
                if entry := ship.get(key):
                    entry.text(f"ship.{key}")


def _binders(source: Source, rulebook: Rulebook, without: Collection[str], problems: Problems) -> list[Binder]:
    root, contract_date, binders = source.root, None, []
    if (ship := root.get("ship")) and (signed := ship.get("contract_date")):
        with problems.gather(), located(signed.where, "ship.contract_date"):
            contract_date = parse_date(signed.text("ship.contract_date"))
    with problems.gather():
        listed = root.get("assessments")
        if not listed or not listed.entries("assessments"):
            rules = ", ".join(dict.fromkeys(one.header.rule for one in rulebook.listings))
            where = root.find(["assessments"]).where
            raise refuse(where, "assessments", "the submission applies for nothing", f"Add one of: {rules}")
        for name, tree in listed.entries("assessments").items():
            with problems.gather():
                entries = {key: one for key, one in tree.entries(f"assessments.{name}").items() if key not in without}
                edition = _edition(name, tree, contract_date, rulebook)
                context = Context(
                    source.folder, edition.supplemented(_given_keys(replace(tree, value=entries), edition))
                )
                binders.append(Binder(name, replace(tree, value=entries), root, context))
    return binders


def _given_keys(tree: Tree, edition: Edition) -> list[str]:
    """Return those of the inputs that call for a supplement which the assessment fills in."""
    models = {declared.key: reader.model for declared in edition.inputs if (reader := READERS.get(declared.spec.type))}
    return [key for key in edition.supplements if filled(tree, key, getattr(models.get(key), "model_fields", ()))]


def _edition(name: str, tree: Tree, contract_date: date | None, rulebook: Rulebook) -> Edition:
    field = f"assessments.{name}"
    stated, edition = tree.get("rule"), tree.get("edition")
    rule = stated.text(f"{field}.rule") if stated else name
    rules = {one.header.rule for one in rulebook.listings}
    # The outputs give a decision under the assessment's name, where it would be taken for that other rule's.
    if stated and rule in rules and name.casefold() in rules - {rule}:
        cause = f"the assessment is named after one rule, but applies {rule}"
        raise refuse(stated.where, f"{field}.rule", cause, "Rename the assessment")
    if not stated and name not in rules and any(name in assessment_keys(one) for one in rulebook.editions()):
        fix = "Move it to the assessment's sheet" if tree.where.cell else "Indent it further"
        raise refuse(tree.where, field, "this is a key of an assessment, not the name of one", fix)
    with located(((edition if rule in rules else None) or stated or tree).where, field):
        return rulebook.select(rule, edition.text(f"{field}.edition") if edition else None, contract_date)


def _read_subjects(binders: list[Binder], rulebook: Rulebook, problems: Problems) -> None:
    opened: dict[object, Table] = {}
    for binder in binders:
        binder.read_subjects(opened)
    everywhere = {
        kind: {one for binder in binders for one in binder.context.ids.get(kind, ())} for kind in SUBJECT_TABLES
    }
    for binder in binders:
        binder.context.elsewhere = everywhere
        for kind, table in binder.tables.items():
            sharing = [
                other for other in binders if kind in other.tables and other.tables[kind].header_at is table.header_at
            ]
            known = ["id", *(one.key for other in sharing for one in other.declared(kind))]
            with problems.gather():
                binder.context.account_for_columns(table, known, partial(rulebook.knows, kind))


def _account_for_keys(section: str, binder: Binder, binders: list[Binder], homes: KeyHomes) -> None:
    """Refuse a key that no edition knows, and note one that only editions not applied for would read."""
    if (tree := binder.section(section)).value is None:
        return
    read = [*(IDENTITY_KEYS if section == "ship" else ())]
    read += [one.key for other in binders if other.section(section) is tree for one in other.declared(section)]
    unread = [key for key in tree.entries(section) if key not in read and homes.rulebook.knows(section, key)]
    binder.context.notes += [f"{section}.{key} is read by no rule applied for." for key in unread if tree.get(key)]
    refuse_unknown_keys(tree, section, [*read, *unread], homes.home_of)


def _overridden(root: Tree, binders: list[Binder]) -> list[str]:
    return [
        f"The submission's {key} is not read: every assessment has its own."
        for key in ("details", "loading_conditions", "environment", "structure")
        if root.get(key) and all(binder.part(key) is binder.tree.get(key) is not None for binder in binders)
    ]


def _assessed(binder: Binder, binders: list[Binder]) -> tuple[str, ...]:
    """Assessments of one rule cover the critical locations together."""
    names: list[str] = []
    for other in binders:
        if other.context.edition.header.rule == binder.context.edition.header.rule:
            names += other.context.ids.get(other.context.edition.header.subject, ())
            if location := other.inputs.get("location"):
                names += location.column.data[location.lines > 0].tolist()
    return tuple(dict.fromkeys(names))
