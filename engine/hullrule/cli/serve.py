"""hullrule serve, worker and backup"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from cyclopts import Parameter

from hullrule.cli.options import Switch
from hullrule.problems import Location, quoted, refuse

if TYPE_CHECKING:
    from hullrule.web.options import Options

Database = Annotated[str, Parameter(env_var="HULLRULE_DATABASE", show_default=False)]


def _open(options: "Options", *, create: bool) -> None:
    try:
        from hullrule.web.running import open_office

        open_office(options, create=create)
    except ModuleNotFoundError as error:
        fix = "Install hullrule with its extra: pip install '.[web]'"
        raise refuse(Location("hullrule"), "", f"the server needs {error.name}", fix) from None


def _say(text: str) -> None:
    print(text, flush=True)


def serve(
    *,
    data: Path,
    port: int = 8000,
    host: str = "127.0.0.1",
    url: str = "",
    database: Database = "",
    workers: int = 2,
    upload_limit: int = 512,
    time_limit: int = 1800,
    memory_limit: int = 4096,
    examples: Switch = False,
    check: Switch = False,
    password_link: str | None = None,
) -> int:
    """Run the plan-approval office for browsers, with its database, its files and its workers.

    Parameters
    ----------
    data
        The folder that holds the office. It is made if it does not exist.
    port
        The port to listen on. With 0, a free one is chosen.
    host
        The address to listen on.
    url
        The address that users open, where a proxy stands in front, such as https://approval.example.org.
    database
        A PostgreSQL URL. Without one, SQLite in the data folder.
    workers
        How many jobs run at once.
    upload_limit
        The largest upload, in MiB. A zip file may unpack to four times this.
    time_limit
        The seconds that one job may take.
    memory_limit
        The memory that one job may use, in MiB.
    examples
        Fill a new office with example accounts and ships.
    check
        Run Django's checks for deployment on this set-up, and stop. Exits 1 if any warns.
    password_link
        Print a link at which this account's password can be set, and stop.
    """
    from hullrule.web.options import Options

    options = Options(str(data), database, host, port, url, upload_limit, time_limit, memory_limit)
    _open(options, create=password_link is None)
    from hullrule.web import running
    from hullrule.web.views.accounts import first_administrator_link

    if check:
        return _check_deployment()
    if password_link is not None:
        return _print_password_link(password_link, url.rstrip("/") or f"http://{host}:{port}")

    def on_listening(site: str) -> None:
        if examples:
            _add_examples()
        if link := first_administrator_link():
            _say(f"Make the first administrator at {site}{link}")
        _say(f"The office is open at {site}/ (Ctrl+C stops it)")

    running.serve(options, workers, on_listening)
    return 0


def _add_examples() -> None:
    from hullrule.web.examples import add_example_accounts, add_example_ships

    if password := add_example_accounts():
        _say("Sign in as designer, designer2, reviewer, approver, auditor or administrator.")
        _say(f"Their password is shown only this once: {password}")
        _say("The example ships appear over the next minute or two.")
        add_example_ships()


def _check_deployment() -> int:
    from django.core.management import call_command
    from django.core.management.base import SystemCheckError

    try:
        call_command("check", deploy=True, fail_level="WARNING")
    except SystemCheckError as error:
        _say(str(error))
        return 1
    return 0


def _print_password_link(username: str, site: str) -> int:
    from hullrule.web.models import Account
    from hullrule.web.views.accounts import password_link

    if (account := Account.objects.filter(username=username).first()) is None:
        raise refuse(Location("`password_link`"), "", f"there is no account {quoted(username)}")
    _say(site + password_link(account))
    return 0


def worker(
    *, data: Path, database: Database = "", upload_limit: int = 512, time_limit: int = 1800, memory_limit: int = 4096
) -> int:
    """Run one more worker for an office that `hullrule serve` has started.

    Parameters
    ----------
    data
        The server's data folder.
    database
        The server's PostgreSQL URL, if it has one.
    upload_limit
        The server's largest upload, in MiB.
    time_limit
        The seconds that one job may take.
    memory_limit
        The memory that one job may use, in MiB.
    """
    from hullrule.web.options import Options

    options = Options(str(data), database, upload_limit=upload_limit, time_limit=time_limit, memory_limit=memory_limit)
    _open(options, create=False)
    from hullrule.web.running import work

    _say("The worker is waiting for jobs (Ctrl+C stops it)")
    work()
    return 0


def backup(*, data: Path, out: Path, database: Database = "") -> int:
    """Copy an office, also while it runs.

    Parameters
    ----------
    data
        The server's data folder.
    out
        A new folder for the copy.
    database
        The server's PostgreSQL URL, if it has one.
    """
    from hullrule.web.options import Options

    _open(Options(str(data), database), create=False)
    from hullrule.web.backup import back_up

    back_up(out)
    _say(f"The office is copied to {out}.")
    return 0
