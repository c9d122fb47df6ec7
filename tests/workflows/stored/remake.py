"""Makes the samples of the stored formats: python tests/workflows/stored/remake.py NEW_FOLDER

Every later release must open a released set, so never remake one. When a format changes, add a set beside it.
"""

import os
import runpy
import shutil
import sys
import tempfile
from pathlib import Path

from hullrule.cli import run

KEPT = ["check", "rulings.json", "ledger.db", "letters/comments.json", "statement.pdf", "checkpoint.pdf", "root.pem"]


def hullrule(*arguments, code=0):
    assert run(arguments) == code, arguments


def make():
    issue = runpy.run_path(str(Path(__file__).resolve().parent.parent / "certificates.py"))["issue"]
    os.environ.update(LOGNAME="reviewer", HULLRULE_PASSPHRASE="sample")
    issue(Path("signer.p12"), "Sample signer", issue(Path("root.pem"), "Sample root"), "sample")
    ledger, check = ("--ledger", "ledger.db"), ("check", "ship", "--out", "check", "--formats", "csv")

    # HK1 fails under a thicker plate, and is ruled on: its ruling is bound to transfer functions too.
    hullrule("init", "ship", "--example", "irs-sfa")
    details = Path("ship/details.csv")
    details.write_bytes(details.read_bytes().replace(b"amidships,26", b"amidships,40"))
    hullrule(*check, *ledger, code=1)
    hullrule("letter", "check", "--out", "letters", *ledger)
    act = (
        "--by",
        "The surveyor",
        "--reason",
        "The toe is ground",
        "--reference",
        "Letter 7",
        "--rulings",
        "rulings.json",
    )
    for rule in ("life_reaches_design_life", "csr_life_reaches_25_years"):
        hullrule("rule-on", "check", rule, "--action", "equivalence", *act, *ledger)
    hullrule(*check, "--rulings", "rulings.json", *ledger)
    hullrule("assign", "check", "--by", "The principal surveyor", "--out", "statement.pdf", *ledger)
    hullrule("sign", "statement.pdf", "--certificate", "signer.p12")
    hullrule("ledger", "checkpoint", "ledger.db", "--certificate", "signer.p12", "--out", "checkpoint.pdf")
    hullrule(
        "withdraw", "--ship", "Synthetic Aframax", "--by", "The principal surveyor", "--reason", "A sample", *ledger
    )


if __name__ == "__main__":
    target = Path(sys.argv[1]).resolve()
    (target / "letters").mkdir(parents=True)
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        make()
        for name in KEPT:
            shutil.move(name, target / name)
        os.chdir(target)
