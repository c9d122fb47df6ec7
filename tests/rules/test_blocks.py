import pytest

from hullrule.assess import open_rulebook

BLOCK = """
rules:
  - when: steel == 'high' or t > 50 mm
    otherwise: Not special.
    per: detail
    clause: "1"
    force: screen
    rules:
      - {id: doubled, title: A, value: 2 * t}
      - {id: thick, title: B, require: doubled > 5 mm}
      - when: given(stress)
        rules:
          - {id: low, clause: "2", title: C, when: stress > 0 or t > 0, require: stress < 9 MPa}
"""
REPEATED = """
rules:
  - {id: doubled, clause: "1", title: A, per: detail, when: steel == 'high' or t > 50 mm, value: 2 * t}
  - {id: thick, clause: "1", title: B, per: detail, when: steel == 'high' or t > 50 mm, otherwise: Not special.,
     force: screen, require: doubled > 5 mm}
  - {id: low, clause: "2", title: C, per: detail, force: screen, require: stress < 9 MPa,
     when: (steel == 'high' or t > 50 mm) and given(stress) and (stress > 0 or t > 0)}
"""


def test_a_block_gives_the_specs_of_the_repeated_form(rulebook):
    def specs(rules):
        definitions = open_rulebook(rulebook(rules)).select("trial").definitions
        return {name: getattr(entry, "spec", None) for name, entry in definitions.items()}

    assert specs(BLOCK) == specs(REPEATED)


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("doubled > 5 mm", "doubled > 5 MPa", 10, "thick (clause 1)"),
        ("title: B,", "titel: B,", 10, "this key is not known"),
        ("or t > 50 mm", "or or", 3, "cannot be read"),
        ("or t > 50 mm", "or tt > 50 mm", 3, "'tt' is not defined"),
        ("force: screen", "forse: screen", 7, "'force'"),
        ("force: screen", "force: strong", 7, "the value should be"),
        ("when: given(stress)", "otherwise: No.", 11, "the block has no 'when'"),
        ("- {id: low,", "# {id: low,", 12, "no list of rules"),
    ],
)
def test_a_fault_in_a_block_is_given_at_its_line(load_error, old, new, line, said):
    message = load_error(BLOCK.replace(old, new))
    assert f"rules.yaml:{line}:" in message.replace(", line ", ":")
    assert said in message
