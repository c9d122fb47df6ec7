import dataclasses
from dataclasses import dataclass, field

import pytest

from hullrule.review.fingerprints import PINNED_FIELDS, Fingerprints, fingerprint
from hullrule.submission.stress_factors import LoadChannel


@dataclass
class GrownChannel:
    """LoadChannel as a later release might have it."""

    x: float
    id: str
    height: float | None = None
    remark: str = field(default="", compare=False)


@pytest.fixture
def hash_of(monkeypatch):
    monkeypatch.setitem(PINNED_FIELDS, GrownChannel, PINNED_FIELDS[LoadChannel])
    return Fingerprints({}).of


def test_reordered_and_new_fields_leave_a_hash_as_it_was(hash_of):
    stored = fingerprint(["vbm", "5.000000000e+01"])
    assert hash_of(LoadChannel("vbm", 50.0)) == hash_of(GrownChannel(50.0, "vbm", remark="aft")) == stored


def test_a_new_field_counts_once_it_is_used(hash_of):
    assert len({hash_of(GrownChannel(50.0, "vbm", height)) for height in (None, 1.0, 2.0)}) == 3


@pytest.mark.parametrize("kind", PINNED_FIELDS, ids=lambda kind: kind.__name__)
def test_pinned_fields_exist_and_later_ones_have_a_default(kind):
    fields = {entry.name: entry for entry in dataclasses.fields(kind)}
    assert set(PINNED_FIELDS[kind]) <= set(fields)
    later = [entry for name, entry in fields.items() if name not in PINNED_FIELDS[kind] and entry.compare]
    assert [entry.name for entry in later if entry.default is entry.default_factory is dataclasses.MISSING] == []
