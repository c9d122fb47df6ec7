"""The files of time series as calculators take them, and a reading of them that calculates nothing."""

from collections.abc import Sequence

from hullrule.files import Folder
from hullrule.phrases import some_of
from hullrule.problems import Problems
from hullrule.progress import tracked
from hullrule.rules.calculator import Outcome, Rows, takes_input
from hullrule.submission.time_series.layout import Columns, LoadFactors
from hullrule.submission.time_series.reading import SeriesReader

SERIES_FILES = {
    "folder": takes_input("folder", title="The submission's folder, which holds the files"),
    "columns": takes_input(
        "series_columns", optional=True, title="Which column of a file holds which channel, if the headers do not say"
    ),
    "load_factors": takes_input(
        "load_factors", optional=True, title="Stress per unit load, if the files hold loads and not stresses"
    ),
}


def read_through(
    rows: Rows,
    kind: str,
    files: Sequence[Sequence[str]],
    *,
    with_wave: bool,
    folder: Folder,
    columns: Columns | None,
    load_factors: LoadFactors | None,
    **_: object,
) -> Outcome:
    """Read the files of each subject of `kind` to find their faults. Report the details that no file holds."""
    details, problems = rows.population.ids["detail"].tolist(), Problems()
    reader, conditions = (
        SeriesReader(folder, details, columns, load_factors),
        rows.population.parent_rows[kind]["condition"],
    )
    named = [(str(name), int(conditions[run])) for run, run_files in enumerate(files) for name in run_files if name]
    lacking = set(range(len(details)) if named else ())
    for name, condition in tracked(named, "Reading time series") if named else ():
        with problems.gather():
            series = reader.read(name, condition)
            lacking &= set(series.absent)
            for detail in (place for place in range(len(details)) if place not in series.absent):
                with problems.gather():
                    series.stress(detail)
            if with_wave:
                series.wave()
    problems.raise_any()
    names = [details[place] for place in sorted(lacking)]
    return Outcome({}, {0: f"a time series for {some_of(names)}"} if names else {})
