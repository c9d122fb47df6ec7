"""Time series as other programs write them."""

import shutil

import numpy as np
import polars as pl
import pytest

from editions.kr.reference import miner
from editions.kr.ships import DETAILS, check, history, nonlinear, refusal, store, write
from hullrule.cli import run
from hullrule.progress import listening
from support import findings, outside, result, statuses

TIMES, _, STRESS = history(6.5, 10.5, 180, 0, seconds=100)
TABLE = np.column_stack([TIMES, 20 * STRESS, 9 * STRESS])
NAMES = ["time [s]", "A [MPa]", "B [MPa]"]
NUMBERED = [
    {"id": "time", "column": "1", "unit": "s"},
    {"id": "A", "column": "2", "unit": "MPa"},
    {"id": "B", "column": "3", "unit": "MPa"},
]


def one_run(folder, name, **options):
    return nonlinear(folder, [("design", 6.5, 10.5, 180, name, "")], options=options)


def as_text(path, table=TABLE, header=NAMES, separator=","):
    np.savetxt(path, table, delimiter=separator, header=separator.join(header), comments="", encoding="utf-8")


@pytest.fixture(scope="module")
def damage(tmp_path_factory):
    folder = tmp_path_factory.mktemp("csv")
    as_text(folder / "a.csv")
    return result(check(folder, one_run(folder, "a.csv")), "A", "damage")


@pytest.mark.parametrize(
    ("name", "save", "columns"),
    [
        ("a.txt", lambda path: as_text(path, separator="\t"), None),
        ("a.dat", lambda path: as_text(path, header=["time[s]", "A[MPa]", "B[MPa]"], separator="  "), None),
        ("a.dat", lambda path: np.savetxt(path, TABLE), NUMBERED),
        ("a.npy", lambda path: np.save(path, TABLE), NUMBERED),
        ("a.npz", lambda path: np.savez(path, **dict(zip(NAMES, TABLE.T, strict=True))), None),
        ("a.parquet", lambda path: pl.DataFrame(TABLE, schema=NAMES, orient="row").write_parquet(path), None),
        ("a.csv", lambda path: as_text(path, TABLE * (1e3, 1e3, 1) - 7e3, ["TIME [ms]", "A [kPa]", "B [MPa]"]), None),
    ],
)
def test_every_format_gives_the_same_damage(tmp_path, damage, name, save, columns):
    save(tmp_path / name)
    record = check(tmp_path, one_run(tmp_path, name, **{"columns": columns} if columns else {}))
    assert result(record, "A", "damage") == pytest.approx(damage, rel=1e-9)
    assert name in [one.path for one in record.files]


def with_cell(row, column, value):
    table = TABLE.copy()
    table[row, column] = value
    return table


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (with_cell(40, 1, np.nan), "a.csv, line 42: A:"),
        (with_cell(40, 2, np.inf), "a.csv, line 42: B:"),
        (np.delete(TABLE, 40, axis=0), "a.csv, line 42: time: there is a gap from 4.875 s to 5.125 s"),
        (np.delete(TABLE, range(700, 800), axis=0), "a.csv, line 702: time: there is a gap"),
        (with_cell(40, 0, 4.875), "a.csv, line 42: time: the time does not advance"),
        (TABLE[:3], "only 3 samples"),
    ],
)
def test_faults_are_named_with_their_row(tmp_path, table, message):
    as_text(tmp_path / "a.csv", table)
    assert message in refusal(tmp_path, one_run(tmp_path, "a.csv"))


@pytest.mark.parametrize(
    ("table", "code", "message"),
    [(TABLE, 0, "nothing is missing"), (with_cell(40, 2, np.nan), 2, "line 42: B:"), (TABLE[:, :2], 3, "series for B")],
)
def test_validate_reads_the_series(tmp_path, capsys, table, code, message):
    as_text(tmp_path / "a.csv", table, NAMES[: table.shape[1]])
    data = one_run(tmp_path, "a.csv")
    data["assessments"]["kr-spr2"]["time_step"] = "0.01 s"
    assert run(["validate", str(store(tmp_path, data))]) == code
    assert message in "".join(capsys.readouterr())


