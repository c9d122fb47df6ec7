"""The Jinja set-up for every template in the reports folder: the PDFs, report.html and the fleet summary."""

from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from hullrule.render import numbers
from hullrule.render.drawings import figures_of
from hullrule.render.findings import RULING_WORDS
from hullrule.render.naming import noun_of, report_title
from hullrule.render.presentation import data_uri
from hullrule.render.summary import STATUS_WORDS, VERDICT_WORDS
from hullrule.resources import data_folder


def fill_template(name: str, /, **context: Any) -> str:
    """Render the template of this path in the reports folder. Text is escaped, and an unknown name is an error."""
    return _environment().get_template(name).render(**context)


def shortened(text: str, most: int) -> str:
    """Cut a text to `most` characters. It is cut at the end of a word, unless that would lose much more."""
    if len(text) <= most:
        return text
    space = text.rfind(" ", most * 3 // 4, most - 1)
    return f"{text[:space]} …" if space > 0 else text[: most - 1] + "…"


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(data_folder("reports")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,
    )
    environment.globals |= {"STATUS_WORDS": STATUS_WORDS, "VERDICT_WORDS": VERDICT_WORDS, "RULING_WORDS": RULING_WORDS}
    environment.globals |= {"noun_of": noun_of, "report_title": report_title, "figures_of": figures_of}
    environment.filters |= {
        "number": lambda value, figures=numbers.FIGURES: numbers.typographic(numbers.format_number(value, figures)),
        "against": lambda value, limit: [numbers.typographic(text) for text in numbers.format_against(value, limit)],
        "utilisation": lambda value: numbers.typographic(numbers.format_utilisation(value)),
        "unit": numbers.format_unit,
        "counted": numbers.counted,
        "thousands": lambda count: f"{count:,}",
        "shortened": shortened,
        "svg": lambda svg: data_uri(svg.encode(), "image/svg+xml"),
    }
    return environment
