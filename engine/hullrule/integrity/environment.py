"""Who ran the program, when, and with what. None of it enters a record's id."""

import getpass
import platform
from datetime import UTC, datetime
from functools import cache
from importlib import metadata
from pathlib import Path

from hullrule._version import __version__
from hullrule.resources import data_folder
from hullrule.storage.disk import sha256_of_file
from hullrule.storage.stored_json import digest_of

PROGRAM = f"hullrule {__version__}"

_CALCULATING = ("numba", "numpy", "pint", "scipy")
_READING = ("charset-normalizer", "orjson", "polars", "pydantic", "python-calamine", "pyyaml", "xlrd")
_RENDERING = ("fonttools", "jinja2", "matplotlib", "pillow", "pydyf", "pypdf", "weasyprint", "xlsxwriter", "ziamath")


def now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def account() -> str:
    """Return the user's name as the operating system gives it. It proves nothing."""
    try:
        return getpass.getuser().encode(errors="replace").decode()
    except (OSError, KeyError, ImportError):
        return "unknown"


def _version(library: str) -> str:
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return "absent"


def _build() -> str:
    """Hash the program's code and templates, to tell two builds of one version apart."""
    package, templates = Path(__file__).resolve().parent.parent, data_folder("reports")
    files = [(package, path) for path in package.rglob("*.py")] + [(templates, path) for path in templates.rglob("*")]
    return digest_of(
        {path.relative_to(root).as_posix(): sha256_of_file(path) for root, path in files if path.is_file()}
    )


@cache
def software() -> dict[str, str]:
    """Return the versions of the program, Python, the system and the libraries."""
    return {
        "hullrule": __version__,
        "build": _build(),
        "python": platform.python_version(),
        "system": " ".join(filter(None, (platform.system(), platform.machine(), *platform.libc_ver()))),
        **{library: _version(library) for library in sorted((*_CALCULATING, *_READING, *_RENDERING))},
    }
