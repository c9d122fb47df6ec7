"""What a named person's act must state."""

import datetime

from hullrule.files.scalars import parse_date
from hullrule.problems import Location, Problems, located


def stated(problems: Problems, option: str, text: str) -> str:
    if not any(character.isalnum() for character in text):
        problems.add(Location(option), "", "this may not be empty", "State it; it stays on the record")
    return text.encode(errors="replace").decode().strip()


def day_of(problems: Problems, text: str | None) -> str:
    """Today, unless another day is named."""
    day = today = datetime.date.today()
    if text is not None:
        with problems.gather(), located(Location("--date"), ""):
            day = parse_date(text)
    # It may be tomorrow already where the person is.
    if day > today + datetime.timedelta(days=1):
        problems.add(Location("--date"), "", f"{day} has not come yet", "Give the day on which this was decided")
    return day.isoformat()
