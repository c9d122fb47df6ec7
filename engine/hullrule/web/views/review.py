"""The reviewer's queue."""

import uuid
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse, HttpResponseRedirect

from hullrule.cases.queue import Item
from hullrule.cases.stage import drafts
from hullrule.paperwork.review_workbook import Answer
from hullrule.phrases import some_of
from hullrule.problems import InputError, Location
from hullrule.record import Record
from hullrule.web.access import Request, confirm, page
from hullrule.web.casefile import Revision, desk_of, revision_for
from hullrule.web.forms import AnswerForm
from hullrule.web.models import REVIEWER, SOCIETY
from hullrule.web.office import ledger_of
from hullrule.web.views.ships import case_page
from hullrule.web.wording import problem_in_words, problems_of
from hullrule.workflows.acts import ActsResult
from hullrule.workflows.arguments import names_in

_ITEMS_ON_A_PAGE = 100


@dataclass(frozen=True)
class Row:
    item: Item
    title: str
    finding: str
    """Its place in the report, if the check has it."""


@page(*SOCIETY, post=(REVIEWER,))
def queue(request: Request, upload_id: uuid.UUID) -> HttpResponse:
    revision, problems = revision_for(request.user, upload_id), []
    if request.method == "POST":
        if not (form := AnswerForm(request.POST)).is_valid():
            problems = [problem_in_words(f"{form[name].label}: {errors[0]}") for name, errors in form.errors.items()]
        else:
            try:
                return _answer(request, revision, form.cleaned_data)
            except InputError as error:
                problems = problems_of(error)
                revision = revision_for(request.user, upload_id)
    desk = desk_of(revision.upload)
    items = list(desk.queue(revision.register, revision.case).values()) if revision.own_standings else []
    shown = Paginator(items, _ITEMS_ON_A_PAGE).get_page(request.GET.get("page"))
    groups = _grouped(shown, desk.check.record)
    context: dict[str, Any] = {"groups": groups, "shown": shown, "problems": problems, "drafts": drafts(revision.case)}
    return case_page(request, revision, "review", 409 if problems else 200, **context)


def _answer(request: Request, revision: Revision, given: dict[str, Any]) -> HttpResponse:
    desk, ledger = desk_of(revision.upload), ledger_of(revision.yard, request.user)
    subjects = list(filter(None, names_in(given["subjects"])))
    act = {"by": request.user.signature, "seen": given["seen"], "ledger": ledger}
    with ledger.together() as alongside:
        if given["action"] == "remark":
            result = desk.comment(given["reason"], rule=given["rule"], subjects=subjects, **act)
        else:
            answer = (given["action"], given["reason"], given["reference"], subjects, Location("`answers`"))
            result = desk.answer([Answer(key, *answer) for key in dict.fromkeys(request.POST.getlist("item"))], **act)
        alongside.append(lambda: confirm(request, request.get_full_path()))
    messages.success(request, _entered(result))
    return HttpResponseRedirect(request.get_full_path())


def _entered(result: ActsResult) -> str:
    rulings = [f"{made.id} ({made.action}, {made.clause})" for made in result.rulings]
    parts = [f"Entered: {some_of(rulings, 4)}."] if rulings else []
    parts += [some_of([text[:160] for text in result.others], 2, separator=" ")] if result.others else []
    return " ".join(parts) or "Nothing new was entered: this was settled meanwhile. The trail shows by whom."


def _grouped(items: Iterable[Item], record: Record) -> dict[tuple[str, str], list[Row]]:
    """Gather items by their need and, for declarations, by the evidence that they cite."""
    places = {assessment.name: place for place, assessment in enumerate(record.assessments)}
    groups: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for item in items:
        obstacle, place = item.obstacle, places.get(item.obstacle.assessment)
        findings = (
            record.assessments[place].findings.get(obstacle.rules[0]) if place is not None and obstacle.rules else None
        )
        link = f"#findings?{urlencode({'a': place, 'rule': findings.name})}" if findings else ""
        if link and len(obstacle.subjects) == 1 and obstacle.subjects[0] and not obstacle.keys:
            link += f"&{urlencode({'q': obstacle.subjects[0].partition(' (')[0]})}"
        evidence = item.evidence.reference if item.evidence and obstacle.kind == "declaration" else ""
        groups[item.need, evidence].append(Row(item, findings.title if findings else "", link))
    return groups
