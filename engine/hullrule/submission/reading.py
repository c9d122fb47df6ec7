"""A submission's files to a Submission, with all faults raised at once."""

from datetime import date
from functools import partial
from pathlib import Path

from hullrule.documents import Folder, Tree, read_yaml, validate
from hullrule.documents.scalars import parse_date
from hullrule.problems import Location, Problems, located, refuse
from hullrule.rules.catalogue import Rulebook
from hullrule.submission.binding import Binder, refuse_unknown_keys
from hullrule.submission.context import Context
from hullrule.submission.model import SUBJECT_TABLES, SUBMISSION_FORMAT, Submission, SubmissionFile
from hullrule.submission.tables import Table

_DEFAULT_NAME = "submission.yaml"
_IDENTITY = ("name", "revision")


def read_submission(path: Path, rulebook: Rulebook) -> Submission:
    path = path / _DEFAULT_NAME if path.is_dir() else path
    if not path.is_file():
        raise refuse(Location(str(path)), "", "there is no such file", "Name a submission, or a folder that holds one")
    folder = Folder(path.parent)
    root = read_yaml(folder.read(path.name, Location(path.name), ""), path.name)
    if (stated := root.get("format")) and stated.value != str(SUBMISSION_FORMAT):
        cause = f"this program reads submission format {SUBMISSION_FORMAT}, not {stated.value}"
        raise refuse(stated.where, "format", cause, "Correct the number, or upgrade hullrule")
    problems = Problems()
    with problems.gather():
        validate(SubmissionFile, root, "")
    with problems.gather():
        ship = root.get("ship")
        if ship and ship.entries("ship") is not None and not ship.get("name"):
            problems.add(ship.where, "ship.name", "this key is required", "Name the ship, or give its yard number")
    if not ship or not isinstance(ship.value, dict):
        problems.raise_any()
    binders = _binders(root, folder, rulebook, problems)
    _read(binders, rulebook, problems)
    assessments = []
    for binder in binders:
        with problems.gather():
            assessments.append(binder.assessment(_assessed(binder, binders)))
    problems.raise_any()
    written = {
        key: entry.value for key, entry in root.find(["ship"]).entries("ship").items() if isinstance(entry.value, str)
    }
    return Submission(path.name, folder, written, assessments)


def _binders(root: Tree, folder: Folder, rulebook: Rulebook, problems: Problems) -> list[Binder]:
    contract_date: date | None = None
    if signed := root.find(["ship"]).get("contract_date"):
        with problems.gather(), located(signed.where, "ship.contract_date"):
            contract_date = parse_date(signed.text("ship.contract_date"))
    binders = []
    with problems.gather():
        listed = root.get("assessments")
        if not listed or not listed.entries("assessments"):
            rules = ", ".join(dict.fromkeys(one.header.rule for one in rulebook.listings))
            raise refuse(
                (listed or root).where, "assessments", "the submission applies for nothing", f"Add one of: {rules}"
            )
        for name, tree in listed.entries("assessments").items():
            field = f"assessments.{name}"
            with problems.gather():
                tree.entries(field)
                rule, edition = tree.get("rule"), tree.get("edition")
                with located((edition or rule or tree).where, field):
                    chosen = rulebook.select(
                        rule.text(field) if rule else name, edition.text(field) if edition else None, contract_date
                    )
                binders.append(Binder(name, tree, root, Context(folder, chosen)))
    return binders


def _read(binders: list[Binder], rulebook: Rulebook, problems: Problems) -> None:
    opened: dict[int, Table] = {}
    for binder in binders:
        binder.read_subjects(opened)
    everywhere = {
        kind: {one for binder in binders for one in binder.context.ids.get(kind, ())} for kind in SUBJECT_TABLES
    }

    def in_any_edition(section: str, key: str) -> bool:
        return any(
            one.section == section and one.key == key for edition in rulebook.editions() for one in edition.inputs
        )

    for binder in binders:
        binder.context.elsewhere = everywhere
        for section in ("ship", "environment"):
            known = [*(_IDENTITY if section == "ship" else ()), *(one.key for one in binder.declared(section))]
            if tree := binder.root.get(section) if section == "ship" else binder.part(section):
                with problems.gather():
                    refuse_unknown_keys(tree, section, known, partial(in_any_edition, section))
        for kind, table in binder.tables.items():
            known = [
                "id",
                *(one.key for other in binders if other.tables.get(kind) is table for one in other.declared(kind)),
            ]
            with problems.gather():
                binder.context.account_for_columns(table, known, partial(in_any_edition, kind))
        binder.read_inputs()


def _assessed(binder: Binder, binders: list[Binder]) -> tuple[str, ...]:
    """Assessments of one rule cover the critical locations together."""
    names: list[str] = []
    for other in binders:
        if other.context.edition.header.rule == binder.context.edition.header.rule:
            names += other.context.ids.get("detail", ())
            if location := other.inputs.get("location"):
                names += location.column.data[location.lines > 0].tolist()
    return tuple(dict.fromkeys(names))
