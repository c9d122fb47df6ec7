"""Hashes of input values, which stay the same under a change of units, layout, file name or machine.

Stored rulings hold these hashes, so a change here makes them lapse.
"""

import dataclasses
import hashlib
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from pydantic import BaseModel

from hullrule.files import Folder
from hullrule.problems import Location
from hullrule.submission.finite_elements.readouts import ModelReadouts
from hullrule.submission.operation import HeadingProbabilities, SpeedBand, SpeedProfile
from hullrule.submission.responses.model import Block, Coverage, Responses
from hullrule.submission.responses.readouts import Readouts
from hullrule.submission.responses.samples import Sheet
from hullrule.submission.scatter import Scatter
from hullrule.submission.stress_factors import LoadChannel
from hullrule.submission.tables import file_of
from hullrule.submission.time_series.layout import Columns, LoadFactors, MappedColumn

_DIGITS = 32

PINNED_FIELDS: dict[type, tuple[str, ...]] = {
    Block: ("headings", "frequencies", "values", "coverage", "channel", "absent", "factors", "load_ids"),
    Coverage: ("frequency_count", "lowest", "highest", "holes"),
    HeadingProbabilities: ("name", "file", "by_condition"),
    LoadChannel: ("id", "x"),
    MappedColumn: ("channel", "column", "unit", "where"),
    Readouts: ("name", "where", "sheets"),
    Responses: ("name", "blocks", "files", "speeds", "water_depths"),
    Scatter: ("name", "heights", "periods", "probabilities", "standard", "region", "is_route"),
    Sheet: ("labels", "condition", "headings", "frequencies", "values"),
    SpeedBand: ("above", "speed", "responses"),
    SpeedProfile: ("bands",),
}
"""The fields that stored rulings have hashed, in that order. Never change an entry.

Any other field is hashed with its name, and only while it differs from its default. So give a new field the default that
describes the inputs of earlier releases, or `compare=False` if it cannot affect a result.
"""


def fingerprint(parts: Iterable[str]) -> str:
    """Hash texts in their order. Each is preceded by its length, so that no two lists give the same bytes."""
    return hashlib.sha256("".join(f"{len(part)}:{part}" for part in parts).encode()).hexdigest()[:_DIGITS]


def _of_array(array: Any) -> str:
    """Hash an array in single precision, which is finer than any analysis and coarser than the noise of a conversion."""
    array = np.asarray(array)
    with np.errstate(all="ignore"):
        single = array.astype("<c8" if np.iscomplexobj(array) else "<f4") + 0
    content = np.where(np.isnan(single), np.float32("nan"), single).tobytes()
    return hashlib.sha256(str(array.shape).encode() + content).hexdigest()[:_DIGITS]


def _pinned_values(value: Any) -> list[Any]:
    return [getattr(value, name) for name in PINNED_FIELDS.get(type(value), ())]


def _later_fields(value: Any) -> list[tuple[str, Any]]:
    """Return the name and value of each field that is not pinned and differs from its default, sorted by name."""
    later = []
    for field in sorted(dataclasses.fields(value), key=lambda field: field.name):
        if field.compare and field.name not in PINNED_FIELDS.get(type(value), ()):
            default = field.default if field.default_factory is dataclasses.MISSING else field.default_factory()
            content = getattr(value, field.name)
            if isinstance(content, np.ndarray) or content != default:
                later.append((field.name, content))
    return later


class Fingerprints:
    def __init__(self, files: Mapping[str, str]) -> None:
        """`files` holds the hash of each file of the submission, by its path."""
        self._files = files
        self._blocks: dict[int, str] = {}

    def of(self, value: Any) -> str:
        """Return text that identifies the value. A file's name stands for its content."""
        match value:
            case None | Location() | Folder():
                return ""
            case str():
                file = file_of(value)
                digest = self._files.get(Folder.canonical(file))
                return value if digest is None else digest + value[len(file) :]
            case LoadFactors():
                return self.of(value.file)
            case Columns():
                return self.of(value.mapped)
            case bool() | int():
                return str(value)
            case float():
                return f"{value + 0.0:.9e}"
            case np.generic():
                return self.of(value.item())
            case np.ndarray():
                return _of_array(value) if value.dtype.kind in "biufc" else self.of(value.tolist())
            case Mapping():
                return fingerprint(sorted(self.of(item) for item in value.items()))
            case list() | tuple():
                return fingerprint(map(self.of, value))
            case set() | frozenset():
                return fingerprint(sorted(map(self.of, value)))
            case BaseModel():
                return self.of(value.model_dump())
        if dataclasses.is_dataclass(value):
            return self.of([*_pinned_values(value), *_later_fields(value)])
        # What cannot be looked into may rest on any file.
        return fingerprint(sorted(self._files.values()))

    def of_response(self, responses: Responses | ModelReadouts, detail: int, condition: int) -> str:
        """Hash the transfer function of one detail in one condition, without those of the other details."""
        source = responses.source_of(detail, condition) if responses.source_of else []
        if isinstance(responses, ModelReadouts):
            return self.of(source)
        stated = self.of([responses.speeds, responses.water_depths, *_later_fields(responses), *source])
        if (block := responses.blocks[condition]) is None or detail in block.absent:
            return fingerprint([stated, "absent"])
        if block.factors is not None:
            detail_part = [_of_array(block.factors[detail])]
            if block.excess is not None:
                detail_part.append(_of_array(block.stress(np.array([detail]))))
        else:
            channel = block.channel[detail]
            coverage = [float(measure[channel]) for measure in _pinned_values(block.coverage)]
            detail_part = [_of_array(block.values[channel]), self.of(coverage)]
        return fingerprint([stated, self._common_part(block), *detail_part])

    def _common_part(self, block: Block) -> str:
        """Hash what all the details of a block share: the grid, and the loads that their factors multiply."""
        if id(block) not in self._blocks:
            loads = [] if block.factors is None else [block.values, block.coverage, block.load_ids]
            self._blocks[id(block)] = self.of([block.headings, block.frequencies, *loads, *_later_fields(block)])
        return self._blocks[id(block)]
