"""A check, from the submission's files to its published folder."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from hullrule.assess.pipeline import compute, open_rulebook
from hullrule.cases.entering import rulings_in_force, writing_case
from hullrule.cases.extract import LedgerExtract
from hullrule.cases.lookalikes import namesakes
from hullrule.cases.register import Register
from hullrule.cases.snapshot import snapshot_of
from hullrule.cases.warnings import warnings_on
from hullrule.integrity import environment
from hullrule.integrity.evidence import LOGO_MEMBER, RULINGS_MEMBER, pack_evidence, too_large
from hullrule.integrity.manifest import (
    EVIDENCE_FILE,
    MANIFEST_FILE,
    MANIFEST_FORMAT,
    REPORT_PDF,
    EditionUsed,
    Manifest,
    is_unchanged,
    read_manifest,
)
from hullrule.integrity.output_folder import publishing_check, refuse_foreign_files
from hullrule.integrity.seal import with_seal
from hullrule.ledger.chain import Ledger
from hullrule.ledger.events import describe
from hullrule.problems import Fault, InputError, Location, Problems, quoted, refuse, suggestion
from hullrule.record import Record, load_record
from hullrule.record.model import FileRecord
from hullrule.render.outputs import FORMATS, render_outputs
from hullrule.render.presentation import Presentation, read_logo
from hullrule.review.applying import with_rulings
from hullrule.review.identity import Identity
from hullrule.review.rulings import Ruling, dump_rulings, read_rulings
from hullrule.rules.catalogue import Rulebook
from hullrule.storage.disk import sha256_of, sha256_of_file
from hullrule.storage.publication import recover
from hullrule.storage.stored_json import digest_of, dump_stored, sealed
from hullrule.submission.reading import read_submission
from hullrule.submission.source import submission_file
from hullrule.workflows.arguments import LedgerRef, StrPath, names_in, optional_ledger, optional_path


@dataclass(frozen=True)
class CheckOptions:
    formats: tuple[str, ...] = tuple(FORMATS)
    rulebook: Path | None = None
    presentation: Presentation = field(default_factory=Presentation)
    rulings: Path | None = None
    ledger: Ledger | None = None
    offered: tuple[Ruling, ...] = ()
    """The rulings of a file that was read on another machine."""


@dataclass(frozen=True)
class CheckResult:
    record: Record = field(repr=False)
    folder: Path
    notices: tuple[str, ...]
    """What the user should be told beside the summary."""


def check(
    submission: StrPath,
    *,
    out: StrPath,
    formats: str | Iterable[str] = FORMATS,
    rulebook: StrPath | None = None,
    details: str | Iterable[str] = (),
    logo: StrPath | None = None,
    header: str = "",
    rulings: StrPath | None = None,
    ledger: LedgerRef | None = None,
) -> CheckResult:
    """Check a submission, and write into `out` its record, its reports and the evidence to repeat it.

    `formats` are any of pdf, html, json, csv and xlsx. `rulebook` is a folder of further editions. `details` are worked
    through in the reports in place of the worst ones, and `logo` and `header` stand on each page. The check is entered in
    `ledger`, which is made if it does not exist, and follows the ledger's rulings. Those in the file `rulings` are
    taken in too.
    """
    folder = Path(out)
    try:
        worked = tuple(dict.fromkeys(filter(None, names_in(details))))
        presentation = Presentation(worked, read_logo(Path(logo)) if logo else None, header)
        options = CheckOptions(
            parse_formats(formats),
            optional_path(rulebook),
            presentation,
            optional_path(rulings),
            optional_ledger(ledger),
        )
        return run_check(Path(submission), folder, options)
    except InputError as error:
        if (folder / "record.json").exists():
            error.add_note(f"{folder} is unchanged. It holds an earlier run, which says nothing about this submission.")
        raise


def parse_formats(formats: str | Iterable[str]) -> tuple[str, ...]:
    chosen, problems = [name.lower() for name in names_in(formats)], Problems()
    for name in chosen:
        if name not in FORMATS:
            problems.add(Location("`formats`"), "", f"{quoted(name)} is not a format", suggestion(name, FORMATS))
    problems.raise_any()
    return tuple(name for name in FORMATS if name in chosen)


def run_check(path: Path, out: Path, options: CheckOptions) -> CheckResult:
    """Check the submission at `path` into `out`. If anything is raised, `out` is as it was."""
    problems = Problems()
    with problems.gather():
        refuse_foreign_files(out)
    with problems.gather():
        register = Register(options.ledger.entries_if_any() if options.ledger else ())
    with problems.gather():
        offered = offered_rulings(path, options)
    with problems.gather():
        rulebook = open_rulebook(options.rulebook)
        submission = read_submission(path, rulebook)
    problems.raise_any()
    ship = Identity.of(submission.ship)
    rule_sets = {assessment.edition.header.rule for assessment in submission.assessments}
    rulings = _rulings_for(ship, rule_sets, register, offered)
    record = with_rulings(compute(submission, options.presentation.details), rulings)
    files = render_outputs(record, options.formats, options.presentation)
    if REPORT_PDF in files:
        files[REPORT_PDF] = with_seal(files[REPORT_PDF])
    others = {LOGO_MEMBER: options.presentation.logo} if options.presentation.logo else {}
    others |= {RULINGS_MEMBER: dump_rulings(rulings)} if rulings else {}
    files[EVIDENCE_FILE] = pack_evidence(submission, record, others)
    manifest = _manifest(record, files, options, _request(options, rulebook, rulings))
    files[MANIFEST_FILE] = dump_stored(manifest)
    with publishing_check(out, files) as notices:
        if options.ledger and not isinstance(options.ledger, LedgerExtract):
            notices += enter_check(options.ledger, record, manifest, rulings, offered)
    if offered and not rulings and not any(ruling.identity.likeness(ship) for ruling in offered):
        ships = ", ".join(dict.fromkeys(str(ruling.identity) for ruling in offered))
        notices.append(f"No ruling was applied: those in {options.rulings} are on {ships}, not {ship}.")
    return CheckResult(record, out, tuple(notices))


def enter_check(
    ledger: Ledger, record: Record, manifest: Manifest, applied: Sequence[Ruling], offered: Sequence[Ruling]
) -> list[str]:
    """Enter a check that was just made, and take in a file's rulings. Return what the user should be told."""
    snapshot, is_new = snapshot_of(record, applied), not ledger.exists()
    with writing_case(ledger, Identity.of(record.ship)) as opened:
        known = len(opened.case.of_kind("identity"))
        opened.take_in(offered)
        opened.enter_check(record, manifest, snapshot)
    notices = [f"A new ledger was started: {ledger.name}."] if is_new else []
    notices += [describe(entry) for entry in opened.case.of_kind("identity")[known:]]
    return [*notices, *namesakes(opened.register, opened.case), *warnings_on(opened.register, opened.case)]


