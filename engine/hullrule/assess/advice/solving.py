"""What would make each detail pass, and how much a passing one has to spare.

The header of an edition gives, under `advice`: `stress`, the names whose values multiply a detail's whole stress;
`curve`, the name of its S-N class; `classes`, the table that ranks the classes, if several have a column `rank`;
`best_curve`, the name of the best class that the detail could be given; and `details`, how many details to solve for,
where the calculation is a long one. With `when`, the name of a yes-or-no value of the ship, there is advice only where
that holds. `without` names requirements that move with the stress but are on the analysis rather than the structure, so
are not to be met by changing it.
"""

from typing import Any

import numpy as np

from hullrule.assess.advice.limit_search import Floats, Standing, greatest_passing
from hullrule.assess.advice.trials import Trials
from hullrule.assess.claims import claim_findings, explain_claims
from hullrule.assess.judging import Judged
from hullrule.problems import InputError, Location, quoted, refuse
from hullrule.record.advice import Advice, DetailAdvice
from hullrule.record.arrays import rounded
from hullrule.rules.edition import Check, Edition, Table
from hullrule.rules.scopes import Index

MOST_SOLVED = 500
MOST_PASSING_SOLVED = 20


def advise(judged: Judged) -> Advice | None:
    claims = claim_findings(judged)
    stated = _solved(Trials(judged))
    if claims:
        stated |= {"claim_rules": [one.check.name for one in claims], "claims": explain_claims(judged, claims)}
    return Advice(**stated) if stated else None


def _solved(trials: Trials) -> dict[str, Any]:
    stresses = _names(trials.edition, "stress", "number")
    applies = all(trials.judged.evaluation.value(one).is_true().all() for one in _names(trials.edition, "when", "flag"))
    if not applies or not (checks := trials.depending_on(stresses, "fail")):
        return {}
    everyone = trials.standing(checks, np.arange(trials.size))
    worst_first = np.argsort(-np.nan_to_num(rounded(everyone.utilisation), nan=-1.0), kind="stable")
    failing = worst_first[everyone.fails[worst_first]]
    passing = worst_first[(everyone.passes & ~np.isnan(everyone.utilisation))[worst_first]]
    details = np.append(failing, passing[:MOST_PASSING_SOLVED])[: _most_solved(trials.edition)]
    failing_solved = failing[: len(details)]

    def trial(places: Index, factors: Floats) -> Standing:
        return trials.standing(checks, details[places], trials.with_stress(stresses, details[places], factors))

    scales, limiting = greatest_passing(trials.standing(checks, details), trial)
    curves = _better_curves(trials, checks, failing_solved)
    ids = trials.population.ids["detail"]
    solved = [
        DetailAdvice(
            detail=str(ids[row]),
            row=row,
            fails=bool(everyone.fails[row]),
            stress_scale=None if np.isnan(scale) else scale,
            limited_by=checks[number].name if number >= 0 else None,
            **curves.get(row, {}),
        )
        for row, scale, number in zip(details.tolist(), scales.tolist(), limiting.tolist(), strict=True)
    ]
    unsolved = len(failing) - len(failing_solved)
    return {"requirements": [one.name for one in checks], "details": solved, "failing_unsolved": unsolved}


def _better_curves(trials: Trials, on_stress: list[Check], details: Index) -> dict[int, dict[str, Any]]:
    """Each detail steps up one class at a time, as curves of different slopes may cross."""
    names = _names(trials.edition, "curve", "text")
    if not names or not len(details) or not (classes := _classes(trials.edition)):
        return {}
    checks = list({one.name: one for one in [*on_stress, *trials.depending_on(names, "fail")]}.values())
    reviewed = trials.depending_on(names, "review")
    claims = {one.check.name for one in claim_findings(trials.judged)}
    used = _classes_used(trials, names[0], details)
    bounds = _names(trials.edition, "best_curve", "text")
    best = {row: own for name in bounds for row, own in _classes_used(trials, name, details).items() if own in classes}
    waiting = {
        row: classes[classes.index(best.get(row, classes[0])) : classes.index(own)]
        for row, own in used.items()
        if own in classes
    }
    found: dict[int, dict[str, Any]] = {row: {"curve_used": used[row]} for row, better in waiting.items() if better}
    while waiting := {row: better for row, better in waiting.items() if better and "curve" not in found[row]}:
        rows, tried = np.array(list(waiting)), [better.pop() for better in waiting.values()]
        varied = trials.with_curve(names[0], rows, tried)
        if not (passes := trials.standing(checks, rows, varied).passes).any():
            continue
        opened = {
            one.name: trials.any_of(
                one, trials.judge(one, varied).has("review") & ~trials.judged.findings[one.name].has("review")
            )
            for one in reviewed
            if one.name not in claims
        }
        for place in np.flatnonzero(passes).tolist():
            row = int(rows[place])
            found[row] |= {"curve": tried[place], "curve_opens": [name for name in opened if opened[name][row]]}
    return found


def _classes_used(trials: Trials, name: str, details: Index) -> dict[int, str]:
    """Of the details that have one class throughout."""
    scope = trials.edition.definitions[name].scope
    owners = trials.population.rows(scope, ("detail",))
    column = trials.judged.evaluation.value(name).spread(len(owners))
    used: dict[int, set[str]] = {}
    for row in np.flatnonzero(np.isin(owners, details) & ~column.gaps.mask).tolist():
        used.setdefault(int(owners[row]), set()).add(str(column.data[row]))
    return {row: own.pop() for row, own in used.items() if len(own) == 1}


def _classes(edition: Edition) -> list[str]:
    """From the best to the worst."""
    named = edition.header.advice.get("classes")
    for table in edition.definitions.values():
        if isinstance(table, Table) and "rank" in table.spec.columns and named in (None, table.name):
            keys = table.columns[next(iter(table.spec.keys))]
            return list(dict.fromkeys(keys[np.argsort(table.columns["rank"], kind="stable")].tolist()))
    return []


def _names(edition: Edition, role: str, kind: str) -> list[str]:
    names = [name.strip() for name in edition.header.advice.get(role, "").split(",") if name.strip()]
    for name in names:
        found = edition.definitions.get(name)
        owner = "ship" if role == "when" else "detail"
        if found is None or found.type.kind != kind or owner not in (edition.subjects.reach(found.scope) or {"ship"}):
            raise _unusable(edition, role, f"{quoted(name)} is not a {kind} of the {owner}", "Name one that is")
    return names


def _most_solved(edition: Edition) -> int:
    stated = edition.header.advice.get("details", str(MOST_SOLVED))
    if not stated.isdecimal():
        raise _unusable(edition, "details", f"{quoted(stated)} is not a whole number", "Give a count, such as 10")
    return int(stated)


def _unusable(edition: Edition, role: str, cause: str, fix: str) -> InputError:
    return refuse(Location(next(iter(edition.files))), f"edition.advice.{role}", cause, fix)
