"""The office's own set-up: its ledgers, its yards and its rulebook."""

from pathlib import Path

from django.db import transaction

from hullrule.web.ledger import OFFICE_CHAIN, DatabaseLedger
from hullrule.web.models import Account, Chain, Job, Yard
from hullrule.workflows.office import follow_adoptions, init_ledger


def office_ledger(user: str = "") -> DatabaseLedger:
    return DatabaseLedger(OFFICE_CHAIN, user)


def ledger_of(yard: Yard | None, account: Account) -> DatabaseLedger:
    """Return a yard's ledger, or the office's, with this account as its writer."""
    return DatabaseLedger(yard.chain_id if yard else OFFICE_CHAIN, account.username)


def start_office_ledger(administrator: Account) -> None:
    if not Chain.objects.get_or_create(id=OFFICE_CHAIN)[0].length:
        init_ledger(ledger_of(None, administrator))


@transaction.atomic
def add_yard(name: str, administrator: Account) -> Yard:
    yard = Yard.objects.create(name=name, chain=Chain.objects.create())
    init_ledger(ledger := ledger_of(yard, administrator))
    follow_adoptions(ledger, office_ledger())
    return yard


def rulebook_folder() -> Path | None:
    """Return the society's own editions, as they were last uploaded."""
    job = Job.objects.filter(kind="adopt", state=Job.DONE).last()
    return job.folder / job.result["root"] if job else None