def test_nan_in_binary_files_is_named_for_all_runs_at_once(tmp_path):
    for name, row in (("a.npy", 9), ("b.npy", 19)):
        np.save(tmp_path / name, with_cell(row, 1, np.nan))
    runs = [("design", 6.5, 10.5, 180, name, "") for name in ("a.npy", "b.npy")]
    message = refusal(tmp_path, nonlinear(tmp_path, runs, options={"columns": NUMBERED}))
    assert [line.split(":")[0] for line in message.splitlines()] == ["a.npy, line 10", "b.npy, line 20"]


@pytest.mark.parametrize(
    ("column", "value", "message"), [("A [MPa]", np.inf, "line 10: A"), ("A [kN]", 0, "A: "), ("A", 0, "A [MPa]")]
)
def test_binary_columns_are_checked_as_text_ones_are(tmp_path, column, value, message):
    np.savez(tmp_path / "a.npz", **{"time [s]": TIMES, column: with_cell(9, 1, value)[:, 1]})
    assert message in refusal(tmp_path, one_run(tmp_path, "a.npz"))


@pytest.mark.parametrize(
    ("header", "columns", "message"),
    [
        (["time [s]", "A", "B [MPa]"], None, "A [MPa]"),
        (["t [s]", "A [MPa]", "B [MPa]"], None, "no column is known as the time"),
        (NAMES, [{"id": "A", "unit": "kPa"}], "the header gives 'MPa'"),
        (NAMES, [{"id": "A", "column": "HC1"}], "a.csv has no column 'HC1'"),
        (NAMES, [{"id": "AA", "column": "A"}], "'AA' is not time, wave or a detail"),
        (NAMES, [{"id": "A", "column": "2"}, {"id": "B", "column": "A"}], "two entries name one column"),
        (NAMES, [{"id": "A", "column": "2"}, {"id": "A", "column": "3"}], "A is given twice"),
    ],
)
def test_columns_that_cannot_be_trusted_are_refused(tmp_path, header, columns, message):
    as_text(tmp_path / "a.csv", header=header)
    assert message in refusal(tmp_path, one_run(tmp_path, "a.csv", **{"columns": columns} if columns else {}))


def test_a_flat_channel_gives_no_damage_and_a_flag_and_an_absent_one_is_missing(tmp_path):
    as_text(tmp_path / "a.csv", np.column_stack([TIMES, 0 * TIMES + 12.3]), NAMES[:2])
    told = []
    with listening(lambda *progress: told.append(progress)):
        record = check(tmp_path, one_run(tmp_path, "a.csv"))
    assert result(record, "A", "damage") == 0
    assert statuses(record, "series_is_not_flat") == ["review", "missing"]
    assert (
        "a column for this detail in a.csv"
        in findings(record, rule="life_reaches_design_life", subject="B")[0]["message"]
    )
    assert ("Counting cycles", 1, 1) in told


@pytest.mark.parametrize("name", ["timeseries_issc_Experiments_142.dat", "timeseries_issc_FOAMSTAR_118.dat"])
def test_the_issc_benchmark_files(tmp_path, name):
    shutil.copyfile(outside("realdata", name), tmp_path / name)
    columns = [{"id": "time", "unit": "s"}, {"id": "moment", "column": "VBM_4", "unit": "N*m"}]
    factors = write(tmp_path / "factors.csv", "detail,moment [MPa/Nm]", [("A", 0.1), ("B", 0.05)])
    data = one_run(tmp_path, name, columns=columns, stress_factors=factors)
    data["loading_conditions"][0]["natural_frequency"] = "11 Hz"
    data["assessments"]["kr-spr2"]["method"] = "comparative"
    record = check(tmp_path, data)
    table = np.genfromtxt(tmp_path / name, names=True)
    hours = float(findings(record, rule="duration_is_over_3_hours")[0]["value"])
    assert 3600 * hours == pytest.approx(table["TIME"][-1] - table["TIME"][0])
    assert result(record, "A", "springing_coefficient") > 1
    sums = [miner(factor * table["VBM_4"], *DETAILS[detail]) for detail, factor in (("A", 0.1), ("B", 0.05))]
    assert record.assessments[0].quantities["run_exposed"].values.numbers == pytest.approx(sums, rel=1e-6)


def test_mapped_columns_without_any_detail_are_refused_for_that(tmp_path):
    as_text(tmp_path / "a.csv")
    data = one_run(tmp_path, "a.csv", columns=NUMBERED)
    del data["details"]
    assert "has no details" in refusal(tmp_path, data)
