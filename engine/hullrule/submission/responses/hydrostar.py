"""HydroStar `.rao` files: a header of `#` lines, then rows of frequency, N amplitudes and N phases in degrees.

The phases may be absent, and the rows may come in several blocks, one for each linearised roll damping.
"""

import math
import re

import numpy as np

from hullrule.files import Tree
from hullrule.files.encoding import decode, split_lines
from hullrule.phrases import sentence, some_of
from hullrule.problems import Fault, Location, Problems, located, quoted, refuse
from hullrule.submission.responses.axes import HIGHEST_FREQUENCY
from hullrule.submission.responses.kinds import SECTIONAL_KINDS
from hullrule.submission.responses.samples import Samples, Sheet
from hullrule.submission.tables.missing_codes import missing_value_code
from hullrule.units import parse_number, parse_quantity, parse_unit

MARK = b"#RAOTYPE"

_FIELD = re.compile(
    r"#\s*(RAOTYPE|COMPONENT|UNIT|NBHEADING|HEADING|Waterdepth|Forward speed|AMP/PHASE|-+w\(r/s\)"
    r"|Water density \(rho\)|Gravity acceleration|Ref\.pt incident wave|Reference point of body(?= +\d+ *:))\s*:?\s*(.*)",
    re.IGNORECASE,
)
_BLOCK = re.compile(r"#\s*(?:LINPARVALUE|DAMPING)\s*:?\s*([-+.\d]\S*).*", re.IGNORECASE)
_NUMBER = re.compile(r"-?\d+\.?\d*(?:E[-+]?\d+)?", re.IGNORECASE)
_WARNING = re.compile(r"#\W*(warning\b.*)", re.IGNORECASE)
_REQUIRED = ("RAOTYPE", "UNIT", "NBHEADING", "HEADING", "AMP/PHASE", "W(R/S)")
_ACCEPTED_TYPES = ("INTERNALLOAD", "STRESS", "PRESSURE", "MODAL")
_KINDS = {"PRESSURE": "pressure", "MODAL": "mode"}


_Header = dict[str, tuple[str, Location]]
_Rows = list[tuple[list[str], Location]]


def read_hydrostar(content: bytes, file: str, entry: Tree, field: str) -> Samples:
    """`entry` may choose the `block`."""
    header: _Header = {}
    blocks: list[tuple[str, _Rows]] = [("not stated", [])]
    lines = [" ".join(line.split()) for line in split_lines(decode(content, file).rstrip())]
    for number, line in enumerate(lines, 1):
        if match := _FIELD.fullmatch(line):
            if (name := match[1].upper().lstrip("-")) in header:
                raise refuse(Location(file, number), name, "the file holds a second response", "Give one in each file")
            header[name] = (match[2], Location(file, number))
        elif match := _BLOCK.fullmatch(line):
            blocks.append((match[1], []))
        elif line and not line.startswith("#"):
            blocks[-1][1].append((line.split(), Location(file, number)))
    kind, kind_at = header.get("RAOTYPE", (_ACCEPTED_TYPES[0], Location(file)))
    if kind.upper() not in _ACCEPTED_TYPES:
        cause = f"the file holds a response of type {quoted(kind)}, which is not a load or a stress"
        raise refuse(kind_at, "RAOTYPE", cause, f"Use a file of type {', '.join(_ACCEPTED_TYPES)}")
    if absent := [name for name in _REQUIRED if name not in header]:
        cause = f"the header has no {absent[0]} line"
        raise refuse(Location(file), "", cause, "Export amplitudes and phases against wave frequency in rad/s")
    if not any(line.upper().startswith("#ENDFILE") for line in lines):
        raise refuse(
            Location(file, len(lines)), "", "the file is cut short: it has no #ENDFILE line", "Export it again"
        )
    with located(header["UNIT"][1], "UNIT"):
        unit = parse_unit(header["UNIT"][0])
    with located(header["HEADING"][1], "HEADING"):
        headings = np.array([parse_number(text) for text in header["HEADING"][0].split()])
        if (np.abs(headings) > 360).any():
            raise Fault("a heading is more than a full turn", "Export the file again")
        if not len(headings) or str(len(headings)) != header["NBHEADING"][0] or len(set(headings)) < len(headings):
            raise Fault(
                f"NBHEADING is {header['NBHEADING'][0]}, but {len(set(headings))} different headings are listed"
            )
    if blocks[0][1] and any(rows for _, rows in blocks[1:]):
        raise refuse(
            blocks[0][1][0][1], "", "this line stands before the first damping's block", "Export the file again"
        )
    rows = _chosen_block([block for block in blocks if block[1]], file, entry, field)
    has_phases = not rows or any(len(cells) != 1 + len(headings) for cells, _ in rows)
    numbers = _numbers(rows, len(headings), file, has_phases=has_phases)
    amplitudes, phases = np.split(numbers[:, 1:].T, [len(headings)])
    for part in (amplitudes, phases):
        if code := missing_value_code(part):
            raise refuse(Location(file), "", code.fault.cause, "Export the file again, without those frequencies")
    values = amplitudes * unit.factor * (np.exp(1j * np.radians(phases)) if has_phases else 1)
    component = header["COMPONENT"][0] if "COMPONENT" in header and kind.upper() == "INTERNALLOAD" else ""
    return Samples(
        header["UNIT"][1],
        unit.dimension,
        [Sheet({}, None, headings, numbers[:, 0], values[None])],
        head_sea=180.0,
        basis="amplitude_per_amplitude",
        symmetry=("even" if int(component) % 2 else "odd") if re.fullmatch("[1-6]", component) else None,
        speed=_speed(header),
        water_depth=_water_depth(header),
        phase_origin=_phase_origin(header),
        kind=SECTIONAL_KINDS[int(component) - 1] if re.fullmatch("[1-6]", component) else _KINDS.get(kind.upper()),
        point=_point(header) if kind.upper() in ("INTERNALLOAD", "PRESSURE") else None,
        water_weight=_water_weight(header),
        program="HydroStar",
        warnings=tuple(
            sentence(f"Line {number} of {file} says: {match[1][:200]}")
            for number, line in enumerate(lines, 1)
            if (match := _WARNING.fullmatch(line))
        ),
    )


