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
from hullrule.submission.responses.model import Block, Responses
from hullrule.submission.tables import file_of
from hullrule.submission.time_series.layout import Columns, LoadFactors

_DIGITS = 32


def fingerprint(parts: Iterable[str]) -> str:
    return hashlib.sha256("".join(f"{len(part)}:{part}" for part in parts).encode()).hexdigest()[:_DIGITS]


def _of_array(array: Any) -> str:
    """In single precision, which is finer than any analysis and coarser than the noise of a conversion."""
    array = np.asarray(array)
    with np.errstate(all="ignore"):
        single = array.astype("<c8" if np.iscomplexobj(array) else "<f4") + 0
    content = np.where(np.isnan(single), np.float32("nan"), single).tobytes()
    return hashlib.sha256(str(array.shape).encode() + content).hexdigest()[:_DIGITS]


class Fingerprints:
    def __init__(self, files: Mapping[str, str]) -> None:
        """`files` holds the hash of each file of the submission, by its path."""
        self._files = files
        self._blocks: dict[int, str] = {}

    def of(self, value: Any) -> str:
        """A file's name stands for its content."""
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
            return self.of([getattr(value, field.name) for field in dataclasses.fields(value)])
        # What cannot be looked into may rest on any file.
        return fingerprint(sorted(self._files.values()))

    def of_response(self, responses: Responses, detail: int, condition: int) -> str:
        stated = self.of([responses.speeds, responses.water_depths])
        if (block := responses.blocks[condition]) is None or detail in block.absent:
            return fingerprint([stated, "absent"])
        if block.factors is not None:
            own = [_of_array(block.factors[detail])]
        else:
            channel = block.channel[detail]
            coverage = [float(getattr(block.coverage, one.name)[channel]) for one in dataclasses.fields(block.coverage)]
            own = [_of_array(block.values[channel]), self.of(coverage)]
        return fingerprint([stated, self._common_part(block), *own])

    def _common_part(self, block: Block) -> str:
        if id(block) not in self._blocks:
            loads = [] if block.factors is None else [block.values, block.coverage, block.load_ids]
            self._blocks[id(block)] = self.of([block.headings, block.frequencies, *loads])
        return self._blocks[id(block)]
