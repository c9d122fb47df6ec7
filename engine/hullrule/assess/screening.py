"""The ranking of a submission's finite element model, without a check."""

from dataclasses import dataclass

from hullrule.calculators.finite_elements.screening import Ranking, Screened
from hullrule.problems import Location, quoted, refuse, suggestion
from hullrule.rules.edition import Calculation
from hullrule.rules.wording import explain_gap
from hullrule.submission.finite_elements.model import Model
from hullrule.submission.model import Assessment, Submission


@dataclass(frozen=True)
class ScreenedModel:
    assessment: Assessment
    model: Model
    ranking: Ranking


def screen_model(submission: Submission, name: str | None) -> ScreenedModel:
    """Rank the elements of the named assessment's model, or of the only model, by its edition's own screening."""
    offered = {
        assessment.name: (assessment, definition)
        for assessment in submission.assessments
        for definition in assessment.edition.definitions.values()
        if isinstance(definition, Calculation) and definition.calculator.name == "model_screening"
    }
    where = Location(submission.file)
    if not offered:
        raise refuse(
            where, "assessments", "no assessment has finite element results", "Give them under 'finite_elements'"
        )
    if name is None and len(offered) > 1:
        raise refuse(where, "`assessment`", f"several have a model: {', '.join(offered)}", "Name one of them")
    if name is not None and name not in offered:
        cause = f"{quoted(name)} is not an assessment with finite element results"
        raise refuse(where, "`assessment`", cause, suggestion(name, offered))
    assessment, calculation = offered[name or next(iter(offered))]
    evaluation = assessment.evaluation()
    answers, field = evaluation.answers(calculation.name), f"assessments.{assessment.name}"
    if not isinstance(answers.outcome, Screened) or answers.outcome.ranking is None:
        gaps = answers.columns["elements"].gaps
        cause = explain_gap(gaps.palette[gaps.codes[0]], assessment.edition)
        raise refuse(assessment.where, field, f"the model cannot be screened. {cause}")
    if not len((ranking := answers.outcome.ranking).elements):
        cause = f"no element can be screened: {ranking.left_out_in_words()}"
        raise refuse(assessment.where, field, cause, "Give results of supported shell elements, in every load case")
    return ScreenedModel(assessment, evaluation.evaluate(calculation.arguments["model"], ()).data[0], ranking)
