import io
import json
import random
import zipfile

import pytest
from pypdf import PdfWriter

from hullrule.integrity.seal import with_seal
from hullrule.record import dump_record, parse_record, record_id

EVERY_FILE = {"record.json", "findings.csv", "results.csv", "missing.yaml", "manifest.json", "evidence.zip"}
EVERY_FILE |= {"report.pdf", "report.html", "report.xlsx"}


@pytest.fixture
def by_hash_alone(monkeypatch):
    """Leaves out the second line of defence, so that the first is tested, and quickly."""
    monkeypatch.setattr("hullrule.integrity.verification.rederive", lambda *given, **named: "agrees")


def flipped(content, place):
    return content[:place] + bytes([content[place] ^ 1]) + content[place + 1 :]


def rezipped(content, **changes):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(output, "w") as target:
        for name, member in ({name: source.read(name) for name in source.namelist()} | changes).items():
            if member is not None:
                target.writestr(name, member)
    return output.getvalue()


def forged_record(desk, alter):
    data = json.loads(desk.files()["record.json"])
    alter(data)
    record = parse_record(json.dumps(data).encode(), "record.json")
    record = record.model_copy(update={"id": record_id(record)})
    desk.forge({"record.json": dump_record(record)}, record=record.id)


def test_every_report_is_made_again_from_the_record(printed):
    said = printed("verify", printed.out)
    assert printed.record.id in said
    assert "hash alone" not in said


def test_changing_or_removing_any_one_file_is_caught_and_named(printed, by_hash_alone):
    files, chance = printed.files(), random.Random(8)
    assert set(files) == EVERY_FILE
    for name, content in files.items():
        places = [0, len(content) - 1, chance.randrange(20, len(content))]
        for changed in [*(flipped(content, place) for place in places), content + b"\n", content[:-1], b"", None]:
            (printed.out / name).unlink()
            if changed is not None:
                (printed.out / name).write_bytes(changed)
            said = printed("verify", printed.out, code=1)
            assert [one for one in files if one in said] == [name], said
        (printed.out / name).write_bytes(content)
    printed("verify", printed.out)


def test_the_time_in_the_manifest_cannot_be_edited(desk):
    desk.check()
    (desk.out / "manifest.json").write_bytes(desk.files()["manifest.json"].replace(b'"time": "2', b'"time": "1'))
    assert "manifest.json was changed" in desk("verify", desk.out, code=1)


def test_a_report_that_the_check_did_not_write_is_caught(desk):
    desk.check()
    (desk.out / "report.html").write_bytes(b"compliant")
    assert "report.html is not in the manifest" in desk("verify", desk.out, code=1)


def test_views_rewritten_together_with_the_manifest_are_caught(printed):
    files = printed.files()
    sheet = zipfile.ZipFile(io.BytesIO(files["report.xlsx"])).read("xl/worksheets/sheet1.xml")
    forged = {
        "findings.csv": files["findings.csv"].replace(b",fail,", b",pass,"),
        "results.csv": files["results.csv"].replace(b"3.125", b"31.25"),
        "missing.yaml": b"",
        "report.html": files["report.html"].replace(b"Toy", b"Another"),
        "report.xlsx": rezipped(files["report.xlsx"], **{"xl/worksheets/sheet1.xml": sheet.replace(b"Toy", b"Yot")}),
    }
    pdf = PdfWriter(clone_from=io.BytesIO(files["report.pdf"]))
    pdf.remove_page(0)
    pdf.write(output := io.BytesIO())
    printed.forge(forged | {"report.pdf": with_seal(output.getvalue())})
    said = printed("verify", printed.out, code=1)
    for name in [*forged, "report.pdf"]:
        assert f"{name} was changed: it is not what the record gives" in said


def test_to_claim_other_software_excuses_a_layout_but_no_content(desk):
    desk.check()
    table = desk.files()["results.csv"]
    desk.forge({"results.csv": table.replace(b"\n", b"\r\n").replace(b"200.0", b"2e2")}, software={"hullrule": "0"})
    desk("verify", desk.out)
    desk.forge({"results.csv": table.replace(b"200.0", b"201.0")})
    assert "results.csv was changed" in desk("verify", desk.out, code=1)


@pytest.mark.parametrize(
    ("member", "content", "fault"),
    [("inputs/details.csv", b"id", "changed"), ("inputs/details.csv", None, "removed"), ("inputs/x", b"", "added")],
)
def test_evidence_rewritten_together_with_the_manifest_is_caught(desk, member, content, fault):
    desk.check()
    desk.forge({"evidence.zip": rezipped(desk.files()["evidence.zip"], **{member: content})})
    assert f"{member} in evidence.zip was {fault}" in desk("verify", desk.out, code=1)


def test_a_decision_that_does_not_follow_is_caught_whatever_the_hashes(desk):
    desk.details("D,95", "D,200")
    desk.check(formats="json", code=1)
    desk.forge({"record.json": desk.files()["record.json"].replace(b'"non_compliant"', b'"compliant"')})
    assert "does not give its id" in desk("verify", desk.out, code=1)
    forged_record(desk, lambda data: None)
    assert "does not follow from its findings" in desk("verify", desk.out, code=1)
    forged_record(desk, lambda data: data["decisions"][0]["counts"].update(fail=0))
    assert "does not follow from its findings" in desk("verify", desk.out, code=1)


def test_a_record_forged_throughout_passes_the_hashes_but_not_replay_ledger_or_assign(desk):
    def all_pass(data):
        findings, decision = data["assessments"][0]["findings"]["life_is_enough"], data["decisions"][0]
        findings.update(statuses=["pass"], status=[0], counts={"pass": 4})
        decision.update(decision="compliant", notation="TOY")
        decision["counts"].update({"fail": 0, "pass": decision["counts"]["pass"] + 1})

    desk.details("D,95", "D,200")
    desk.check("--ledger", desk.root / "kept.db", formats="json", code=1)
    forged_record(desk, all_pass)
    assert "only a signature" in desk("verify", desk.out)
    assert "life_is_enough, D: pass -> fail" in desk("replay", desk.out, code=1)
    assert "not in the ledger" in desk("verify", desk.out, "--ledger", desk.root / "kept.db", code=1)
    assert "not what its inputs give" in desk.assign(code=2)


def test_a_pdf_alone(printed):
    lone, content = printed.root / "lone.pdf", printed.files()["report.pdf"]
    lone.write_bytes(content)
    said = printed("verify", lone)
    assert printed.record.id in said
    assert "hash alone" not in said
    places = [*random.Random(8).sample(range(len(content)), 5), *range(len(content) - 110, len(content), 13)]
    for changed in [*(flipped(content, place) for place in places), content + b"%\n", content[:-1]]:
        lone.write_bytes(changed)
        assert "lone.pdf" in printed("verify", lone, code=1)


def test_what_is_no_check_is_unusable_rather_than_changed(desk):
    assert "holds no check" in desk("verify", desk.submission, code=2)
    assert "not a PDF" in desk("verify", desk.submission / "details.csv", code=2)
    assert "no such file" in desk("verify", desk.root / "absent", code=2)


def test_a_newer_manifest_or_record_is_refused_as_such(desk):
    desk.check()
    desk.forge({"record.json": desk.files()["record.json"].replace(b'"format":1', b'"format":2')})
    assert "Upgrade hullrule" in desk("verify", desk.out, code=2)
    desk.forge(format=2)
    assert "manifest has format 2" in desk("verify", desk.out, code=2)
