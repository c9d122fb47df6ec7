"""The profiles that are tried in place of a failing one: of the same shape, and no smaller in any size."""

from functools import lru_cache
from itertools import product
from typing import NamedTuple

_LEAST_WEBS = {80: 5, 100: 6, 120: 6, 140: 7, 160: 7, 180: 8, 200: 9, 220: 9, 240: 10, 260: 10, 280: 10, 300: 11}
_LEAST_WEBS |= {320: 11, 340: 12, 370: 13, 400: 14, 430: 15}
"""The heights in which bulbs are rolled, each with the thinnest web that is tried, in mm."""
_RISES = (0, 25, 50, 75, 100, 150, 200)
_WIDENINGS = (0, 25, 50)
_THICKENINGS = (0, 2, 5)


class Profile(NamedTuple):
    """Sizes as built, in mm. The height includes the flange, and a flat bar or a bulb has a flange of 0 by 0."""

    shape: str
    height: float
    web_thickness: float
    flange_width: float = 0.0
    flange_thickness: float = 0.0

    @property
    def area(self) -> float:
        """In mm². A bulb's head is taken as 0.015 times the square of its height, which serves to rank bulbs."""
        head = 0.015 * self.height**2 if self.shape == "bulb" else self.flange_width * self.flange_thickness
        return (self.height - self.flange_thickness) * self.web_thickness + head

    def __str__(self) -> str:
        web, flange = f"{self.height:g}x{self.web_thickness:g}", f"{self.flange_width:g}x{self.flange_thickness:g}"
        if self.shape == "tee":
            return f"{self.height - self.flange_thickness:g}x{self.web_thickness:g}+{flange}"
        if self.shape == "angle":
            return f"L {self.height:g}x{self.flange_width:g}x{self.web_thickness:g}/{self.flange_thickness:g}"
        return f"{'HP' if self.shape == 'bulb' else 'FB'} {web}"


@lru_cache(maxsize=1024)
def larger_profiles(used: Profile) -> list[Profile]:
    """Return the profiles to try, the lightest first. A built web thickens as it rises, so it gets no more slender."""
    if used.shape == "bulb":
        larger = {
            used._replace(height=height, web_thickness=max(used.web_thickness, web) + extra)
            for (height, web), extra in product(_LEAST_WEBS.items(), (0, 2))
            if height >= used.height
        }
    elif used.shape == "flat_bar":
        larger = {_risen(used, rise, extra) for rise, extra in product(_RISES, _THICKENINGS)}
    else:
        larger = {
            _risen(used, rise, 0)._replace(
                flange_width=used.flange_width + wider, flange_thickness=used.flange_thickness + thicker
            )
            for rise, wider, thicker in product(_RISES, _WIDENINGS, _THICKENINGS)
        }
    return sorted(larger - {used}, key=lambda profile: (profile.area, profile))


def _risen(used: Profile, rise: float, thickening: float) -> Profile:
    in_proportion = round(2 * used.web_thickness * rise / used.height) / 2
    return used._replace(height=used.height + rise, web_thickness=used.web_thickness + in_proportion + thickening)
