"""The YAML on each page of the manual for editions loads as one edition, and its examples hold."""

import re

import pytest

from hullrule.assess import open_rulebook
from hullrule.proof.completeness import inconsistencies
from hullrule.rules.spec import RulebookFile
from support import ROOT

TEXTS = {page.stem: page.read_text(encoding="utf-8") for page in sorted((ROOT / "docs" / "editions").glob("*.md"))}
BLOCKS = {page: re.findall(r"^```yaml\n(.*?)^```", text, re.DOTALL | re.MULTILINE) for page, text in TEXTS.items()}
HEADER = "edition: {rule: trial, edition: '1', title: T, society: S}\ninclude: [{file: common/ship.yaml}]\n"


@pytest.mark.parametrize("page", [page for page, blocks in BLOCKS.items() if blocks])
def test_the_page_is_an_edition_whose_examples_hold(page, tmp_path):
    (tmp_path / "edition.yaml").write_text(HEADER, encoding="utf-8")
    for number, block in enumerate(BLOCKS[page]):
        name = "edition" if re.search(r"^edition:", block, re.MULTILINE) else f"{number:02}"
        (tmp_path / f"{name}.yaml").write_text(block, encoding="utf-8")
    book = open_rulebook(tmp_path)
    (listing,) = (listing for listing in book.listings if not listing.shipped)
    assert inconsistencies(book.load(listing)) == []


def test_every_section_that_an_author_writes_is_shown():
    shown = set(re.findall(r"^(\w+):", "".join(block for blocks in BLOCKS.values() for block in blocks), re.MULTILINE))
    # These need a second file, so they are described but cannot be part of a page's edition.
    described = {"restatements", "supplements", "substitute"}
    assert set(RulebookFile.model_fields) - shown == described
    assert all(name in "".join(TEXTS.values()) for name in described)
