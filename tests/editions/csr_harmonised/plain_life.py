"""Damage and life of a connection by the harmonised rule, in plain loops. It shares no code with hullrule.

A ship is a dict of its particulars and its tables, as `csr_ships.read` gives it.
"""

import math
from itertools import pairwise

from scipy.integrate import quad

from editions.csr_harmonised import plain_loads as loads
from editions.csr_harmonised import plain_section as geometry
from editions.csr_harmonised.plain_loads import HOLDS, PAIRS
from editions.csr_harmonised.plain_section import through

_SHARP, _SOFT, _HEEL, _BACKED = (1.52, 1.67), (1.28, 1.34), (1.34, 1.34), (1.34, 1.47)
_AT_A = dict.fromkeys((3, 4, 5, 11, *range(17, 25), 26, 29, 30), _SOFT) | {31: (1.13, 1.2), 32: (1.13, 1.14)}
_AT_B = dict.fromkeys((4, 6, 14, 18, 22), _HEEL) | dict.fromkeys((5, 9, 12, 16, 19, 23), _SOFT)
_AT_B |= dict.fromkeys(range(26, 31), _BACKED) | {31: (1.13, 1.2)}
_BY_LENGTH = {
    "A": ((1.28, 1.4), (1.36, 1.5), (1.45, 1.6)),
    1: ((1.28, 1.6), (1.36, 1.6), (1.45, 1.6)),
    2: ((1.14, 1.27), (1.24, 1.27), (1.34, 1.27)),
    25: ((1.14, 1.25), (1.24, 1.36), (1.34, 1.47)),
}


def concentration(detail, stiffener, spot, other=()):
    """Return Ka and Kb."""
    number = detail["connection_type"]
    if number in (1, 2, 25):
        length = detail["attachment_length"]
        Ka, Kb = _BY_LENGTH["A" if spot == "A" else number][(length > 150) + (length > 250)]
    else:
        Ka, Kb = (_AT_A if spot == "A" else _AT_B).get(number, _SHARP)
    if number > 30 or stiffener["profile"] == "tee":
        return Ka, Kb
    if stiffener["profile"] == "flat_bar":
        is_raised = detail["attachment_thickness"] > 0.7 * stiffener["web_thickness"] + 1e-9
    else:
        is_raised = detail["edge_clearance"] < 8
    return (Ka * 1.12, Kb * (1 if "H13" in other else 1.12)) if is_raised else (Ka, Kb)


def time_shares(ship):
    if ship["type"] == "oil_tanker":
        return {"full_load": 0.5, "ballast": 0.5}
    is_short = ship["length"] < 200
    if ship["bulk_class"] == "bc_a":
        shares = (0.6, 0.1, 0.15, 0.15) if is_short else (0.25, 0.25, 0.2, 0.3)
        return dict(zip(("full_load", "alternate_load", "ballast", "heavy_ballast"), shares, strict=True))
    if is_short and "heavy_ballast" not in ship["draughts"]:
        return {"full_load": 0.7, "ballast": 0.3}
    shares = (0.7, 0.05, 0.25) if is_short else (0.5, 0.2, 0.3)
    return dict(zip(("full_load", "ballast", "heavy_ballast"), shares, strict=True))


def still_water_share(ship, kind, x):
    if kind != "heavy_ballast":
        return {"full_load": -0.6 if ship["type"] == "oil_tanker" else -0.4, "alternate_load": 0.75}.get(kind, 0.8)
    holds = sorted((space for space in ship["spaces"] if space["kind"] in HOLDS), key=lambda space: space["aft_end"])
    beta = 0.45
    for aft, hold, fore in zip([None, *holds], holds, [*holds[1:], None], strict=False):
        if hold["kind"] == "ballast_hold":
            points = [(aft["aft_end"], 0.45)] if aft else []
            points += [(hold["aft_end"], -0.75), (hold["fore_end"], -0.75)]
            points += [(fore["fore_end"], 0.45)] if fore else []
            if points[0][0] <= x <= points[-1][0]:
                beta = min(beta, through(x, *points))
    return beta


def displacement_factor(plates, plate, stiffener, kind, other=()):
    """Kd at a tanker's bulkhead."""
    if plate["member"] == "bottom_shell" and not (kind == "ballast" and "H12" in other):
        has_bulkhead = any(row["member"] == "centreline_bulkhead" for row in plates)
        feet = [min(geometry.ends(row), key=lambda end: end[1]) for row in plates if "girder" in row["member"]]
        girders = sorted({hand * y for y, _ in feet for hand in (1, -1)})
        points = [(y, 1.3 if y == 0 and not has_bulkhead else 1.15) for y in girders]
        return through(stiffener["y"], *sorted(points + [((a + b) / 2, 1.5) for a, b in pairwise(girders)]))
    if plate["member"] == "side_shell" and kind == "full_load":
        lowest = min(max(geometry.ends(row))[1] for row in plates if row["member"] == "stringer")
        deck = max(z for row in plates if row["member"] == "side_shell" for _, z in geometry.ends(row))
        return through(stiffener["z"], (lowest, 1.15), ((lowest + deck) / 2, 1.3), (deck, 1.15))
    return 1.15


