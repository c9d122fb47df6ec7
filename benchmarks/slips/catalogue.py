"""The mistakes. Each is one edit, and is made in every ship that has the input."""

import math
from collections.abc import Callable

from . import edits
from .edits import FREQUENCY, GRAVITY, HEADING, KNOT, LOAD_FILES, RESPONSE_FILES
from .ship import Change, Row, Ship, headers_of

Edit = Callable[[Ship], object]
FOOT, INCH, KSI = 0.3048, 25.4, 6.895
THICKNESS = "(net_)?thickness"


def keys(pattern: str, change: Change) -> Edit:
    return lambda ship: ship.set_keys(pattern, change)


def cells(files: str, columns: str, change: Change) -> Edit:
    return lambda ship: ship.set_cells(files, columns, change)


def failing_cells(files: str, columns: str, change: Change) -> Edit:
    return lambda ship: ship.set_cells(files, columns, change, ship.is_failing)


def failing_stress(factor: float) -> Edit:
    return lambda ship: edits.scale_stress(ship, factor, ship.is_failing)


def together(*parts: Edit) -> Edit:
    return lambda ship: [part(ship) for part in parts]


def exchange_keys(first: str, second: str) -> Edit:
    def edit(ship: Ship) -> None:
        particulars = ship.data["ship"]
        particulars[first], particulars[second] = particulars[second], particulars[first]

    return edit


def amplitudes_as_ranges(ship: Ship) -> None:
    for source in (mapping for mapping in ship.mappings() if "head_sea" in mapping and "basis" in mapping):
        source["basis"] = "range_per_amplitude"


def exchange_draughts(ship: Ship) -> None:
    if len(ship.conditions) == 2 and ship.has("draught"):
        first, second = ship.conditions
        first["draught"], second["draught"] = second["draught"], first["draught"]


def encounter_for_wave_frequency(ship: Ship) -> None:
    """Shift the frequencies of every heading as those of head seas shift, which keeps one grid."""
    speed = edits.speed_of(ship)
    ship.set_cells(RESPONSE_FILES, "frequency", lambda omega: omega + omega**2 * speed / GRAVITY)


def coarse_frequencies(ship: Ship) -> None:
    kept = sorted({float(row[FREQUENCY]) for row in ship.rows(RESPONSE_FILES)})[::4]
    ship.drop_rows(RESPONSE_FILES, lambda row: float(row[FREQUENCY]) not in kept)


def one_heading_for_all(ship: Ship) -> None:
    """Copy the response in beam seas to every heading, as a loop does that never changes its file."""

    def point(row: Row) -> tuple[str, ...]:
        return row.get("detail", ""), row["condition"], row[FREQUENCY]

    for name in list(ship.tables):
        rows = [row for row in ship.rows(f"^{name}$") if FREQUENCY in row]
        beam = {point(row): dict(row) for row in rows if float(row[HEADING]) == 90}
        for row in rows:
            row |= beam[point(row)] | {HEADING: row[HEADING]}


def stress_of_another_row(ship: Ship) -> None:
    """Give each failing detail the stresses of the detail that follows it in the table."""
    for name in ("stress_factors.csv", "load_cases.csv", "longitudinals.csv"):
        rows = ship.tables.get(name, [])
        ids = list(dict.fromkeys(row["detail"] for row in rows))
        for detail in (detail for detail in ids if detail in ship.failing):
            others = [other for other in ids[ids.index(detail) :] + ids if other not in ship.failing]
            sources = [row for row in rows if row["detail"] in others[:1]]
            for row, source in zip((row for row in rows if row["detail"] == detail), sources, strict=False):
                row |= {header: source[header] for header in row if "MPa" in header}


def forget_location(ship: Ship) -> None:
    """Leave the failing details out, and name as critical only the locations that remain."""
    ship.drop_details(ship.failing)
    if "critical_locations" in ship.assessment:
        ship.assessment["critical_locations"] = sorted({row["location"] for row in ship.rows("details")})


def state_class(ship: Ship) -> None:
    """Type a class by hand, beside the joint: C in the IRS and KR rules, and E in CSR-OT."""
    for row in ship.rows("details"):
        if row.keys() & {"joint", "joint_type", "point"}:
            row["sn_curve"] = ("E" if "point" in row else "C") if ship.is_failing(row) else ""


def weld_as_edge(ship: Ship) -> None:
    ship.set_cells("details", "joint", "flame_cut_edge", ship.is_failing)
    ship.set_cells(
        "details", "attachment_length|edge_distance", "", lambda row: "joint" in row and ship.is_failing(row)
    )
    ship.set_cells("details", "joint_type", "cut_edge", ship.is_failing)
    ship.set_cells("details", "crack_site", "free_edge", ship.is_failing)
    ship.set_cells("cracks", "type", "edge", ship.is_failing)
    ship.set_cells("cracks", "weld_length|detectable_c", "", ship.is_failing)


