"""The immutable result of a check: every value with its clause, formula, operands and origin."""

from hullrule.record.exhibits import Exhibit, Series
from hullrule.record.model import RECORD_FORMAT, AssessmentRecord, Decision, Record
from hullrule.record.storage import dump_record, load_record, parse_record, record_id

__all__ = [
    "RECORD_FORMAT",
    "AssessmentRecord",
    "Decision",
    "Exhibit",
    "Record",
    "Series",
    "dump_record",
    "load_record",
    "parse_record",
    "record_id",
]
