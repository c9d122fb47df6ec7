"""A submission's `transfer_functions` to Responses."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullrule.files import Folder, Tree, validate
from hullrule.problems import Location, Problems, quoted, refuse, suggestion
from hullrule.submission.context import Context
from hullrule.submission.responses.assembly import stress_block
from hullrule.submission.responses.conventions import conform, refuse_unstated
from hullrule.submission.responses.formats import read_samples, table_file
from hullrule.submission.responses.load_reading import load_blocks
from hullrule.submission.responses.mirroring import mirrored_stresses
from hullrule.submission.responses.model import Block, Responses
from hullrule.submission.responses.parts import convention_parts, load_parts, size_part
from hullrule.submission.responses.samples import Samples, Sheet
from hullrule.submission.responses.spec import ResponsesSpec
from hullrule.units import parse_unit

STRESS_RESPONSE = "MPa/m"


def read_responses(tree: Tree, field: str, context: Context) -> Responses:
    spec = validate(ResponsesSpec, tree, field)
    if not (spec.file or spec.files or spec.loads):
        fix = "Name it under 'file'; or list several under 'files', or under 'loads' with 'stress_factors'"
        raise refuse(tree.where, field, "no file of transfer functions is named", fix)
    if sum(map(bool, (spec.file, spec.files, spec.loads))) != 1 or bool(spec.loads) != (
        spec.stress_factors is not None
    ):
        cause = "exactly one of 'file', 'files', and 'loads' with 'stress_factors' is needed"
        raise refuse(tree.where, field, cause, "Keep one of them")
    for key in ("sheet", "unit"):
        if not spec.file and (stray := tree.get(key)):
            raise refuse(stray.where, f"{field}.{key}", "this belongs to one file", "Move it beside each 'file'")
    listed = tree.find(["loads" if spec.loads else "files"]).value
    entries = listed if isinstance(listed, list) else [tree]
    files = read_files(entries, tree, field, context, are_loads=bool(spec.loads))
    read = [(entry, samples) for entry, samples, _ in files]
    context.parts += convention_parts(read, tree)
    blocks = load_blocks(files, tree, field, context) if spec.loads else _from_stresses(files, tree, field, context)
    responses = Responses(
        field,
        [blocks.get(condition) for condition in range(len(context.ids["condition"]))],
        tuple(dict.fromkeys(Folder.canonical(entry.find(["file"]).text(field)) for entry in entries)),
        tuple(samples.speed for _, samples, _ in files if samples.speed is not None),
        tuple(samples.water_depth for _, samples, _ in files if samples.water_depth is not None),
        tuple(dict.fromkeys(samples.program for _, samples, _ in files if samples.program)),
    )
    context.parts += load_parts(read) if spec.loads else [size_part(responses, len(context.ids["detail"]))]
    return responses


def read_files(
    entries: list[Tree], tree: Tree, field: str, context: Context, *, are_loads: bool
) -> list[tuple[Tree, Samples, list[Sheet]]]:
    """Read each entry's file, in the engine's conventions. `tree` gives those that an entry leaves out."""
    problems = Problems()
    files: list[tuple[Tree, Samples, list[Sheet]]] = []
    for entry in entries:
        with problems.gather():
            if table := table_file(entry, field, context.folder):
                refuse_unstated(entry, tree, field, table)
        with problems.gather():
            if are_loads:
                samples = read_samples(entry, field, None, lambda table: {}, context)
            else:
                samples = read_samples(
                    entry,
                    field,
                    parse_unit(STRESS_RESPONSE),
                    lambda table: {"detail": context.subject_rows(table, "detail")} if table.has("detail") else {},
                    context,
                )
            sheets = conform(samples, entry, tree, field)
            files.append((entry, samples, list(with_subjects(sheets, entry, field, context, by_detail=not are_loads))))
    problems.raise_any()
    return files


def with_subjects(
    sheets: list[Sheet], entry: Tree, field: str, context: Context, *, by_detail: bool
) -> Iterator[Sheet]:
    """With the condition, and the detail, that the entry names where the file does not."""
    for sheet in sheets:
        condition = _subject("condition", sheet.condition is not None, entry, field, context)
        detail = _subject("detail", "detail" in sheet.labels, entry, field, context) if by_detail else None
        if -1 not in (condition, detail):
            labels = sheet.labels if detail is None else sheet.labels | {"detail": np.full(len(sheet.values), detail)}
            yield replace(sheet, labels=labels, condition=sheet.condition if condition is None else condition)


def _subject(kind: str, in_file: bool, entry: Tree, field: str, context: Context) -> int | None:
    stated, ids = entry.get(kind), context.ids[kind]
    if in_file == (stated is not None):
        cause = f"the {kind} is named {'both here and' if in_file else 'neither here nor'} in the file"
        raise refuse(
            entry.where, f"{field}.{kind}", cause, f"Give it once: as a column, or as '{kind}' beside a listed file"
        )
    if stated is None:
        return None
    name = stated.text(kind)
    if name not in ids and name not in context.elsewhere.get(kind, ()):
        raise refuse(
            stated.where, f"{field}.{kind}", f"{quoted(name)} is not the id of a {kind}", suggestion(name, ids)
        )
    return ids.index(name) if name in ids else -1


def _from_stresses(
    files: list[tuple[Tree, Samples, list[Sheet]]], tree: Tree, field: str, context: Context
) -> dict[int, Block]:
    by_condition: dict[int, list[tuple[Sheet, Location]]] = defaultdict(list)
    for entry, samples, sheets in files:
        for sheet in mirrored_stresses(sheets, entry, tree, samples.where.file, context):
            by_condition[sheet.condition or 0].append((sheet, entry.where))
    return {condition: stress_block(sheets, context.ids["detail"], field) for condition, sheets in by_condition.items()}
