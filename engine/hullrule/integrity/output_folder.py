"""The files of a check enter their folder together, and replace only those of an earlier check."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from hullrule.integrity.manifest import MANIFEST_FILE, OUTPUT_NAMES, read_manifest
from hullrule.problems import InputError, Location, Problems
from hullrule.storage.disk import sha256_of_file
from hullrule.storage.publication import SUPERSEDED, publishing, writing_in


def refuse_foreign_files(out: Path) -> None:
    """Refuse, before any long work, a folder in which a check would overwrite somebody's file."""
    if out.exists():
        with writing_in(out):
            _earlier_outputs(out)


@contextmanager
def publishing_check(out: Path, files: Mapping[str, bytes]) -> Iterator[list[str]]:
    """Publish a check's files if the block succeeds. Yields what the user should be told about the earlier ones.

    The manifest leaves first and enters last, so where it lies the run is whole.
    """
    if MANIFEST_FILE not in files or not set(files) <= {MANIFEST_FILE, *OUTPUT_NAMES}:
        raise ValueError(f"these are not the files of a check: {', '.join(files)}")
    with writing_in(out):
        old, superseded = _earlier_outputs(out)
        with publishing(out, {name: files[name] for name in sorted(files, key=MANIFEST_FILE.__eq__)}, old, superseded):
            yield [
                f"{name} had been changed or signed, and is kept as {SUPERSEDED}/{new}."
                for name, new in superseded.items()
            ]


def _earlier_outputs(out: Path) -> tuple[list[str], dict[str, str]]:
    """Return the files of an earlier run, the manifest first, and new names for those that hold later work."""
    present = [name for name in (MANIFEST_FILE, *OUTPUT_NAMES) if os.path.lexists(out / name)]
    try:
        written = {file.path: file.sha256 for file in read_manifest(out).outputs} | {MANIFEST_FILE: ""}
    except InputError:
        written = {}
    problems, superseded = Problems(), {}
    for name in present:
        path = out / name
        if name not in written or not path.is_file():
            cause = f"this file already exists and is not listed in {MANIFEST_FILE}, so hullrule will not overwrite it"
            problems.add(Location(str(path)), "`out`", cause, "Move it away, or name another folder")
        elif name != MANIFEST_FILE and (digest := sha256_of_file(path)) != written[name]:
            superseded[name] = f"{path.stem}-{digest[:12]}{path.suffix}"
    problems.raise_any()
    return present, superseded
