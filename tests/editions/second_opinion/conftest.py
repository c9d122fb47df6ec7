import pytest

from hullrule.starter.examples import copy_example


@pytest.fixture
def example_folder(tmp_path):
    """Returns the folder of a fresh copy of an example."""
    return lambda name: copy_example(name, tmp_path / name).parent
