"""One set of responses, written in every accepted form, must give one result."""

import itertools

import numpy as np
import polars as pl
import pytest

from hullrule.submission.responses import formats, grid
from submission.forms import message, responses, write_workbook

DETAILS, CONDITIONS = ["A", "B"], ["full", "ballast"]
HEADINGS, FREQUENCIES = np.array([0.0, 90, 180, 270]), np.array([0.4, 0.5, 0.8])
AMPLITUDE = 1.0 + np.arange(48).reshape(2, 2, 4, 3)
PHASE = 7 * AMPLITUDE
COMPLEX = AMPLITUDE * np.exp(1j * np.radians(PHASE))
H, W, A, P = "heading [deg]", "frequency [rad/s]", "amplitude [MPa/m]", "phase [deg]"
LONG = pl.DataFrame(
    list(itertools.product(DETAILS, CONDITIONS, HEADINGS, FREQUENCIES)), ["detail", "condition", H, W], orient="row"
).with_columns(pl.Series(A, AMPLITUDE.ravel()), pl.Series(P, PHASE.ravel()))
DENSE = {"detail": DETAILS, "condition": CONDITIONS, H: HEADINGS, W: FREQUENCIES}
CONVENTIONS = "head_sea: 180 deg\nbasis: amplitude_per_amplitude\n"


def read(folder, frame, keys=CONVENTIONS, **ids):
    if isinstance(frame, dict):
        np.savez(folder / "r.npz", **frame)
        return responses(folder, f"file: r.npz\n{keys}", **ids)
    (folder / "r.csv").write_text(frame if isinstance(frame, str) else frame.write_csv(), encoding="utf-8")
    return responses(folder, f"file: r.csv\n{keys}", **ids)


def assert_is(found, wanted=COMPLEX):
    for condition, block in enumerate(found.blocks):
        np.testing.assert_allclose(np.degrees(block.headings), HEADINGS, atol=1e-9)
        np.testing.assert_allclose(block.frequencies, FREQUENCIES, rtol=1e-8)
        np.testing.assert_allclose(block.stress(np.arange(2)), wanted[:, condition] * 1e6, rtol=1e-9)
        assert not block.absent


def instead(old, new, values):
    return LONG.with_columns(values.alias(old)).rename({old: new})


def pivoted(on, amplitude, phase=None):
    index = [name for name in LONG.columns[:4] if name != on]
    frames = [
        LONG.with_columns(pl.format(header, pl.col(on)).alias(on)).pivot(on, index=index, values=values)
        for header, values in ((amplitude, A), (phase, P))
        if header
    ]
    return frames[0].join(frames[1], on=index) if phase else frames[0]


SAME = {
    "long": LONG,
    "rows in any order": LONG.sample(fraction=1, shuffle=True, seed=1),
    "hertz": instead(W, "Freq (Hz)", pl.col(W) / (2 * np.pi)),
    "periods": instead(W, "period [s]", 2 * np.pi / pl.col(W)),
    "periods beside frequencies": LONG.with_columns((2 * np.pi / pl.col(W)).round(2).alias("period [s]")),
    "encounter beside wave frequencies": LONG.with_columns((1.3 * pl.col(W)).alias("encounter frequency [rad/s]")),
    "rounded radians": instead(H, "heading [rad]", pl.col(H).radians().round(3)),
    "headings from -180": instead(H, H, (pl.col(H) + 180) % 360 - 180),
    "0 and 360": pl.concat([LONG, LONG.filter(pl.col(H) == 0).with_columns(pl.lit(360.0).alias(H))]),
    "real and imaginary": LONG.drop(A, P).with_columns(
        pl.Series("real [N/mm2/m]", COMPLEX.real.ravel()), pl.Series("imag [kPa/m]", 1000 * COMPLEX.imag.ravel())
    ),
    "a column for each heading": pivoted(H, "{} deg [MPa/m]", "phase {}° [deg]"),
    "a column for each detail": pivoted("detail", "{} [MPa/m]", "{} phase [deg]"),
    "arrays as columns": {name: LONG[name].to_list() for name in LONG.columns},
    "dense, complex": DENSE | {A: COMPLEX},
    "dense, polar": DENSE | {A: AMPLITUDE, P: PHASE},
    "dense, by period, in another order": {"detail": DETAILS[::-1], "condition": CONDITIONS, H: HEADINGS}
    | {"period [s]": 2 * np.pi / FREQUENCIES[::-1], A: COMPLEX[::-1, :, :, ::-1]},
}


