"""Databases and submissions for the server's tests. With HULLRULE_TEST_POSTGRESQL, a server's URL, they use that."""

import io
import os
import secrets
from contextlib import contextmanager
from urllib.parse import urlsplit

import pydyf

POSTGRESQL = os.environ.get("HULLRULE_TEST_POSTGRESQL", "")


@contextmanager
def new_database():
    """Yield the URL of an empty PostgreSQL database or, for SQLite, an empty text."""
    if not POSTGRESQL:
        yield ""
        return
    import psycopg

    name = f"hullrule_test_{secrets.token_hex(6)}"
    with psycopg.connect(POSTGRESQL, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        try:
            yield urlsplit(POSTGRESQL)._replace(path=f"/{name}").geturl()
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


def one_page_pdf(title):
    document, text = pydyf.PDF(), pydyf.Stream([f"BT /F 18 Tf 60 760 Td ({title}) Tj ET".encode()])
    font = pydyf.Dictionary({"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica"})
    document.add_object(text)
    resources = pydyf.Dictionary({"Font": pydyf.Dictionary({"F": font})})
    page = {"Type": "/Page", "Parent": document.pages.reference, "MediaBox": pydyf.Array([0, 0, 595, 842])}
    document.add_page(pydyf.Dictionary(page | {"Contents": text.reference, "Resources": resources}))
    document.write(content := io.BytesIO())
    return content.getvalue()


def attach(folder, key, name, content):
    """Make a declaration of an example refer to an attached document."""
    (folder / name).write_bytes(content)
    lines = (path := folder / "submission.yaml").read_text(encoding="utf-8").splitlines()
    declared = f"      {key}: {{reference: The attached {name}, file: {name}}}"
    assert sum(line.startswith(f"      {key}:") for line in lines) == 1
    path.write_text(
        "\n".join(declared if line.startswith(f"      {key}:") else line for line in lines), encoding="utf-8"
    )
