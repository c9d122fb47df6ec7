import io
import stat
import warnings
import zipfile

import pytest
from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile

from hullrule.web.models import Job, Upload
from hullrule.web.uploads import MOST_FILES


def zip_of(*members):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for member in members:
            archive.writestr(*member if isinstance(member, tuple) else (member, "format: 1"))
    return packed.getvalue()


def link():
    member = zipfile.ZipInfo("submission.yaml")
    member.external_attr = (stat.S_IFLNK | 0o777) << 16
    return member, "../../../../secret-key"


BAD_ZIPS = {
    "upwards": (lambda: zip_of("../../escaped.yaml"), "lies outside"),
    "upwards on Windows": (lambda: zip_of("a\\..\\..\\escaped.yaml"), "lies outside"),
    "absolute": (lambda: zip_of(f"{settings.DATA}/escaped.yaml"), "lies outside"),
    "drive": (lambda: zip_of("C:escaped.yaml"), "lies outside"),
    "link": (lambda: zip_of(link()), "is a link"),
    "stream": (lambda: zip_of("submission.yaml:hidden"), "not a usable file name"),
    "bomb": (lambda: zip_of(("submission.yaml", bytes(9 * 2**20))), "unpacks to more than 8 MiB"),
    "many": (lambda: zip_of(*map(str, range(MOST_FILES + 1))), "the limit is 5,000"),
    "twice": (lambda: zip_of("submission.yaml", "submission.yaml"), "have one name"),
    "file as folder": (lambda: zip_of("a", "a/b"), "have one name"),
    "cut off": (lambda: zip_of("submission.yaml")[:-30], "cannot be read"),
    "no submission": (lambda: zip_of("notes.txt"), "holds no submission"),
    "two submissions": (lambda: zip_of("a.yaml", "b.xlsx"), "both a.yaml and b.xlsx"),
}


@pytest.mark.parametrize("name", BAD_ZIPS)
def test_a_bad_zip_is_refused(people, name):
    content, cause = BAD_ZIPS[name]
    job = people.designer.finish("/uploads/", file=SimpleUploadedFile("ship.zip", content()))
    assert job.state == Job.REFUSED
    assert cause in job.problems[0]["cause"]
    assert not job.folder.exists()
    assert not list(settings.DATA.rglob("*escaped*"))


@pytest.mark.parametrize(
    ("name", "size", "fault"),
    [("ship.zip", 2 * 2**20 + 1, "limit of 2 MiB"), ("a.exe", 1, "must end in"), ("a.zip", 0, "empty")],
)
def test_an_unusable_file_is_not_stored(people, name, size, fault):
    known = Upload.objects.count()
    response = people.designer.post("/uploads/", {"file": SimpleUploadedFile(name, bytes(size))})
    assert (response.status_code, fault in response.text, Upload.objects.count()) == (400, True, known)


def test_the_faults_of_a_starter_are_shown_by_cell(people):
    starter = b"".join(people.designer.get("/starter/?rule=irs-sfa").streaming_content)
    job = people.designer.finish("/uploads/", file=SimpleUploadedFile("선박 1.xlsx", starter))
    page = people.designer.text(f"/uploads/{job.upload_id}/")
    assert "선박 1.xlsx" in page
    assert "cell submission!" in page
    assert str(settings.DATA) not in page
