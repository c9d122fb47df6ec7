"""One message for each cause, however many cells it affects."""

import re
from collections.abc import Iterable
from dataclasses import replace

from hullrule.phrases import some_of
from hullrule.problems import MOST_FAULTS_SHOWN, Problem

_MOST_REPEATS = 3
_PLACES_NAMED = 8
_PARTICULARS = re.compile(r"'[^']*'|\d[\d.,]*")


def merged(problems: Iterable[Problem]) -> list[Problem]:
    """Say once what a file repeats word for word, and shorten a long list that differs only in its values."""
    listed = list(dict.fromkeys(problems))
    listed = _joined(listed, [(problem.cause, problem.fix) for problem in listed], _MOST_REPEATS, "the same")
    kinds = [(_PARTICULARS.sub("", problem.cause), _PARTICULARS.sub("", problem.fix)) for problem in listed]
    return _joined(listed, kinds, MOST_FAULTS_SHOWN, "likewise")


def _joined(problems: list[Problem], kinds: list[tuple[str, str]], most: int, word: str) -> list[Problem]:
    groups: dict[tuple[str, str, str], list[Problem]] = {}
    for problem, kind in zip(problems, kinds, strict=True):
        groups.setdefault((problem.where.file, *kind), []).append(problem)
    replacements: dict[Problem, Problem | None] = {}
    for first, *others in groups.values():
        if len(others) >= most:
            places = some_of([_place(other, first) for other in others], _PLACES_NAMED, of=len(others))
            replacements |= dict.fromkeys(others)
            replacements[first] = replace(first, cause=f"{first.cause} ({word} for {places})")
    return [kept for problem in problems if (kept := replacements.get(problem, problem))]


def _place(problem: Problem, first: Problem) -> str:
    place = problem.where.cell or (f"line {problem.where.line}" if problem.where != first.where else "")
    return " ".join(filter(None, (place, problem.field * (problem.field != first.field))))
