"""What a view may take from outside the record."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Presentation:
    details: tuple[str, ...] = ()
    """The details to work through, in place of the worst ones."""
    logo: bytes | None = None
    """A firm's logo, as PNG, JPEG or SVG."""
    header: str = ""
    """A firm's line at the head of each page."""
