"""Where ships stand, from the ledger alone."""

from pathlib import Path

from hullrule.cases.register import Register
from hullrule.cases.status import RuleStatus, ShipStatus, status_of
from hullrule.cases.warnings import warnings_on
from hullrule.problems import Location, refuse
from hullrule.record import Record, load_record
from hullrule.review.identity import Identity
from hullrule.workflows.arguments import LedgerRef, StrPath, existing_ledger, ledger_at

__all__ = ["RuleStatus", "ShipStatus", "status", "warnings_for"]


def status(ledger: LedgerRef, *, ship: str | None = None, folder: StrPath | None = None) -> tuple[ShipStatus, ...]:
    """Say where each ship stands, what blocks it and what comes next. Nothing is calculated.

    `ship` picks one ship by its IMO number, its name or its yard number; `folder` picks that of a check.
    """
    register = Register(existing_ledger(ledger).entries())
    cases = register.cases if ship is None else [register.named(ship)]
    if folder is not None:
        identity = Identity.of(load_record(Path(folder)).ship)
        if not (case := register.find(identity)).number:
            raise refuse(Location(str(folder)), "", f"the ledger has no entry on {identity}", "Check it with `ledger`")
        cases = [case]
    return tuple(status_of(register, case) for case in cases)


def warnings_for(record: Record, ledger: LedgerRef | None) -> list[str]:
    """Return the warnings on the ship of a record, for the acts that otherwise need no ledger."""
    register = Register(ledger_at(ledger).entries_if_any() if ledger is not None else ())
    return [
        warning for case in register.matches(Identity.of(record.ship))[:1] for warning in warnings_on(register, case)
    ]
