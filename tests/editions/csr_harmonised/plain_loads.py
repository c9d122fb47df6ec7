"""Motions and pressures of the harmonised rule, one point and one load case at a time. It shares no code with hullrule.

`other` holds the ids of the alternative readings to apply.
"""

import math
from types import SimpleNamespace

from editions.csr_harmonised.plain_section import boundary, corners, half_shape, normal, through

G, RHO = 9.81, 1.025
PAIRS = ("HSM", "FSM", "BSR-P", "BSR-S", "BSP-P", "BSP-S", "OST-P", "OST-S")
HOLDS = ("bulk_hold", "ballast_hold")
_STABILITY = {
    "full_load": (0.35, 0.12),
    "alternate_load": (0.40, 0.20),
    "ballast": (0.45, 0.33),
    "heavy_ballast": (0.40, 0.25),
}


def wave_coefficient(L):
    if L <= 300:
        return 10.75 - ((300 - L) / 100) ** 1.5
    return 10.75 if L <= 350 else 10.75 - ((L - 350) / 150) ** 1.5


def motions(ship, kind, T, other=()):
    L, B, D, C_B = ship["length"], ship["breadth"], ship["depth"], ship["block_coefficient"]
    f, Cw = max(T / ship["scantling_draught"], 0.5), wave_coefficient(L)
    a0 = (1.58 - 0.47 * C_B) * (2.4 / math.sqrt(L) + 34 / L + (600 if "H3" in other else -600) / L**2)
    radius, GM = (B * share for share in _STABILITY[kind])
    T_roll, T_pitch = 2.3 * math.pi * radius / math.sqrt(G * GM), math.sqrt(2 * math.pi * 0.6 * (1 + f) * L / G)
    roll = math.radians(9000 * (1.25 - 0.025 * T_roll) * (1 if ship["bilge_keel"] else 1.2) / ((B + 75) * math.pi))
    pitch = math.radians(1350 * L**-0.94 * (1 + (2.57 / math.sqrt(G * L)) ** 1.2))
    p_roll = 0.23 - 4 * f * B * 1e-4
    base_and_p = {
        "theta": (roll, p_roll),
        "phi": (pitch, 0.27 - 0.02 * f - (13 - 5 * f) * L * 1e-5),
        "surge": (0.2 * a0 * G, 0.27 - (15 + 4 * f) * L * 1e-5),
        "sway": (0.3 * a0 * G, 0.24 - (6 - 2 * f) * B * 1e-4),
        "heave": (a0 * G, 0.27 + 0.02 * f - 17 * L * 1e-5),
        "roll": (roll * (2 * math.pi / T_roll) ** 2, p_roll),
        "pitch": ((3.1 / math.sqrt(G * L) + 1) * pitch * (2 * math.pi / T_pitch) ** 2, 0.28 - (5 + 6 * f) * L * 1e-5),
        "M_wv": (0.19 * Cw * L**2 * B * C_B, 0.27 - (6 + 4 * f) * L * 1e-5),
        "M_wh": ((0.31 + L / 2800) * Cw * L**2 * T * C_B, 0.2 + 0.04 * f + (11 - 8 * f) * L * 1e-5),
    }
    reduced = {name: base * 0.9 * p for name, (base, p) in base_and_p.items()}
    fixed = {"L": L, "B": B, "T": T, "f": f, "Cw": Cw, "a0": a0, "R": min(D / 4 + T / 2, D / 2), "kind": kind}
    return SimpleNamespace(**fixed, **reduced, T_roll=T_roll, T_pitch=T_pitch, base_theta=roll, base_phi=pitch)