def effective_breadth(span, s):
    r = 1000 * span / s * (1 - 1 / math.sqrt(3))
    return s * min(1.04 / (1 + 3 / r**1.35), 1) if r >= 1 else 0.26 * r * s


def unsymmetry_factor(profile, span, s, Z_s):
    h, h_w, t_w, b_f, t_f, b_g, t_p = profile
    if not b_f:
        return 1
    eta = 1e12 * span**4 / (b_f**3 * t_f * h**2 * (4 * h / t_w**3 + s / t_p**3))
    twist = 3 * (1 + eta / 280) / (1 + eta / 40) * (1 - 2 * b_g / b_f) ** 2
    return (1 + twist) / (1 + twist * h_w**2 * t_w / (4000 * Z_s))


def _contents(ship, space, kind, other):
    if space["kind"] in ("fuel_oil", "fresh_water"):
        return "liquid"
    if space["kind"] == "ballast" and kind == "heavy_ballast" and "H7" in other:
        holds = [hold for hold in ship["spaces"] if hold["kind"] == "ballast_hold"]
        if any(hold["aft_end"] < space["fore_end"] and space["aft_end"] < hold["fore_end"] for hold in holds):
            return None
    if (space["kind"], kind) in (("cargo_oil", "full_load"), ("ballast_hold", "heavy_ballast")):
        return "liquid"
    if space["kind"] == "ballast" and kind in ("ballast", "heavy_ballast"):
        return "liquid"
    if space["kind"] in HOLDS and (kind == "full_load" or (kind == "alternate_load" and space["alternate_mass"] > 0)):
        return "bulk"
    return None


def _pressures(ship, m, plates, plate, side, point, other):
    """Return the static and the dynamic pressure on one side of the plate, by pair and sign."""
    name, cases = plate[f"{side}_space"], [(pair, sign) for pair in PAIRS for sign in (1, -1)]
    if name == "sea":
        B_x = geometry.waterline_breadth(plates, m.T)
        return {case: loads.sea(m, *case, B_x, *point, other) for case in cases}
    space = next((space for space in ship["spaces"] if space["id"] == name), None)
    has_twins = space and plate["y1"] == plate["y2"] == 0 and space["across_centreline"] == "no"
    is_loaded = space and (plate["left_space"] != plate["right_space"] or has_twins)
    contents = _contents(ship, space, m.kind, other) if is_loaded else None
    if contents == "bulk":
        load = loads.cargo(plates, space, m.kind, ship["alternate_density"], plate, side, point[1], other)
        return {case: loads.dry_bulk(m, loads.factors(*case, m.f, other), load, *point, other) for case in cases}
    if contents == "liquid" and (ship["type"], plate["member"]) != ("bulk_carrier", "deck"):
        shape = loads.tank(plates, space, has_twins and geometry.normal(plate, side)[0] < 0)
        density = max(ship["cargo_density"], 0.9) if space["kind"] == "cargo_oil" else 1.025
        return {
            case: loads.liquid(m, loads.factors(*case, m.f, other), shape, density, *point, other) for case in cases
        }
    return dict.fromkeys(cases, (0, 0))


def damage_in_air(S, cycles):
    """Miner's sum over exponential ranges, by quadrature on the two slopes, in place of the rule's closed form."""
    scale, knee = S / math.log(100), 53.4
    below = quad(lambda t: (t * scale) ** 5 / knee**2 * math.exp(-t), 0, min(knee / scale, 60))[0]
    above = quad(lambda t: (t * scale) ** 3 * math.exp(-t), knee / scale, knee / scale + 60)[0]
    return cycles * (below + above) / 1.52e12


def life(D_air, D_corr, T_C):
    if D_air == 0:
        return math.inf
    return 25 / D_air if 25 / D_air <= 25 - T_C else 25 - T_C + (25 / D_air - 25 + T_C) * D_air / D_corr


def _corroded_years(ship, plates, plate, stiffener, other):
    name = plate[f"{stiffener['side']}_space"]
    kind = next((space["kind"] for space in ship["spaces"] if space["id"] == name), None)
    hopper_top = max((z for _, z in geometry.corners(plates, name, "hopper")), default=math.inf)
    is_wet = kind in ("cargo_oil", "ballast") or (kind in HOLDS and stiffener["z"] <= hopper_top)
    return 10 if is_wet or "H18" in other else 5


