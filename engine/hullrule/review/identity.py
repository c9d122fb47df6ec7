"""Which ship this is: its IMO number, else its builder and yard number, else its name."""

import unicodedata
from collections.abc import Mapping
from enum import IntEnum
from typing import Any

from hullrule.files import Strict

NUMBER_KEYS = ("imo_number", "builder", "yard_number")


class Likeness(IntEnum):
    """What shows that two identities are one ship. The greater is the surer."""

    NONE = 0
    NAME = 1
    YARD_NUMBER = 2
    IMO_NUMBER = 3


def same_name(name: str, other: str) -> bool:
    """Tell whether two names differ only in letter case and spacing."""
    return folded_name(name) == folded_name(other)


def folded_name(name: str) -> str:
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())


def _letters_and_digits(text: str) -> str:
    return "".join(filter(str.isalnum, folded_name(text)))


class Identity(Strict):
    name: str
    imo_number: str = ""
    builder: str = ""
    yard_number: str = ""

    @classmethod
    def of(cls, stated: Mapping[str, Any]) -> "Identity":
        """Take the identity from a submission's `ship`, or from anything else with these keys."""
        return cls(name=stated["name"], **{key: stated[key] for key in NUMBER_KEYS if stated.get(key)})

    @property
    def numbers(self) -> dict[str, str]:
        """What is stated beside the name."""
        return {key: text for key in NUMBER_KEYS if (text := getattr(self, key))}

    @property
    def imo(self) -> str:
        """The digits of the IMO number. A placeholder, such as TBA or 0000000, gives none."""
        digits = "".join(str(int(letter)) for letter in self.imo_number if letter.isdecimal())
        return digits if len(set(digits)) > 1 else ""

    @property
    def has_sound_imo(self) -> bool:
        """The seventh digit is the last digit of the sum of the first six, weighted 7 down to 2."""
        digits = list(map(int, self.imo))
        return len(digits) == 7 and sum(digit * (7 - place) for place, digit in enumerate(digits[:6])) % 10 == digits[6]

    @property
    def hull(self) -> str:
        """The yard number without its punctuation. A placeholder, which has no digit but zeros, gives none."""
        text = _letters_and_digits(self.yard_number)
        return text if any(letter.isdecimal() and int(letter) for letter in text) else ""

    def likeness(self, other: "Identity") -> Likeness:
        """Tell what shows that `other` is this ship. Numbers that differ make a sister, whatever the name."""
        builders = {_letters_and_digits(self.builder), _letters_and_digits(other.builder)}
        same_hull = bool(self.hull) and self.hull == other.hull and len(builders) == 1 and builders != {""}
        if self.imo and other.imo:
            if self.imo == other.imo:
                return Likeness.IMO_NUMBER
            is_corrected = same_hull and not (self.has_sound_imo and other.has_sound_imo)
            return Likeness.YARD_NUMBER if is_corrected else Likeness.NONE
        if same_hull:
            return Likeness.YARD_NUMBER
        shorter, longer = min(builders), max(builders)
        is_other_hull = bool(self.hull and other.hull) and (self.hull != other.hull or not longer.startswith(shorter))
        return Likeness.NAME if same_name(self.name, other.name) and not is_other_hull else Likeness.NONE

    def may_be(self, other: "Identity") -> bool:
        """Tell whether a mistyped number or builder could be all that makes `other` another ship."""
        same_hull = bool(self.hull) and self.hull == other.hull
        is_mistyped = any(ship.imo and not ship.has_sound_imo for ship in (self, other))
        same_builder = bool(self.builder) and same_name(self.builder, other.builder)
        return (same_hull and same_builder) or (same_name(self.name, other.name) and (same_hull or is_mistyped))

    def updated(self, later: "Identity") -> "Identity":
        """Return this identity with what `later` states. A number that `later` leaves out is kept."""
        stated = {"imo_number": later.imo, "builder": later.builder, "yard_number": later.hull}
        numbers = {key: getattr(later, key) for key, is_stated in stated.items() if is_stated}
        return Identity(name=later.name, **self.numbers | numbers)

    def is_restated_by(self, other: "Identity") -> bool:
        """Tell whether `other` says the same, apart from spelling."""
        return all(
            same_name(mine, theirs)
            for mine, theirs in zip(
                (self.name, self.imo, self.builder, self.hull),
                (other.name, other.imo, other.builder, other.hull),
                strict=True,
            )
        )

    def __str__(self) -> str:
        hull = " ".join(filter(None, (self.builder, "hull", self.yard_number))) if self.hull else ""
        numbers = ", ".join(filter(None, (f"IMO {self.imo}" if self.imo else "", hull)))
        return f"{self.name} ({numbers})" if numbers else self.name
