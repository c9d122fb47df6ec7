"""Several files enter a folder together or not at all, beside files that are not ours.

No file system swaps several files in one step, so a journal does it. The new files are written in a hidden folder, and
a plan, renamed into place, commits them. Then the old files leave and the new ones enter, so that two sets are never
mixed. Whoever next opens the folder completes a plan that a kill cut short.
"""

import json
import os
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from hullrule.storage.disk import locked, refuse_link, replacing, sync_folder, write_durably

JOURNAL = ".hullrule-journal"
SUPERSEDED = "superseded"
_PLAN = "plan.json"


@contextmanager
def writing_in(folder: Path) -> Iterator[None]:
    """Hold the folder's lock, with any interrupted publication settled. A folder made in vain is removed again."""
    is_new = not folder.exists()
    try:
        with locked(folder):
            _settle(folder)
            yield
    except BaseException:
        if is_new:
            with suppress(OSError):
                folder.rmdir()
        raise


def recover(folder: Path) -> None:
    """Complete a publication that was committed and then cut short."""
    if (folder / JOURNAL / _PLAN).exists():
        with writing_in(folder):
            pass


@contextmanager
def publishing(
    folder: Path, files: Mapping[str, bytes], old: Sequence[str], superseded: Mapping[str, str] | None = None
) -> Iterator[None]:
    """Within `writing_in`: if the block succeeds, `old` leave the folder and `files` enter it, each in their order.

    `superseded` gives, for those of `old` that must not be lost, their names in the folder `superseded`.
    """
    journal = folder / JOURNAL
    try:
        for part in ("new", "old"):
            (journal / part).mkdir(parents=True)
        for name, content in files.items():
            write_durably(journal / "new" / name, content)
        sync_folder(journal / "new")
        plan = {"old": list(old), "new": list(files), "kept": dict(superseded or {})}
        with replacing(journal / _PLAN, json.dumps(plan).encode()):
            yield
    except BaseException:
        _discard(journal)
        raise
    _settle(folder)


def _settle(folder: Path) -> None:
    journal = folder / JOURNAL
    for path in (journal, journal / "old", journal / "new", folder / SUPERSEDED):
        refuse_link(path)
    if (journal / _PLAN).is_file():
        plan = json.loads((journal / _PLAN).read_bytes())
        names = [*plan["old"], *plan["new"], *plan["kept"], *plan["kept"].values()]
        if any(Path(name).name != name or name.startswith(".") for name in names):
            raise OSError(f"{journal} was not written by hullrule; remove it")
        _carry_out(folder, plan["old"], plan["new"], plan["kept"])
    if journal.exists():
        _discard(journal)


def _carry_out(folder: Path, old: Sequence[str], new: Sequence[str], superseded: Mapping[str, str]) -> None:
    staged, retired = folder / JOURNAL / "new", folder / JOURNAL / "old"
    moves = [(folder / name, retired / name) for name in old if not os.path.lexists(retired / name)]
    if not all((staged / name).exists() for name in new):
        moves = []
    moves = [move for move in moves if os.path.lexists(move[0])]
    moves += [(staged / name, folder / name) for name in new if (staged / name).exists()]
    resumed, done = any(retired.iterdir()) or not all((staged / name).exists() for name in new), []
    try:
        for source, target in moves:
            if os.path.lexists(target):
                raise FileExistsError(f"{target} is in the way; move it")
            source.replace(target)
            done.append((target, source))
    except BaseException:
        # On Windows a report that is open in a viewer cannot be moved.
        for source, target in reversed(done):
            source.replace(target)
        if not resumed:
            _discard(folder / JOURNAL)
        raise
    for name, new_name in superseded.items():
        if os.path.lexists(retired / name):
            (folder / SUPERSEDED).mkdir(exist_ok=True)
            (retired / name).replace(folder / SUPERSEDED / new_name)
    sync_folder(folder)


def _discard(journal: Path) -> None:
    # The plan goes first: with it, a half-removed journal would read as work still to do.
    (journal / _PLAN).unlink(missing_ok=True)
    shutil.rmtree(journal, ignore_errors=True)
