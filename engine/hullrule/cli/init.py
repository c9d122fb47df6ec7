"""hullrule init"""

from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from hullrule.problems import Location, refuse


def init(
    folder: Path | None = None,
    /,
    *,
    rule: Annotated[list[str] | None, Parameter(negative=())] = None,
    example: Annotated[list[str] | None, Parameter(negative=(), consume_multiple=True)] = None,
    workbook: Annotated[bool, Parameter(negative=())] = False,
    rulebook: Path | None = None,
) -> int:
    """Write a starter submission, or copy an example. No file is ever overwritten.

    Parameters
    ----------
    folder
        Where the files go.
    rule
        A rule to apply for, such as irs-sfa. It may be repeated.
    example
        The example to copy. Without a name, the examples are listed.
    workbook
        Write one Excel workbook, in place of YAML and CSV.
    rulebook
        A folder of further editions.
    """
    from hullrule.assess.pipeline import open_rulebook
    from hullrule.starter.files import blank_files, example_files, offer
    from hullrule.starter.placing import place

    offered = open_rulebook(rulebook)
    call = Location("hullrule init")
    if rule and example is not None:
        raise refuse(call, "", "--rule and --example exclude each other", "Give one of them")
    if folder is None or not (rule or len(example or ()) == 1):
        error = refuse(call, "", "a folder is needed, with --rule or the name of one --example", "")
        error.add_note(offer(offered))
        raise error
    files = example_files(example[0], offered, workbook) if example else blank_files(rule or (), offered, workbook)
    place(files, folder)
    shown = f'"{folder}"' if " " in str(folder) else str(folder)
    added = f' --rulebook "{rulebook}"' if rulebook else ""
    names = list(files) if len(files) < 12 else [*list(files)[:8], f"and {len(files) - 8} more files"]
    print(f"Wrote {', '.join(names)} in {folder}.")
    if example:
        print(f"Next: hullrule check {shown} --out out{added}")
    else:
        print(f"Fill in the ship's name and the tables. To see what else is needed: hullrule validate {shown}{added}")
    return 0