def factors(pair, sign, f, other=()):
    listed = {
        "HSM": {"WV": -1, "XS": 0.3 - 0.2 * f, "XP": -0.9, "XG": 0.4 + 0.4 * f, "ZH": 0.8 * f - 0.15, "ZP": -0.9},
        "FSM": {"WV": -0.75 - 0.2 * f, "XS": 0.2 - 0.4 * f, "XP": 0.1, "XG": -0.15, "ZP": 0.1},
        "BSR": {
            "WV": 0.1 - 0.2 * f,
            "WH": 1.1 - f,
            "YS": 0.2 - 0.2 * f,
            "YR": 1,
            "YG": -1,
            "ZH": 0.7 - 0.4 * f,
            "ZR": 1,
        },
        "BSP": {"WV": 0.3 - 0.8 * f, "WH": 0.6 - 0.6 * f, "YS": -0.95, "YR": 0.3, "YG": -0.2, "ZH": 1, "ZR": 0.3},
        "OST": {
            "WV": -0.4,
            "WH": -0.9,
            "XS": 0.2 * f - 0.25,
            "XP": 0.4 - 0.2 * f,
            "ZP": 0.4 - 0.2 * f,
            "XG": 0.2 * f - 0.4,
        }
        | {"YR": 0.6 * f - 0.4, "ZR": 0.6 * f - 0.4, "YG": 0.2 - 0.3 * f, "ZH": -0.05},
    }[pair[:3]]
    negated = {"WH", "YS", "YR", "YG", "ZR"} if pair.endswith("-S") else set()
    if pair == "BSP-S" and "H4" in other:
        negated.remove("YS")
    names = ("WV", "WH", "XS", "XP", "XG", "YS", "YR", "YG", "ZH", "ZR", "ZP")
    return SimpleNamespace(**{name: sign * listed.get(name, 0) * (-1 if name in negated else 1) for name in names})


def accelerations(m, C, x, y, z):
    return (
        -C.XG * G * math.sin(m.phi) + C.XS * m.surge + C.XP * m.pitch * (z - m.R),
        C.YG * G * math.sin(m.theta) + C.YS * m.sway - C.YR * m.roll * (z - m.R),
        C.ZH * m.heave + C.ZR * m.roll * y - C.ZP * m.pitch * (x - 0.45 * m.L),
    )


def amplitude_and_phase(pair, u, b, f):
    """Return ka and kp."""
    ka = 1
    if pair == "HSM":
        if u < 0.2:
            ka = 1 + 3 * f - (1 + f) * b + (5 * (1 + f) * b - 15 * f) * u
        elif u > 0.6:
            ka = 1 + (u - 0.6) * ((13.5 - 3.5 * f) * b + 14.5 * f - 17 + 40 * (1 - b) * (u - 0.6))
        places = (0, 0.3 - 0.1 * f, 0.5 - 0.2 * f, 0.9 - 0.4 * f, 0.9 - 0.2 * f)
        values = (1 - f + (0.5 - f) * b, -1, 1, 1, -1)
    elif pair == "FSM":
        if u < 0.2:
            ka = 1 + (3.5 - 2 * f) * (1 - 5 * u) * (1 - b)
        elif u > 0.9:
            ka = 1 + 15 * (1 - b) * (u - 0.9)
        places = (0, 0.35 - 0.1 * f, 0.5 - 0.2 * f, 0.75, 0.9 - 0.1 * f, 1)
        values = (-0.75 - 0.25 * b, -1, 1, 1, -1, -0.5 - 0.5 * b)
    elif pair == "OST-P":
        if u <= 0.2:
            ka = 1 + (3.5 - 2 * f + (10 * f - 17.5) * u) * (1 - b)
        places = (0, 0.2, 0.4, 0.5, 0.7, 0.9, 1)
        values = (1, 1, -1, -1, (f - 0.62) * b - 0.38, 0.24 + 0.76 * b, 0.5 * b - 1)
    else:
        if u <= 0.2:
            ka = 4.5 - 2 * f - 1.5 * b + (10 * f - 17.5 + 7.5 * b) * u
        elif u > 0.8:
            ka = 1 + 2 * (1 - f) * (5 * u - 4) * b
        places = (0, 0.2, 0.4, 0.5, 0.7, 0.9, 1)
        values = (1 + (0.5 - f) * b, 1 + 3 * (0.5 - f) * b, (2.7 - 2.4 * f) * b - 1, (2.8 - 2.6 * f) * b - 1)
        values += ((2.38 - 3 * f) * b - 0.38, 0.24 - (0.24 + f) * b, -1)
    return ka, through(u, *zip(places, values, strict=True))


