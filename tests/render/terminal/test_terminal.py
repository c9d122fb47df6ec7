"""The summary, the progress display, and the commands explain and rules."""

import io
import re
import sys

import pytest

from hullrule import progress
from hullrule.cli import console, run
from hullrule.cli.console import progress_display, show
from hullrule.render.clauses import within_clause
from hullrule.render.terminal.summary import summary_lines
from support import EXAMPLES, result


class Screen(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def screen(monkeypatch):
    """Puts a colour terminal in place of a stream."""
    monkeypatch.setenv("TERM", "xterm")
    for name in ("NO_COLOR", "TTY_COMPATIBLE", "TTY_INTERACTIVE", "FORCE_COLOR"):
        monkeypatch.delenv(name, raising=False)

    def replacing(stream):
        monkeypatch.setattr(sys, stream, made := Screen())
        return made

    return replacing


@pytest.fixture
def printed(capsys):
    def output(*arguments, code=0):
        assert run(list(map(str, arguments))) == code
        captured = capsys.readouterr()
        return captured.err if code else captured.out

    return output


def test_the_summary_is_short_and_plain_when_piped(failing, capsys):
    show(summary_lines(failing))
    text = capsys.readouterr().out
    for words in ("irs-sfa: not compliant", "Governing  DL12", "7.7.1 [DL12, HK1]", "1 declaration", "To pass    DL12"):
        assert words in text
    assert "\x1b" not in text
    assert len(text.splitlines()) < 20


def test_the_summary_does_not_grow_with_the_details(many, capsys):
    show(summary_lines(many))
    assert len(capsys.readouterr().out) < 2000


def test_the_summary_names_the_notation_and_the_rulings(example, ruled, capsys):
    show(summary_lines(example("irs-sfa")))
    assert "irs-sfa: compliant, SFA (25) recommended" in capsys.readouterr().out
    show(summary_lines(ruled))
    text = capsys.readouterr().out
    assert "1 applied, 0 lapsed" in text
    assert "[DO3]" not in text


def test_users_text_is_not_markup_on_a_terminal(awkward, awkward_ids, screen):
    output = screen("stdout")
    show(summary_lines(awkward))
    assert "\x1b[" in output.getvalue()
    assert all(text in output.getvalue() for text in (awkward.ship["name"], *awkward_ids[:3]))


def test_control_characters_are_spelt_out(capsys):
    show([["a\x1b[2Jb\rcompliant\n\u202e"]])
    assert capsys.readouterr().out == "a\\x1b[2Jb\\rcompliant\\n\\u202e\n"


def test_signs_fall_back_to_ascii(monkeypatch):
    monkeypatch.setattr(sys, "stdout", stream := io.TextIOWrapper(io.BytesIO(), encoding="ascii"))
    show([["└─ −3 %"]])
    stream.seek(0)
    assert stream.read() == "`- -3 %\n"


def test_progress_shows_on_a_terminal_only(screen, capsys, monkeypatch):
    def work():
        with progress_display():
            list(progress.tracked([1, 2], "Counting [red]"))

    monkeypatch.setattr(console, "_SECONDS_BEFORE_A_BAR", 0)
    work()
    assert capsys.readouterr() == ("", "")
    errors = screen("stderr")
    work()
    assert "Counting [red]" in errors.getvalue()


def test_short_work_shows_no_progress(screen, monkeypatch):
    monkeypatch.setattr(console, "_SECONDS_BEFORE_A_BAR", 1e9)
    errors = screen("stderr")
    with progress_display():
        list(progress.tracked([1, 2], "Counting"))
    assert errors.getvalue() == ""


def test_explain_goes_from_the_finding_to_the_input_cell(failing, stored, printed):
    text = printed("explain", stored(failing), "--subject", "HK1", "--clause", "7.7.1")
    assert re.findall(r"^([A-Z ]+)  (\S+)  ", text, re.MULTILINE) == [("FAIL", "7.7.1")] * 2
    assert f"fatigue_life = {result(failing, 'HK1', 'fatigue_life'):.5g} year" in text
    assert "= service_factor * ship.design_life / damage" in text
    assert re.search(r"net_thickness = 40 mm .* details\.csv, line 6", text)
    assert re.search(r"f_mean = 1 .* default", text)
    assert "Advice: Lower the stress by" in text
    assert "DL12" not in text


def test_explain_takes_any_subject_and_shows_claims_and_rulings(ruled, stored, printed):
    folder = stored(ruled)
    assert "The claim agrees with alternative reading I1" in printed("explain", folder, "--subject", "HK1")
    assert "Accepted by Plan approval" in printed("explain", folder, "--subject", "DO3", "--clause", "A.2.3")
    assert "Accepted" not in printed("explain", folder, "--subject", "BL6", "--clause", "A.2.3")
    assert "panel_size = 2.5 m" in printed("explain", folder, "--clause", "4.3.3")
    assert "hydrostatic_deviation = -1.1 %" in printed("explain", folder, "--subject", "ballast")
    assert "thickness_factor = " in printed("explain", folder, "--subject", "HK1", "--clause", "thickness_factor")


def test_explain_keeps_assessments_apart(example, stored, printed):
    folder = stored(example("csr-ot"))
    assert re.findall(r"detail in (\S+)", printed("explain", folder, "--subject", "HK1")) == ["csr-ot", "irs-sfa"]
    assert "csr-ot" not in printed("explain", folder, "--subject", "HK1", "--assessment", "irs-sfa")


def test_explain_prints_awkward_ids_as_they_are(awkward, awkward_ids, stored, printed):
    assert printed("explain", stored(awkward), "--subject", awkward_ids[1]).startswith(awkward_ids[1])


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--subject", "HK11"], "The nearest known one is 'HK1'"),
        (["--subject", "HK1", "--clause", "99"], "Its findings cite: "),
        (["--assessment", "kr"], "Use one of: 'irs-sfa'"),
    ],
)
def test_explain_refuses_what_is_not_there(options, words, failing, stored, printed):
    assert words in printed("explain", stored(failing), *options, code=2)


