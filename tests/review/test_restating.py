import shutil

import pytest

from hullrule.assess import open_rulebook
from hullrule.cli import run
from hullrule.review.rule_content import rule_hash
from support import EXAMPLES, edit


class Books:
    def __init__(self, tmp_path, capsys):
        self.earlier, self.capsys = EXAMPLES / "company-rulebook", capsys
        self.present = shutil.copytree(self.earlier, tmp_path / "book")
        self.folder = self.present / "acme-deck" / "1"

    def reword(self, old, new):
        edit(self.folder / "edition.yaml", old, new)

    def restate(self, *names):
        folders = ["--rulebook", str(self.present), "--earlier", str(self.earlier)]
        code = run(["rules", "restate", "acme-deck", *names, *folders])
        return code, "".join(self.capsys.readouterr())

    def rulings_hold(self):
        editions = [open_rulebook(book).select("acme-deck") for book in (EXAMPLES / "company-rulebook", self.present)]
        return len({rule_hash(edition, edition.definitions["damage_is_acceptable"]) for edition in editions}) == 1


@pytest.fixture
def books(tmp_path, capsys):
    return Books(tmp_path, capsys)


def test_a_rewording_lapses_rulings_until_it_is_restated_and_a_real_change_lapses_them_again(books):
    books.reword("sum(spectral.damage)", "sum(1 * spectral.damage)")
    assert books.restate() == (1, "Rulings on damage_is_acceptable lapse. Changed: damage\n")
    assert not books.rulings_hold()
    assert books.restate("damage")[0] == 0
    assert books.rulings_hold()
    books.reword("value: 0.5", "value: 0.6")
    assert not books.rulings_hold()


def test_a_second_rewording_leads_back_to_the_first_hash(books, tmp_path):
    books.reword("sum(spectral.damage)", "sum(1 * spectral.damage)")
    books.restate("damage")
    books.earlier = shutil.copytree(books.present, tmp_path / "second")
    books.reword("damage <= allowed_damage", "allowed_damage >= damage")
    assert books.restate("damage_is_acceptable")[0] == 0
    assert books.rulings_hold()


def test_a_change_that_is_not_named_is_not_restated(books):
    books.reword("sum(spectral.damage)", "sum(1 * spectral.damage)")
    books.reword("slope: 3", "slope: 4")
    assert books.restate("damage")[0] == 1
    assert not books.rulings_hold()


def test_a_rule_that_reads_another_input_is_not_restated(books):
    books.reword("speed: speed", "speed: ship.design_speed")
    code, said = books.restate("spectral", "speed", "ship.design_speed")
    assert (code, "it reads other inputs" in said, books.rulings_hold()) == (1, True, False)


@pytest.mark.parametrize(("name", "said"), [("allowed_damage", "more than a new wording"), ("damage", "not among")])
def test_a_false_claim_is_refused_and_nothing_is_written(books, name, said):
    books.reword("value: 0.5", "value: 0.6")
    books.reword("[0.5, 0.501]", "[0.6, 0.601]")
    code, text = books.restate(name)
    assert (code, said in text) == (2, True)
    assert not (books.folder / "restatements.yaml").exists()
