"""What the designer declares, by the evidence that is given for it."""

from collections import defaultdict
from dataclasses import dataclass
from urllib.parse import quote

import numpy as np

from hullrule.phrases import some_of
from hullrule.record import AssessmentRecord
from hullrule.record.rows import row_names
from hullrule.record.trace import EvidenceRecord, FindingColumns

_MOST_REFERENCES = 4
"""For one rule."""
_SUBJECTS_NAMED = 4
_FURTHER = EvidenceRecord(reference="Further references, which findings.csv lists")


@dataclass(frozen=True)
class Statement:
    """What the designer declares for one rule, under one reference."""

    finding: FindingColumns
    text: str
    subjects: str
    """Empty where it is made for every subject of the rule."""


@dataclass(frozen=True)
class Document:
    """One piece of evidence, with all that is declared on it."""

    evidence: EvidenceRecord
    statements: list[Statement]

    @property
    def link(self) -> str:
        """Where the attached file lies once evidence.zip is unpacked beside the report."""
        page = f"#page={self.evidence.page}" if self.evidence.page else ""
        return f"inputs/{quote(self.evidence.file)}{page}" if self.evidence.file else ""

    @property
    def lacks_file(self) -> bool:
        return not self.evidence.file and self.evidence is not _FURTHER


def documents_of(assessment: AssessmentRecord) -> list[Document]:
    """Return the evidence of an assessment, in the order of its rules."""
    cited_as: dict[str, EvidenceRecord] = {}
    statements: dict[str, list[Statement]] = defaultdict(list)
    for finding in (finding for finding in assessment.findings.values() if finding.evidence_cited is not None):
        size = assessment.population.size(tuple(finding.scope))
        cited = np.minimum(np.broadcast_to(finding.evidence_cited, size), _MOST_REFERENCES)  # type: ignore[arg-type]
        is_many = len(finding.evidence) > _MOST_REFERENCES + 1
        for place, evidence in enumerate(
            [*finding.evidence[:_MOST_REFERENCES], _FURTHER] if is_many else finding.evidence
        ):
            rows = np.flatnonzero(cited == place)
            names = row_names(assessment.population, finding.scope, "the ship", rows[:_SUBJECTS_NAMED]).labels.tolist()
            subjects = "" if len(rows) == size else some_of(names, of=len(rows))
            cited_as.setdefault(evidence.citation, evidence)
            statements[evidence.citation].append(Statement(finding, finding.cause_at(rows[0]), subjects))
    return [Document(evidence, statements[citation]) for citation, evidence in cited_as.items()]
