"""The files of the project that are made from the models and the declarations.

`python -m hullrule.starter.generated` rewrites them, and a test fails while they are stale.
"""

import json
from typing import Any

from hullrule.assess.pipeline import open_rulebook
from hullrule.calculators import extensions
from hullrule.starter.generated.calculator_reference import calculator_reference
from hullrule.starter.generated.model_schemas import record_schema, rulebook_schema
from hullrule.starter.generated.reference import submission_reference
from hullrule.starter.generated.submission_schema import submission_schema


def schema_text(schema: dict[str, Any]) -> str:
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"


def generated_files() -> dict[str, str]:
    """By their paths in the checkout."""
    editions = open_rulebook().editions()
    return {
        "schemas/submission.schema.json": schema_text(submission_schema(editions)),
        "schemas/rulebook.schema.json": schema_text(rulebook_schema()),
        "schemas/record.schema.json": schema_text(record_schema()),
        "docs/submission-reference.md": submission_reference(editions),
        "docs/editions/calculators.md": calculator_reference(extensions().calculators, editions),
    }