def milder_joint(ship: Ship) -> None:
    """Pick a neighbouring line of the table of joints."""
    ship.set_cells("details", "joint", "intermittent_fillet_weld", ship.is_failing)
    ship.set_cells(
        "details", "attachment_length|edge_distance", "", lambda row: "joint" in row and ship.is_failing(row)
    )
    for row in ship.rows("details", lambda row: "joint_type" in row and ship.is_failing(row)):
        row["joint_type"] = "ground_edge" if row["joint_type"] == "cut_edge" else "longitudinal_weld"
    ship.set_cells("details", "connection_type", "30", ship.is_failing)


def small_cracks(ship: Ship) -> None:
    """Give the default surface crack in centimetres, under millimetres."""
    for row in ship.rows("cracks"):
        row |= {"a [mm]": "0.05", "c [mm]": "0.5"} if row["type"] == "surface" else {"a [mm]": "", "c [mm]": ""}


def half_length_halved(ship: Ship) -> None:
    """Take the default half length of 5 mm for a whole length, and halve it again."""
    for row in ship.rows("cracks"):
        row |= {"a [mm]": "0.5", "c [mm]": "2.5"} if row["type"] == "surface" else {"a [mm]": "", "c [mm]": ""}


def ranges_at(probability: float) -> Edit:
    """Submit ranges of a more frequent level as those of the level that the rule or the submission states."""

    def edit(ship: Ship) -> None:
        stated = float(ship.assessment.get("exceedance", 1e-4))
        if stated < probability:
            edits.scale_ranges(ship, edits.level_ratio(ship, probability, stated))

    return edit


def without_kd(ship: Ship) -> None:
    for row in ship.rows("longitudinals", lambda row: float(row["kd"] or 1) > 1):
        row |= {name: f"{float(row[name]) / float(row['kd']):.6g}" for name in headers_of(row, "(ex|in)ternal_range")}
        row["kd"] = "1"


