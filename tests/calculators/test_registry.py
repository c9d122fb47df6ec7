from hullrule.calculators import extensions, registry
from hullrule.rules.calculator import Outcome


def test_every_calculator_explains_itself_and_its_arguments():
    extensions()
    assert "spectral_damage" in registry.CALCULATORS
    for calculator in registry.CALCULATORS.values():
        assert calculator.summary, calculator.name
        assert all(parameter.title for parameter in calculator.parameters.values()), calculator.name
        assert all(output.title for output in calculator.outputs.values()), calculator.name


def test_the_method_is_the_docstring_after_its_summary(monkeypatch):
    monkeypatch.setattr(registry, "CALCULATORS", {})

    @registry.calculator({}, {})
    def explained(rows):
        """Gives nothing.

        It takes no argument,
        and returns at once.
        """
        return Outcome({})

    @registry.calculator({}, {})
    def brief(rows):
        """Gives nothing."""
        return Outcome({})

    assert [(entry.summary, entry.method) for entry in registry.CALCULATORS.values()] == [
        ("Gives nothing.", "It takes no argument, and returns at once."),
        ("Gives nothing.", "Gives nothing."),
    ]
