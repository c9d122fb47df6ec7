"""Sectional loads from the `.out` file of the strip program PDSTRIP.

Each regular wave has a block with its frequency, angle and speed, and then a `Force` and a `Moment` line for each cut:
the real part, imaginary part and modulus in three directions, per unit wave amplitude. Angle 0 is following sea.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from hullrule.files import Tree
from hullrule.files.encoding import decode, split_lines
from hullrule.phrases import some_of
from hullrule.problems import Fault, Location, located, refuse
from hullrule.submission.responses.grid import Grids, Points
from hullrule.submission.responses.kinds import SECTIONAL_KINDS
from hullrule.submission.responses.samples import Samples
from hullrule.submission.responses.spec import LOAD_COMPONENTS
from hullrule.units import parse_number, parse_quantity, parse_unit

MARK = re.compile(rb"pressure\W+points\W+per\W+section")

_STATED = re.compile(
    r"(wave circ\. frequency|wave angle|^ *speed|^ *water density|^ *gravity acceleration|^ *z of still waterline"
    r"|^ *z of water bottom) *(-?[\d.]+(?:E[+-]\d+)?|\*+)",
    re.IGNORECASE,
)
# Fixed-width fields run together when they are full, so a number is known by its count of decimals.
_CUT = re.compile(r" *Force +?(-?\d*\.\d\d)| *Force(-\d+\.\d\d)")
_VALUE = re.compile(r"-?\d*\.\d{3}")
_WARNING = re.compile(r" *\*{3} +([A-Za-z].*?) *")
_STATISTICS = "significant amplitudes in natural seaways"
"""This last section has `Force` lines too, which belong to no regular wave."""
_SAME_CUT = 0.011
_SAME_SPEED = 0.02


@dataclass
class _Wave:
    line: int
    stated: dict[str, float] = field(default_factory=dict)
    cuts: list[float] = field(default_factory=list)
    loads: list[tuple[int, str]] = field(default_factory=list)
    """The line and the numbers of each cut's force, and then of its moment."""
    warnings: list[str] = field(default_factory=list)


def read_pdstrip(content: bytes, file: str, entry: Tree, name: str) -> Samples:
    """`entry` chooses the `component`, and may choose the `speed` and one cut `x`."""
    if (chosen := entry.get("component")) is None:
        cause = f"{file} holds six sectional loads"
        raise refuse(
            entry.where, f"{name}.component", cause, f"List it under 'loads' with one of: {', '.join(LOAD_COMPONENTS)}"
        )
    component = LOAD_COMPONENTS.index(chosen.text(name))
    constants, *waves = _blocks(content, file)
    _refuse_incomplete(constants, waves, file)
    speed = _chosen(entry, name, "speed", "m/s", [wave.stated["speed"] for wave in waves], _SAME_SPEED)
    x = _chosen(entry, name, "x", "m", waves[0].cuts, _SAME_CUT) if entry.get("x") else None
    with located(Location(file, 1), "Water density"):
        unit = parse_unit(_force_unit(constants.stated) + ("*m/m" if component >= 3 else "/m"))
    rows = [
        (
            cut,
            wave.stated["wave angle"],
            wave.stated["wave circ. frequency"],
            _load(wave, at, component, file),
            wave.line,
        )
        for wave in waves
        if wave.stated["speed"] == speed
        for at, cut in enumerate(wave.cuts)
        if x in (None, cut)
    ]
    cuts, headings, frequencies, values, lines = map(np.array, zip(*rows, strict=True))
    grids = Grids(Location(file), "wave circ. frequency", None)
    grids.add(Points({"x": cuts}, None, headings, frequencies, values * unit.factor, lines))
    return Samples(
        Location(file, waves[0].line),
        unit.dimension,
        grids.sheets(),
        head_sea=180.0,
        basis="amplitude_per_amplitude",
        symmetry="odd" if component % 2 else "even",
        speed=speed,
        water_depth=_water_depth(constants.stated),
        phase_origin="PDSTRIP's origin",
        kind=SECTIONAL_KINDS[component],
        cuts=tuple(waves[0].cuts),
        phases="lead",
        program="PDSTRIP",
        warnings=tuple(_warnings(constants, [wave for wave in waves if wave.stated["speed"] == speed], file)),
    )


