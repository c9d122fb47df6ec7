"""A column's name and unit."""

import re
from dataclasses import dataclass

from hullrule.files.scalars import folded

_NAME_AND_UNIT = (re.compile(r"([^\[]*)\[(.*)\]"), re.compile(r"([^(]+)\((.*)\)"))
_HEADINGS_ACROSS = re.compile(r"(?<=[\])]) ?[\\/] ?heading(?: ?[\[(](?:deg|°)[\])])?$", re.IGNORECASE)
"""The second half of a corner cell such as `frequency [rad/s] \\ heading [deg]`."""
_BRACKETS = str.maketrans("（）［］【】〔〕", "()[][][]")


@dataclass(frozen=True)
class Heading:
    written: str
    name: str
    """As written, without the unit."""
    unit: str | None = None

    @staticmethod
    def parse(text: str) -> "Heading":
        plain = _HEADINGS_ACROSS.sub("", " ".join(text.translate(_BRACKETS).split()))
        for form in _NAME_AND_UNIT:
            if match := form.fullmatch(plain):
                return Heading(text, match[1].strip(), match[2].strip())
        return Heading(text, plain)

    @property
    def holds_ids(self) -> bool:
        """Such a column's cells are never units, nor evidence of how numbers are written."""
        return folded(self.name) in ("id", "detail", "condition")

    def with_unit(self, unit: str) -> "Heading":
        return Heading(f"{self.name} [{unit}]", self.name, unit)


def without_brackets(text: str) -> str:
    plain = text.translate(_BRACKETS)
    encloses = plain[:1] + plain[-1:] == "[]" or re.fullmatch(r"\((?:[^()]|\([^()]*\))*\)", plain)
    return plain[1:-1].strip() if encloses else text


def numbered_headings(count: int) -> list[Heading]:
    """For a file that has no header."""
    return [Heading(str(number), str(number)) for number in range(1, count + 1)]
