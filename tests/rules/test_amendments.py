import textwrap

import pytest

import hullrule
from hullrule import cli
from hullrule.assess import open_rulebook
from hullrule.proof.completeness import proof_problems
from hullrule.review.rule_content import rule_hash
from hullrule.rules.examples import failed_examples
from support import CASES, EXAMPLES, change, copy_of, result, results, statuses

AMENDMENTS = EXAMPLES / "amendment-rulebook"
BASE = """
constants:
  minimum: {clause: "1", title: Least, value: 5 mm}
tables:
  steels: {clause: "2", title: Steels, keys: {steel: text}, columns: {k: "-"}, rows: [[mild, 1], [high, 0.5]]}
rules:
  - id: needed
    clause: "1"
    title: Needed
    per: detail
    result: needed
    cases: [{when: steel == 'mild', value: minimum}, {value: "minimum * steels[steel].k"}]
    examples: [{given: {steel: high}, value: 2.5 mm}, {given: {steel: high}, alternative: more, value: 9 mm}]
  - {id: thick, clause: "1", title: Thick, per: detail, where: {has: t, needs: needed}, require: has >= needs}
  - {id: calm, clause: "3", title: Calm, per: detail, when: t > 9 mm, require: stress < 9 MPa}
readings:
  - id: R1
    clause: "1"
    title: T
    printed: P
    applied: A
    alternatives:
      - {id: more, title: More, set: {minimum: 8 mm, needed: minimum + 1 mm}}
      - {id: less, title: Less, set: {minimum: 2 mm}}
"""
HEADER = "edition: {rule: trial, edition: '2', title: T, society: S, extends: {rule: trial, edition: '1'}}\n"


@pytest.fixture
def amended(rulebook):
    """Writes the base and an amendment of it, and returns the rulebook's folder."""

    def write(text, header=HEADER, name="second"):
        book = rulebook(BASE)
        (book / name).mkdir(exist_ok=True)
        (book / name / "edition.yaml").write_text(header + textwrap.dedent(text), encoding="utf-8")
        return book

    return write


@pytest.fixture
def checked(amended, run):
    def check(text):
        amended(text)
        return run(BASE, "[{id: a, t: 4 mm, steel: high, stress: 10 MPa}]")

    return check


@pytest.mark.parametrize(
    ("text", "thick", "calm"),
    [
        ("", "pass", "not_applicable"),
        ("override: {minimum: {value: 9 mm}}", "fail", "not_applicable"),
        ("override: {steels: {rows: [[mild, 1], [high, 0.9]]}}", "fail", "not_applicable"),
        ("override: {needed: {value: minimum}}", "fail", "not_applicable"),
        ("override: {thick: {where: {has: t / 2}}}", "fail", "not_applicable"),
        ("override: {calm: {when: }}", "pass", "fail"),
        ("remove: [calm]", "pass", None),
        ("remove: [calm]\nrules: [{id: calm, clause: '3', title: C, per: detail, require: t > 0}]", "pass", "pass"),
    ],
)
def test_overrides_and_removals(checked, text, thick, calm):
    record = checked(text)
    assert (statuses(record, "thick"), statuses(record, "calm")) == ([thick], [calm] if calm else [])


def test_an_input_can_be_narrowed(checked):
    with pytest.raises(hullrule.InputError, match="at least 6 mm"):
        checked("override: {t: {min: 6 mm}}")


def test_a_choice_applies_and_the_other_readings_are_computed(checked):
    record = checked("choose: {R1: more}")
    assert statuses(record, "thick") == ["fail"]
    lengths = [result(record, "a", "needed", variant=variant) for variant in ("", "more-former", "less")]
    assert lengths == pytest.approx([8 + 1, 5 * 0.5, 2 * 0.5])


def test_a_reading_can_be_given_other_alternatives(checked):
    alternatives = "[{id: long, title: L, set: {minimum: 2 * 7 mm}}]"
    base = checked(f"override: {{R1: {{alternatives: {alternatives}}}}}")
    assert result(base, "a", "needed", variant="long") == pytest.approx(7)


def test_an_amendment_can_be_amended_and_can_choose_back(amended):
    amended("choose: {R1: more}")
    header = HEADER.replace("'2'", "'3'").replace("'1'", "'2'")
    book = open_rulebook(amended("choose: {R1: more-former}", header, "third"))
    third = book.select("trial", "3")
    assert [amendment.edition for amendment in third.amendments] == ["2", "1"]
    assert (third.definitions["minimum"].spec.value, failed_examples(third)) == ("5 mm", [])