def _chosen_block(blocks: list[tuple[str, _Rows]], file: str, entry: Tree, field: str) -> _Rows:
    """Each block is its damping and its rows."""
    stated = entry.get("block")
    if stated is None and len(blocks) < 2:
        return blocks[0][1] if blocks else []
    offered = {str(number): rows for number, (_, rows) in enumerate(blocks, 1)}
    if stated and stated.text("block") in offered:
        return offered[stated.text("block")]
    listed = some_of([f"{number} (damping {damping})" for number, (damping, _) in enumerate(blocks, 1)], 12)
    cause = f"{file} has no such block" if stated else f"{file} holds a block for each of {len(blocks)} roll dampings"
    raise refuse((stated or entry).where, f"{field}.block", cause, f"Give 'block' beside 'file', as one of: {listed}")


def _water_weight(header: _Header) -> float | None:
    try:
        weight = float(header["WATER DENSITY (RHO)"][0]) * float(header["GRAVITY ACCELERATION"][0])
    except (KeyError, ValueError):
        return None
    return weight if 9_000 < weight < 11_000 else None


def _point(header: _Header) -> tuple[float, float, float] | None:
    numbers = _NUMBER.findall(header.get("REFERENCE POINT OF BODY", ("", None))[0].partition(":")[2])
    return (float(numbers[0]), float(numbers[1]), float(numbers[2])) if len(numbers) == 3 else None


def _numbers(rows: _Rows, headings: int, file: str, *, has_phases: bool) -> np.typing.NDArray[np.float64]:
    problems, seen, width = Problems(), {}, 1 + headings * (2 if has_phases else 1)
    for cells, where in rows:
        with problems.gather(), located(where, ""):
            if len(cells) != width:
                raise Fault(f"the row has {len(cells)} numbers, and {width} are needed", "Export the file again")
            row = [parse_number(cell) for cell in cells]
            if not 0 <= row[0] <= HIGHEST_FREQUENCY or row[0] in seen:
                raise Fault(
                    f"the frequency {row[0]:g} is repeated, or not from 0 to {HIGHEST_FREQUENCY:g} rad/s",
                    "Remove the row",
                )
            if min(row[1 : 1 + headings], default=0) < 0:
                raise Fault("an amplitude is negative", "Export amplitudes and phases")
            seen[row[0]] = row
    if not rows:
        problems.add(Location(file), "", "the file has no rows", "Export it again")
    problems.raise_any()
    return np.array(sorted(seen.values()))


def _speed(header: _Header) -> float | None:
    if "FORWARD SPEED" not in header:
        return None
    text, where = header["FORWARD SPEED"]
    with located(where, "Forward speed"):
        return parse_quantity(text, parse_unit("m/s"))


def _water_depth(header: _Header) -> float | None:
    if "WATERDEPTH" not in header:
        return None
    text, where = header["WATERDEPTH"]
    with located(where, "Waterdepth"):
        depth = math.inf if text.lower().startswith("inf") else parse_number(text.removesuffix("m"))
    # Programs that write this format mark deep water by a depth of zero or less, too.
    return depth if depth > 0 else math.inf


def _phase_origin(header: _Header) -> str | None:
    text = header.get("REF.PT INCIDENT WAVE", ("", None))[0]
    position = [f"{round(float(number), 2) + 0.0:g}" for number in re.findall(r"-?\d+\.\d+", text)]
    return f"HydroStar's point ({', '.join(position)})" if position else None
