"""The expression language of the rulebook: its syntax, its types, and what each operation computes."""

from hullrule.expressions.syntax import Node, parse, unparse

__all__ = ["Node", "parse", "unparse"]
