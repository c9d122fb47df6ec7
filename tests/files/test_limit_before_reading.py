from pathlib import Path

import pytest

import hullrule


def test_a_large_yaml_file_is_refused_by_its_size(tmp_path, monkeypatch):
    with (path := tmp_path / "submission.yaml").open("wb") as file:
        file.truncate(9 * 2**20)
    read = Path.read_bytes
    monkeypatch.setattr(Path, "read_bytes", lambda self: pytest.fail("it was read") if self == path else read(self))
    with pytest.raises(hullrule.InputError, match="over 8 MiB"):
        hullrule.check(path)
