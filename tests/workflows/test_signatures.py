import datetime
import io
import socket

import pytest

from hullrule.integrity import signatures


@pytest.fixture(autouse=True)
def offline(monkeypatch):
    """Also leaves out making the reports again, which other tests cover."""
    asked = []

    def refuse(*given, **named):
        asked.append(given)
        raise OSError("no network")

    monkeypatch.setattr(socket, "getaddrinfo", refuse)
    monkeypatch.setattr("hullrule.integrity.verification.rederive", lambda *given, **named: "agrees")
    yield
    assert not asked


def sign(desk, keys, *options, code=0, certificate="signer.p12"):
    return desk("sign", desk.out / "report.pdf", "--certificate", keys / certificate, *options, code=code)


def with_blank_first_page(pdf):
    from pyhanko.pdf_utils import generic
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    page, _ = writer.find_page_for_modification(0)
    page.get_object()["/Contents"] = writer.add_object(generic.StreamObject(stream_data=b""))
    writer.mark_update(page)
    writer.write(output := io.BytesIO())
    return output.getvalue()


def test_a_signed_report_vouches_for_its_folder_under_the_named_root(printed, keys):
    trust, report = ("--trust", keys / "root.pem"), printed.out / "report.pdf"
    assert "report.pdf is not signed" in printed("verify", printed.out, *trust, code=1)
    for reason in ("Prepared", "Reviewed"):
        sign(printed, keys, "--reason", reason)
    assert b"/ETSI.CAdES.detached" in report.read_bytes()
    for path in (printed.out, report):
        assert printed("verify", path, "--trust", keys / "stranger.pem", *trust).count("The surveyor") == 2
    assert "was not checked" in printed("verify", report)
    assert "trusted root" in printed("verify", report, "--trust", keys / "stranger.pem", code=1)
    assert not any(b"a passphrase for tests" in content for content in printed.files(printed.root).values())
    signed = report.read_bytes()
    printed.check(code=3)
    assert list(printed.files(printed.out / "superseded").values()) == [signed]
    assert "nothing in it is signed" in printed("verify", printed.out, *trust, code=1)


def test_a_change_before_in_or_after_the_signature_is_caught(printed, keys):
    report = printed.out / "report.pdf"
    plain = report.read_bytes()
    sign(printed, keys, "--reason", "Reviewed")
    signed = report.read_bytes()
    printed("verify", printed.out)
    signer = signatures.load_signer(keys / "signer.p12", "a passphrase for tests")
    for changed in (
        signed.replace(b"(Reviewed)", b"(Approved)"),
        signed + b"\n% more\n",
        signed[:-30],
        with_blank_first_page(signed),
        signatures.sign_pdf(with_blank_first_page(plain), signer, "report.pdf"),
    ):
        assert changed != signed
        report.write_bytes(changed)
        assert "report.pdf was changed" in printed("verify", printed.out, code=1)
        assert "report.pdf was changed" in printed("verify", report, "--trust", keys / "root.pem", code=1)
    assert "was changed" in sign(printed, keys, code=2)


def test_a_signature_outlasts_its_certificate(printed, keys, monkeypatch):
    sign(printed, keys)
    status, later = signatures._status, datetime.datetime.now(datetime.UTC) + datetime.timedelta(days=25 * 365)
    monkeypatch.setattr(
        signatures, "_status", lambda signature, roots, moment: status(signature, roots, moment or later)
    )
    assert "no longer is" in printed("verify", printed.out, "--trust", keys / "root.pem")


def test_unusable_keys_are_explained(printed, keys, monkeypatch):
    before = printed.files()
    assert "valid only from" in sign(printed, keys, certificate="expired.p12", code=2)
    assert "not a PKCS#12" in sign(printed, keys, certificate="root.pem", code=2)
    assert "not a certificate" in printed("verify", printed.out, "--trust", printed.out / "results.csv", code=2)
    assert "cannot be signed" in printed(
        "sign", printed.out / "results.csv", "--certificate", keys / "signer.p12", code=2
    )
    monkeypatch.setenv("HULLRULE_PASSPHRASE", "a wrong one")
    said = sign(printed, keys, code=2)
    assert "does not open it" in said
    assert "a wrong one" not in said
    monkeypatch.delenv("HULLRULE_PASSPHRASE")
    assert "needs a passphrase" in sign(printed, keys, code=2)
    assert printed.files() == before


def test_without_pyhanko_only_signatures_are_out_of_reach(printed, keys, monkeypatch):
    sign(printed, keys, "--out", printed.root / "signed.pdf")
    monkeypatch.setattr(signatures, "find_spec", lambda name: None)
    printed("verify", printed.out)
    assert "hullrule[sign]" in printed("verify", printed.root / "signed.pdf", code=4)
    assert "hullrule[sign]" in sign(printed, keys, code=4)


def archived(pdf, tmp_path, *, stamp=True, validation_data=False):
    """As an archive leaves it: with a document time stamp by a local key, or with the data to validate a signature."""
    from asn1crypto import keys, x509
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import signers, timestamps
    from pyhanko.sign.validation import DocumentSecurityStore

    from workflows.certificates import time_stamping_key

    certificate, key = time_stamping_key()
    if stamp:
        clock = timestamps.DummyTimeStamper(x509.Certificate.load(certificate), keys.PrivateKeyInfo.load(key))
        pdf = (
            signers.PdfTimeStamper(clock).timestamp_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), "sha256").getvalue()
        )
    if validation_data:
        DocumentSecurityStore.add_dss(output := io.BytesIO(pdf), None, certs=[x509.Certificate.load(certificate)])
        pdf = output.getvalue()
    (tmp_path / "archived.pdf").write_bytes(pdf)
    return tmp_path / "archived.pdf"


@pytest.mark.parametrize(("stamp", "validation_data"), [(True, False), (False, True), (True, True)])
def test_what_an_archive_appends_is_no_change_and_hides_none(printed, keys, tmp_path, stamp, validation_data):
    sign(printed, keys)
    signed, trust = (printed.out / "report.pdf").read_bytes(), ("--trust", keys / "root.pem")
    added = {"stamp": stamp, "validation_data": validation_data}
    said = printed("verify", path := archived(signed, tmp_path, **added), *trust)
    assert ("signed by" in said, "time-stamped by" in said) == (True, stamp)
    sound = path.read_bytes()
    for changed in (with_blank_first_page(sound), sound + b"% more\n"):
        path.write_bytes(changed)
        assert "was changed" in printed("verify", path, *trust, code=1)
    assert "was changed" in printed(
        "verify", archived(with_blank_first_page(signed), tmp_path, **added), *trust, code=1
    )


def test_a_time_stamp_is_no_signature(printed, keys, tmp_path):
    path = archived((printed.out / "report.pdf").read_bytes(), tmp_path)
    assert "time-stamped by" in printed("verify", path)
    assert "is not signed" in printed("verify", path, "--trust", keys / "root.pem", code=1)
