"""The hashes that rulings are bound to, worked out beforehand, so that a ruling need not read the submission."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

import numpy as np
import orjson

from hullrule.record import Record
from hullrule.review.basis import Basis
from hullrule.review.rulings import RULABLE
from hullrule.rules.scopes import Index
from hullrule.storage.disk import sha256_of, sync_folder, write_durably

_INDEX = "index.json"


def prepare_bases(bases: Mapping[str, Basis], record: Record, folder: Path) -> None:
    """Write the hashes of every rule that can be ruled on. Many rules share a column of them, which is stored once."""
    folder.mkdir(parents=True)

    def stored(column: list[str]) -> str:
        content = orjson.dumps(column if len(set(column)) > 1 else column[:1])
        if not (path := folder / sha256_of(content)).exists():
            write_durably(path, content)
        return path.name

    index: dict[str, dict[str, object]] = {assessment.name: {} for assessment in record.assessments}
    for assessment in record.assessments:
        basis, subjects = bases[assessment.name], dict[tuple[str, ...], str]()
        for rule, findings in assessment.findings.items():
            if any(findings.counts.get(status) for status in RULABLE["reject"]):
                rows = np.arange(assessment.population.size(scope := tuple(findings.scope)))
                if scope not in subjects:
                    subjects[scope] = stored(basis.of_subjects(rule, rows))
                hashes = {name: stored(column) for name, column in basis.of(rule, rows).items()}
                index[assessment.name][rule] = {"hashes": hashes, "subjects": subjects[scope]}
    write_durably(folder / _INDEX, orjson.dumps(index))
    sync_folder(folder)


class PreparedBasis(Basis):
    """Answers as `Basis` does, for the rules that can be ruled on."""

    def __init__(self, folder: Path, assessment: str) -> None:
        self._rules = orjson.loads((folder / _INDEX).read_bytes())[assessment]
        self._column = cache(lambda name: np.array(orjson.loads((folder / name).read_bytes()), dtype=object))

    def of(self, rule: str, rows: Index) -> dict[str, list[str]]:
        return {name: self._at(column, rows) for name, column in self._rules[rule]["hashes"].items()}

    def of_subjects(self, rule: str, rows: Index) -> list[str]:
        return self._at(self._rules[rule]["subjects"], rows)

    def _at(self, name: str, rows: Index) -> list[str]:
        column = self._column(name)
        return list(column[rows] if len(column) > 1 else column.tolist() * len(rows))
