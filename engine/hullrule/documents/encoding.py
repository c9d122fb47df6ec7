"""Bytes to text."""

import codecs

from hullrule.problems import Location, refuse


def decode(content: bytes, file: str) -> str:
    utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return content.decode("utf-16" if utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        where = Location(file, content.count(b"\n", 0, error.start) + 1)
        raise refuse(where, "", "the text is not UTF-8", "Save the file as UTF-8") from None
