"""The Jinja set-up of the pages. It also reaches the HTML report's own parts."""

import secrets
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from django.contrib.messages import get_messages
from django.http import HttpRequest
from django.middleware.csrf import get_token
from django.template.defaultfilters import filesizeformat
from django.urls import reverse
from jinja2 import ChoiceLoader, Environment, FileSystemLoader, StrictUndefined

from hullrule._version import __version__
from hullrule.cases.obstacles import condensed
from hullrule.ledger.events import approval_name, describe
from hullrule.phrases import sentence, some_of
from hullrule.render.numbers import counted
from hullrule.render.summary import STATUS_WORDS, VERDICT_WORDS
from hullrule.resources import data_folder
from hullrule.storage.disk import sha256_of_file
from hullrule.web.models import SOCIETY

_STATIC = Path(__file__).parent / "static"
STATIC_FILES = {path.name: path for path in _STATIC.iterdir()} | {"page.css": data_folder("reports") / "html/page.css"}


@cache
def static(name: str) -> str:
    """The address changes with the file, so a browser may keep it."""
    return f"{reverse('static', args=[name])}?{sha256_of_file(STATIC_FILES[name])[:10]}"


def _with_query(request: HttpRequest, **changed: object) -> str:
    return f"?{urlencode(request.GET.dict() | changed)}"


def environment(**options: Any) -> Environment:
    loader = ChoiceLoader([options["loader"], FileSystemLoader(data_folder("reports"))])
    pages = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, auto_reload=False)
    pages.globals |= {
        "url": lambda name, *arguments: reverse(name, args=arguments),
        "static": static,
        "csrf_token": get_token,
        "with_query": _with_query,
        "new_token": secrets.token_hex,
        "get_messages": get_messages,
        "SOCIETY": SOCIETY,
        "STATUS_WORDS": STATUS_WORDS,
        "VERDICT_WORDS": VERDICT_WORDS,
        "VERSION": __version__,
    }
    pages.filters |= {
        "approval_name": approval_name,
        "condensed": condensed,
        "counted": counted,
        "described": describe,
        "sentence": lambda text: sentence(text[:1].upper() + text[1:]),
        "size": filesizeformat,
        "some_of": lambda names, most=6: some_of(list(filter(None, names)), most),
        "when": lambda time: f"{time:%Y-%m-%d %H:%M}" if not isinstance(time, str) else time[:16].replace("T", " "),
    }
    return pages
