"""The shipped examples."""

import runpy
import shutil
from pathlib import Path

from hullrule.problems import Location, quoted, refuse, suggestion
from hullrule.resources import data_folder

_GENERATOR = "generate.py"


def example_names() -> list[str]:
    return sorted(path.parent.name for path in data_folder("examples").glob("*/submission.yaml"))


def copy_example(name: str, target: Path) -> Path:
    """The copy's submission file. Bulky inputs are not shipped, but made by the example's `generate(folder)`."""
    if name not in example_names():
        raise refuse(
            Location("`example`"), "", f"there is no example {quoted(name)}", suggestion(name, example_names())
        )
    source = data_folder("examples") / name
    for path in sorted(source.rglob("*")):
        if path.is_file() and path.name != _GENERATOR and "__pycache__" not in path.parts:
            copy = target / path.relative_to(source)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
    if (source / _GENERATOR).is_file():
        runpy.run_path(str(source / _GENERATOR))["generate"](target)
    return target / "submission.yaml"
