import numpy as np
import pytest

from hullrule.record import dump_record
from hullrule.record.review import AppliedRuling, Review
from hullrule.starter.examples import copy_example
from support import CASES, change, copy_of


@pytest.fixture(scope="session")
def stored(tmp_path_factory):
    """A folder that holds a record."""

    def folder_of(record):
        folder = tmp_path_factory.mktemp("out")
        (folder / "record.json").write_bytes(dump_record(record))
        return folder

    return folder_of


@pytest.fixture(scope="session")
def ruled(failing):
    """With DO3's steel accepted, and a ruling on an assessment that is no longer there."""
    common = {"rule": "steel_suits_curves", "clause": "A.2.3.2", "computed": "review", "action": "accept"}
    common |= {"reviewer": "Plan approval", "date": "2025-02-03", "reference": "Letter 7", "subjects": ["DO3"]}
    rulings = [
        AppliedRuling(
            id="R1", assessment="irs-sfa", rows=np.array([1]), reason="The <b>test</b> data suffice", **common
        ),
        AppliedRuling(
            id="R2", assessment="gone", rows=[], reason="Seen before", lapsed="It is not submitted.", **common
        ),
    ]
    return failing.model_copy(
        update={"review": Review(rulings=rulings, computed_decisions={"irs-sfa": "non_compliant"})}
    )


@pytest.fixture(scope="session")
def awkward_ids():
    """Each would be markup, a template, mathematics or a formula to something."""
    return ["<script>alert(1)</script>", "{{ 7*7 }} $x^2$ [red]", "=SUM(A1)", "<r><t>선체</t></r>"]


@pytest.fixture(scope="session")
def awkward(tmp_path_factory, rewrite, awkward_ids, check):
    folder = copy_of(CASES / "irs-sfa", tmp_path_factory.mktemp("awkward"))
    renamed = dict(zip(["HS1", "HS2", "HS3", "HS4"], awkward_ids, strict=True))
    rewrite(folder / "details.csv", lambda row: row.update(id=renamed[row["id"]]))
    rewrite(folder / "raos.csv", lambda row: row.update(detail=renamed[row["detail"]]))
    change(folder, lambda data: data["ship"].update(name="=1+1 </title><img src=x> {{ 7*7 }} [red]:ship:"))
    return check(folder)


@pytest.fixture(scope="session")
def failing_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("failing") / "ship"
    copy_example("irs-sfa-failing", folder)
    return folder
