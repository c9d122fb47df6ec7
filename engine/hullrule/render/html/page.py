"""The page: what can be read without a script is written here, and the lists are left to the scripts."""

import base64
import hashlib
import math
from typing import Any
from urllib.parse import urlencode

from hullrule.record import AssessmentRecord, Record
from hullrule.render import advice, numbers
from hullrule.render.claims import claims_of
from hullrule.render.clauses import clause_order
from hullrule.render.declarations import documents_of
from hullrule.render.findings import ruling_sentence
from hullrule.render.html.data import embedded_data
from hullrule.render.missing import describe
from hullrule.render.naming import noun_of
from hullrule.render.presentation import Presentation
from hullrule.render.second_opinion import ratios_svg, second_opinion_view
from hullrule.render.stated import stated_values
from hullrule.render.summary import summaries, variant_effect
from hullrule.render.templates import fill_template
from hullrule.resources import data_folder

_SCRIPTS = ("elements", "numbers", "record", "formula", "derivation", "plots", "list", "findings", "details", "main")
_STYLES = ("page", "explorer")


def render_html(record: Record, presentation: Presentation) -> bytes:
    """Return report.html, with its styles, scripts and data inside it."""
    folder = data_folder("reports") / "html"
    script = "\n".join((folder / "scripts" / f"{name}.js").read_text(encoding="utf-8") for name in _SCRIPTS)
    style = "\n".join((folder / f"{name}.css").read_text(encoding="utf-8") for name in _STYLES)
    policy = (
        f"default-src 'none'; script-src {_allowed(script)}; style-src {_allowed(style)}; img-src data:; "
        "base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'"
    )
    summaries_by_assessment = summaries(record)
    page = fill_template(
        "html/page.html",
        record=record,
        noun=noun_of(record.assessments),
        summaries=summaries_by_assessment,
        opinions=[second_opinion_view(summary) for summary in summaries_by_assessment],
        header=presentation.header,
        logo=presentation.logo_uri,
        policy=policy,
        script=script,
        style=style,
        data=embedded_data(record, summaries_by_assessment),
        documents_of=documents_of,
        **_HELPERS,
    )
    return page.encode("utf-8")


def render_glance(record: Record, report: str) -> str:
    """Return part of a page: the main results, the second opinion and the first drawing. They link to `report`."""
    listed = summaries(record)
    helpers = _HELPERS | {"link": lambda view, **state: report + _link(view, **state)}
    return fill_template(
        "html/glance.html", summaries=listed, opinions=list(map(second_opinion_view, listed)), **helpers
    )


def _allowed(source: str) -> str:
    """Return the hash by which the content security policy allows an inline script or style."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


def _title_of(assessment: AssessmentRecord, name: str) -> str:
    traced = assessment.definitions.get(name)
    return traced.title if traced else "A note"


def _link(view: str, **state: object) -> str:
    return f"#{view}?{urlencode(state)}"


def _against_in_unit(value: float, limit: float, unit: str) -> list[str]:
    shown = numbers.format_against(value, limit)
    return [numbers.with_unit(numbers.typographic(number), numbers.format_unit(unit)) for number in shown]


def _shown(value: float | str, unit: str) -> str:
    if isinstance(value, str):
        return value
    return numbers.with_unit(numbers.typographic(numbers.format_number(value, 6)), numbers.format_unit(unit))


_HELPERS: dict[str, Any] = {
    "advice_extent": advice.advice_extent,
    "brief_advice": advice.brief_advice,
    "against_in_unit": _against_in_unit,
    "claims_of": claims_of,
    "describe": describe,
    "in_clause_order": lambda assessment: sorted(
        assessment.findings.values(), key=lambda rule: clause_order(rule.clause)
    ),
    "is_known": lambda number: not math.isnan(number),
    "link": _link,
    "ratios_svg": ratios_svg,
    "ruling_sentence": ruling_sentence,
    "shown": _shown,
    "stated_values": stated_values,
    "title_of": _title_of,
    "variant_effect": variant_effect,
}
