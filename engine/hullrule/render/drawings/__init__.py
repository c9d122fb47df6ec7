"""Drawings of the ship as SVG: its sections, and where its details lie."""

from hullrule.render.drawings.figures import Figure, figures_of, sketches_of, stacked
from hullrule.render.drawings.section import Faulty

__all__ = ["Faulty", "Figure", "figures_of", "sketches_of", "stacked"]
