"""Located faults in what a user supplied."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

MOST_FAULTS_SHOWN = 20
"""Of one kind."""
LIKELY_TYPO = 0.6
"""The likeness from which a word may be a mistake for another. Below it, a suggestion could steer to a wrong choice."""
_LONGEST_QUOTE = 60
_MOST_LISTED = 60
_SAMPLE_LISTED = 12


@dataclass(frozen=True)
class Location:
    """A file as the user names it, with a line or, in a workbook, a cell such as `details!C7`."""

    file: str
    line: int | None = None
    cell: str | None = None

    @property
    def cell_prefix(self) -> str | None:
        """What stands before the row number in the cell's name."""
        return self.cell.rstrip("0123456789") if self.cell else None

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}, cell {self.cell}"
        return f"{self.file}, line {self.line}" if self.line else self.file


@dataclass(frozen=True)
class Problem:
    where: Location
    field: str
    cause: str
    fix: str = ""

    def __str__(self) -> str:
        subject = f"{self.where}: {self.field}" if self.field else str(self.where)
        return f"{subject}: {self.cause.rstrip('.')}." + (
            f" {self.fix.rstrip('.')}{_stop(self.fix)}" if self.fix else ""
        )


def _stop(sentence: str) -> str:
    return "" if sentence.endswith("?") else "."


class InputError(Exception):
    """The input cannot be used. `problems` holds every fault found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Fault(Exception):
    """What is wrong with a piece of text, raised by code that does not know where the text stands."""

    def __init__(self, cause: str, fix: str = "") -> None:
        super().__init__(cause, fix)
        self.cause = cause
        self.fix = fix

    def __str__(self) -> str:
        return f"{self.cause}. {self.fix}".strip()

    def at(self, where: Location, field: str) -> InputError:
        return InputError(Problem(where, field, self.cause, self.fix))


def refuse(where: Location, field: str, cause: str, fix: str = "") -> InputError:
    return InputError(Problem(where, field, cause, fix))


@contextmanager
def located(where: Location, field: str) -> Iterator[None]:
    try:
        yield
    except Fault as fault:
        raise fault.at(where, field) from None


class Problems:
    """Gathers faults, so that the user sees them all at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, where: Location, field: str, cause: str, fix: str = "") -> None:
        self.found.append(Problem(where, field, cause, fix))

    @contextmanager
    def gather(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.found.extend(error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*self.found)


def quoted(text: object) -> str:
    """Users' text for a message: shortened, with control characters escaped."""
    shown = str(text)
    return repr(shown if len(shown) <= _LONGEST_QUOTE else shown[:_LONGEST_QUOTE] + "…")


def nearest(word: str, known: Iterable[str], cutoff: float = 0.0) -> str | None:
    by_folded = {name.casefold(): name for name in known}
    matches = difflib.get_close_matches(word.casefold()[:200], by_folded, n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str], cutoff: float = LIKELY_TYPO, otherwise: str | None = None) -> str:
    """Name the known word that `word` may be a mistake for. If none is near, say `otherwise`, or list what is known."""
    choices = list(dict.fromkeys(known))
    if (match := nearest(word, choices, cutoff)) is not None:
        return f"The nearest known one is {match!r}"
    if otherwise is not None:
        return otherwise
    if len(choices) <= _MOST_LISTED:
        return f"The known ones are: {_in_order(choices)}" if choices else "Remove it"
    likeliest = difflib.get_close_matches(word[:200], choices, n=_SAMPLE_LISTED, cutoff=0)
    return f"The {len(choices):,} known ones include: {_in_order(likeliest)}"


def _in_order(words: Iterable[str]) -> str:
    return ", ".join(quoted(word)[1:-1] for word in sorted(words, key=lambda word: (word.casefold(), word)))
