"""The loads are those of the example irs-sfa."""

import runpy
from pathlib import Path


def generate(folder: Path) -> None:
    runpy.run_path(str(Path(__file__).parent.parent / "irs-sfa" / "generate.py"))["generate"](folder)
