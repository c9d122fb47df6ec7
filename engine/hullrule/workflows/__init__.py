"""What a user does with hullrule: one function for each act, with every rule of business behind it.

The names in `__all__` are public. A function prints nothing, and raises `hullrule.InputError` when it refuses; nothing
is then written. The modules of this package are private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from hullrule.workflows.assigning import AssignResult, WithdrawResult, assign, withdraw
    from hullrule.workflows.batches import BatchResult, BatchRow, batch
    from hullrule.workflows.checking import CheckResult, check
    from hullrule.workflows.comparing import Change, DiffResult, ReplayResult, diff, replay
    from hullrule.workflows.letters import LetterResult, write_letter
    from hullrule.workflows.ruling import RuleOnResult, RulingMade, rule_on
    from hullrule.workflows.signing import SignResult, sign
    from hullrule.workflows.validating import Lacking, ValidateResult, validate
    from hullrule.workflows.verifying import VerifyResult, verify

__all__ = [
    "AssignResult",
    "BatchResult",
    "BatchRow",
    "Change",
    "CheckResult",
    "DiffResult",
    "Lacking",
    "LetterResult",
    "ReplayResult",
    "RuleOnResult",
    "RulingMade",
    "SignResult",
    "ValidateResult",
    "VerifyResult",
    "WithdrawResult",
    "assign",
    "batch",
    "check",
    "diff",
    "replay",
    "rule_on",
    "sign",
    "validate",
    "verify",
    "withdraw",
    "write_letter",
]

# Each module is imported on first use, so that a check does not wait for what signs or what runs a cluster.
_MODULES = {
    "assigning": ("AssignResult", "WithdrawResult", "assign", "withdraw"),
    "batches": ("BatchResult", "BatchRow", "batch"),
    "checking": ("CheckResult", "check"),
    "comparing": ("Change", "DiffResult", "ReplayResult", "diff", "replay"),
    "letters": ("LetterResult", "write_letter"),
    "ruling": ("RuleOnResult", "RulingMade", "rule_on"),
    "signing": ("SignResult", "sign"),
    "validating": ("Lacking", "ValidateResult", "validate"),
    "verifying": ("VerifyResult", "verify"),
}


def __getattr__(name: str) -> Any:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
