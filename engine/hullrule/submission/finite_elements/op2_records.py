"""The tables and records of a Nastran OP2 file, found without reading their data."""

import struct
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

from hullrule.problems import Fault

Pieces = list[tuple[int, int]]
"""A long record is stored in several pieces. Each is a start and a length, in bytes."""

_COPY_AGAIN = "Check that the run ended normally, and copy the file again, in binary mode"


class Table(NamedTuple):
    name: str
    records: list[Pieces]
    """Those that follow the table's name, trailer and header."""


def byte_order(stream: BinaryIO) -> str:
    """Return '<' or '>', from the length of the first record."""
    start = stream.read(4)
    for order in "<>":
        if start == struct.pack(f"{order}i", 4):
            return order
        if start == struct.pack(f"{order}i", 8):
            raise Fault("an OP2 file of 64-bit words is not supported", "Write it with 32-bit words")
    raise Fault("this is not a binary OP2 file", "Write one with PARAM,POST,-1")


def tables(stream: BinaryIO, size: int, order: str) -> Iterator[Table]:
    """Yield each table.

    The file is a series of one-word keys. A positive key announces a piece of data, a negative one ends a record, and
    zero ends a table. A second zero ends the file.
    """
    word = struct.Struct(f"{order}i")

    def piece_at(position: int) -> tuple[int, int]:
        stream.seek(position)
        length = word.unpack(opening)[0] if len(opening := stream.read(4)) == 4 else size
        if length >= 0 and position + length + 8 > size:
            raise Fault(f"the file is cut off, or damaged at byte {position:,}", _COPY_AGAIN)
        if length < 0 or stream.seek(position + 4 + length) < 0 or stream.read(4) != opening:
            raise Fault(f"the file is damaged at byte {position:,}", _COPY_AGAIN)
        return position + 4, length

    def content(start: int, length: int) -> bytes:
        stream.seek(start)
        return stream.read(length)

    records: list[Pieces] = [[]]
    position = 0
    while position < size:
        start, length = piece_at(position)
        if length != word.size:
            raise Fault(f"the file is damaged at byte {position:,}", _COPY_AGAIN)
        (key,), position = word.unpack(content(start, length)), start + length + 4
        if key > 0:
            records[-1].append(piece := piece_at(position))
            position = piece[0] + piece[1] + 4
        elif key < 0:
            records.append([])
        elif records[0]:
            name = content(records[0][0][0], 8).decode("ascii", errors="replace").strip()
            # Each record after the trailer starts with one word that tells its kind.
            yield Table(name, [pieces[1:] for pieces in records[3:] if pieces[1:]])
            records = [[]]
    if records != [[]]:
        raise Fault("the file is cut off within a table", _COPY_AGAIN)