def wave_pressure(m, pair, B_x, x, y, z, other=()):
    """P of case 1."""
    L, B, f = m.L, m.B, m.f
    u, zeta, b, b1 = x / L, z / m.T, min(2 * y / B_x, 1), min(2 * y / B, 1)
    from_port = pair.endswith("-P")

    def Q(length):
        return m.Cw * math.sqrt((L + length - 125) / L)

    if pair.startswith("BSR"):
        p, length = 0.21 + 0.04 * f - (12 * f - 2) * B * 1e-4, G * m.T_roll**2 / (2 * math.pi)
        return (10 if from_port else -10) * y * math.sin(m.theta) + 0.88 * 0.9 * p * (b1 + 1) * Q(length)
    if pair.startswith("BSP"):
        fyz = 2 * zeta + 2.5 * b1 + 0.5 if from_port else 2 * zeta / 3 + 0.5 * b1 + 0.5
        return 4.5 * 0.9 * (0.2 + (8 + 16 * f) * 1e-3) * fyz * Q(0.2 * (1 + (f if "H1" in other else 2 * f)) * L)
    ka, kp = amplitude_and_phase(pair, u, b, f)
    if pair.startswith("OST"):
        fyz = 5 * zeta + 3.3 * b + 1.7 if from_port else zeta + 0.3 * b + 1.7
        return 1.38 * 0.9 * (0.25 - 0.02 * f + (12 * f - 9) * B * 1e-4) * ka * kp * fyz * Q(0.45 * L)
    common = -0.9 * (0.21 + 0.02 * f + (6 - 4 * f) * L * 1e-5) * ka * kp * (zeta + b + 1)
    if pair == "HSM":
        return common * 2.75 * (1.21 - 0.66 * f) * Q(0.6 * (1 + f) * L)
    return common * 2.6 * Q(0.6 * (1 + 2 * f / 3) * L)


def sea(m, pair, sign, B_x, x, y, z, other=()):
    """Return the static and the dynamic pressure."""
    at_waterline = sign * wave_pressure(m, pair, B_x, x, B_x / 2, m.T, other)
    if z <= m.T:
        P_W = max(sign * wave_pressure(m, pair, B_x, x, y, z, other), RHO * G * (z - m.T))
    else:
        P_W = max(at_waterline - RHO * G * (z - m.T) / 2, 0)
    h_W = (max(at_waterline, 0) if "H2" in other else abs(at_waterline)) / (RHO * G)
    points = ((-1, 1), (-0.2, 1.15), (0.6, 0.55), (1.2, 0.4), (1.6, 0.4), (1.8, 0.5), (2, 1))
    return RHO * G * max(m.T - z, 0), P_W * (through((z - m.T) / h_W, *points) if h_W else 1)


def _volume(plates, space, above=-math.inf):
    """Return the volume of the port half above a level, and the y and z of its centre."""
    length = space["fore_end"] - space["aft_end"]
    parts = [(length, *half_shape(plates, space["id"], above))]
    if space["kind"] in HOLDS:
        foot = min(z for _, z in corners(plates, space["id"], "hatch_coaming"))
        parts.append((space["hatch_length"] - length, *half_shape(plates, space["id"], max(foot, above))))
    volume = sum(extent * area for extent, area, _, _ in parts)
    return volume, *(sum(part[0] * part[1] * part[axis] for part in parts) / volume for axis in (2, 3))


def tank(plates, space, is_twin):
    """What the pressures need of a space's shape."""
    name, is_hold, is_across = space["id"], space["kind"] in HOLDS, space["across_centreline"] == "yes"
    _, y_G, z_G = _volume(plates, space)
    x_G, mirror = (space["aft_end"] + space["fore_end"]) / 2, -1 if is_twin else 1
    l_fs = space["hatch_length"] if is_hold else space["fore_end"] - space["aft_end"]
    top = corners(plates, name, "hatch_cover" if is_hold else "deck") or corners(plates, name)
    candidates = [
        (x_G + end * l_fs / 2, y * hand, z)
        for y, z in corners(plates, name, "hatch_cover" if is_hold else None)
        for end in (-1, 1)
        for hand in ((1, -1) if is_across else (mirror,))
    ]
    return SimpleNamespace(
        centre=(x_G, 0 if is_across else y_G * mirror, z_G),
        candidates=candidates,
        z_top=max(z for _, z in corners(plates, name)),
        l_fs=l_fs,
        b_top=(max(y for y, _ in top) - min(y for y, _ in top)) * (2 if is_across else 1),
        has_ullage=space["kind"] in ("cargo_oil", "ballast_hold"),
    )


