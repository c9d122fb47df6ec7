"""The commands and the code that the manual shows are run, and its links are followed."""

import re
import shlex

import pytest

from hullrule.cli import run
from support import ROOT

PAGES = sorted([ROOT / "README.md", *(ROOT / "docs").rglob("*.md")])


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def commands(page):
    lines = "".join(blocks(page, "sh")).replace("\\\n", " ").splitlines()
    return [line for line in lines if line.startswith("hullrule ")]


@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=lambda page: page.stem)
def test_commands(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for line in commands(page):
        stated = re.search(r"# exit (\d)", line)
        assert run(shlex.split(line, comments=True)[1:]) == (int(stated[1]) if stated else 0), (
            line,
            capsys.readouterr(),
        )
    for code in blocks(page, "python"):
        exec(code, {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


@pytest.mark.parametrize(("index", "folder"), [("README.md", "docs"), ("docs/writing-an-edition.md", "docs/editions")])
def test_an_index_lists_every_page(index, folder):
    text = (ROOT / index).read_text(encoding="utf-8")
    pages = [page.relative_to((ROOT / index).parent).as_posix() for page in (ROOT / folder).glob("*.md")]
    assert [page for page in pages if f"({page})" not in text] == []
