"""What can still be read of a submission that is refused."""

from contextlib import suppress
from pathlib import Path

from hullrule.problems import Fault, InputError
from hullrule.rules.catalogue import Rulebook
from hullrule.submission.binding import Binder
from hullrule.submission.context import Context
from hullrule.submission.source import open_source
from hullrule.submission.structure.reading import ReadStructure


def read_structures(path: Path, rulebook: Rulebook) -> dict[str, ReadStructure]:
    """Return each assessment's structure, whatever faults it has. All editions of a rule read it alike."""
    source, structures = open_source(path), {}
    for name, tree in source.root.find(["assessments"]).entries("assessments").items():
        with suppress(Fault, InputError):
            edition = rulebook.select(rule.text(name) if (rule := tree.get("rule")) else name)
            binder = Binder(name, tree, source.root, Context(source.folder, edition))
            binder.read_structure()
            if binder.structure:
                structures[name] = binder.structure
    return structures