def liquid(m, C, shape, density, x, y, z, other=()):
    aX, aY, aZ = accelerations(m, C, *shape.centre)
    x0, y0, z0 = max(shape.candidates, key=lambda point: aX * point[0] + aY * point[1] + (aZ + G) * point[2])
    f_l = f_t = 1
    if shape.has_ullage:
        phi, theta = (m.base_phi, m.base_theta) if "H16" in other else (m.phi, m.theta)
        f_l, f_t = min(0.5 + abs(z0 - z) / (shape.l_fs * phi), 1), min(0.5 + abs(z0 - z) / (shape.b_top * theta), 1)
    static = density * G * (shape.z_top - z)
    dynamic = density * (aZ * (z0 - z) + f_l * aX * (x0 - x) + f_t * aY * (y0 - y))
    return static, dynamic if "H15" in other else max(dynamic, -static)


def cargo_coefficient(a, psi):
    """K_C, for angles in degrees."""
    lateral = 1 - math.sin(math.radians(psi))
    if a <= 90:
        return math.cos(math.radians(a)) ** 2 + lateral * math.sin(math.radians(a)) ** 2
    if a <= 120:
        return lateral * math.sin(math.radians(a)) ** 2
    return max(0.75 * lateral * (1 - (a - 120) / (60 - psi)), 0)


def heap(A, B_H, B_IB, h_L, psi):
    """Return h1, B2 and h_CL."""
    t, r = math.tan(math.radians(psi / 2)), h_L / (B_H - B_IB) if h_L else 0
    h1 = A / B_H - h_L * (B_H + B_IB) / (2 * B_H) - 3 * B_H * t / 16
    if h1 >= 0:
        return h1, B_H, h_L + h1 + B_H * t / 4
    B2 = math.sqrt((A + r * B_IB**2 / 2 + B_H**2 * t / 16) / (r / 2 + t / 4))
    return h1, B2, r * (B2 - B_IB) + (B2 / 2 - B_H / 4) * t


def cargo(plates, space, kind, alternate_density, plate, side, y, other=()):
    """What the pressures need of the cargo in a hold, beside one plate."""
    name, l_H = space["id"], space["fore_end"] - space["aft_end"]
    h_DB, B_H = min(z for _, z in corners(plates, name)), 2 * max(y for y, _ in corners(plates, name))
    centre = tank(plates, space, False).centre
    if kind == "full_load":
        density, psi = space["homogeneous_mass"] / space["volume"], 30
        z_U = min(z for _, z in corners(plates, name, "topside_slope") or corners(plates, name, "hatch_coaming"))
        z_C = z_U + 2 * _volume(plates, space, z_U)[0] / (l_H * B_H)
    else:
        density, psi = alternate_density, 30 if "H17" in other else 35
        B_IB = 2 * max(y for y, _ in corners(plates, name, "inner_bottom"))
        h_L = max(z for _, z in corners(plates, name, "hopper")) - h_DB if boundary(plates, name, "hopper") else 0
        _, B2, h_CL = heap((space["alternate_mass"] / density + space["stool_volume"]) / l_H, B_H, B_IB, h_L, psi)
        z_C = h_DB + (h_CL - max(y - B_H / 4, 0) * math.tan(math.radians(psi / 2)) if y <= B2 / 2 else 0)
        centre = (*centre[:2], h_DB + h_CL / 2)
    K_C = cargo_coefficient(math.degrees(math.acos(normal(plate, side)[1])), psi)
    return SimpleNamespace(density=density, z_C=z_C, K_C=K_C, centre=centre)


def dry_bulk(m, C, load, x, y, z, other=()):
    if z > load.z_C:
        return 0, 0
    aX, aY, aZ = accelerations(m, C, *load.centre)
    static = load.density * G * load.K_C * (load.z_C - z)
    dynamic = load.density * (0.25 * aX * (load.centre[0] - x) - 0.25 * aY * y + 0.5 * load.K_C * aZ * (load.z_C - z))
    return static, dynamic if "H15" in other else max(dynamic, -static)
