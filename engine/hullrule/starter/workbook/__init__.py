"""Submissions written as one workbook."""

from hullrule.starter.workbook.blank import blank_workbook
from hullrule.starter.workbook.converting import as_workbook

__all__ = ["as_workbook", "blank_workbook"]
