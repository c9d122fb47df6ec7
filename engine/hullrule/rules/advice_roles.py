"""What an edition's header may name under `advice`."""

from hullrule.problems import Fault, quoted, suggestion
from hullrule.rules.edition import Check, Definition, Edition, Table

_VALUES = {
    "stress": ("number", "detail"),
    "curve": ("text", "detail"),
    "best_curve": ("text", "detail"),
    "when": ("flag", "ship"),
    "inertia": ("number", "detail"),
}
"""The type and the subject of the values that each role names."""
_ROLES = (*_VALUES, "classes", "without", "details")


def names_in_role(edition: Edition, role: str) -> list[str]:
    """Return the names that the header gives for this role."""
    return [name.strip() for name in edition.header.advice.get(role, "").split(",") if name.strip()]


def check_role(edition: Edition, role: str) -> None:
    """Raise a Fault if the role is unknown, or names something that cannot serve in it."""
    if role not in _ROLES:
        raise Fault(f"there is no role {quoted(role)}", suggestion(role, _ROLES, otherwise=f"Use {', '.join(_ROLES)}"))
    if role == "details":
        if not (count := edition.header.advice[role]).isdecimal():
            raise Fault(f"{quoted(count)} is not a whole number", "Give a count, such as 10")
        return
    if role == "inertia":
        governing = edition.definitions.get(edition.header.governing or "")
        if "stiffener.profile" not in edition.definitions or not governing or governing.scope != ("detail",):
            cause = "advice in scantlings needs the structure, and a governing requirement that is per detail"
            raise Fault(cause, "Include structure/structure.yaml, and name such a requirement under 'governing'")
    for name in names_in_role(edition, role):
        if wanted := _wanted_instead(edition, role, edition.definitions.get(name)):
            raise Fault(f"{quoted(name)} is not {wanted}", "Name one that is")


def _wanted_instead(edition: Edition, role: str, definition: Definition | None) -> str:
    """Say what the role needs. Empty if the definition is such a thing."""
    if role == "without":
        return "" if isinstance(definition, Check) else "a requirement"
    if role == "classes":
        is_ranked = isinstance(definition, Table) and "rank" in definition.spec.columns
        return "" if is_ranked else "a table with a column 'rank'"
    kind, owner = _VALUES[role]
    if definition and definition.type.kind == kind and owner in (edition.subjects.reach(definition.scope) or {"ship"}):
        return ""
    return f"a {kind} of the {owner}"
