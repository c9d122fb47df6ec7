import io
import re
import shutil
import unicodedata
from dataclasses import dataclass
from functools import cached_property

import pytest
from pypdf import PdfReader


@dataclass
class Pdf:
    """Text is compared without its spaces, since lines break anywhere."""

    content: bytes

    @staticmethod
    def squeezed(text):
        return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))

    @cached_property
    def reader(self):
        return PdfReader(io.BytesIO(self.content))

    @cached_property
    def pages(self):
        return [self.squeezed(page.extract_text()) for page in self.reader.pages]

    def has(self, text, page=None):
        return self.squeezed(text) in ("".join(self.pages) if page is None else self.pages[page])


@pytest.fixture(scope="session")
def read_pdf():
    return Pdf


@pytest.fixture
def failing_copy(failing_folder, tmp_path):
    return shutil.copytree(failing_folder, tmp_path / "ship")
