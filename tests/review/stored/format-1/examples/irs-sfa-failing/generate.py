"""The loads are those of the compliant example: this is the same ship, one revision earlier."""

import runpy
from pathlib import Path


def generate(folder: Path) -> None:
    runpy.run_path(str(Path(__file__).parent.parent / "irs-sfa" / "generate.py"))["generate"](folder)
