"""The output folder of a check, opened for an act of review."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import cached_property
from pathlib import Path

from hullrule.cases.case import Case
from hullrule.cases.entering import OpenCase
from hullrule.cases.snapshot import Snapshot, snapshot_of
from hullrule.integrity.restoring import restored
from hullrule.integrity.verification import Checked, open_checked
from hullrule.phrases import some_of
from hullrule.problems import Location, refuse
from hullrule.record import Record
from hullrule.review.applying import as_now_ruled
from hullrule.review.basis import Basis
from hullrule.review.identity import Identity
from hullrule.review.rulings import Ruling
from hullrule.review.weighing import bases_of
from hullrule.submission.model import Submission
from hullrule.workflows.arguments import StrPath, optional_path


class OpenCheck:
    """A verified check. Its stored inputs are read again only if a ruling must be made or weighed."""

    def __init__(self, checked: Checked, inputs: Path | None, cleanup: ExitStack) -> None:
        self.checked, self.record = checked, checked.record
        self.ship = Identity.of(checked.record.ship)
        self.where = Location(str(checked.folder))
        self.rule_sets = list(dict.fromkeys(assessment.edition.rule for assessment in self.record.assessments))
        self._inputs, self._cleanup = inputs, cleanup

    @cached_property
    def submission(self) -> Submission:
        return self._cleanup.enter_context(restored(self.checked, self._inputs))

    @cached_property
    def bases(self) -> dict[str, Basis]:
        return bases_of(self.submission, self.record)

    def bearing(self, rulings: Sequence[Ruling]) -> list[Ruling]:
        """Keep the rulings that are under a rule set of this check."""
        return [ruling for ruling in rulings if ruling.edition_rule in self.rule_sets]

    def under(self, rulings: Sequence[Ruling]) -> Record:
        """Return the record as these rulings leave it. Nothing is calculated again."""
        bearing = self.bearing(rulings)
        if [ruling.sha256 for ruling in bearing] == [ruling.sha256 for ruling in self.checked.rulings]:
            return self.record
        return as_now_ruled(self.record, self.submission if bearing else None, bearing)

    def snapshot(self, case: Case) -> Snapshot:
        """Return the state of the check under the case's rulings."""
        if (entered := case.check_of(self.record)) and entered.snapshot:
            snapshot, unweighed = case.as_now_ruled(entered.snapshot)
            if not unweighed:
                return snapshot
        return snapshot_of(self.under(case.rulings), self.bearing(case.rulings))

    def enter_if_unknown(self, opened: OpenCase) -> None:
        """Enter a check that was made without this ledger, or by a release that entered only its decisions."""
        if not ((entered := opened.case.check_of(self.record)) and entered.snapshot):
            self.enter(opened)

    def enter(self, opened: OpenCase) -> None:
        opened.enter_check(self.record, self.checked.manifest, self.snapshot(opened.case), is_late=True)

    def refuse_if_replaced(self, case: Case) -> None:
        """Refuse a check that is not the latest under any of its rule sets."""
        later = case.checks_since(self.record, self.checked.manifest.time)
        if {name for check in later for name in check.rule_sets}.issuperset(self.rule_sets):
            raise refuse(self.where, "", f"a later check has replaced this one: {later[-1].label}", "Work on that one")

    def later_revisions(self, case: Case) -> list[str]:
        """Return a notice if the ledger has later checks under a rule set of this one."""
        later = case.checks_since(self.record, self.checked.manifest.time)
        labels = [check.label for check in later if check.rule_sets & set(self.rule_sets)]
        return (
            [f"This is not the latest check of the ship. The ledger has a later one: {some_of(labels, 3)}."]
            if labels
            else []
        )


@contextmanager
def open_check(folder: StrPath, inputs: StrPath | None = None, *, views: bool = False) -> Iterator[OpenCheck]:
    """Verify and open a check. `inputs` is the submission's folder, for files that were too large to be stored."""
    with ExitStack() as cleanup:
        yield OpenCheck(open_checked(Path(folder), views=views), optional_path(inputs), cleanup)
