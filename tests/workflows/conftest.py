import contextlib
import datetime
import hashlib
import io
import json
import shutil
from pathlib import Path

import pytest

from hullrule import load_record
from hullrule.cli import run
from hullrule.integrity.output_folder import publishing_check
from hullrule.ledger.store import writing_to
from support import edit

TOY = Path(__file__).parent / "toy"
PASSPHRASE = "a passphrase for tests"


def publish(out, files):
    with publishing_check(out, files) as notices:
        return notices


class Desk:
    """A reviewer's folder, with the invented rule and a submission that meets it."""

    def __init__(self, root):
        self.root = root
        self.submission, self.rulebook = root / "submission", root / "rulebook"
        self.out, self.rulings, self.ledger = root / "out", root / "rulings.json", root / "ledger.db"

    def __call__(self, *arguments, code=0):
        """What the command prints."""
        printed = io.StringIO()
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
            ended = run([str(one) for one in arguments])
        assert ended == code, printed.getvalue()
        assert "Traceback" not in printed.getvalue()
        return printed.getvalue()

    def check(self, *options, code=0, out=None, formats="csv"):
        rulings = ("--rulings", self.rulings) if self.rulings.exists() else ()
        where = ("--out", out or self.out, "--formats", formats, "--rulebook", self.rulebook)
        return self("check", self.submission, *where, *rulings, *options, code=code)

    def rule(self, rule, action, *options, code=0):
        act = ("--by", "The surveyor", "--reason", "Seen on the drawings", "--reference", "Letter 7")
        return self("rule-on", self.out, rule, "--action", action, *act, "--rulings", self.rulings, *options, code=code)

    def assign(self, *options, code=0, out="statement.pdf"):
        self.start_ledger()
        act = ("--by", "The principal surveyor", "--ledger", self.ledger, "--out", self.root / out)
        return self("assign", self.out, *act, *options, code=code)

    def start_ledger(self):
        """With no entries, and no demand for rulings."""
        if not self.ledger.exists():
            with writing_to(self.ledger):
                pass

    def act(self, command, *arguments, by="The surveyor", code=0):
        """A command of the review, with the ledger alone."""
        return self(command, self.out, *arguments, "--by", by, "--ledger", self.ledger, code=code)

    def submit(self, code=0, out=None):
        return self.check("--ledger", self.ledger, code=code, out=out)

    def decide(self, rule, action, *options, by="The surveyor", code=0):
        why = ("--reason", "Seen on the drawings", "--reference", "Letter 7")
        return self.act("rule-on", rule, "--action", action, *why, *options, by=by, code=code)

    def status(self, *options):
        return self("status", "--ledger", self.ledger, *options)

    def with_joints(self):
        """Give the details a type. A cut edge endures three times the stress of a weld."""
        self.edition("    drawing:", "    joint: {title: Joint, choices: [weld, edge]}\n    drawing:")
        self.edition("(endurance / stress)", "((3 if joint == 'edge' else 1) * endurance / stress)")
        head, *rows = (self.submission / "details.csv").read_text(encoding="utf-8").splitlines()
        lines = [f"{head},joint", *(f"{row},weld" for row in rows), ""]
        (self.submission / "details.csv").write_text("\n".join(lines), encoding="utf-8")

    def with_numbers(self, **numbers):
        """Let the edition take a ship's numbers, and give these."""
        keys = "".join(
            f"    {key}: {{title: A number, type: text}}\n" for key in ("imo_number", "builder", "yard_number")
        )
        self.edition("  ship:\n", f"  ship:\n{keys}")
        self.yaml("  revision:", "".join(f"  {key}: '{text}'\n" for key, text in numbers.items()) + "  revision:")

    def details(self, old, new):
        edit(self.submission / "details.csv", old, new)

    def yaml(self, old, new):
        edit(self.submission / "submission.yaml", old, new)

    def edition(self, old, new):
        edit(self.rulebook / "toy" / "1" / "edition.yaml", old, new)

    @property
    def record(self):
        return load_record(self.out)

    def files(self, folder=None):
        folder = folder or self.out
        return {one.relative_to(folder).as_posix(): one.read_bytes() for one in folder.rglob("*") if one.is_file()}

    def forge(self, files=(), **stated):
        """Replace outputs, and rewrite the manifest to match, as anyone who knows the format could."""
        path = self.out / "manifest.json"
        manifest = json.loads(path.read_bytes()) | stated
        for name, content in dict(files).items():
            (self.out / name).write_bytes(content)
            (listed,) = (one for one in manifest["outputs"] if one["path"] == name)
            listed.update(sha256=hashlib.sha256(content).hexdigest(), size=len(content))
        del manifest["sha256"]
        compact = json.dumps(manifest, sort_keys=True, separators=(",", ":"), ensure_ascii=False)
        manifest["sha256"] = hashlib.sha256(compact.encode()).hexdigest()
        path.write_bytes((json.dumps(manifest, indent=2, ensure_ascii=False) + "\n").encode())


@pytest.fixture
def desk(tmp_path):
    return Desk(shutil.copytree(TOY, tmp_path / "desk"))


@pytest.fixture(scope="session")
def _printed(tmp_path_factory):
    desk = Desk(shutil.copytree(TOY, tmp_path_factory.mktemp("printed") / "desk"))
    desk.details("D,95", "D,200")
    desk.yaml("workmanship: Procedure W-1", "toes_are_ground: Procedure W-1")
    desk.check(code=1)
    desk.rule("life_is_enough", "equivalence")
    desk.check("--header", "A firm", "--details", "A", formats="pdf,html,json,csv,xlsx", code=3)
    return desk.root


@pytest.fixture
def printed(_printed, tmp_path):
    """A desk with a check in every format: it failed, and by a ruling is only incomplete."""
    return Desk(shutil.copytree(_printed, tmp_path / "printed"))


@pytest.fixture
def no_pdf(monkeypatch):
    """For tests of what is decided rather than of what is printed: the page is left as HTML, which is quick."""
    from hullrule.paperwork import sealed_pdf
    from hullrule.render.pdf.document import render_template

    def unprinted(template, furniture, attachments, /, **context):
        return render_template(template, furniture, **context).encode() + b"\nstartxref\n0\n%%EOF\n"

    monkeypatch.setattr(sealed_pdf, "render_document", unprinted)


@pytest.fixture(scope="session")
def certificates(tmp_path_factory):
    """root.pem with signer.p12 and expired.p12 under it, and an unrelated stranger.pem."""
    pytest.importorskip("pyhanko")
    import runpy

    folder = tmp_path_factory.mktemp("certificates")
    issue = runpy.run_path(str(TOY.parent / "certificates.py"))["issue"]
    root = issue(folder / "root.pem", "Test root")
    issue(folder / "stranger.pem", "Another root")
    issue(folder / "signer.p12", "The surveyor", root, PASSPHRASE)
    issue(folder / "expired.p12", "The former surveyor", root, PASSPHRASE, datetime.timedelta(days=-1))
    return folder


@pytest.fixture
def keys(certificates, monkeypatch):
    monkeypatch.setenv("HULLRULE_PASSPHRASE", PASSPHRASE)
    return certificates
