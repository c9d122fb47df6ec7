"""Cases as an account may see them. Every page of a ship is reached through here."""

import uuid
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from threading import Condition, Lock

from cachetools import LRUCache, cached
from django.db.models import QuerySet
from django.http import Http404

from hullrule.cases.case import Case, EnteredCheck
from hullrule.cases.kept_registers import register_of
from hullrule.cases.register import Register
from hullrule.cases.stage import Stage, stage_for_designer, stage_for_office
from hullrule.cases.status import RuleStatus, ShipStatus, status_of
from hullrule.files.limits import MIB
from hullrule.record.model import Verdict
from hullrule.web.ledger import verified_entries
from hullrule.web.models import DESIGNER, SOCIETY, Account, Upload, Yard
from hullrule.web.stored import finished_job, stored_check
from hullrule.workflows.review_desk import ReviewDesk

_RECORDS_KEPT_OPEN = 400 * MIB


@dataclass(frozen=True)
class Standing:
    """One ship under one rule set. For a designer, it is free of the reviewers' drafts."""

    yard: Yard
    case: Case
    check: EnteredCheck
    rule: str
    decisions: dict[str, Verdict]
    stage: Stage
    status: RuleStatus | None
    """None for a designer."""
    warnings: tuple[str, ...] = ()


def register_for(yard: Yard) -> Register:
    return register_of(verified_entries(yard.chain))


def yards_for(account: Account) -> QuerySet[Yard]:
    yards = Yard.objects.select_related("chain")
    if account.has_role(*SOCIETY):
        return yards
    return yards.filter(id=account.yard_id) if account.has_role(DESIGNER) and account.yard_id else yards.none()


@cached(LRUCache(maxsize=5000), lambda register, case: (case.entries[-1].sha256, *register.adoptions), Lock())
def _status(register: Register, case: Case) -> ShipStatus:
    return status_of(register, case)


def standings(account: Account, yard: Yard, register: Register, case: Case) -> Iterator[Standing]:
    checks = case.latest_checks()
    if account.has_role(*SOCIETY):
        ship = _status(register, case)
        for status in ship.rules:
            stage = stage_for_office(case, status)
            yield Standing(yard, case, checks[status.rule], status.rule, status.decisions, stage, status, ship.warnings)
    else:
        for rule, check in checks.items():
            yield Standing(yard, case, check, rule, computed_decisions(check), stage_for_designer(case, rule), None)


def computed_decisions(check: EnteredCheck) -> dict[str, Verdict]:
    return {decided["assessment"]: decided["computed"] for decided in check.entry.data["decisions"]}


@dataclass(frozen=True)
class Revision:
    """A submitted upload, in its case."""

    account: Account
    upload: Upload
    yard: Yard
    register: Register
    case: Case
    check: EnteredCheck

    @cached_property
    def standings(self) -> list[Standing]:
        """Under all of the ship's rule sets."""
        return list(standings(self.account, self.yard, self.register, self.case))

    @property
    def own_standings(self) -> list[Standing]:
        """Under the rule sets for which this is the latest revision."""
        return [standing for standing in self.standings if standing.check.entry.number == self.upload.entry]

    @property
    def successor(self) -> Upload | None:
        """The revision that has replaced this one."""
        if self.own_standings:
            return None
        latest = next(standing for standing in self.standings if standing.rule in self.check.rule_sets)
        return Upload.objects.get(yard=self.yard, entry=latest.check.entry.number)

    @property
    def seen(self) -> int:
        """The case's last entry, which a form sends back to show what its user had before them."""
        return self.case.entries[-1].number


def upload_for(account: Account, upload_id: uuid.UUID) -> Upload:
    """A yard sees its own uploads, and the society those that were submitted. To all others, they do not exist."""
    upload = Upload.objects.select_related("yard__chain").filter(id=upload_id).first()
    if upload is None or not (account.designs_for(upload.yard_id) or (upload.entry and account.has_role(*SOCIETY))):
        raise Http404
    return upload


def revision_for(account: Account, upload_id: uuid.UUID) -> Revision:
    upload = upload_for(account, upload_id)
    if upload.entry is None or upload.yard is None:
        raise Http404
    entries = verified_entries(upload.yard.chain)
    register = register_of(entries)
    case = register.numbered(entries[upload.entry - 1].data["case"])
    check = next(check for check in case.checks if check.entry.number == upload.entry)
    return Revision(account, upload, upload.yard, register, case, check)


def _record_size(desk: ReviewDesk) -> int:
    return max((desk.check.checked.folder / "record.json").stat().st_size, MIB)


@cached(LRUCache(_RECORDS_KEPT_OPEN, _record_size), lambda upload: upload.id, condition=Condition())
def desk_of(upload: Upload) -> ReviewDesk:
    check = stored_check(upload)
    return ReviewDesk(check.folder, finished_job(upload, "submit").folder / "bases", check.inputs)
