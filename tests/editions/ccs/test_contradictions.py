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


def test_one_condition_copied_to_the_other(tmp_path):
    folder = copy_of(CASES / "ccs-ffm-spectral", tmp_path)
    header, *rows = (folder / "raos.csv").read_text(encoding="utf-8").splitlines()
    full = [row for row in rows if ",full," in row]
    copied = [header, *full, *(row.replace(",full,", ",ballast,") for row in full)]
    assert "response_differs_by_condition" not in messages(folder)
    (folder / "raos.csv").write_text("\n".join(copied) + "\n", encoding="utf-8")
    assert "as if one analysis had been copied" in messages(folder, "review")["response_differs_by_condition"]
