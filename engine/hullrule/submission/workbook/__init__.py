"""A whole submission as one workbook. It becomes the Tree that YAML would give, and its tables stay sheets."""

from hullrule.submission.workbook.cells import holds_numbers
from hullrule.submission.workbook.outline import WorkbookOutline, read_outline

__all__ = ["WorkbookOutline", "holds_numbers", "read_outline"]
