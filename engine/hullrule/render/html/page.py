"""The page: what can be read without a script is written here, and the lists are left to the scripts."""

import base64
import hashlib
import math
from typing import Any
from urllib.parse import urlencode

from hullrule.record import AssessmentRecord, Record
from hullrule.render import advice, numbers
from hullrule.render.derivation import Derivation
from hullrule.render.details import claims_of
from hullrule.render.findings import RULING_WORDS, ruling_sentence
from hullrule.render.html.data import embedded_data
from hullrule.render.missing import describe
from hullrule.render.pdf.chapter import clause_order
from hullrule.render.presentation import Presentation
from hullrule.render.stated import stated_values
from hullrule.render.summary import STATUS_WORDS, VERDICT_WORDS, summaries, variant_effect
from hullrule.resources import data_folder

_SCRIPTS = ("elements", "numbers", "record", "formula", "derivation", "plots", "list", "findings", "details", "main")
_STYLES = ("page", "explorer")


def render_html(record: Record, presentation: Presentation) -> bytes:
    import jinja2

    folder = data_folder("reports") / "html"
    script = "\n".join((folder / "scripts" / f"{name}.js").read_text(encoding="utf-8") for name in _SCRIPTS)
    style = "\n".join((folder / f"{name}.css").read_text(encoding="utf-8") for name in _STYLES)
    policy = (
        f"default-src 'none'; script-src {_allowed(script)}; style-src {_allowed(style)}; img-src data:; "
        "base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'"
    )
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(folder),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= _WORDING
    each = summaries(record)
    page = environment.get_template("page.html").render(
        record=record,
        summaries=each,
        header=presentation.header,
        logo=presentation.logo_uri,
        policy=policy,
        script=script,
        style=style,
        data=embedded_data(record, each),
    )
    return page.encode("utf-8")


def _allowed(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


def _title_of(assessment: AssessmentRecord, name: str) -> str:
    found = Derivation(assessment).definitions.get(name)
    return found.title if found else "A note"


def _link(view: str, **state: object) -> str:
    return f"#{view}?{urlencode(state)}"


def _against(value: float, limit: float, unit: str) -> list[str]:
    shown = numbers.format_against(value, limit)
    return [numbers.with_unit(numbers.typographic(one), numbers.format_unit(unit)) for one in shown]


def _shown(value: float | str, unit: str) -> str:
    if isinstance(value, str):
        return value
    return numbers.with_unit(numbers.typographic(numbers.format_number(value, 6)), numbers.format_unit(unit))


_WORDING: dict[str, Any] = {
    "STATUS_WORDS": STATUS_WORDS,
    "VERDICT_WORDS": VERDICT_WORDS,
    "RULING_WORDS": RULING_WORDS,
    "advice_extent": advice.advice_extent,
    "brief_advice": advice.brief_advice,
    "against": _against,
    "claims_of": claims_of,
    "counted": numbers.counted,
    "describe": describe,
    "in_clause_order": lambda assessment: sorted(
        assessment.findings.values(), key=lambda one: clause_order(one.clause)
    ),
    "known": lambda number: not math.isnan(number),
    "link": _link,
    "ruling_sentence": ruling_sentence,
    "shown": _shown,
    "stated_values": stated_values,
    "title_of": _title_of,
    "utilisation": lambda number: numbers.typographic(numbers.format_utilisation(number)),
    "variant_effect": variant_effect,
}