@pytest.mark.parametrize("form", SAME)
def test_each_form(form, tmp_path):
    assert_is(read(tmp_path, SAME[form]))


@pytest.mark.parametrize(("on", "header"), [(H, "{}"), (H, "{} [deg]"), ("detail", "{}")])
def test_a_wide_table_whose_unit_the_submission_gives(on, header, tmp_path):
    assert_is(read(tmp_path, pivoted(on, header), CONVENTIONS + "unit: MPa/m"), AMPLITUDE)
    assert "unit is missing" in message(read, tmp_path, pivoted(on, header))


def test_a_sheet_for_each_condition(tmp_path):
    wide = pivoted(H, "{}")
    parts = {name: wide.filter(condition=name).drop("condition") for name in CONDITIONS}
    header = ["detail", W, *HEADINGS]
    write_workbook(tmp_path / "r.xlsx", **{name: [["Stress"], header, *part.rows()] for name, part in parts.items()})
    files = "files:\n- {file: r.xlsx, sheet: full, condition: full, unit: MPa/m}\n"
    files += "- {file: r.xlsx#ballast, condition: ballast, unit: MPa/m}"
    assert_is(responses(tmp_path, CONVENTIONS + files), AMPLITUDE)


def test_parquet_in_batches(tmp_path, monkeypatch):
    monkeypatch.setattr(formats, "ROWS_AT_ONCE", 7)
    monkeypatch.setattr(grid, "_OWN_MEMORY_FROM", 3)
    SAME["rows in any order"].cast({W: pl.Float32, H: pl.Int16}).write_parquet(tmp_path / "r.parquet")
    assert_is(responses(tmp_path, CONVENTIONS + "file: r.parquet"))
    pl.concat([LONG, LONG[2]]).write_parquet(tmp_path / "r.parquet")
    assert "line 49: frequency: line 3 has the same" in message(responses, tmp_path, CONVENTIONS + "file: r.parquet")


def test_each_condition_has_its_own_grid(tmp_path):
    full, ballast = read(tmp_path, LONG.filter((pl.col("condition") == "full") | (pl.col(W) > 0.4))).blocks
    assert (full.frequencies.tolist(), ballast.frequencies.tolist()) == ([0.4, 0.5, 0.8], [0.5, 0.8])
    assert not ballast.coverage.holes.any()


def test_head_sea_at_zero_and_ranges(tmp_path):
    turned = instead(H, H, (pl.col(H) + 180) % 360)
    assert_is(read(tmp_path, turned, "head_sea: 0°\nbasis: range_per_amplitude"), COMPLEX / 2)


def test_what_is_not_given_is_absent_and_never_zero(tmp_path):
    wide = pivoted("detail", "{} [MPa/m]").with_columns(pl.when(pl.col(H) != 90).then("B [MPa/m]"))
    holed = np.where((HEADINGS == 90)[:, None] & (np.arange(2) == 1)[:, None, None, None], np.nan, AMPLITUDE)
    for form in (wide, DENSE | {A: holed}):
        assert read(tmp_path, form).blocks[0].absent == {
            1: "transfer_functions for this detail and condition at 90° (180° is head sea)"
        }


