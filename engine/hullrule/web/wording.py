"""A workflow's refusal, for a page."""

import re

from django.conf import settings

from hullrule.problems import InputError, Problem

_ARGUMENT = re.compile(r"`(\w+)`")
_STORED_PATH = re.compile(r"[/\\]jobs[/\\][0-9a-f]{32}[/\\]\d+(?:[/\\](?:inputs|check))?[/\\]?")


def problems_of(error: InputError) -> list[dict[str, str]]:
    """Return each fault's file, place, field, cause and fix. No path of the server is shown."""
    return [_shown(problem) for problem in error.problems]


def problem_in_words(cause: str, fix: str = "") -> dict[str, str]:
    return {"file": "", "place": "", "field": "", "cause": cause, "fix": fix}


def _shown(problem: Problem) -> dict[str, str]:
    where = problem.where
    return {
        "file": "" if where.file.startswith("`") else _plain(where.file),
        "place": f"cell {_plain(where.cell)}" if where.cell else f"line {where.line}" if where.line else "",
        "field": _plain(problem.field),
        "cause": _plain(problem.cause),
        "fix": _plain(problem.fix),
    }


def _plain(text: str) -> str:
    text = _STORED_PATH.sub("", text.replace(str(settings.DATA), ""))
    return _ARGUMENT.sub(r"\1", text).replace("\0", "").encode(errors="replace").decode()
