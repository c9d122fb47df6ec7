"""A submission's own file, YAML or workbook, as a Tree."""

from dataclasses import dataclass
from pathlib import Path

from hullrule.files import Folder, Tree, read_yaml
from hullrule.files.folder import WORKBOOK_ENDINGS
from hullrule.files.limits import LARGEST_YAML
from hullrule.files.workbook import open_workbook
from hullrule.problems import Location, refuse
from hullrule.submission.workbook import WorkbookOutline, read_outline

DEFAULT_NAMES = ("submission.yaml", "submission.yml", "submission.xlsx")
_OTHER_NAMES = ("submission.xlsm", "submission.xls", "submission.ods")
"""Taken only from a folder that holds none of the default names."""
_NOT_SUBMISSIONS = (".xlsb", ".csv", ".tsv", ".pdf", ".zip", ".parquet")


@dataclass(frozen=True)
class Source:
    file: str
    folder: Folder
    root: Tree
    workbook: WorkbookOutline | None = None


def submission_file(path: Path) -> Path:
    """The file itself, or the one submission that a folder holds."""
    found = [one for one in ([path / name for name in DEFAULT_NAMES] if path.is_dir() else [path]) if one.is_file()]
    found = found or [path / name for name in _OTHER_NAMES if (path / name).is_file()]
    if len(found) > 1:
        cause = f"the folder holds both {found[0].name} and {found[1].name}"
        raise refuse(Location(str(path)), "", cause, "Name the file that is to be read")
    if not found:
        cause = "the folder holds no submission.yaml or submission.xlsx" if path.is_dir() else "there is no such file"
        raise refuse(Location(str(path)), "", cause, "Name a submission, or a folder that holds one")
    return found[0]


def open_source(path: Path) -> Source:
    path = submission_file(path)
    folder, where, suffix = Folder(path.parent), Location(path.name), path.suffix.lower()
    if suffix in _NOT_SUBMISSIONS:
        fix = "Name a YAML file or an .xlsx workbook; 'hullrule init' writes a starter"
        raise refuse(where, "", f"a {suffix} file cannot be a whole submission", fix)
    if suffix in WORKBOOK_ENDINGS:
        outline = read_outline(open_workbook(folder, path.name, where, ""))
        return Source(path.name, folder, outline.root, outline)
    return Source(path.name, folder, read_yaml(folder.read(path.name, where, "", LARGEST_YAML), path.name))
