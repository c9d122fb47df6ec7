"""A record as strict JSON, and back."""

import hashlib
import os
from pathlib import Path

import orjson
from pydantic import ValidationError

from hullrule.problems import Location, refuse
from hullrule.record.model import RECORD_FORMAT, Record

RECORD_FILE = "record.json"


def record_id(record: Record) -> str:
    """Only what the record itself states is hashed, so a field added in a later release leaves stored ids valid."""
    content = record.model_dump(exclude={"id", "exhibits"}, exclude_unset=True)
    return hashlib.sha256(orjson.dumps(content, option=orjson.OPT_SERIALIZE_NUMPY | orjson.OPT_SORT_KEYS)).hexdigest()


def dump_record(record: Record) -> bytes:
    return orjson.dumps(
        record.model_dump(exclude_unset=True), option=orjson.OPT_SERIALIZE_NUMPY | orjson.OPT_APPEND_NEWLINE
    )


def parse_record(content: bytes, file: str) -> Record:
    try:
        data = orjson.loads(content)
    except orjson.JSONDecodeError as error:
        raise refuse(Location(file, error.lineno), "", "this is not valid JSON", "Restore the file") from None
    if not isinstance(data, dict) or not isinstance(data.get("format"), int):
        raise refuse(Location(file), "", "this is not a record", "Name the output folder of a check")
    if data["format"] > RECORD_FORMAT:
        cause = f"the record has format {data['format']}, and this program reads up to {RECORD_FORMAT}"
        raise refuse(Location(file), "format", cause, "Upgrade hullrule")
    try:
        return Record.model_validate(data)
    except ValidationError as error:
        fault = error.errors()[0]
        field = ".".join(map(str, fault["loc"]))
        raise refuse(Location(file), field, f"the record is damaged ({fault['msg']})", "Restore the file") from None


def load_record(path: str | os.PathLike[str]) -> Record:
    """The record in a `record.json`, or in the output folder that holds one."""
    file = Path(path) / RECORD_FILE if Path(path).is_dir() else Path(path)
    if not file.is_file():
        raise refuse(Location(str(file)), "", "there is no such file", "Name the output folder of a check")
    return parse_record(file.read_bytes(), str(file))
