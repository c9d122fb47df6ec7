"""What a reader of one assessment's inputs has to hand."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field

from hullrule.files import Folder, Tree
from hullrule.files.scalars import folded
from hullrule.numerics.arrays import Floats
from hullrule.problems import Problems, nearest, suggestion
from hullrule.rules.edition import Edition
from hullrule.rules.scopes import Index
from hullrule.submission.girder_factors import GirderFactors
from hullrule.submission.layout import Layout
from hullrule.submission.parts import Part
from hullrule.submission.tables import Table, open_table
from hullrule.submission.tables.totals import without_totals

_NEAR_MISS = 0.8


@dataclass
class Context:
    folder: Folder
    edition: Edition
    ids: dict[str, list[str]] = field(default_factory=dict)
    """This assessment's subjects, by kind."""
    elsewhere: dict[str, set[str]] = field(default_factory=dict)
    """The ids in all of the submission. A shared table's rows for other assessments' subjects are skipped."""
    notes: list[str] = field(default_factory=list)
    unused_columns: list[str] = field(default_factory=list)
    factor_positions: list[Floats] = field(default_factory=list)
    """The `x` that tables of stress factors give each detail, or NaN."""
    parts: list[Part] = field(default_factory=list)
    """Of the structured input that is being read."""
    layout: Layout = field(default_factory=Layout)
    girder: GirderFactors = field(default_factory=GirderFactors)
    series_sections: list[tuple[str, float]] = field(default_factory=list)
    """Each load of the time series that is given at a section, with its x."""
    remarks: list[str] = field(default_factory=list)

    def remark(self, topic: str, sentence: str) -> None:
        """Note something in a file that was read, for the rule on that topic to judge."""
        self.remarks.append(f"{topic}: {sentence}")

    def table(self, reference: Tree, name: str, expected: Collection[str] = ()) -> Table:
        table = without_totals(open_table(reference, name, self.folder, expected))
        self.notes += table.notes
        return table

    def subject_rows(self, table: Table, kind: str) -> Index:
        """Which subject each row names in the column `kind`; -1 for one of another assessment."""
        return table.rows_of(kind, self.ids[kind], self.elsewhere.get(kind, ()))

    def account_for_columns(
        self, table: Table, known: Iterable[str], known_to_others: Callable[[str], bool] = lambda name: False
    ) -> None:
        """Refuse a mistyped column, flag one of numbers that nothing reads, and note one of remarks."""
        known = list(known)
        problems = Problems()
        claimed: dict[int, str] = {}
        for name in known:
            if (at := table.position(name)) is not None and claimed.setdefault(at, name) != name:
                cause = f"this column may be {claimed[at]!r} or {name!r}, which differ only in letter case or spacing"
                problems.add(table.header_at, table.headings[at].name, cause, "Give each a column, spelt exactly")
        for position in table.others(known):
            name = table.headings[position].name
            is_near = table.inline or (table.headings[position].written and nearest(folded(name), known, _NEAR_MISS))
            if is_near and not known_to_others(name) and not known_to_others(folded(name)):
                where = (
                    table.where(int(table.columns[position].is_not_null().arg_max() or 0), name)
                    if table.inline
                    else table.header_at
                )
                problems.add(
                    where, name, f"this {'key' if table.inline else 'column'} is not known", suggestion(name, known)
                )
            elif table.holds_numbers(position):
                self.unused_columns.append(f"'{name}' in {table.file}")
            elif table.columns[position].is_not_null().any():
                self.notes.append(f"The column '{name}' in {table.file} is not read.")
        problems.raise_any()
