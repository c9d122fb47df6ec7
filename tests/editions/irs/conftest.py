import pytest

from hullrule.starter.examples import copy_example
from support import CASES, copy_of


@pytest.fixture
def ship(tmp_path):
    """The folder of the compliant example."""
    return copy_example("irs-sfa", tmp_path / "ship").parent


@pytest.fixture
def case(tmp_path):
    """The folder of a submission with stress transfer functions and no declarations."""
    return copy_of(CASES / "irs-sfa", tmp_path)