def _warnings(constants: _Wave, waves: list[_Wave], file: str) -> Iterator[str]:
    for text in dict.fromkeys(constants.warnings):
        yield f"PDSTRIP wrote '{text}' in {file}."
    for text in dict.fromkeys(text for wave in waves for text in wave.warnings):
        marked = [
            f"{wave.stated['wave circ. frequency']:g} rad/s at {wave.stated['wave angle']:g}°"
            for wave in waves
            if text in wave.warnings
        ]
        yield f"PDSTRIP wrote '{text}' in {file}, for the waves of {some_of(marked)}. Their loads are used as they stand."


def _blocks(content: bytes, file: str) -> Iterator[_Wave]:
    """What precedes the first wave, and then each wave."""
    wave = _Wave(1)
    for number, line in enumerate(split_lines(decode(content, file)), 1):
        if wave.cuts and line.lstrip().lower().startswith(_STATISTICS):
            break
        if warning := _WARNING.fullmatch(line):
            wave.warnings.append(warning[1][:200])
        elif cut := _CUT.match(line):
            wave.cuts.append(float(cut[1] or cut[2]))
            wave.loads.append((number, line[cut.end() :]))
        elif line.lstrip().startswith("Moment ") and len(wave.loads) % 2:
            wave.loads.append((number, line.lstrip().removeprefix("Moment")))
        else:
            for key, value in _STATED.findall(line):
                if key.lower().startswith("wave circ"):
                    yield wave
                    wave = _Wave(number)
                with located(Location(file, number), key.strip()):
                    wave.stated.setdefault(key.strip().lower(), parse_number(value))
    yield wave


def _refuse_incomplete(constants: _Wave, waves: list[_Wave], file: str) -> None:
    if not waves or not waves[0].cuts:
        fix = "Run PDSTRIP with intersection forces: motions are not loads"
        raise refuse(Location(file), "", "the file holds no sectional loads", fix)
    for wave in waves:
        complete = {"speed", "wave angle"} <= set(wave.stated) and len(wave.loads) == 2 * len(wave.cuts)
        if not complete or wave.cuts != waves[0].cuts or wave.stated["wave circ. frequency"] <= 0:
            raise refuse(
                Location(file, wave.line), "", "this wave's block is cut short or damaged", "Run PDSTRIP again"
            )


def _chosen(entry: Tree, name: str, key: str, unit: str, offered: list[float], slack: float) -> float:
    offered, stated = sorted(set(offered)), entry.get(key)
    if stated is None and len(offered) == 1:
        return offered[0]
    fix = f"Give one of: {', '.join(f'{one:g}' for one in offered)} {unit}"
    with located((stated or entry).where, f"{name}.{key}"):
        if stated is None:
            raise Fault(f"the file holds more than one {key}", fix)
        wanted = parse_quantity(stated.text(key), parse_unit(unit))
        closest = min(offered, key=lambda one: abs(one - wanted))
        if abs(closest - wanted) > slack:
            raise Fault(f"the file holds nothing at {wanted:g} {unit}", fix)
    return closest


def _force_unit(constants: dict[str, float]) -> str:
    """PDSTRIP works in whatever units its input has, and only the density and gravity show which."""
    density, gravity = constants.get("water density", 0.0), constants.get("gravity acceleration", 0.0)
    if 9.7 < gravity < 9.9 and (0.99 < density < 1.05 or 990 < density < 1050):
        return "kN" if density < 2 else "N"
    cause = f"a water density of {density:g} and a gravity of {gravity:g} do not show the units"
    raise Fault(cause, "Run PDSTRIP in metres and seconds, with tonnes or kilograms")


def _load(wave: _Wave, cut: int, component: int, file: str) -> complex:
    line, text = wave.loads[2 * cut + component // 3]
    numbers = _VALUE.findall(text)
    if len(numbers) != 9 or _VALUE.sub("", text).strip():
        fix = "Run PDSTRIP again; in tonnes, if its numbers overflow their columns"
        raise refuse(Location(file, line), "", "the line does not hold nine numbers", fix)
    real, imaginary, modulus = map(float, numbers[3 * (component % 3) :][:3])
    if not abs(abs(complex(real, imaginary)) - modulus) <= 0.002 + 1e-5 * modulus:
        raise refuse(
            Location(file, line), "", "the modulus is not that of the two parts before it", "Run PDSTRIP again"
        )
    return complex(real, imaginary)


def _water_depth(constants: dict[str, float]) -> float | None:
    """Deep water is given as a very great depth."""
    if not {"z of still waterline", "z of water bottom"} <= set(constants):
        return None
    depth = constants["z of still waterline"] - constants["z of water bottom"]
    return np.inf if depth > 11_000 else depth
