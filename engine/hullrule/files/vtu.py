"""Shell elements with values, as a VTK unstructured grid (.vtu), which ParaView opens."""

import base64
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

VTU_START = '<?xml version="1.0"?>\n<!-- Written by hullrule -->'
_TRIANGLE, _QUADRILATERAL = 5, 9
_TYPES = {"f": ("Float64", "<f8"), "i": ("Int64", "<i8"), "b": ("UInt8", "u1"), "u": ("UInt8", "u1")}


def _array(name: str, values: NDArray[Any]) -> str:
    kind, stored = _TYPES[values.dtype.kind]
    content = values.astype(stored).tobytes()
    text = base64.b64encode(len(content).to_bytes(8, "little") + content).decode()
    components = f' NumberOfComponents="{values.shape[1]}"' if values.ndim > 1 else ""
    return f'<DataArray type="{kind}" Name="{name}"{components} format="binary">{text}</DataArray>'


def vtu_file(points: NDArray[Any], corners: NDArray[Any], values: Mapping[str, NDArray[Any]]) -> bytes:
    """Return the file. `corners` gives four places in `points` for each element; a triangle repeats its third.

    `values` are by element, under plain names. The first is the one that a viewer shows.
    """
    is_triangle = corners[:, 2] == corners[:, 3]
    is_corner = np.ones(corners.shape, dtype=bool)
    is_corner[:, 3] = ~is_triangle
    used, connectivity = np.unique(corners[is_corner], return_inverse=True)
    lines = [
        VTU_START,
        '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">',
        f'<UnstructuredGrid><Piece NumberOfPoints="{len(used)}" NumberOfCells="{len(corners)}">',
        f"<Points>{_array('Points', points[used])}</Points>",
        "<Cells>",
        _array("connectivity", connectivity),
        _array("offsets", np.cumsum(is_corner.sum(axis=1))),
        _array("types", np.where(is_triangle, _TRIANGLE, _QUADRILATERAL).astype(np.uint8)),
        "</Cells>",
        f'<CellData Scalars="{next(iter(values))}">',
        *(_array(name, column) for name, column in values.items()),
        "</CellData>",
        "</Piece></UnstructuredGrid></VTKFile>\n",
    ]
    return "\n".join(lines).encode()
