"""A thickness in the wrong unit takes away the thickness effect, so it must not pass unnoticed."""

import pytest

from editions.open_findings import messages
from editions.second_opinion.altered_ships import scale
from hullrule.starter.examples import copy_example


@pytest.mark.parametrize("name", ["irs-sfa", "kr-spr1", "csr-ot"])
def test_centimetres_headed_as_millimetres(name, tmp_path):
    copy_example(name, folder := tmp_path / name)
    scale(folder / "details.csv", 0.1, "^(net_)?thickness")
    assert "Check the unit of the thickness" in messages(folder, "review")["thickness_suits_ship"]
