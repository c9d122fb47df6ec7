"""Pick the readers for the mesh and the results."""

from dataclasses import replace

from hullrule.files import Tree
from hullrule.problems import Fault, located, quoted, refuse
from hullrule.submission.context import Context
from hullrule.submission.finite_elements.bulk_data import read_bulk_data
from hullrule.submission.finite_elements.calculix_input import read_calculix_input
from hullrule.submission.finite_elements.calculix_results import CalculixResults
from hullrule.submission.finite_elements.decks import Deck
from hullrule.submission.finite_elements.mesh import Mesh
from hullrule.submission.finite_elements.op2 import Op2Results
from hullrule.submission.finite_elements.result_table import TableResults
from hullrule.submission.finite_elements.results import LargeFile, Results
from hullrule.units import parse_unit, require_unit

_AS_TABLE = "Export the element stresses as a table"
_AS_OP2 = "Name the .op2 file, which PARAM,POST,-1 writes"
_NOT_READ = {
    "frd": ("a CalculiX .frd file holds averages at the nodes", "Name the .dat file of *EL PRINT, GLOBAL=YES with S"),
    **{ending: (f"a Nastran .{ending} file is not supported", _AS_OP2) for ending in ("f06", "pch", "xdb", "h5")},
    **{ending: (f"an Abaqus .{ending} file is not supported", _AS_TABLE) for ending in ("odb", "fil")},
    **{ending: (f"an Ansys .{ending} file is not supported", _AS_TABLE) for ending in ("rst", "cdb")},
    **{ending: (f"a Sesam .{ending} file is not supported", _AS_TABLE) for ending in ("sin", "sif", "siu")},
}
_BYTES_LOOKED_AT = 4096


def _ending(entry: Tree, field: str) -> str:
    ending = entry.value.rpartition(".")[2].lower() if isinstance(entry.value, str) else ""
    if ending in _NOT_READ:
        raise refuse(entry.where, field, *_NOT_READ[ending])
    return ending


def _unit_size(tree: Tree, key: str, usual: str, field: str) -> float:
    """Return the size in SI units of the stated unit of length or stress."""
    units = tree.get("units") or tree
    with located(units.find([key]).where, f"{field}.units.{key}"):
        if not (stated := tree.get("units") and units.get(key)):
            raise Fault("a solver's files state no units", f"Add it, as in 'units: {{{key}: {usual}}}'")
        require_unit(unit := parse_unit(stated.text(key)), parse_unit(usual))
        return unit.factor


def read_mesh(tree: Tree, field: str, context: Context) -> Mesh | None:
    if not (entry := tree.get("mesh")):
        if stray := tree.find(["units"]).get("length"):
            raise refuse(stray.where, f"{field}.units.length", "there is no mesh", "Name it, or remove this key")
        return None
    read = read_calculix_input if _ending(entry, f"{field}.mesh") == "inp" else read_bulk_data
    metres = _unit_size(tree, "length", "mm", field)
    deck = Deck(context.folder)
    mesh = read(deck, entry.text(field), entry.where, f"{field}.mesh", metres)
    return replace(mesh, files=tuple(dict.fromkeys(deck.files)))


def read_results(tree: Tree, field: str, mesh: Mesh | None, context: Context) -> Results:
    entry, own_field = tree.find(["results"]), f"{field}.results"
    ending = _ending(entry, own_field)
    if ending != "op2" and not (ending == "dat" and _is_solver_output(entry, own_field, context)):
        stated = tree.find(["units"]).get("stress")
        if stated:
            _unit_size(tree, "stress", "MPa", field)
        return TableResults(entry, own_field, stated.text(field) if stated else None, context)
    if mesh is None or mesh.file.lower().endswith(".inp") != (ending == "dat"):
        deck = "the CalculiX deck (.inp)" if ending == "dat" else "the Nastran bulk data"
        cause = f"{quoted(entry.value)} needs {deck} that was solved"
        raise refuse(entry.where, own_field, cause, "Name it under 'mesh'")
    pascals = _unit_size(tree, "stress", "MPa", field)
    file = LargeFile(context.folder, entry.text(field), entry.where, own_field)
    if ending == "dat":
        return CalculixResults(file, mesh, pascals)
    return Op2Results(file, mesh, _unit_size(tree, "length", "mm", field), pascals)


def _is_solver_output(entry: Tree, field: str, context: Context) -> bool:
    """Tell a CalculiX .dat file from a table that has the same ending, and so names its columns."""
    with context.folder.resolve(entry.text(field), entry.where, field).open("rb") as stream:
        start = stream.read(_BYTES_LOOKED_AT).replace(b"\0", b"").lower()
    return b" and time " in start or b"surface" not in start
