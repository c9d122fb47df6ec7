"""Bytes to text: Unicode in any form, or the Windows code page of Western Europe, Korea or China.

A table holds a few words at most, too few for a statistical detector. So a code page is taken only where the words
are plausible in it and in no other; anything else is refused.
"""

import codecs
import re
import unicodedata

from hullrule.files.common_letters import HANGUL, HANZI
from hullrule.problems import InputError, Location, refuse

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_OTHER_FILES = {b"PK\x03\x04": "a workbook or zip archive", b"\xd0\xcf\x11\xe0": "an Office document", b"%PDF": "a PDF"}
_FIX = "Save it as UTF-8 (in Excel: 'CSV UTF-8')"

_NOT_ASCII = re.compile(r"([A-Za-z]?)([^\x00-\x7f]+)(?=([A-Za-z]?))")
_SAMPLE = 200_000
_SIGNS = set("°º²³¹½¼¾·×÷±µ√≤≥–—―‘’“”…•§€£©®™«»¿¡ª′″※℃→\xa0\u3000、。《》【】αβγδεθλμσφωΔΦ")


def decode(content: bytes, file: str) -> str:
    return decode_and_name(content, file)[0]


def split_lines(text: str) -> list[str]:
    """Split text only at CR and LF, so that line numbers agree with an editor's."""
    return re.split(r"\r*\n|\r", text)


def decode_and_name(content: bytes, file: str) -> tuple[str, str | None]:
    """Return the text, and the name of its code page if that had to be inferred."""
    if kind := _OTHER_FILES.get(content[:4]):
        raise refuse(Location(file), "", f"this is {kind}, not text", "Give the file the ending that fits it")
    marked = next((codec for mark, codec in _MARKS if content.startswith(mark)), None) or _unmarked_utf16(content)
    try:
        text, page = content.decode(marked or "utf-8"), None
    except UnicodeDecodeError as error:
        where = Location(file, content.count(b"\n", 0, error.start) + 1)
        if marked:
            raise refuse(where, "", "the text is damaged, or mixes encodings", _FIX) from None
        text, page = _from_code_page(content, where)
    if "\0" in text:
        where = Location(file, text.count("\n", 0, text.index("\0")) + 1)
        raise refuse(where, "", "the file holds zero bytes, so is damaged or is not text", "Save or export it again")
    return text.lstrip("\ufeff"), page


def _unmarked_utf16(content: bytes) -> str | None:
    even, odd = content[0:400:2], content[1:400:2]
    if 2 * odd.count(0) > len(odd) and 10 * even.count(0) < len(even):
        return "utf-16-le"
    return "utf-16-be" if 2 * even.count(0) > len(even) and 10 * odd.count(0) < len(odd) else None


def _from_code_page(content: bytes, where: Location) -> tuple[str, str]:
    """Decode text that is not Unicode, if exactly one code page is plausible. Return it with that page's name."""
    first = re.search(rb"[\x80-\xff]", content)
    start = max((first.start() if first else 0) - 1, 0)
    runs = {page: _runs(content[start : start + _SAMPLE], page) for page in ("CP1252", "CP949", "GBK")}
    likely = {
        "CP1252": _is_western(runs["CP1252"]),
        "CP949": _is_eastern(runs["CP949"], "euc_kr"),
        "GBK": _is_eastern(runs["GBK"], "gb2312"),
    }
    # Every Hangul syllable is also some Chinese character, so only the commonness of the letters tells them apart.
    if likely["CP949"] and likely["GBK"] and len(korean := _letters(runs["CP949"])) > 1:
        hangul, hanzi = _share(korean, HANGUL), _share(_letters(runs["GBK"]), HANZI)
        likely["GBK"] = not (hangul >= 0.75 and hanzi <= 0.5)
        is_chinese = hangul <= 0.5 and (hanzi >= 0.75 or not all(map(_is_hangul, korean)))
        likely["CP949"] = not is_chinese
    pages = [page for page, plausible in likely.items() if plausible]
    if len(pages) != 1:
        raise _undecided(pages, runs, where)
    try:
        return content.decode(pages[0]), pages[0]
    except UnicodeDecodeError:
        raise _undecided([], runs, where) from None


_Runs = list[tuple[str, str, str]]
"""Each different stretch of text beyond ASCII, with the ASCII letters that touch it before and after."""


def _runs(sample: bytes, page: str) -> _Runs:
    try:
        text = codecs.getincrementaldecoder(page)().decode(sample, final=len(sample) < _SAMPLE)
    except UnicodeDecodeError:
        return []
    return list(dict.fromkeys(_NOT_ASCII.findall(text)))


def _is_sign(character: str) -> bool:
    """Tell whether a character is a sign and not a letter. Full-width forms and units such as ㎜ are signs."""
    plain = unicodedata.normalize("NFKC", character)
    return character in _SIGNS or (ord(character) > 0x2000 and plain.replace("∕", "/").isascii())


def _letters(runs: _Runs) -> set[str]:
    return {character for _, run, _ in runs for character in run if not _is_sign(character)}


def _share(letters: set[str], common: frozenset[str]) -> float:
    return len(letters & common) / max(len(letters), 1)


def _is_hangul(letter: str) -> bool:
    return "가" <= letter <= "힣"


def _is_western(runs: _Runs) -> bool:
    """Tell whether the text looks Western: accented letters stand alone or within words, and form no words."""

    def plausible(before: str, run: str, after: str) -> bool:
        if set(run) & set("ƒˆ"):
            return False
        if len(run.replace("\xa0", "")) <= 1:
            return all(character.isalpha() or character in _SIGNS or character in "´„" for character in run)
        in_word = bool(before or after) and run.isalpha() and not set(run) & _SIGNS
        return len(run) <= 3 and in_word and (run[1:].islower() or (run + before + after).isupper())

    return bool(runs) and all(plausible(*run) for run in runs)


def _is_eastern(runs: _Runs, everyday: str) -> bool:
    """Tell whether most letters are in the national standard's everyday set, which stray bytes seldom give."""
    last_lead = 0xC8 if everyday == "euc_kr" else 0xD7
    codes = [letter.encode(everyday, "replace") for letter in _letters(runs)]
    usual = sum(len(code) == 2 and 0xB0 <= code[0] <= last_lead for code in codes)
    return bool(runs) and usual >= 0.6 * len(codes)


def _undecided(pages: list[str], runs: dict[str, _Runs], where: Location) -> InputError:
    readings = " or ".join(f"{runs[page][0][1][:12]!r} in {page}" for page in pages)
    cause = f"it may read {readings}" if pages else "it is not plainly CP1252, CP949 or GBK"
    return refuse(where, "", f"the text is not UTF-8, and {cause}", _FIX)
