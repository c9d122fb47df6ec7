"""New files into a user's folder, without touching what is there."""

import os
from collections.abc import Mapping
from pathlib import Path

from hullrule.problems import Location, Problems, refuse
from hullrule.submission.source import DEFAULT_NAMES


def place(files: Mapping[str, bytes], folder: Path) -> None:
    """All of `files`, by their relative names, or none."""
    targets = [folder / name for name in files]
    for parent in dict.fromkeys(parent for target in targets for parent in target.parents):
        if os.path.lexists(parent) and not parent.is_dir():
            raise refuse(Location(str(parent)), "", "this is a file, and a folder is needed", "Name another folder")
    problems = Problems()
    # A second submission in one folder would make the folder's name ambiguous.
    for path in dict.fromkeys([*targets, *(folder / name for name in DEFAULT_NAMES)]):
        if os.path.lexists(path):
            problems.add(Location(str(path)), "", "this file exists, so nothing was written", "Name a new folder")
    problems.raise_any()
    written = []
    try:
        for target, content in zip(targets, files.values(), strict=True):
            target.parent.mkdir(parents=True, exist_ok=True)
            with target.open("xb") as file:
                written.append(target)
                file.write(content)
    except BaseException:
        for target in written:
            target.unlink(missing_ok=True)
        raise
