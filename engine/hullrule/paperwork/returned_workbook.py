"""Reading a workbook of ours that a person has filled in. They may have sorted it, or added rows and columns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from hullrule.files import Folder
from hullrule.files.scalars import folded
from hullrule.files.workbook import Worksheet, open_workbook
from hullrule.problems import Location, refuse


@dataclass(frozen=True)
class Row:
    sheet: Worksheet
    number: int
    columns: dict[str, int]

    def __getitem__(self, heading: str) -> str:
        return self.sheet.text(self.number, self.columns[heading], heading)

    def where(self, heading: str) -> Location:
        return self.sheet.where(self.number, self.columns[heading])


class ReturnedWorkbook:
    def __init__(self, path: Path, argument: str) -> None:
        self.where, self._field = Location(path.name), f"`{argument}`"
        if not path.is_file():
            raise refuse(
                Location(str(path)), self._field, "there is no such file", "Name the workbook that was filled in"
            )
        path = path.resolve()
        self._book = open_workbook(Folder(path.parent), path.name, self.where, self._field)

    def has(self, sheet: str) -> bool:
        return self._book.find(sheet) is not None

    def sheets_besides(self, *names: str) -> list[str]:
        known = set(map(self._book.find, names))
        return [name for name in self._book.sheet_names if name not in known]

    def facts(self, sheet: str) -> dict[str, str]:
        """Return the second cell of each row, by the first."""
        rows = self._book.sheet(sheet, self.where, self._field).rows
        return {cells[0]: cells[1] for _, cells in rows if len(cells) > 1}

    def rows(self, name: str, headings: Sequence[str], *, optional: bool = False) -> Iterator[Row]:
        """Yield the rows below the first that has these headings. Unless `optional`, there must be such a row."""
        sheet, wanted = self._book.sheet(name, self.where, self._field), list(map(folded, headings))
        for top, cells in sheet.rows:
            if set(wanted) <= set(present := list(map(folded, cells))):
                if twice := [heading for heading in headings if present.count(folded(heading)) > 1]:
                    raise refuse(
                        sheet.where(top, 0), self._field, f"two columns are headed {twice[0]}", "Rename your own"
                    )
                columns = {heading: present.index(folded(heading)) for heading in headings}
                yield from (Row(sheet, number, columns) for number, _ in sheet.rows if number > top)
                return
        if optional:
            return
        cause = f"no row has the headings {', '.join(headings[:-1])} and {headings[-1]}"
        raise refuse(sheet.where(1, 0), self._field, cause, "Restore the headings")