@pytest.mark.parametrize(
    ("rule", "edition", "reading", "alternative"),
    [
        pytest.param(edition.header.rule, edition.header.edition, reading.id, alternative.id, id=alternative.id)
        for edition in open_rulebook().editions()
        for reading in edition.readings.values()
        for alternative in reading.alternatives
    ],
)
@pytest.mark.slow
def test_every_shipped_alternative_can_be_chosen(tmp_path, rule, edition, reading, alternative):
    header = f"{{rule: own, edition: '1', title: T, society: S, extends: {{rule: {rule}, edition: '{edition}'}}}}"
    (tmp_path / "edition.yaml").write_text(f"edition: {header}\nchoose: {{{reading}: {alternative}}}", "utf-8")
    assert failed_examples(open_rulebook(tmp_path).select("own")) == []


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("override: {minimun: {value: 1 mm}}", r"second/edition.yaml.*2.*nothing of this name to override.*'minimum'"),
        ("override: {minimum: {}}", "states no key"),
        ("override: {thick: {id: other}}", "cannot change an id"),
        ("override: {minimum: {valeu: 1 mm}}", r"second/edition.yaml.*not known.*'value'"),
        ("override: {thick: {require: t > 1 MPa}}", r"second/edition.yaml.*thick \(clause 1\)"),
        ("remove: [thik]", "nothing of this name to remove"),
        ("remove: [needed]", "thick.*'needed' is not defined"),
        ("constants: {minimum: {clause: '1', title: L, value: 1 mm}}", "defines 'minimum' already.*'override'"),
        ("inputs: {ship: {length: {title: L}}}", "defines 'ship.length' already"),
        ("choose: {R2: more}", "no reading of this name"),
        ("choose: {R1: most}", "Use one of: more, less"),
    ],
)
def test_mistakes_are_refused(amended, text, said):
    with pytest.raises(hullrule.InputError, match=said):
        open_rulebook(amended(text)).select("trial", "2")


@pytest.mark.parametrize(("base", "said"), [("2", "extends itself"), ("7", "there is no edition 'trial 7'")])
def test_the_base_must_be_another_edition_that_exists(amended, base, said):
    with pytest.raises(hullrule.InputError, match=said):
        open_rulebook(amended("", HEADER.replace("'1'", f"'{base}'")))


def test_an_override_needs_an_extended_edition(load_error):
    assert "extends no other" in load_error("override: {t: {min: 1 mm}}")


def test_rulings_lapse_only_where_a_change_reaches(amended):
    book = open_rulebook(amended("override: {minimum: {value: 9 mm}}"))
    editions = [book.select("trial", name) for name in "12"]
    hashes = [{rule_hash(edition, edition.definitions[rule]) for edition in editions} for rule in ("thick", "calm")]
    assert list(map(len, hashes)) == [2, 1]


def of_irs(tmp_path, keys, folder="own"):
    (tmp_path / folder).mkdir(parents=True)
    header = f"edition: {{edition: '1', title: T, society: S, extends: {{rule: irs-sfa, edition: '2020'}}, {keys}}}"
    (tmp_path / folder / "edition.yaml").write_text(header, encoding="utf-8")
    return open_rulebook(tmp_path)


@pytest.mark.parametrize(
    ("rule", "notation", "marked"),
    [
        ("own", "", True),
        ("irs-sfa", "notation: OWN", True),
        ("own", "notation: SeaTrust(SPR1)", True),
        ("own", "notation: '{ship.designer}'", True),
        ("own", "notation: OWN", False),
        ("own", "notation: ", False),
    ],
)
def test_an_amendment_that_could_give_a_shipped_notation_is_marked(tmp_path, rule, notation, marked):
    edition = of_irs(tmp_path, f"rule: {rule}, {notation}").select(rule, "1")
    assert (edition.shipped, edition.replaces_shipped) == (False, marked)


def test_a_users_file_does_not_slip_into_a_shipped_base(tmp_path):
    (tmp_path / "common").mkdir()
    (tmp_path / "common" / "claims.yaml").write_text("{}", encoding="utf-8")
    assert "claimed_life_agrees" in of_irs(tmp_path, "rule: own").select("own").definitions
    with pytest.raises(hullrule.InputError, match="another file of this name"):
        of_irs(tmp_path / "book", "rule: own", "irs-sfa/2020").select("own")


def test_the_example_is_proved():
    assert proof_problems(open_rulebook(AMENDMENTS).select("acme-sfa")) == []


def test_the_example_is_checked_reported_and_replayed(tmp_path, capsys):
    folder, out = copy_of(CASES / "irs-readouts", tmp_path), tmp_path / "out"
    base = hullrule.check(folder)
    change(folder, lambda data: data.update(assessments={"acme-sfa": data["assessments"]["irs-sfa"]}))
    cli.run(["check", str(folder), "--out", str(out), "--rulebook", str(AMENDMENTS), "--formats", "json,html"])

    record = hullrule.load_record(out)
    detail = results(record, quantity="fatigue_life")[0]["subject"]
    for ours, theirs in (("", "I2"), ("I2-former", "")):
        life = result(base, detail, "fatigue_life", variant=theirs) * 0.8 / 0.85
        assert result(record, detail, "fatigue_life", variant=ours) == pytest.approx(life)
    assert [cli.run([command, str(out)]) for command in ("verify", "replay")] == [0, 0]
    capsys.readouterr()
    cli.run(["rules", "show", "acme-sfa", "--rulebook", str(AMENDMENTS)])
    for text in (capsys.readouterr().out, (out / "report.html").read_text(encoding="utf-8")):
        for words in ("irs-sfa 2020", "value 0.8, in place of 0.85", "csr_life_reaches_25_years"):
            assert words in " ".join(text.split())
