import shutil

import pytest

from hullrule.assess.pipeline import open_rulebook
from hullrule.cli import run
from hullrule.starter.examples import copy_example


@pytest.fixture(autouse=True)
def _without_advice_and_plots(monkeypatch):
    """They take longer than the findings, and no test here looks at them."""
    monkeypatch.setattr("hullrule.assess.recording.advise", lambda judged: None)
    monkeypatch.setattr("hullrule.assess.pipeline.exhibits_of", lambda *arguments: ())


@pytest.fixture(scope="session")
def rulebook():
    return open_rulebook()


@pytest.fixture(scope="session")
def _example(tmp_path_factory):
    return copy_example("irs-sfa", tmp_path_factory.mktemp("example")).parent


@pytest.fixture
def example(_example, tmp_path):
    """A writable copy of a complete, compliant submission."""
    return shutil.copytree(_example, tmp_path / "ship")


@pytest.fixture
def command(capsys, monkeypatch, rulebook):
    """Runs the command line, and gives its exit code and all that it printed. The shipped editions load only once."""
    monkeypatch.setattr(
        "hullrule.assess.pipeline.open_rulebook", lambda added: open_rulebook(added) if added else rulebook
    )

    def call(*arguments):
        code = run([str(argument) for argument in arguments])
        printed = capsys.readouterr()
        assert "Traceback" not in printed.err, printed.err
        return code, printed.out + printed.err

    return call