def short_runs(ship: Ship) -> None:
    ship.series = {name: values[: len(values) // 6] for name, values in ship.series.items()}


def one_run_for_all(ship: Ship) -> None:
    ship.series = dict.fromkeys(ship.series, next(reversed(ship.series.values()), None))


def model_time(ship: Ship) -> None:
    ship.series = {name: values * [1 / 8, 1] for name, values in ship.series.items()}


def angles_as_tees(ship: Ship) -> None:
    ship.set_cells("details", "profile", "tee")
    ship.set_cells("details", "kn|edge_clearance", "", lambda row: "profile" in row)


MISTAKES: dict[str, Edit] = {
    # The size of the loads
    "loads in tonnes, headed as kN": lambda ship: edits.scale_loads(ship, 1 / GRAVITY),
    "loads 1000 times too small": lambda ship: edits.scale_loads(ship, 1e-3),
    "loads per wave height, or amplitudes for ranges": lambda ship: edits.scale_loads(ship, 0.5),
    "amplitudes stated to be ranges": amplitudes_as_ranges,
    "root mean square for amplitude": lambda ship: edits.scale_loads(ship, math.sqrt(0.5)),
    "loads 20 % too low": lambda ship: edits.scale_loads(ship, 0.8),
    "vertical moment of half the hull": lambda ship: edits.scale_load(ship, "vertical", 0.5),
    "vertical moment in t·m, headed as kN·m": lambda ship: edits.scale_load(ship, "vertical", 1 / GRAVITY),
    "horizontal moment 1000 times too small": lambda ship: edits.scale_load(ship, "horizontal", 1e-3),
    "pressure in metres of water, headed as kPa": lambda ship: edits.scale_load(ship, "pressure", 1 / 10.05),
    "ranges at 1e-2 for those at the stated level": ranges_at(1e-2),
    "ranges at 1e-4 for those at 1e-8": ranges_at(1e-4),
    # Loads left out or mixed up
    "vertical moment left out": lambda ship: edits.leave_out_load(ship, "vertical"),
    "horizontal moment left out": lambda ship: edits.leave_out_load(ship, "horizontal"),
    "torsion left out": lambda ship: edits.leave_out_load(ship, "torsion"),
    "wave pressure left out": lambda ship: edits.leave_out_load(ship, "pressure"),
    "tank pressure left out": cells("", "internal_range", 0),
    "vertical and horizontal columns exchanged": lambda ship: edits.exchange_columns(
        ship, "stress_factors|longitudinals", r"vertical_\w+", r"horizontal_\w+"
    ),
    "phases left out": edits.drop_phases,
    "phases in radians, headed as degrees": cells(LOAD_FILES, "phase", math.pi / 180),
    "one load's phases lag, the others lead": cells("horizontal_moment", "phase|imag", -1),
    "signs of the stress factors left out": cells("stress_factors", r"\w+_(moment|pressure)", abs),
    # Stresses
    "stress in kgf/mm², headed as MPa": lambda ship: edits.scale_stress(ship, 1 / GRAVITY),
    "stress in ksi, headed as MPa": lambda ship: edits.scale_stress(ship, 1 / KSI),
    "stress factors per kN·m, headed as per MN·m": cells("stress_factors", r"\w+_moment", 1e-3),
    "stress factors of a half model, halved again": cells("stress_factors", r"\w+_(moment|pressure)", 0.5),
    "stress from gross scantlings": lambda ship: edits.scale_stress(ship, 0.9),
    "decimal point slipped in a detail's stress": failing_stress(0.1),
    "amplitude for range in one detail": failing_stress(0.5),
    "stress read away from the hot spot": failing_stress(1 / 1.3),
    "a detail has the next row's stress": stress_of_another_row,
    "stress concentration factor left at 1": cells("details", "stress_concentration", "1"),
    "nominal stress marked as hot-spot stress": failing_cells("details", "stress_type", "hot_spot"),
    "bulkhead factor Kd left out": without_kd,
    "static stress left at zero": cells("", "static_stress", 0),
    "compression taken as positive": cells("", r"static_stress|stress_\d", -1),
    # Frequencies and headings
    "Hz headed as rad/s": cells(RESPONSE_FILES, "frequency", 1 / math.tau),
    "rad/s headed as Hz": lambda ship: ship.set_headers(RESPONSE_FILES, "rad/s", "Hz"),
    "periods headed as frequencies": cells(RESPONSE_FILES, "frequency", lambda omega: math.tau / omega),
    "encounter frequency for wave frequency": encounter_for_wave_frequency,
    "frequencies end at 0.8 rad/s": lambda ship: ship.drop_rows(
        RESPONSE_FILES, lambda row: float(row[FREQUENCY]) > 0.8
    ),
    "only every fourth frequency": coarse_frequencies,
    "head and following seas exchanged": keys("head_sea", "0 deg"),
    "headings in radians, headed as degrees": cells(RESPONSE_FILES, "heading", math.pi / 180),
    "head seas left out": together(
        lambda ship: edits.drop_headings(ship, lambda angle: angle > 140),
        lambda ship: ship.drop_rows("load_cases", lambda row: row["load_case"] == "HSM"),
    ),
    "beam seas left out": together(
        lambda ship: edits.drop_headings(ship, lambda angle: angle == 90),
        lambda ship: ship.drop_rows("load_cases", lambda row: row["load_case"] == "BSR"),
    ),
    "beam seas copied to every heading": one_heading_for_all,
    "speed left at zero": keys("speed", 0),
    "speed in m/s, typed as knots": keys(r"(\w+_)?speed", KNOT),
    # Loading conditions
    "ballast left out": lambda ship: edits.leave_out_condition(ship, "ballast"),
    "full load left out": lambda ship: edits.leave_out_condition(ship, "full"),
    "full load copied to ballast": lambda ship: edits.copy_condition(ship, "full", "ballast"),
    "ballast copied to full load": lambda ship: edits.copy_condition(ship, "ballast", "full"),
    "the conditions' results exchanged": edits.exchange_conditions,
    "draughts exchanged": exchange_draughts,
    "fractions halved": keys("fraction", 0.5),
    "time in port taken off twice": keys("fraction", 0.85),
    "fractions typed as per cent": keys("fraction", 100),
    "four fifths of the time in full load": lambda ship: edits.share_time(ship, 0.8),
    "four fifths of the time in ballast": lambda ship: edits.share_time(ship, 0.2),
    # The sea
    "a milder sea for the North Atlantic": lambda ship: edits.use_own_scatter(ship, height=0.8),
    "wave amplitudes for wave heights": lambda ship: edits.use_own_scatter(ship, height=0.5),
    "peak periods headed as Tz": lambda ship: edits.use_own_scatter(ship, period=1.41),
    "storms cut off the diagram": lambda ship: edits.use_own_scatter(ship, highest=7),
    "cycles of one year for those of the life": keys("total_cycles", 1 / 25),
    "a zero missing from the cycles": keys("total_cycles", 0.1),
    "Weibull shape of another ship": keys("weibull_shape", 0.8),
    "probability mistyped as 1e-10": keys("exceedance", 0.01),
    # The ship
    "design life of 20 years for 25": keys("(annex_)?design_life", 0.8),
    "design life of 15 years for 25": keys("(annex_)?design_life", 0.6),
    "length in feet, typed as metres": keys("length", 1 / FOOT),
    "length of a smaller ship": keys("length", 0.8),
    "half breadth for breadth": keys("breadth", 0.5),
    "breadth and depth exchanged": exchange_keys("breadth", "depth"),
    "draughts in feet, typed as metres": keys("(scantling_)?draught", 1 / FOOT),
    "block coefficient of a finer ship": keys("block_coefficient", 0.8),
    "cargo density of a light product": keys(r"\w+_density", 0.8),
    # Details
    "the worst details left out": lambda ship: ship.drop_details(ship.failing),
    "their location forgotten altogether": forget_location,
    "a better S-N class typed by hand": state_class,
    "a weld typed as a plate edge": weld_as_edge,
    "a milder joint picked from the table": milder_joint,
    "an unsymmetrical profile typed as a tee": angles_as_tees,
    "the other location of the connection": failing_cells("details", "point", "B"),
    "a bulkhead typed as a frame": cells("details", "support", "frame"),
    "exposure typed as air": cells("details", "exposure", "air"),
    "attachment length in cm, headed as mm": cells("details|cracks", "attachment_length|weld_length", 0.1),
    "thickness in cm, headed as mm": cells("details|plates", THICKNESS, 0.1),
    "thickness in inches, headed as mm": cells("details|plates", THICKNESS, 1 / INCH),
    "gross thickness for net": cells("details", "net_thickness", lambda net: net + 3),
    "net thickness for gross": cells("details|plates", "thickness", lambda gross: gross - 3),
    "strength in kgf/mm², headed as MPa": cells("", "(yield|tensile)_strength", 1 / GRAVITY),
    "tensile strength for yield strength": cells("", "yield_strength", 1.4),
    "x measured from amidships": lambda ship: ship.set_cells(
        "details|stress_factors|sections", "x", lambda x: x - float(ship.data["ship"]["length"].split()[0]) / 2
    ),
    "positions in mm, headed as m": cells("details", "[xyz]", 1000),
    "y and z exchanged": lambda ship: edits.exchange_columns(ship, "details|stiffeners", "y", "z"),
    # Springing and whipping
    "rigid response for elastic": lambda ship: edits.scale_vibration(ship, 0),
    "twice the damping that is stated": lambda ship: edits.scale_vibration(ship, 0.6),
    "dry natural frequency for wet": keys("(natural|bending)_frequency", 1.3),
    "natural frequency in rad/s, typed as Hz": keys("(natural|bending)_frequency", math.tau),
    "natural frequency in Hz, typed as rad/s": keys("(natural|bending)_frequency", 1 / math.tau),
    "rigid damage of one year": cells("details", "rigid_damage", 1 / 25),
    "rigid damage of one condition": cells("details", "rigid_damage", 0.5),
    "runs of half an hour": short_runs,
    "one run's file for every sea state": one_run_for_all,
    "the highest sea states left out": lambda ship: ship.drop_rows("runs", lambda row: float(row["hs [m]"]) > 7),
    "time at model scale": model_time,
    # Cracks
    "crack sizes in cm, headed as mm": small_cracks,
    "half length of a crack halved again": half_length_halved,
    "toughness in N/mm^1.5, headed as MPa√m": cells("cracks", "toughness", math.sqrt(1000)),
    "plate bending left out": cells("cracks", "bending_ratio", 0),
    "plate width in m, headed as mm": cells("cracks", "plate_width", 1e-3),
    # Scantlings
    "corrosion additions left at zero": cells("plates|stiffeners", "corrosion_addition", 0),
    "half the corrosion additions": cells("plates|stiffeners", "corrosion_addition", 0.5),
    "plates 2 mm thicker than built": cells("plates", "thickness", lambda built: built + 2),
    "thickness in tenths of a mm": cells("plates", "thickness", 10),
    "still water moments in t·m, headed as kN·m": cells("sections", r"\w+_moment", 1 / GRAVITY),
    "still water moments in MN·m, headed as kN·m": cells("sections", r"\w+_moment", 1e-3),
    "hogging and sagging exchanged": lambda ship: edits.exchange_columns(ship, "sections", "hog.*", "sag.*"),
    "half span for span": cells("details", "span", 0.5),
    "span in feet, headed as m": cells("details", "span", 1 / FOOT),
    "hot spot's distance in cm, headed as m": cells("details", "xe_[ab]", 100),
    "spacing in cm, headed as mm": cells("stiffeners", "spacing", 0.1),
    "stiffeners on the wrong side": cells("stiffeners", "side", "right"),
    "ballast tanks typed as void spaces": lambda ship: ship.set_cells(
        "spaces", "kind", "void", lambda row: row["kind"] == "ballast"
    ),
}
