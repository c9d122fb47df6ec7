"""The sheets of keys and of lists, to a Tree whose every part knows its cell."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace

from hullrule.files import Tree, limits
from hullrule.files.scalars import folded
from hullrule.files.workbook import Workbook, Worksheet
from hullrule.phrases import some_of
from hullrule.problems import Location, Problems, located, quoted, refuse
from hullrule.submission.tables import Heading
from hullrule.submission.workbook.cells import Steps, holds_numbers, insert, is_comment, sheet_in, steps_of, with_unit
from hullrule.submission.workbook.layout import CHOICES_SHEET, GUIDANCE, KEY, MAIN_SHEET, MARK, UNIT, VALUE, list_keys
from hullrule.units import parse_unit

_TABLE_KEYS = ("file", "details", "loading_conditions", "scatter", "stress_factors")
_STRUCTURE = ("structure",)
_MOST_CELLS_NAMED = 5


@dataclass
class WorkbookOutline:
    book: Workbook
    root: Tree
    notes: list[str]
    named: set[str]
    """The sheets that the outline reads, or points to."""

    def unread(self) -> list[Worksheet]:
        """The sheets with anything on them that neither the outline nor a cell of one of its tables names."""
        left = [name for name in self.book.sheet_names if name not in self.named and name != CHOICES_SHEET]
        sheets = [sheet for name in left if (sheet := self._sheet(name)).rows]
        cells = (cell for name in self.named if sheets for _, row in self._sheet(name).rows for cell in row)
        pointed_at = {sheet_in(self.book, cell) for cell in cells if MARK in cell}
        return [sheet for sheet in sheets if sheet.name not in pointed_at]

    def _sheet(self, name: str) -> Worksheet:
        return self.book.sheet(name, Location(self.book.file), "")


def read_outline(book: Workbook) -> WorkbookOutline:
    where = Location(book.file)
    if (main := book.find(MAIN_SHEET)) is None:
        fix = "'hullrule init' with `workbook` writes a workbook to fill in"
        raise refuse(where, "", f"the workbook has no sheet {MAIN_SHEET!r}, so it is not a submission", fix)
    reader = _Reader(book)
    root = reader.keys(book.sheet(main, where, ""), ())
    reader.problems.raise_any()
    return WorkbookOutline(book, reader.settled(root), reader.notes, reader.named)


@dataclass
class _Reader:
    book: Workbook
    problems: Problems = field(default_factory=Problems)
    notes: list[str] = field(default_factory=list)
    named: set[str] = field(default_factory=set)
    _blank: set[Location] = field(default_factory=set)
    """The cells that name a sheet with nothing below its header."""
    _cells_read: int = 0

    def keys(self, sheet: Worksheet, above: Steps) -> Tree:
        """A sheet with a row for each key."""
        self._open(sheet)
        header_line, columns = self._key_columns(sheet)
        root = Tree({}, sheet.where(header_line, columns[KEY]))
        strays = []
        for line, cells in sheet.rows:
            written = cells[columns[KEY]]
            if line < header_line:
                strays += [] if is_comment(cells) else [(line, at) for at, cell in enumerate(cells) if cell]
            elif line > header_line:
                with self.problems.gather():
                    if sheet.text(line, columns[KEY], KEY).startswith(MARK):
                        strays += [(line, columns[VALUE])] if cells[columns[VALUE]] else []
                    elif written:
                        self._add(root, above, written, sheet, line, columns)
                    elif cells[columns[VALUE]]:
                        cause = f"{quoted(cells[columns[VALUE]])} has no key beside it"
                        raise refuse(sheet.where(line, columns[VALUE]), "", cause, "Give it a key, or clear the cell")
                    elif UNIT in columns and cells[columns[UNIT]]:
                        strays.append((line, columns[UNIT]))
                strays += [(line, at) for at, cell in enumerate(cells) if cell and at not in columns.values()]
        self._note_strays(sheet, strays)
        return root

    def _open(self, sheet: Worksheet) -> None:
        self.named.add(sheet.name)
        self._cells_read += sum(len(cells) for _, cells in sheet.rows)
        if self._cells_read > limits.MOST_YAML_NODES:
            cause = f"the sheets of keys and lists span over {limits.MOST_YAML_NODES:,} cells"
            raise refuse(sheet.where(1, 0), "", cause, "Move what is not a key to a sheet of its own")

    def _key_columns(self, sheet: Worksheet) -> tuple[int, dict[str, int]]:
        for line, cells in sheet.rows:
            names = [folded(cell) for cell in cells]
            if KEY in names and VALUE in names:
                if twice := [name for name in (KEY, VALUE, UNIT) if names.count(name) > 1]:
                    raise refuse(
                        sheet.where(line, names.index(twice[0])), twice[0], "two columns have this name", "Keep one"
                    )
                return line, {name: at for at, name in enumerate(names) if name in (KEY, VALUE, UNIT, *GUIDANCE)}
        fix = f"Add a header row with the columns {KEY!r} and {VALUE!r}, and {UNIT!r} if you wish"
        raise refuse(sheet.where(1, 0), "", "this is not a sheet of keys", fix)

    def _add(self, root: Tree, above: Steps, key: str, sheet: Worksheet, line: int, columns: dict[str, int]) -> None:
        key_at, value_at = sheet.where(line, columns[KEY]), sheet.where(line, columns[VALUE])
        value = sheet.text(line, columns[VALUE], key)
        steps = steps_of(key, key_at)
        if not above and steps[0] == "assessments" and len(steps) > 2 and self._is_key_sheet(value):
            steps = (steps[0], key.partition(".")[2].strip())
        if unit := sheet.text(line, columns[UNIT], key) if UNIT in columns else "":
            # A value typed one cell too far to the right would otherwise be lost.
            with located(sheet.where(line, columns[UNIT]), key):
                parse_unit(unit)
        insert(root.entries(key), steps, self._value(with_unit(value, unit), value_at, above + steps), key_at)

    def _is_key_sheet(self, value: str) -> bool:
        name = self.book.find(value.removeprefix(MARK).strip()) if value.startswith(MARK) else None
        rows = self.book.sheet(name, Location(self.book.file), "").rows[:20] if name else []
        return any({KEY, VALUE} <= set(map(folded, cells)) for _, cells in rows)

    def _value(self, text: str, where: Location, path: Steps) -> Tree:
        """Text such as `#120` is a frame's number, unless a sheet has that name or only a sheet can be meant."""
        if path[0] == "ship" or not text.startswith(MARK):
            return Tree(text or None, where)
        name, key = text.removeprefix(MARK).strip(), path[-1]
        is_assessment = len(path) == 2 and path[0] == "assessments"
        is_list = len(path) > (3 if path[0] == "assessments" else 2) and path[-1] in list_keys()
        is_table = path[-1] in _TABLE_KEYS or path[-2:-1] == _STRUCTURE
        if self.book.find(name) is None and not (is_assessment or is_list or is_table):
            return Tree(text, where)
        sheet = self.book.sheet(name, where, key)
        if is_assessment:
            return self.keys(sheet, path)
        if is_list or path[-2:-1] == ("declarations",):
            if MARK + sheet.name in path or len(path) > limits.DEEPEST_YAML:
                raise refuse(where, path[-1], "the lists nest without end", "Look for a sheet that names itself")
            return Tree(list(self._entries(sheet, path)) or None, where)
        self.named.add(sheet.name)
        if len(sheet.rows) < 2 and not holds_numbers(sheet):
            self._blank.add(where)
        return Tree(f"{self.book.file}{MARK}{sheet.name}", where)

    def _entries(self, sheet: Worksheet, path: Steps) -> Iterator[Tree]:
        """A sheet with a row for each entry of a list, and a column for each of its keys."""
        self._open(sheet)
        rows = [(line, cells) for line, cells in sheet.rows if not is_comment(cells)]
        if not rows:
            return
        header_line, strays = rows[0][0], []
        headings = [Heading.parse(sheet.text(header_line, at, "")) for at in range(len(rows[0][1]))]
        keys = [folded(heading.name) for heading in headings]
        for line, cells in rows[1:]:
            entry: dict[str, Tree] = {}
            for at, key in enumerate(keys):
                if cells[at] and not key:
                    strays.append((line, at))
                elif cells[at] and key not in GUIDANCE:
                    with self.problems.gather():
                        where, steps = sheet.where(line, at), steps_of(key, sheet.where(header_line, at))
                        text = with_unit(sheet.text(line, at, key), headings[at].unit)
                        insert(entry, steps, self._value(text, where, (*path, MARK + sheet.name, *steps)), where)
            if self._cells_read > limits.MOST_YAML_NODES:
                return
            if entry:
                yield Tree(entry, next(iter(entry.values())).where)
        self._note_strays(sheet, strays)

    def _note_strays(self, sheet: Worksheet, cells: Collection[tuple[int, int]]) -> None:
        names = [str(sheet.where(*cell).cell) for cell in list(cells)[:_MOST_CELLS_NAMED]]
        if names:
            listed = some_of(names, _MOST_CELLS_NAMED, of=len(cells))
            self.notes.append(f"Not read in {sheet.file}: {'cells' if names[1:] else 'cell'} {listed}.")

    def settled(self, tree: Tree) -> Tree:
        """Without a `file` or `stress_factors` that is left as the starter had it: on a blank sheet, and unused."""
        if isinstance(tree.value, list):
            return replace(tree, value=[self.settled(entry) for entry in tree.value])
        if isinstance(tree.value, str) and (name := sheet_in(self.book, tree.value)):
            self.named.add(name)
        if not isinstance(tree.value, dict):
            return tree
        entries = {key: self.settled(entry) for key, entry in tree.value.items()}
        file, sheet = tree.get("file"), tree.get("sheet")
        if file and sheet and file.value == self.book.file:
            self.named.add(self.book.find(str(sheet.value)) or MAIN_SHEET)
        factors = tree.get("stress_factors")
        if factors and factors.where in self._blank and "loads" in tree.value and not tree.get("loads"):
            entries["stress_factors"] = Tree(None, factors.where)
        if file and file.where in self._blank:
            others = [entry for key, entry in entries.items() if key != "file" and entry.value is not None]
            if not others or any(isinstance(entry.value, list) for entry in others):
                entries["file"] = Tree(None, file.where)
        return replace(tree, value=entries)
