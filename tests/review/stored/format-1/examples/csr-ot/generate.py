"""The load transfer functions for the spectral assessment are those of the irs-sfa example, a tanker of the same size."""

import runpy
from pathlib import Path


def generate(folder: Path) -> None:
    runpy.run_path(str(Path(__file__).parent.parent / "irs-sfa" / "generate.py"))["generate"](folder)
