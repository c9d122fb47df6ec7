"""What the other editions screen, this one screens too."""

import pytest

from editions.open_findings import messages
from support import CASES, change, copy_of


@pytest.fixture
def case(tmp_path):
    folder = copy_of(CASES / "ccs-ffm-design-wave", tmp_path)
    change(folder, lambda data: data["ship"].update(type="oil_tanker"))
    return folder


def test_a_tanker_without_ballast(case):
    change(case, lambda data: [condition.update(kind="full_load") for condition in data["loading_conditions"]])
    assert "a ballast condition or a loaded one is left out" in messages(case, "review")["ballast_is_assessed"]
