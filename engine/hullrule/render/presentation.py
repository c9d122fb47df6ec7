"""What a view may take from outside the record."""

import base64
import io
import json
import re
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from hullrule.problems import Location, refuse

PRESENTATION_FILE = "presentation.json"
_LARGEST_LOGO = 5_000_000


@dataclass(frozen=True)
class Presentation:
    details: tuple[str, ...] = ()
    """The details to work through, in place of the worst ones."""
    logo: bytes | None = None
    """A firm's logo, as PNG, JPEG or SVG."""
    header: str = ""
    """A firm's line at the head of each page."""

    @property
    def logo_uri(self) -> str | None:
        return data_uri(self.logo, _image_type(self.logo) or "image/png") if self.logo else None

    @property
    def may_use_machine_fonts(self) -> bool:
        """Text in an SVG logo is drawn with whatever font the machine has."""
        return bool(self.logo and re.search(rb"<(\w+:)?text\b", self.logo))

    def dump(self) -> bytes:
        """Return these choices as JSON. They and the record are all that is needed to make a report again."""
        logo = base64.b64encode(self.logo).decode() if self.logo else None
        return json.dumps({"details": self.details, "header": self.header, "logo": logo}).encode()

    @staticmethod
    def parse(content: bytes) -> "Presentation":
        """Read what `dump` wrote."""
        try:
            data = json.loads(content)
            logo = base64.b64decode(data["logo"], validate=True) if data["logo"] else None
            return Presentation(tuple(map(str, data["details"])), logo, str(data["header"]))
        except (ValueError, KeyError, TypeError):
            raise refuse(Location(PRESENTATION_FILE), "", "the file is damaged", "Restore it") from None


def data_uri(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def read_logo(path: Path) -> bytes:
    """Read a logo, and refuse a file that a report could not show."""
    where = Location(str(path))
    if not path.is_file():
        raise refuse(where, "`logo`", "there is no such file", "Check the path")
    if path.stat().st_size > _LARGEST_LOGO:
        raise refuse(where, "`logo`", f"the file is over {_LARGEST_LOGO // 10**6} MB", "Use a smaller picture")
    if _image_type(content := path.read_bytes()) is None:
        raise refuse(where, "`logo`", "this is not a PNG, JPEG or SVG picture", "Save it as one of those")
    if any(map(_is_cmyk, (content, *_embedded_pictures(content)))):
        raise refuse(where, "`logo`", "the picture is in CMYK, which this PDF/A cannot hold", "Save it in RGB")
    return content


def _embedded_pictures(svg: bytes) -> list[bytes]:
    encoded = re.findall(rb"base64,([A-Za-z0-9+/\s]+)", svg.replace(b"&#10;", b""))
    texts = (b"".join(text.split()) for text in encoded)
    return [base64.b64decode(text + b"==") for text in texts if len(text) % 4 != 1]


def _is_cmyk(content: bytes) -> bool:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content)) as image:
            return image.mode == "CMYK"
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return False


def _image_type(content: bytes) -> str | None:
    """Return the media type of a valid PNG, JPEG or SVG picture, or None."""
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            is_png = image.format == "PNG"
            (image.verify if is_png else image.load)()
            return "image/png" if is_png else "image/jpeg"
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        pass
    try:
        return "image/svg+xml" if ElementTree.fromstring(content).tag.rpartition("}")[2] == "svg" else None
    except (ElementTree.ParseError, ValueError, LookupError):
        return None
