"""What would make each detail pass, and how much a passing one has to spare.

The header of an edition gives, under `advice`: `stress`, the names whose values multiply a detail's whole stress;
`curve`, the name of its S-N class; `classes`, the table that ranks the classes, if several have a column `rank`;
`best_curve`, the name of the best class that the detail could be given (without it, no class is advised that
would go to review); and `details`, how many details to solve for,
where the calculation is a long one. With `when`, the name of a yes-or-no value of the ship, there is advice only where
that holds. `without` names requirements that move with the stress but are on the analysis rather than the structure, so
are not to be met by changing it.
"""

from typing import Any

import numpy as np

from hullrule.assess.advice.limit_search import Floats, TrialResult, greatest_passing
from hullrule.assess.advice.scantlings import scantling_advice
from hullrule.assess.advice.trials import Trials
from hullrule.assess.claims import claim_findings, explain_claims
from hullrule.assess.judging import Judged
from hullrule.record.advice import Advice, DetailAdvice
from hullrule.record.arrays import rounded
from hullrule.rules.advice_roles import names_in_role
from hullrule.rules.edition import Check, Edition, Table
from hullrule.rules.scopes import Index
from hullrule.rules.spec import Status

MOST_SOLVED = 500
MOST_PASSING_SOLVED = 20
_DOUBTED: tuple[Status, ...] = ("review", "declared")


def advise(judged: Judged) -> Advice | None:
    """Return the advice on the details and the explanations of claims, or None if there is neither."""
    claims = claim_findings(judged)
    is_in_scantlings = names_in_role(judged.assessment.edition, "inertia")
    fields = scantling_advice(judged) if is_in_scantlings else _solved(Trials(judged))
    if claims:
        fields |= {
            "claim_rules": [findings.check.name for findings in claims],
            "claims": explain_claims(judged, claims),
        }
    return Advice(**fields) if fields else None


def _solved(trials: Trials) -> dict[str, Any]:
    """Solve for the stress and the S-N class of the worst details, and return those fields of `Advice`."""
    stresses = names_in_role(trials.edition, "stress")
    applies = all(
        trials.judged.evaluation.value(name).is_true().all() for name in names_in_role(trials.edition, "when")
    )
    if not applies or not (checks := trials.depending_on(stresses, "fail")):
        return {}
    as_submitted = trials.result(checks, np.arange(trials.size))
    worst_first = np.argsort(-np.nan_to_num(rounded(as_submitted.utilisation), nan=-1.0), kind="stable")
    failing = worst_first[as_submitted.fails[worst_first]]
    passing = worst_first[(as_submitted.passes & ~np.isnan(as_submitted.utilisation))[worst_first]]
    most_solved = int(trials.edition.header.advice.get("details", MOST_SOLVED))
    details = np.append(failing, passing[:MOST_PASSING_SOLVED])[:most_solved]
    failing_solved = failing[: len(details)]

    def trial(places: Index, factors: Floats) -> TrialResult:
        return trials.result(checks, details[places], trials.with_stress(stresses, details[places], factors))

    scales, limiting = greatest_passing(trials.result(checks, details), trial)
    curves = _better_curves(trials, checks, failing_solved)
    ids = trials.population.ids["detail"]
    solved = [
        DetailAdvice(
            detail=str(ids[row]),
            row=row,
            fails=bool(as_submitted.fails[row]),
            stress_scale=None if np.isnan(scale) else scale,
            limited_by=checks[number].name if number >= 0 else None,
            **curves.get(row, {}),
        )
        for row, scale, number in zip(details.tolist(), scales.tolist(), limiting.tolist(), strict=True)
    ]
    unsolved = len(failing) - len(failing_solved)
    return {"requirements": [check.name for check in checks], "details": solved, "failing_unsolved": unsolved}


def _better_curves(trials: Trials, on_stress: list[Check], details: Index) -> dict[int, dict[str, Any]]:
    """Find the least S-N class that passes for each detail. Classes are tried in turn, since curves may cross."""
    names = names_in_role(trials.edition, "curve")
    if not names or not len(details) or not (classes := _classes(trials.edition)):
        return {}
    checks = list({check.name: check for check in [*on_stress, *trials.depending_on(names, "fail")]}.values())
    reviewed = trials.depending_on(names, "review")
    claims = {findings.check.name for findings in claim_findings(trials.judged)}
    used = _classes_used(trials, names[0], details)
    bounds = names_in_role(trials.edition, "best_curve")
    best = {
        row: best_class
        for name in bounds
        for row, best_class in _classes_used(trials, name, details).items()
        if best_class in classes
    }
    waiting = {
        row: classes[classes.index(best.get(row, classes[0])) : classes.index(used_class)]
        for row, used_class in used.items()
        if used_class in classes
    }
    curves: dict[int, dict[str, Any]] = {row: {"curve_used": used[row]} for row, better in waiting.items() if better}
    while waiting := {row: better for row, better in waiting.items() if better and "curve" not in curves[row]}:
        rows, tried = np.array(list(waiting)), [better.pop() for better in waiting.values()]
        varied = trials.with_curve(names[0], rows, tried)
        if not (passes := trials.result(checks, rows, varied).passes).any():
            continue
        opened = {
            check.name: trials.any_of(
                check, trials.judge(check, varied).has(*_DOUBTED) & ~trials.judged.findings[check.name].has(*_DOUBTED)
            )
            for check in reviewed
            if check.name not in claims
        }
        for place in np.flatnonzero(passes).tolist():
            row = int(rows[place])
            opens = [name for name in opened if opened[name][row]]
            # Where the edition names no best class, a doubt is the only sign that the joint cannot have this one.
            if opens and row not in best:
                waiting[row], curves[row] = [], {}
            else:
                curves[row] |= {"curve": tried[place], "curve_opens": opens}
    return curves


def _classes_used(trials: Trials, name: str, details: Index) -> dict[int, str]:
    """Return the S-N class of each of the details that has the same class in all its rows."""
    scope = trials.edition.definitions[name].scope
    owners = trials.population.rows(scope, ("detail",))
    column = trials.judged.evaluation.value(name).spread(len(owners))
    used: dict[int, set[str]] = {}
    for row in np.flatnonzero(np.isin(owners, details) & ~column.gaps.mask).tolist():
        used.setdefault(int(owners[row]), set()).add(str(column.data[row]))
    return {row: classes.pop() for row, classes in used.items() if len(classes) == 1}


def _classes(edition: Edition) -> list[str]:
    """Return the edition's S-N classes, from the best to the worst."""
    named = edition.header.advice.get("classes")
    for table in edition.definitions.values():
        if isinstance(table, Table) and "rank" in table.spec.columns and named in (None, table.name):
            keys = table.columns[next(iter(table.spec.keys))]
            return list(dict.fromkeys(keys[np.argsort(table.columns["rank"], kind="stable")].tolist()))
    return []
