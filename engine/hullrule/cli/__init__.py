"""The command line. Commands are thin, and import what they need when they run."""

import contextlib
import gc
import io
import os
import sys
import traceback
from collections.abc import Sequence
from typing import NoReturn

from hullrule.cli.console import with_flags
from hullrule.collector import collect_seldom
from hullrule.problems import InputError

UNUSABLE = 2
BROKEN = 4


def run(arguments: Sequence[str]) -> int:
    """The exit code. Only a verdict gives 1 or 3, so that no other failure can be taken for one."""
    try:
        from cyclopts import CycloptsError

        from hullrule.cli.app import app

        try:
            return int(app(list(arguments), exit_on_error=False, print_error=False, result_action="return_value") or 0)
        except CycloptsError as error:
            print(f"hullrule: {error}\nSee 'hullrule --help'.", file=sys.stderr)
            if any(argument.startswith("--out") for argument in arguments):
                print("Nothing was written. Whatever --out holds is from an earlier run.", file=sys.stderr)
            return UNUSABLE
    except InputError as error:
        print(with_flags("\n".join([str(error), *getattr(error, "__notes__", ())])), file=sys.stderr)
        return UNUSABLE
    except BrokenPipeError:
        pass  # Whoever was reading, such as `head`, has had enough.
    except (OSError, ImportError, MemoryError) as error:
        cause = with_flags(str(error) or type(error).__name__)
        print(f"hullrule could not finish, and this is not a verdict: {cause}", file=sys.stderr)
    except KeyboardInterrupt:
        print("hullrule was interrupted, and this is not a verdict.", file=sys.stderr)
    except BaseException as error:
        if isinstance(error, SystemExit) and not error.code:
            return 0
        traceback.print_exc()
        print("hullrule stopped on a fault of its own, and this is not a verdict. Please report it.", file=sys.stderr)
    return BROKEN


def main() -> NoReturn:
    collect_seldom()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    code = run(sys.argv[1:])
    try:
        sys.stdout.flush()
    except OSError:
        # Python would flush again as it exits, and end with a code of its own.
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        code = BROKEN
    gc.freeze()  # Spares the search for garbage as Python exits.
    sys.exit(code)
