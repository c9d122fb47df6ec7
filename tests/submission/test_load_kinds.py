"""The kind of a load, from its name, its unit and its shape."""

import pytest

from hullrule.submission.responses.kinds import infer_kind
from hullrule.units import parse_unit


@pytest.mark.parametrize(
    ("name", "unit", "symmetry", "kind"),
    [
        ("vertical_moment", "kN*m", None, "vertical_moment"),
        ("VBM_4", "kN*m", None, "vertical_moment"),
        ("Mzs3", "kN*m", None, "horizontal_moment"),
        ("horizontalBending", "kN*m", None, "horizontal_moment"),
        ("torsion", "kN*m", "odd", "torsional_moment"),
        ("vertical", "kN", None, "vertical_shear"),
        ("p", "kPa", None, "pressure"),
        ("side pressure", "m", None, "pressure"),
        ("mode_2", "m", None, "mode"),
        ("m", "kN*m", "even", "vertical_moment"),
        ("m", "kN*m", "odd", "unknown"),
        ("vertical_moment", "m", None, "unknown"),
    ],
)
def test_the_kind_is_inferred(name, unit, symmetry, kind):
    assert infer_kind(name, parse_unit(unit).dimension, symmetry)[0] == kind