def _stresses(ship, detail, plates, plate, stiffener, girder, other):
    """Return the range and the mean, by hot spot, condition and pair."""
    section = next(row for row in ship["sections"] if row["id"] == detail["section"])
    L, D, x = ship["length"], ship["depth"], detail.get("x", section["x"])
    span, s, profile = detail["span"], stiffener["spacing"], geometry.net_profile(stiffener, plate)
    y, z = geometry.along_web(stiffener, plate, 0 if "H8" in other else profile[6] / 2 + profile[0])
    z_n, I_y, I_z = girder
    f_NA = through(z, (D / 2, 1), (D, 0.95)) if ship["type"] == "bulk_carrier" else 1
    f_m = through(x, (0, 0), (0.4 * L, 1), (0.65 * L, 1), (L, 0))
    Kn = unsymmetry_factor(profile, span, s, geometry.modulus(profile, s))
    per_pressure = Kn * s * span**2 / (12 * geometry.modulus(profile, effective_breadth(span, s)))
    stresses = {spot: {} for spot in ("A" if detail["connection_type"] == 32 else "AB")}
    for kind in time_shares(ship):
        m, root = loads.motions(ship, kind, ship["draughts"][kind], other), (x, stiffener["y"], stiffener["z"])
        near = _pressures(ship, m, plates, plate, stiffener["side"], root, other)
        far = _pressures(ship, m, plates, plate, "left" if stiffener["side"] == "right" else "right", root, other)
        Kd = displacement_factor(plates, plate, stiffener, kind, other) if detail["support"] == "bulkhead" else 1
        beta = still_water_share(ship, kind, x)
        M_sw = beta * section["hogging_moment" if beta > 0 else "sagging_moment"]
        for spot, of_spot in stresses.items():
            Ka, Kb = concentration(detail, stiffener, spot, other)
            place = detail[f"xe_{spot.lower()}"] / span
            local = Kd * Kb * per_pressure * (1 - 6 * place + 6 * place**2)
            for pair in PAIRS:
                states = [(M_sw, 0, near[pair, 1][0] - far[pair, 1][0])]
                for sign in (1, -1):
                    C = loads.factors(pair, sign, m.f, other)
                    states.append((C.WV * m.M_wv * f_m, C.WH * m.M_wh * f_m, near[pair, sign][1] - far[pair, sign][1]))
                still, first, second = (
                    0.95 * Ka * (M_v * (z - z_n) * f_NA / I_y - M_h * y / I_z) * 1e-3 + local * q
                    for M_v, M_h, q in states
                )
                of_spot[kind, pair] = abs(first - second), still + (first + second) / 2
    return stresses


def mean_factor(stress_range, mean, peak, strength):
    v = (mean - max(peak - max(315, strength), 0)) / (2 * stress_range)
    return min(1, 0.9 + 0.2 * v) if v >= 0 else max(0.3, 0.9 + 0.8 * v)


def _connection(ship, detail, plates, girder, other):
    stiffener = next(
        row for row in ship["stiffeners"] if (row["section"], row["id"]) == (detail["section"], detail["stiffener"])
    )
    plate = next(row for row in plates if row["id"] == stiffener["plate"])
    f_thick, shares = 1, time_shares(ship)
    if stiffener["profile"] in ("tee", "angle"):
        f_thick = max(geometry.net_profile(stiffener, plate)[4] / 22, 1) ** (0.2 if "H11" in other else 0.1)
    cycles = 31.557e6 * 0.85 * 25 / (4 * math.log10(ship["length"]))
    T_C, damages, lives = _corroded_years(ship, plates, plate, stiffener, other), [], []
    for stresses in _stresses(ship, detail, plates, plate, stiffener, girder, other).values():
        peak = max(stress_range + mean for stress_range, mean in stresses.values())
        corrected = {
            key: stress_range * mean_factor(stress_range, mean, peak, stiffener["yield_strength"])
            if stress_range
            else 0
            for key, (stress_range, mean) in stresses.items()
        }
        governing = {kind: max(PAIRS, key=lambda pair, kind=kind: corrected[kind, pair]) for kind in shares}
        warps = (all if "H14" in other else any)(pair.startswith("OST") for pair in governing.values())
        f_warp = {"nearest": 1.07, "next": 1.04}.get(detail.get("hatch_corner"), 1) if warps else 1
        D_air = D_corr = 0
        for kind, pair in governing.items():
            if S := f_warp * f_thick * corrected[kind, pair]:
                D_air += damage_in_air(S, shares[kind] * cycles)
                D_corr += shares[kind] * cycles * 6 * (S / math.log(100)) ** 3 / 7.6e11
        damages.append((D_air * (25 - T_C) + D_corr * T_C) / 25)
        lives.append(life(D_air, D_corr, T_C))
    return max(damages), min(lives)


def damages_and_lives(ship, other=()):
    """Return the damage and the life in years, by the id of each detail."""
    results = {}
    for section in ship["sections"]:
        plates, stiffeners, details = (
            [row for row in ship[table] if row["section"] == section["id"]]
            for table in ("plates", "stiffeners", "details")
        )
        girder = geometry.net_properties(plates, stiffeners)
        results |= {detail["id"]: _connection(ship, detail, plates, girder, other) for detail in details}
    return results
