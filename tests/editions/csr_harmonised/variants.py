"""Ships that reach the branches which the two cases do not. Each function returns a ship as plain data."""

from editions.csr_harmonised.csr_ships import read, row, with_one_section

_ATTACHMENT = {"attachment_length": 200, "attachment_thickness": 12, "edge_clearance": 6}


def tanker(every=4):
    return with_one_section(read("csr-tanker"), "MID", every)


def bulk_carrier(section="H5", every=4):
    return with_one_section(read("csr-bulk-carrier"), section, every)


def _moved(ship, distance):
    for table, key in (("sections", "x"), ("details", "x"), ("spaces", "aft_end"), ("spaces", "fore_end")):
        for entry in ship[table]:
            if key in entry:
                entry[key] += distance
    return ship


def _stretched(ship, length):
    """Give the ship another length, with everything at the same share of it."""
    for table, key in (("sections", "x"), ("spaces", "aft_end"), ("spaces", "fore_end"), ("spaces", "hatch_length")):
        for entry in ship[table]:
            if key in entry:
                entry[key] = round(entry[key] * length / ship["length"], 3)
    return ship | {"length": length}


def _add_longitudinal(ship, plate, share, side, **detail):
    """Add a tee with one connection, at a share of the way along a plate."""
    carrier, name = row(ship, "plates", plate), f"X{len(ship['stiffeners'])}"
    y, z = (round(carrier[f"{axis}1"] + share * (carrier[f"{axis}2"] - carrier[f"{axis}1"]), 3) for axis in "yz")
    named = {"section": carrier["section"], "id": name}
    sizes = {"height": 300, "web_thickness": 12, "flange_width": 120, "flange_thickness": 26, "spacing": 800}
    steel = {"profile": "tee", "corrosion_addition": 3, "yield_strength": 355}
    ship["stiffeners"].append(named | {"plate": plate, "y": y, "z": z, "side": side} | sizes | steel)
    connection = {"support": "frame", "span": 3.0, "connection_type": 9, "xe_a": 0.1, "xe_b": 0.2}
    ship["details"].append(named | {"stiffener": name} | connection | detail)


def _turned_over(ship):
    for stiffener in ship["stiffeners"]:
        if row(ship, "plates", stiffener["plate"])["right_space"] != "sea":
            stiffener["side"] = "left" if stiffener["side"] == "right" else "right"
    return ship


def aft_tanker():
    return _moved(tanker(), -80)


def forward_tanker():
    return _moved(tanker(), 80) | {"cargo_density": 1.2, "bilge_keel": True}


def tanker_with_turned_webs():
    """Stiffeners stand in the air, in the cargo tanks and on the other side of the centreline."""
    return _turned_over(tanker())


def tanker_with_one_tank_across():
    """There is no centreline bulkhead, and every connection is at a transverse one."""
    ship = tanker(every=1)
    ship["plates"] = [plate for plate in ship["plates"] if plate["member"] != "centreline_bulkhead"]
    ship["stiffeners"] = [entry for entry in ship["stiffeners"] if not entry["id"].startswith("CBL")]
    details = [detail for detail in ship["details"] if not detail["stiffener"].startswith("CBL")]
    ship["details"] = [detail | {"support": "bulkhead"} for detail in details[::3]]
    row(ship, "spaces", "CO3")["across_centreline"] = "yes"
    _add_longitudinal(ship, "D4", 1, "left")
    _add_longitudinal(ship, "B2", 0.9, "left", support="bulkhead")
    return ship


def tanker_without_centreline_girder():
    ship = tanker(every=1)
    ship["plates"].remove(row(ship, "plates", "G1"))
    ship["stiffeners"].remove(row(ship, "stiffeners", "GL1"))
    ship["details"] = [detail | {"support": "bulkhead"} for detail in ship["details"] if "-BL" in detail["id"]]
    row(ship, "spaces", "WB3").update(across_centreline="yes", kind="fresh_water")
    _add_longitudinal(ship, "B1", 0, "left", support="bulkhead")
    return ship


def every_connection():
    """All 32 types, on every profile, with bulbs that the table does not list and spans shorter than usual."""
    ship = tanker(every=1)
    for number, stiffener in enumerate(entry for entry in ship["stiffeners"] if entry["profile"] == "bulb"):
        stiffener["height"] = (100, 120, 160, 180, 250, 300)[number % 6]
    for number, detail in enumerate(ship["details"]):
        detail |= _ATTACHMENT | {"connection_type": number % 32 + 1, "xe_b": 0.1}
        detail |= {"attachment_length": (150, 250, 300)[number % 3], "edge_clearance": (6, 8)[number % 2]}
        detail |= {"span": 1.5, "attachment_thickness": 20} if number % 5 == 0 else {}
    return ship


def unloaded_stiffener():
    """At the aft end there is no wave moment, and a stringer has no pressure."""
    ship = _moved(tanker(), -95.8)
    ship["details"] = []
    _add_longitudinal(ship, "ST1", 0.25, "right")
    _add_longitudinal(ship, "S2", 0.5, "left")
    return ship


def _with_stiffeners_in_hold(ship):
    for plate in ("S2", "H1", "TS1", "IB2"):
        for share in (0.03, 0.47, 0.97):
            _add_longitudinal(ship, plate, share, "left")
    return ship


def light_heap():
    """The alternate cargo ends on the hopper."""
    ship = _with_stiffeners_in_hold(bulk_carrier())
    row(ship, "spaces", "HOLD5")["alternate_mass"] = 12000
    for detail in ship["details"][::2]:
        detail["x"] = 158.0
    return ship


def tall_heap():
    """A light alternate cargo reaches the topside slope."""
    return _with_stiffeners_in_hold(bulk_carrier()) | {"alternate_density": 1.6}


def hold_without_hopper_or_topside():
    ship = _with_stiffeners_in_hold(bulk_carrier())
    row(ship, "plates", "H1")["member"], row(ship, "plates", "TS1")["member"] = "inner_bottom", "other"
    return ship


def ballast_hold():
    return _with_stiffeners_in_hold(bulk_carrier("H6"))


def two_ballast_holds():
    """The section lies between them."""
    ship = bulk_carrier()
    row(ship, "spaces", "HOLD4")["kind"] = "ballast_hold"
    for detail in ship["details"][::2]:
        detail["x"] = 160.0
    return ship


def hatch_corners():
    """Far forward and near the neutral axis, the horizontal moment of an oblique sea predominates."""
    ship = bulk_carrier()
    for number, share in enumerate((0.1, 0.3, 0.5, 0.7, 0.9) * 2):
        _add_longitudinal(
            ship, "S2", share + number / 500, "left", span=0.5, hatch_corner=("nearest", "next")[number % 2]
        )
    return ship


def short_bc_a():
    return _stretched(bulk_carrier(), 190)


def long_bc_b():
    ship = _stretched(bulk_carrier(), 360) | {"bulk_class": "bc_b"}
    del ship["draughts"]["alternate_load"]
    return ship


def short_bc_c():
    """It lists an alternate load condition, which does not count."""
    return _stretched(bulk_carrier("H4"), 180) | {"bulk_class": "bc_c"}


def short_bc_b_without_heavy_ballast():
    ship = _stretched(bulk_carrier(), 160) | {"bulk_class": "bc_b"}
    del ship["draughts"]["alternate_load"], ship["draughts"]["heavy_ballast"]
    return ship
