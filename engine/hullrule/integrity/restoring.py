"""A stored check's submission and editions, made usable again."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PureWindowsPath

from hullrule.calculators import extensions
from hullrule.integrity.evidence import edition_folder, input_member, members_of, open_evidence
from hullrule.integrity.verification import Checked
from hullrule.problems import Location, Problems, quoted, refuse
from hullrule.record import Record
from hullrule.rules.catalogue import Rulebook
from hullrule.storage.disk import sha256_of_file
from hullrule.submission.model import Submission
from hullrule.submission.reading import read_submission


class StoredRulebook(Rulebook):
    """Only the editions that a check used, each marked as shipped or as a user's, as it was then."""

    def __init__(self, root: Path, record: Record) -> None:
        self._listings, self._loaded = {}, {}
        for recorded in {assessment.edition.sha256: assessment.edition for assessment in record.assessments}.values():
            book = Rulebook(extensions(), shipped=root / edition_folder(recorded.sha256))
            key = (recorded.rule, recorded.edition)
            listing = next(
                (listing for listing in book.listings if (listing.header.rule, listing.header.edition) == key), None
            )
            if listing is None or (edition := book.load(listing)).sha256 != recorded.sha256:
                cause = f"the stored files are not the edition {recorded.rule} {recorded.edition} that the record names"
                raise refuse(Location("evidence.zip"), "", cause, "Restore the folder")
            self._listings[key] = listing
            self._loaded[key] = replace(edition, shipped=recorded.shipped, replaces_shipped=recorded.replaces_shipped)

    def knows(self, section: str, key: str) -> bool:
        """Accept every key: one that the check ignored belonged to another edition of that time."""
        return True


@contextmanager
def restored(checked: Checked, inputs: Path | None, rulebook: Rulebook | None = None) -> Iterator[Submission]:
    """Unpack and read a stored submission, under its stored editions unless a `rulebook` is given.

    `inputs` is the folder with the files that were kept by hash alone.
    """
    with tempfile.TemporaryDirectory(prefix="hullrule-", ignore_cleanup_errors=True) as scratch:
        root, record = Path(scratch), checked.record
        _unpack(checked, root, inputs)
        yield read_submission(_place(root, input_member(record.submission)), rulebook or StoredRulebook(root, record))


def _place(root: Path, member: str) -> Path:
    written = PureWindowsPath(member)
    if written.anchor or ".." in written.parts or not (root / member).resolve().is_relative_to(root.resolve()):
        raise refuse(Location("record.json"), "files", f"{quoted(member)} lies outside its folder", "Restore the file")
    return root / member


def _unpack(checked: Checked, root: Path, inputs: Path | None) -> None:
    problems = Problems()
    with open_evidence(checked.folder) as evidence:
        for member, file in members_of(checked.record).items():
            target = _place(root, member)
            target.parent.mkdir(parents=True, exist_ok=True)
            if (content := evidence.read(member, file.size)) is not None:
                target.write_bytes(content)
            elif inputs is None or not (source := _place(inputs, file.path)).is_file():
                cause = "this input is kept by hash alone" + (f", and is not in {inputs}" if inputs else "")
                problems.add(Location(file.path), "`inputs`", cause, "Name the submission's folder as it was checked")
            elif sha256_of_file(Path(shutil.copyfile(source, target))) != file.sha256:
                cause = "this is not the file that was checked"
                problems.add(Location(str(source)), "`inputs`", cause, f"Find the one whose SHA-256 is {file.sha256}")
    problems.raise_any()
