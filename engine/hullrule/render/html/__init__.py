"""report.html: one file that works offline."""

from hullrule.render.html.page import render_html

__all__ = ["render_html"]
