"""A compliance engine for ship hull fatigue rules.

The names in `__all__` are the public API, with those of `hullrule.workflows` and `hullrule.library`.
Every other module is private and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from hullrule._version import __version__
from hullrule.problems import InputError

if TYPE_CHECKING:
    from hullrule.assess import check
    from hullrule.record import Record, load_record

__all__ = ["InputError", "Record", "__version__", "check", "load_record"]

# Imported on first use, so that `hullrule --help` does not wait for numpy.
_HOMES = {"check": "hullrule.assess", "Record": "hullrule.record", "load_record": "hullrule.record"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'hullrule' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
