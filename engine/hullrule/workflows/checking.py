"""A check, from the submission's files to its published folder."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from hullrule.assess.pipeline import compute, open_rulebook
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
from hullrule.ledger.events import enter_check, is_entered, refuse_unheeded_rejections
from hullrule.ledger.store import read_entries, refuse_unusable, writing_to
from hullrule.problems import Fault, InputError, Location, Problems, quoted, refuse, suggestion
from hullrule.record import Record
from hullrule.record.model import FileRecord
from hullrule.render.outputs import FORMATS, render_outputs
from hullrule.render.presentation import Presentation, read_logo
from hullrule.review.applying import with_rulings
from hullrule.review.rulings import Ruling, dump_rulings, read_rulings, same_ship
from hullrule.rules.catalogue import Rulebook
from hullrule.storage.disk import sha256_of, sha256_of_file
from hullrule.storage.publication import recover
from hullrule.storage.stored_json import digest_of, dump_stored, sealed
from hullrule.submission.reading import read_submission
from hullrule.submission.source import submission_file
from hullrule.workflows.arguments import StrPath, names_in, optional_path


@dataclass(frozen=True)
class CheckOptions:
    formats: tuple[str, ...] = tuple(FORMATS)
    rulebook: Path | None = None
    presentation: Presentation = field(default_factory=Presentation)
    rulings: Path | None = None
    ledger: Path | None = None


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
    ledger: StrPath | None = None,
) -> CheckResult:
    """Check a submission, and write into `out` its record, its reports and the evidence to repeat it.

    `formats` are any of pdf, html, json, csv and xlsx. `rulebook` is a folder of further editions. `details` are worked
    through in the reports in place of the worst ones, and `logo` and `header` stand on each page. `rulings` is a file
    from `rule_on`. The check is entered in `ledger`, which is made if it does not exist.
    """
    folder = Path(out)
    try:
        worked = tuple(dict.fromkeys(filter(None, names_in(details))))
        presentation = Presentation(worked, read_logo(Path(logo)) if logo else None, header)
        options = CheckOptions(
            parse_formats(formats), optional_path(rulebook), presentation, optional_path(rulings), optional_path(ledger)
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


def run_check(path: Path, out: Path, options: CheckOptions, rulebook: Rulebook | None = None) -> CheckResult:
    """Check the submission at `path` into `out`. If anything is raised, `out` is as it was.

    `rulebook`, opened on `options.rulebook`, saves loading the editions again for each of many submissions.
    """
    problems = Problems()
    with problems.gather():
        refuse_foreign_files(out)
    if options.ledger:
        with problems.gather():
            refuse_unusable(options.ledger)
    with problems.gather():
        offered = _rulings(path, options)
    with problems.gather():
        rulebook = rulebook or open_rulebook(options.rulebook)
        submission = read_submission(path, rulebook)
    problems.raise_any()
    assert rulebook is not None
    rulings = [one for one in offered if same_ship(one.ship, submission.ship["name"])]
    refuse_unheeded_rejections(options.ledger, submission.ship["name"], rulings)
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
        if options.ledger:
            with writing_to(options.ledger) as ledger:
                enter_check(ledger, record, manifest, rulings)
    if offered and not rulings:
        ships = ", ".join(dict.fromkeys(one.ship for one in offered))
        notices.append(f"No ruling was applied: those in {options.rulings} are on {ships}, not {record.ship['name']}.")
    return CheckResult(record, out, tuple(notices))


def is_finished(path: Path, out: Path, options: CheckOptions, rulebook: Rulebook | None = None) -> bool:
    """Whether `out` holds, intact, just what `run_check` would write now. Files are hashed; nothing is calculated."""
    try:
        recover(out)
        manifest = read_manifest(out)
        rulebook = rulebook or open_rulebook(options.rulebook)
        folder = path if path.is_dir() else path.parent
        rulings = [one for one in _rulings(path, options) if same_ship(one.ship, manifest.ship)]
        refuse_unheeded_rejections(options.ledger, manifest.ship, rulings)
        return (
            is_unchanged(manifest, out)
            and submission_file(path).name == manifest.submission
            and manifest.software == environment.software()
            and manifest.request == _request(options, rulebook, rulings)
            and all(sha256_of_file(out / one.path) == one.sha256 for one in manifest.outputs)
            and all(sha256_of_file(folder / one.path) == one.sha256 for one in manifest.inputs)
            and not _has_new_table(folder, out, manifest)
            and all(rulebook.select(one.rule, one.edition).sha256 == one.sha256 for one in manifest.editions)
            and (options.ledger is None or is_entered(read_entries(options.ledger), manifest))
        )
    except (InputError, Fault, OSError):
        return False


def _has_new_table(folder: Path, out: Path, manifest: Manifest) -> bool:
    """A table that no key names is no input, but may be a reason to refuse the submission."""
    known, since = {one.path for one in (*manifest.inputs, *manifest.outputs)}, (out / MANIFEST_FILE).stat().st_mtime
    others = (path.stat() for path in folder.glob("*.csv") if path.name not in known)
    return any(max(one.st_mtime, one.st_ctime) >= since for one in others)


def _rulings(path: Path, options: CheckOptions) -> list[Ruling]:
    if options.rulings is None:
        return []
    folder, file = (path if path.is_dir() else path.parent).resolve(), options.rulings
    # A link inside the folder is the designer's to redirect, wherever it points now.
    links = (one for one in (file.absolute(), *file.absolute().parents) if one.is_symlink())
    if file.resolve().is_relative_to(folder) or any(one.parent.resolve().is_relative_to(folder) for one in links):
        cause = "the rulings lie inside the submission's folder, where its designer could have written them"
        raise refuse(Location(str(file)), "`rulings`", cause, "Keep them in a folder of the reviewers' own")
    return read_rulings(file)


def _request(options: CheckOptions, rulebook: Rulebook, rulings: Sequence[Ruling]) -> str:
    shown = options.presentation
    return digest_of(
        {
            "formats": sorted(options.formats),
            "presentation": [shown.details, shown.header, sha256_of(shown.logo or b"")],
            "offered": [[one.header.model_dump(mode="json"), one.shipped] for one in rulebook.listings],
            "rulings": [one.sha256 for one in rulings],
        }
    )


def _manifest(record: Record, files: Mapping[str, bytes], options: CheckOptions, request: str) -> Manifest:
    editions = {one.edition.sha256: one.edition for one in record.assessments}.values()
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
            editions=[EditionUsed(rule=one.rule, edition=one.edition, sha256=one.sha256) for one in editions],
            outputs=[FileRecord(path=name, sha256=sha256_of(one), size=len(one)) for name, one in files.items()],
        )
    )
