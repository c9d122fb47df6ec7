"""The geometry of a section, by plain loops over the rows of its tables. It shares no code with hullrule.

A row is a dict, with the hull in m and scantlings in mm.
"""

import math
from itertools import pairwise

BULBS = {
    200: (24.5, 22.9, 0.9),
    220: (27.6, 25.4, 1.0),
    240: (30.3, 28.0, 1.1),
    260: (33.0, 30.6, 1.3),
    280: (35.4, 33.3, 1.4),
    300: (38.4, 35.9, 1.5),
    320: (41.0, 38.5, 1.6),
    340: (43.3, 41.3, 1.7),
    370: (47.5, 45.2, 1.9),
    400: (51.7, 49.1, 2.1),
    430: (55.8, 53.1, 2.3),
}


def ends(plate):
    return (plate["y1"], plate["z1"]), (plate["y2"], plate["z2"])


def normal(plate, side):
    """The unit vector from the plate into the space on that side."""
    (y1, z1), (y2, z2) = ends(plate)
    length = math.hypot(y2 - y1, z2 - z1) * (1 if side == "left" else -1)
    return -(z2 - z1) / length, (y2 - y1) / length


def net_profile(stiffener, plate):
    """Return h, h_w, t_w, b_f, t_f, b_g and t_p."""
    c, c_p = stiffener["corrosion_addition"] / 2, plate["corrosion_addition"] / 2
    h, t_w = stiffener["height"] - c / 2 + c_p / 2, stiffener["web_thickness"] - c
    if stiffener["profile"] == "flat_bar":
        b_f = t_f = b_g = 0
    elif stiffener["profile"] != "bulb":
        b_f, t_f = stiffener["flange_width"] - c, stiffener["flange_thickness"] - c
        b_g = b_f / 2 if stiffener["profile"] == "tee" else t_w / 2
    elif stiffener["height"] in BULBS:
        wider, thickness, offset = BULBS[stiffener["height"]]
        b_f, t_f, b_g = t_w + wider, thickness - c, (t_w + offset) / 2
    else:
        a = 1.1 + (120 - h) ** 2 / 3000 if h <= 120 else 1
        b_f, t_f, b_g = a * (t_w + h / 6.7 - 2), h / 9.2 - 2, t_w / 2
    return h, h - t_f, t_w, b_f, t_f, b_g, plate["thickness"] - c_p


def along_web(stiffener, plate, distance):
    """The point at a distance in mm from the plate's line."""
    n_y, n_z = normal(plate, stiffener["side"])
    return stiffener["y"] + n_y * distance / 1000, stiffener["z"] + n_z * distance / 1000


def modulus(profile, breadth):
    """At the top of the profile, in cm3, with this breadth of plate."""
    h, h_w, t_w, b_f, t_f, _, t_p = profile
    parts = [(breadth, t_p, -t_p / 2), (t_w, h_w, h_w / 2), (b_f, t_f, h - t_f / 2)]
    axis = sum(b * t * z for b, t, z in parts) / sum(b * t for b, t, _ in parts)
    return sum(b * t**3 / 12 + b * t * (z - axis) ** 2 for b, t, z in parts) / (h - axis) / 1000


def net_properties(plates, stiffeners):
    """Return z_n, Iy and Iz."""
    effective = {plate["id"]: plate for plate in plates if plate.get("effective") != "no"}
    rectangles = []
    for plate in effective.values():
        (y1, z1), (y2, z2) = ends(plate)
        length, thickness = math.hypot(y2 - y1, z2 - z1), (plate["thickness"] - plate["corrosion_addition"] / 2) / 1000
        direction = ((y2 - y1) / length, (z2 - z1) / length)
        rectangles.append((1 if y1 == y2 == 0 else 2, ((y1 + y2) / 2, (z1 + z2) / 2), direction, length, thickness))
    for stiffener in stiffeners:
        if plate := effective.get(stiffener["plate"]):
            _, h_w, t_w, b_f, t_f, _, t_p = net_profile(stiffener, plate)
            count, direction = 1 if stiffener["y"] == 0 else 2, normal(plate, stiffener["side"])
            for distance, along, across in ((t_p / 2 + h_w / 2, h_w, t_w), (t_p / 2 + h_w + t_f / 2, t_f, b_f)):
                centre = along_web(stiffener, plate, distance)
                rectangles.append((count, centre, direction, along / 1000, across / 1000))
    area = moment = about_base = about_centreline = 0
    for count, (y, z), (d_y, d_z), along, across in rectangles:
        part = count * along * across
        area += part
        moment += part * z
        about_base += part * (z**2 + ((along * d_z) ** 2 + (across * d_y) ** 2) / 12)
        about_centreline += part * (y**2 + ((along * d_y) ** 2 + (across * d_z) ** 2) / 12)
    return moment / area, about_base - moment**2 / area, about_centreline


def boundary(plates, space, member=None):
    """The plates that have the space on exactly one side."""
    return [
        plate
        for plate in plates
        if (plate["left_space"] == space) != (plate["right_space"] == space) and member in (None, plate["member"])
    ]


def corners(plates, space, member=None):
    return [point for plate in boundary(plates, space, member) for point in ends(plate)]


def half_shape(plates, space, above=-math.inf):
    """The area and centroid of the port half above a level, by Green's theorem. The centreline adds nothing to it."""
    area = moment_y = moment_z = 0
    for plate in boundary(plates, space):
        (y1, z1), (y2, z2) = ends(plate) if plate["left_space"] == space else ends(plate)[::-1]
        if z1 == z2 or max(z1, z2) <= above:
            continue
        low, high = max(z1, above), max(z2, above)
        # Simpson's rule is exact for these quadratics.
        for z, weight in ((low, 1), ((low + high) / 2, 4), (high, 1)):
            y, step = y1 + (y2 - y1) * (z - z1) / (z2 - z1), weight * (high - low) / 6
            area, moment_y, moment_z = area + y * step, moment_y + y * y / 2 * step, moment_z + y * z * step
    return (area, moment_y / area, moment_z / area) if area else (0, 0, 0)


def waterline_breadth(plates, draught):
    crossings = []
    for plate in boundary(plates, "sea"):
        (y1, z1), (y2, z2) = ends(plate)
        if z1 != z2 and min(z1, z2) <= draught <= max(z1, z2):
            crossings.append(y1 + (y2 - y1) * (draught - z1) / (z2 - z1))
    return 2 * max(crossings)


def through(x, *points):
    """Straight lines between the points, level beyond the ends."""
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 <= x < x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return points[0][1] if x < points[0][0] else points[-1][1]
