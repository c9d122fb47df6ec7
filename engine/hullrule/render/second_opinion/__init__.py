"""The reports' section on the independent estimate: a view model, and its plot."""

from hullrule.render.second_opinion.plot import ratios_svg
from hullrule.render.second_opinion.view import SecondOpinionView, second_opinion_view

__all__ = ["SecondOpinionView", "ratios_svg", "second_opinion_view"]
