"""The files that `hullrule init` writes, by their names."""

import re
import tempfile
from collections.abc import Sequence
from pathlib import Path

from hullrule.problems import InputError, Location, Problems, located
from hullrule.resources import data_folder
from hullrule.rules.catalogue import Rulebook
from hullrule.starter.blank_yaml import yaml_starter
from hullrule.starter.examples import copy_example, example_names


def blank_files(rules: Sequence[str], rulebook: Rulebook, workbook: bool) -> dict[str, bytes]:
    """For the latest edition of each rule."""
    editions, problems = [], Problems()
    for rule in dict.fromkeys(name.strip() for listed in rules for name in listed.split(",")):
        with problems.gather(), located(Location("`rule`"), ""):
            editions.append(rulebook.select(rule))
    problems.raise_any()
    if workbook:
        from hullrule.starter.workbook import blank_workbook

        return blank_workbook(editions)
    return yaml_starter(editions, rulebook.editions())


def example_files(name: str, rulebook: Rulebook, workbook: bool) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as scratch:
        try:
            path = copy_example(name, Path(scratch))
        except InputError as error:
            error.add_note(_examples())
            raise
        if workbook:
            from hullrule.starter.workbook import as_workbook

            return as_workbook(path, rulebook)
        files = sorted((one for one in path.parent.rglob("*") if one.is_file()), key=lambda one: (one != path, one))
        return {one.relative_to(scratch).as_posix(): one.read_bytes() for one in files}


def offer(rulebook: Rulebook) -> str:
    rules = {one.header.rule: f"{one.header.society}: {one.header.title}" for one in rulebook.listings}
    return f"{_listed('Rules', rules)}\n{_examples()}"


def _examples() -> str:
    return _listed("Examples", {name: _summary(name) for name in example_names()})


def _summary(name: str) -> str:
    """The first phrase of the example's opening comment that says more than that it is synthetic."""
    lines = (data_folder("examples") / name / "submission.yaml").read_text(encoding="utf-8").splitlines()
    opening = lines[: next((at for at, line in enumerate(lines) if not line.startswith("#")), 0)]
    text = " ".join(line.lstrip("# ") for line in opening)
    phrases = (phrase.strip() for phrase in re.split(r"[.:](?: |$)", text))
    found = next((one for one in phrases if not one.casefold().startswith(("synthetic", "no real"))), "")
    return found[:1].upper() + found[1:]


def _listed(title: str, meanings: dict[str, str]) -> str:
    width = max(map(len, meanings), default=0)
    return "\n".join([f"{title}:", *(f"  {name:<{width}}  {meaning}".rstrip() for name, meaning in meanings.items())])