def test_a_clause_takes_in_those_below_it():
    assert [within_clause(cited, "7.7") for cited in ("7.7", "7.7.1", "7.71", "17.7")] == [True, True, False, False]
    assert within_clause("Ch 1 402.2", "ch 1  402")


def test_rules_list_marks_added_editions(printed):
    text = printed("rules", "list", "--rulebook", EXAMPLES / "company-rulebook")
    assert re.search(r"^irs-sfa +2020 .*structures$", text, re.MULTILINE)
    assert re.search(r"^acme-deck .*\(from --rulebook\)$", text, re.MULTILINE)


def test_rules_show_gives_an_outline_or_a_clause(printed):
    assert re.search(r"7\.7\.1 +requirement +The calculated life reaches", printed("rules", "show", "irs-sfa"))
    text = printed("rules", "show", "irs-sfa", "7.6.2")
    for words in ("service_factor * ship.design_life / damage", "0.85", "I1: Time in port", "8-damage.yaml, line"):
        assert words in text
    assert re.search(r"F2 +6 +3\.0 +0\.43e12", printed("rules", "show", "irs-sfa", "Table A.2.1"))
    assert "allowed_damage" in printed(
        "rules", "show", "acme-deck", "3.10", "--rulebook", EXAMPLES / "company-rulebook"
    )


def test_rules_search_finds_the_knowledge_centre_entries(printed):
    text = printed("rules", "search", "hopper")
    assert len(re.findall(r"interpretation .*KC ?\d+|KC ?\d+ +interpretation", text)) >= 3


def test_rules_search_needs_every_word_at_a_beginning(printed):
    text = printed("rules", "search", "PORT", "factor", "--rule", "irs-sfa")
    assert "service_factor" in text
    assert "report_submitted" not in printed("rules", "search", "port", "--rule", "irs-sfa")
    assert printed("rules", "search", "port", "zzz", "--rule", "irs-sfa") == "Nothing holds 'port' and 'zzz'.\n"
    assert "acme" in printed(
        "rules", "search", "allowed", "--rule", "acme-deck", "--rulebook", EXAMPLES / "company-rulebook"
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["show", "irs"], "The nearest known one is 'irs-sfa'"),
        (["show", "irs-sfa", "--edition", "1999"], "Use one of: 2020"),
        (["show", "irs-sfa", "fatigue_lif"], "The nearest known one is 'fatigue_life'"),
        (["search"], "nothing to search for"),
    ],
)
def test_rules_refuse_what_is_not_there(arguments, words, printed):
    assert words in printed("rules", *arguments, code=2)
