"""What a user does with hullrule: one function for each act, with every rule of business behind it.

The names in `__all__` are public. A function prints nothing, and raises `hullrule.InputError` when it refuses; nothing
is then written. The modules of this package are private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from hullrule.workflows.acts import ActsResult, RulingMade
    from hullrule.workflows.assigning import AssignResult, WithdrawResult, assign, extend, withdraw
    from hullrule.workflows.batches import BatchResult, BatchRow, batch
    from hullrule.workflows.checking import CheckResult, check
    from hullrule.workflows.comparing import Change, DiffResult, ReplayResult, diff, replay
    from hullrule.workflows.letters import LetterResult, write_letter
    from hullrule.workflows.office import Event, HistoryResult, adopt, history, init_ledger, rename
    from hullrule.workflows.reviewing import ReviewResult, read_review, write_review
    from hullrule.workflows.ruling import close_comment, comment, rule_on
    from hullrule.workflows.screening import ScreenedElement, ScreenResult, screen
    from hullrule.workflows.signing import SignResult, sign, write_checkpoint
    from hullrule.workflows.tracking import RuleStatus, ShipStatus, status
    from hullrule.workflows.validating import Lacking, ValidateResult, validate
    from hullrule.workflows.verifying import VerifyResult, verify, verify_ledger

__all__ = [
    "ActsResult",
    "AssignResult",
    "BatchResult",
    "BatchRow",
    "Change",
    "CheckResult",
    "DiffResult",
    "Event",
    "HistoryResult",
    "Lacking",
    "LetterResult",
    "ReplayResult",
    "ReviewResult",
    "RuleStatus",
    "RulingMade",
    "ScreenResult",
    "ScreenedElement",
    "ShipStatus",
    "SignResult",
    "ValidateResult",
    "VerifyResult",
    "WithdrawResult",
    "adopt",
    "assign",
    "batch",
    "check",
    "close_comment",
    "comment",
    "diff",
    "extend",
    "history",
    "init_ledger",
    "read_review",
    "rename",
    "replay",
    "rule_on",
    "screen",
    "sign",
    "status",
    "validate",
    "verify",
    "verify_ledger",
    "withdraw",
    "write_checkpoint",
    "write_letter",
    "write_review",
]

# Each module is imported on first use, so that a check does not wait for what signs or what runs a cluster.
_MODULES = {
    "acts": ("ActsResult", "RulingMade"),
    "assigning": ("AssignResult", "WithdrawResult", "assign", "extend", "withdraw"),
    "batches": ("BatchResult", "BatchRow", "batch"),
    "checking": ("CheckResult", "check"),
    "comparing": ("Change", "DiffResult", "ReplayResult", "diff", "replay"),
    "letters": ("LetterResult", "write_letter"),
    "office": ("Event", "HistoryResult", "adopt", "history", "init_ledger", "rename"),
    "reviewing": ("ReviewResult", "read_review", "write_review"),
    "ruling": ("close_comment", "comment", "rule_on"),
    "screening": ("ScreenResult", "ScreenedElement", "screen"),
    "signing": ("SignResult", "sign", "write_checkpoint"),
    "tracking": ("RuleStatus", "ShipStatus", "status"),
    "validating": ("Lacking", "ValidateResult", "validate"),
    "verifying": ("VerifyResult", "verify", "verify_ledger"),
}


def __getattr__(name: str) -> Any:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
