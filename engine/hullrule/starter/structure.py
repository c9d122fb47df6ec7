"""The columns of a structure's tables, as starters, the schema and the reference show them."""

from hullrule.rules.edition import Edition
from hullrule.rules.spec import InputSpec

TITLE = "The structure: transverse sections, of which only the port half is listed"


def structure_columns(edition: Edition, name: str) -> dict[str, InputSpec]:
    table = edition.structure_tables[name]
    columns = {kind: InputSpec(type="text", title=f"The id of a {kind}", required=True) for kind in table.keys}
    within = f", unique within its {table.keys[0]}" if table.keys else ""
    columns["id"] = InputSpec(type="text", title=f"The {table.subject}'s name{within}", required=True)
    return columns | {key: _as_typed(key, spec) for key, spec in table.fields.items()}


def _as_typed(key: str, spec: InputSpec) -> InputSpec:
    """Rules see a profile's shape, but its cell may hold the sizes too, so it is not held to the choices."""
    if key != "profile":
        return spec
    return spec.model_copy(
        update={"type": "text", "choices": [], "remark": f"{', '.join(spec.choices)}, {spec.remark}"}
    )
