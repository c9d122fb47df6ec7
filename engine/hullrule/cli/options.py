"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

LEDGER_VARIABLE = "HULLRULE_LEDGER"

Ledger = Annotated[Path, Parameter(env_var=LEDGER_VARIABLE)]
OptionalLedger = Annotated[Path | None, Parameter(env_var=LEDGER_VARIABLE)]
Roots = Annotated[list[Path] | None, Parameter(negative=())]
Switch = Annotated[bool, Parameter(negative=())]
