"""The styles of an OpenDocument spreadsheet: number formats in Excel's notation, and raised, lowered or struck text."""

import re
from dataclasses import dataclass, field

from hullrule.files.styled_text import Style, style_of
from hullrule.files.survey import Attributes

_NUMBER_STYLES = ("number:number-style", "number:percentage-style")
_INHERITED = ("style:data-style-name", "style:text-position", "struck")
_LINE_THROUGH = ("style:text-line-through-style", "style:text-line-through-type")
"""LibreOffice may write either one alone."""
_DEEPEST = 32


@dataclass
class OdsStyles:
    """Its methods take the parser's events."""

    _properties: dict[str, Attributes] = field(default_factory=dict)
    _codes: dict[str, str] = field(default_factory=dict)
    _conditions: dict[str, list[tuple[str, str]]] = field(default_factory=dict)
    _open_style: Attributes | None = None
    _open_format: str | None = None
    _in_literal: bool = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "style:style" and attributes.get("style:family") != "graphic":
            self._open_style = self._properties[attributes["style:name"]] = dict(attributes)
        elif tag == "style:text-properties" and self._open_style is not None:
            self._open_style |= attributes
            if lines := [attributes[key] for key in _LINE_THROUGH if key in attributes]:
                self._open_style["struck"] = "no" if "none" in lines else "yes"
        elif tag in _NUMBER_STYLES:
            self._open_format = attributes["style:name"]
            self._codes[self._open_format] = "%" * (tag == "number:percentage-style")
        elif self._open_format is None:
            return
        elif tag in ("number:number", "number:scientific-number", "number:fraction"):
            self._codes[self._open_format] += _figures(attributes) if tag == "number:number" else "#"
        elif tag == "style:map":
            condition = attributes["style:condition"].removeprefix("value()").replace("!=", "<>")
            self._conditions.setdefault(self._open_format, []).append((condition, attributes["style:apply-style-name"]))
        self._in_literal = tag == "number:text"

    def text(self, text: str) -> None:
        if self._in_literal and self._open_format:
            self._codes[self._open_format] += "".join(f"\\{character}" for character in text[:100])

    def end(self, tag: str) -> None:
        self._in_literal = False
        if tag == "style:style":
            self._open_style = None
        elif tag in _NUMBER_STYLES:
            self._open_format = None

    def properties(self, name: str) -> Attributes:
        """Return what a style sets or inherits."""
        properties: Attributes = {}
        for _ in range(_DEEPEST):
            if (style := self._properties.get(name)) is None:
                break
            properties = {key: style[key] for key in _INHERITED if key in style} | properties
            name = style.get("style:parent-style-name", "")
        return properties

    def number_format(self, properties: Attributes) -> str:
        name = properties.get("style:data-style-name", "")
        conditions = self._conditions.get(name, [])
        if conditions and conditions[0][0] in (">0", ">=0"):
            # As in Excel's notation, the section for positive numbers gives the meaning of all.
            return self._codes.get(conditions[0][1], "")
        sections = [f"[{condition}]{self._codes.get(other, '')}" for condition, other in conditions]
        return ";".join([*sections, self._codes.get(name, "")])


def _figures(attributes: Attributes) -> str:
    whole, decimals = (
        min(int(attributes.get(f"number:{key}", 0)), 30) for key in ("min-integer-digits", "decimal-places")
    )
    thousands = f"{float(attributes.get('number:display-factor', 1)):.0f}".count("000")
    grouping = "#," * (attributes.get("number:grouping") == "true")
    return grouping + ("0" * whole or "#") + ("." + "0" * decimals) * bool(decimals) + "," * thousands


def text_style(properties: Attributes) -> Style:
    position = properties.get("style:text-position", "0")
    is_level, is_lowered = re.match(r"-?0+(\.0*)?(%| |$)", position), position.startswith(("sub", "-"))
    return style_of(
        is_struck=properties.get("struck") == "yes",
        is_raised=not is_level and not is_lowered,
        is_lowered=not is_level and is_lowered,
    )
