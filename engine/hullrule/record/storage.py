"""A record as strict JSON, and back."""

import hashlib
import os
from pathlib import Path

import orjson

from hullrule.files.versioned import parse_stored
from hullrule.problems import Location, refuse
from hullrule.record.early_records import complete_early_record
from hullrule.record.model import RECORD_FORMAT, Record

RECORD_FILE = "record.json"


def record_id(record: Record) -> str:
    """Hash the fields that the record itself states, so that a field added later leaves stored ids valid."""
    content = record.model_dump(exclude={"id", "exhibits"}, exclude_unset=True)
    for assessment in content.get("assessments", ()):
        for quantity in assessment["quantities"].values():
            # Like the exhibits, the rows that are kept of a large step vary with the subjects chosen for the report.
            if quantity["values"].get("rows") is not None:
                quantity |= {"values": None, "case_taken": None}
    return hashlib.sha256(orjson.dumps(content, option=orjson.OPT_SERIALIZE_NUMPY | orjson.OPT_SORT_KEYS)).hexdigest()


def dump_record(record: Record) -> bytes:
    return orjson.dumps(
        record.model_dump(exclude_unset=True), option=orjson.OPT_SERIALIZE_NUMPY | orjson.OPT_APPEND_NEWLINE
    )


def parse_record(content: bytes, file: str) -> Record:
    """Read a record that this release or an earlier one stored. `file` names it in an error."""
    record = parse_stored(Record, content, file, "record", RECORD_FORMAT)
    complete_early_record(record)
    return record


def load_record(path: str | os.PathLike[str]) -> Record:
    """Read the record in a `record.json`, or in the output folder that holds one."""
    file = Path(path) / RECORD_FILE if Path(path).is_dir() else Path(path)
    if not file.is_file():
        raise refuse(Location(str(file)), "", "there is no such file", "Name the output folder of a check")
    return parse_record(file.read_bytes(), str(file))