REFUSED = {
    "degrees, labelled as radians": LONG.rename({H: "heading [rad]"}),
    "radians, labelled as degrees": instead(H, H, pl.col(H).radians()),
    "phase is over ten turns": LONG.rename({P: "phase [rad]"}),
    "against encounter frequency": LONG.rename({W: "Encounter frequency [rad/s]"}),
    "speak of encounter frequency": "Stress against encounter frequency\n" + LONG.write_csv(),
    "radians or cycles a second": LONG.rename({W: "frequency [1/s]"}),
    "omega is in rad/s": LONG.rename({W: "omega [Hz]"}),
    "in Hz or in rad/s": LONG.with_columns((1 / pl.col(W)).alias("period [s]")),
    "frequency: the unit is missing": LONG.rename({W: "frequency"}),
    "given as 'amplitude' and 'phase' and 'real'": LONG.with_columns(pl.col(A).alias("real [MPa/m]")),
    "Phaze: this column is not known": LONG.rename({P: "Phaze [deg]"}),
    "measures a stress, but": LONG.rename({A: "amplitude [MPa]"}),
    "cannot be negative": instead(A, A, -pl.col(A)),
    "their values differ": pl.concat([LONG, instead(H, H, pl.col(H) + 270).filter(pl.col(H) == 360)]),
    "'AA' is not the id of a detail": pivoted("detail", "A{} [MPa/m]"),
    "a phase for all, or for none": pivoted("detail", "{} [MPa/m]", "{} phase [deg]").drop("B phase [deg]"),
    "scf: 'scf' is not a finite number": pivoted(H, "{} [MPa/m]").with_columns(scf=1.2),
    "so of shape (2, 2, 4, 3)": DENSE | {A: AMPLITUDE.swapaxes(2, 3)},
    "at index [0, 0, 0, 0], an amplitude cannot be negative": DENSE | {A: -AMPLITUDE},
    "scf: this array is not known": DENSE | {A: AMPLITUDE, "scf": [1.2, 1.3]},
    "has the same heading": DENSE | {A: AMPLITUDE, H: [0, 90, 90, 270]},
    "a complex response stands alone": DENSE | {A: COMPLEX, P: PHASE},
}


@pytest.mark.parametrize("said", REFUSED)
def test_what_is_refused(said, tmp_path):
    assert said in message(read, tmp_path, REFUSED[said])


@pytest.mark.parametrize(("load", "unit"), [("Heave", "m/m"), ("motion5", "deg/m")])
def test_a_motion_is_no_load(load, unit, tmp_path):
    LONG.filter(detail="A").drop("detail").rename({A: f"amplitude [{unit}]"}).write_csv(tmp_path / "r.csv")
    text = CONVENTIONS + f"loads: [{{id: {load}, file: r.csv}}]\nstress_factors: f.csv"
    assert "is a motion of the ship" in message(responses, tmp_path, text)


def test_a_column_of_phases_may_be_left_empty_but_not_in_part(tmp_path, monkeypatch):
    assert_is(read(tmp_path, LONG.with_columns(pl.lit(None).alias(P))), AMPLITUDE)
    partly = LONG.with_columns(pl.when(pl.col("detail") == "B").then(pl.col(P)).alias(P))
    assert "line 2: phase: the cell is empty" in message(read, tmp_path, partly)
    monkeypatch.setattr(formats, "ROWS_AT_ONCE", 24)
    partly.write_parquet(tmp_path / "r.parquet")
    assert "line 25: phase: the first rows have no" in message(responses, tmp_path, CONVENTIONS + "file: r.parquet")


def test_the_brackets_of_an_id_hold_no_unit(tmp_path):
    wide = pivoted("detail", "{}").rename({"A": "HS1 (P)", "B": "HS1 (S)"})
    assert_is(read(tmp_path, wide, CONVENTIONS + "unit: MPa/m", details=["HS1 (P)", "HS1 (S)"]), AMPLITUDE)


def test_a_corner_cell_may_name_the_headings_too(tmp_path):
    wide = pivoted(H, "{}").rename({W: "frequency [rad/s] \\ heading [deg]"})
    assert_is(read(tmp_path, wide, CONVENTIONS + "unit: MPa/m"), AMPLITUDE)