def _rulings_for(
    ship: Identity, rule_sets: Collection[str], register: Register, offered: Sequence[Ruling]
) -> list[Ruling]:
    rulings = rulings_in_force(register, register.find(ship), offered)
    return [ruling for ruling in rulings if ruling.edition_rule in rule_sets]


def is_finished(path: Path, out: Path, options: CheckOptions) -> bool:
    """Tell whether `out` holds, intact, just what `run_check` would write now. Nothing is calculated."""
    try:
        recover(out)
        manifest, rulebook = read_manifest(out), open_rulebook(options.rulebook)
        folder = path if path.is_dir() else path.parent
        register = Register(options.ledger.entries() if options.ledger else ())
        ship = Identity.of(load_record(out).ship) if options.ledger or options.rulings else Identity(name=manifest.ship)
        rule_sets = {edition.rule for edition in manifest.editions}
        rulings = _rulings_for(ship, rule_sets, register, offered_rulings(path, options))
        return (
            is_unchanged(manifest, out)
            and submission_file(path).name == manifest.submission
            and manifest.software == environment.software()
            and manifest.request == _request(options, rulebook, rulings)
            and all(sha256_of_file(out / file.path) == file.sha256 for file in manifest.outputs)
            and all(sha256_of_file(folder / file.path) == file.sha256 for file in manifest.inputs)
            and not _has_new_table(folder, out, manifest)
            and all(rulebook.select(used.rule, used.edition).sha256 == used.sha256 for used in manifest.editions)
            and (options.ledger is None or register.find(ship).has_manifest(manifest.sha256))
        )
    except (InputError, Fault, OSError):
        return False


def _has_new_table(folder: Path, out: Path, manifest: Manifest) -> bool:
    """A table that no key names is no input, but may be a reason to refuse the submission."""
    known, since = {file.path for file in (*manifest.inputs, *manifest.outputs)}, (out / MANIFEST_FILE).stat().st_mtime
    others = (path.stat() for path in folder.glob("*.csv") if path.name not in known)
    return any(max(status.st_mtime, status.st_ctime) >= since for status in others)


def offered_rulings(path: Path, options: CheckOptions) -> list[Ruling]:
    """Read the file of rulings for the submission at `path`."""
    if options.rulings is None:
        return list(options.offered)
    folder, file = (path if path.is_dir() else path.parent).resolve(), options.rulings
    # A link inside the folder is the designer's to redirect, wherever it points now.
    links = (part for part in (file.absolute(), *file.absolute().parents) if part.is_symlink())
    if file.resolve().is_relative_to(folder) or any(link.parent.resolve().is_relative_to(folder) for link in links):
        cause = "the rulings lie inside the submission's folder, where its designer could have written them"
        raise refuse(Location(str(file)), "`rulings`", cause, "Keep them in a folder of the reviewers' own")
    return read_rulings(file)


def _request(options: CheckOptions, rulebook: Rulebook, rulings: Sequence[Ruling]) -> str:
    shown = options.presentation
    return digest_of(
        {
            "formats": sorted(options.formats),
            "presentation": [shown.details, shown.header, sha256_of(shown.logo or b"")],
            "offered": [[listing.header.model_dump(mode="json"), listing.shipped] for listing in rulebook.listings],
            "rulings": [ruling.sha256 for ruling in rulings],
        }
    )


def _manifest(record: Record, files: Mapping[str, bytes], options: CheckOptions, request: str) -> Manifest:
    editions = {assessment.edition.sha256: assessment.edition for assessment in record.assessments}.values()
    return sealed(
        Manifest(
            format=MANIFEST_FORMAT,
            record=record.id,
            time=environment.now(),
            user=environment.account(),
            software=environment.software(),
            formats=list(options.formats),
            details=list(options.presentation.details),
            header=options.presentation.header,
            request=request,
            ship=record.ship["name"],
            submission=record.submission,
            inputs=record.files,
            by_hash_alone=too_large(record),
            editions=[EditionUsed(rule=used.rule, edition=used.edition, sha256=used.sha256) for used in editions],
            outputs=[
                FileRecord(path=name, sha256=sha256_of(content), size=len(content)) for name, content in files.items()
            ],
        )
    )
