"""A Submission and its editions to a Record."""

from hullrule.assess.pipeline import assess, check, open_rulebook

__all__ = ["assess", "check", "open_rulebook"]
