"""Every edition, in the report and in the export."""

import re

import pytest
from markupsafe import Markup

import hullrule
from hullrule import InputError
from hullrule.assess import open_rulebook
from hullrule.calculators import extensions
from hullrule.cli.rules_export import export
from hullrule.expressions import parse
from hullrule.render.math.text import text_of
from hullrule.render.pdf import formulas
from hullrule.render.pdf.document import Furniture, render_document, render_template
from hullrule.render.pdf.edition import edition_context
from hullrule.render.pdf.report import report_context
from hullrule.render.presentation import Presentation
from hullrule.rules.edition import Calculation, Check, Function, Value
from support import CASES, EXAMPLES

ONE_CASE_OF_EACH = ["irs-sfa", "kr-spr1-direct", "kr-spr2-direct", "ccs-ffm-design-wave", "csr-ot", "csr-tanker"]
BOOK = open_rulebook()


def expressions_of(edition):
    for one in edition.definitions.values():
        # The columns of an axis are printed as its table.
        if one.name.partition(".")[0] in edition.subjects.axes:
            continue
        if isinstance(one, Value | Function):
            yield one.spec.value
            yield from (text for case in one.spec.cases for text in (case.when, case.value))
        if isinstance(one, Value | Calculation | Check):
            yield from (one.spec.when, one.spec.require, *one.spec.arguments.values())
        if isinstance(one, Function):
            yield from one.spec.where.values()
    yield from (text for alternative in edition.alternatives.values() for text in alternative.set.values())


@pytest.mark.parametrize("listing", BOOK.listings, ids=lambda one: one.header.rule)
def test_the_export_sets_every_formula_and_branch(listing, monkeypatch):
    edition, parsed, unset = BOOK.load(listing), set(), []
    picture_of = formulas.picture_of
    monkeypatch.setattr(formulas, "parse", lambda text: parsed.add(text) or parse(text))
    monkeypatch.setattr(formulas, "picture_of", lambda latex: picture_of(latex) or unset.append(latex))
    html = render_template("pdf/edition.html", Furniture("", "", ""), **edition_context(edition))
    # A rule that always goes to the society says so in words.
    assert set(filter(None, expressions_of(edition))) - {"false"} <= parsed
    assert unset == []
    assert "Not accounted for" not in html
    assert not re.findall(r'<span class="math">[^<]*\?', html), "a character was lost"
    assert set(edition.clauses.numbered) <= set(re.findall(r'<td class="cited">([^<]*)', html))


@pytest.mark.slow
def test_every_findings_clause_is_in_the_text_of_the_pdf(read_pdf):
    records = [hullrule.check(CASES / name) for name in ONE_CASE_OF_EACH]
    together = {
        part: [one for record in records for one in getattr(record, part)] for part in ("assessments", "decisions")
    }
    assert {one.edition.rule for one in together["assessments"]} == {one.header.rule for one in BOOK.listings}
    record = records[0].model_copy(update=together)
    furniture, context = Furniture.of(record, ""), report_context(record, Presentation())
    whole = render_template("pdf/report.html", furniture, attached=[], **context)
    assert whole.count("Formula and substitution") == len(together["assessments"])
    # Laying out the other sections of six assessments would take half a minute.
    pdf = read_pdf(render_document("pdf/report.html", furniture, **context | {"sections": [("matrix", "Matrix")]}))
    for assessment in together["assessments"]:
        assert pdf.has(assessment.name, page=0)
        assert not [one.name for one in assessment.findings.values() if not pdf.has(one.clause + one.title)]


def test_a_users_edition_is_exported(tmp_path, read_pdf, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert export("acme-deck", rulebook=EXAMPLES / "company-rulebook") == 0
    pdf, edition = (
        read_pdf((tmp_path / "acme-deck-1.pdf").read_bytes()),
        open_rulebook(EXAMPLES / "company-rulebook").select("acme-deck"),
    )
    assert pdf.has(edition.sha256, page=0)
    assert not [one.name for one in edition.checks if not pdf.has(one.clause + one.title)]


def test_the_export_overwrites_nothing_but_a_pdf(tmp_path):
    with pytest.raises(InputError, match="not the name of a PDF"):
        export("irs-sfa", out=tmp_path / "submission.yaml")
    with pytest.raises(InputError, match="irs-sfa"):
        export("irs-sfaa")


@pytest.mark.parametrize("calculator", [name for name, entry in extensions().calculators.items() if entry.formulas])
def test_a_calculators_formulas_are_set_as_text(calculator):
    assert all(map(text_of, extensions().calculators[calculator].formulas.values()))


@pytest.mark.parametrize(
    ("rule", "texts"),
    [
        ("irs-sfa", ["Wave spectrum:", "exp(−B/ω4)", "∫", "Γ(1+m/2,x)"]),
        ("kr-spr2", ["|σ3−σ2|≥|σ2−σ1|", "N(S)=K/Sm"]),
        ("ccs-ffm", ["Wave spectrum:", "∫(da/dN)−1da"]),
    ],
)
def test_the_export_shows_what_the_calculators_evaluate(rule, texts, read_pdf):
    html = render_template("pdf/edition.html", Furniture("", "", ""), **edition_context(BOOK.select(rule)))
    plain = read_pdf.squeezed(Markup(html).striptags())
    assert [text for text in texts if read_pdf.squeezed(text) not in plain] == []
