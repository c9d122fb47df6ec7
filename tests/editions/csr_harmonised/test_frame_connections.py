"""A longitudinal's connection at a bulkhead does not stand for the one at a frame."""

from editions.open_findings import messages
from editions.second_opinion.altered_ships import read_rows, write_rows
from hullrule.starter.examples import copy_example


def test_a_row_at_the_frames_is_left_out(tmp_path):
    copy_example("csr-tanker", folder := tmp_path / "ship")
    write_rows(folder / "details.csv", [row for row in read_rows(folder / "details.csv") if row["id"] != "MID-FR-G1"])
    assert "not at a frame: GL1" in messages(folder, "review")["frames_are_assessed"]
