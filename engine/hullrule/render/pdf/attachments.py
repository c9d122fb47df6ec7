"""Files inside a PDF/A-3 document."""

import io
import zlib
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from typing import Any

_MEDIA_TYPES = {"json": "application/json", "csv": "text/csv", "yaml": "application/yaml"}
# A record has no date, and equal records must give equal bytes.
_DATE = "D:20000101000000Z"
_LARGE = 4_000_000


@dataclass(frozen=True)
class Attachment:
    name: str
    content: bytes
    description: str = ""


class Embedder:
    """Adds attachments to a PDF, compressing them during the layout.

    WeasyPrint's own way takes minutes for a large ship.
    """

    def __init__(self, attachments: Sequence[Attachment], executor: Executor) -> None:
        self._packed = [
            (
                attachment,
                executor.submit(zlib.compress, attachment.content, 1 if len(attachment.content) > _LARGE else 9),
            )
            for attachment in sorted(attachments, key=lambda attachment: attachment.name)
        ]

    def __call__(self, _document: Any, pdf: Any) -> None:
        from pydyf import Array, Dictionary, Stream, String

        names = []
        for attachment, packed in self._packed:
            media_type = _MEDIA_TYPES.get(attachment.name.rpartition(".")[2], "application/octet-stream")
            stream = Stream(
                [packed.result()],
                {
                    "Type": "/EmbeddedFile",
                    "Subtype": "/" + media_type.replace("/", "#2f"),
                    "Filter": "/FlateDecode",
                    "Params": Dictionary({"Size": len(attachment.content), "ModDate": String(_DATE)}),
                },
            )
            pdf.add_object(stream)
            file = Dictionary(
                {
                    "Type": "/Filespec",
                    "F": String(attachment.name),
                    "UF": String(attachment.name),
                    "EF": Dictionary({"F": stream.reference, "UF": stream.reference}),
                    "Desc": String(attachment.description),
                    "AFRelationship": "/Data",
                }
            )
            pdf.add_object(file)
            names += [String(attachment.name), file.reference]
        if names:
            pdf.catalog["AF"] = Array(names[1::2])
            pdf.catalog.setdefault("Names", Dictionary())["EmbeddedFiles"] = Dictionary({"Names": Array(names)})


def read_attachments(pdf: bytes) -> dict[str, bytes]:
    """Return the files attached to a PDF, by name. pypdf's errors are not caught."""
    from pypdf import PdfReader

    contents = {}
    for file in PdfReader(io.BytesIO(pdf)).attachment_list:
        stream: Any = file.pdf_object["/EF"]["/F"].get_object()  # type: ignore[index]
        # pypdf will not inflate more than 75 MB, which the tables of a large ship exceed.
        is_ours = stream.get("/Filter") == "/FlateDecode" and "/DecodeParms" not in stream
        contents[file.name] = zlib.decompressobj().decompress(stream._data, file.size or 1) if is_ours else file.content
    return contents
