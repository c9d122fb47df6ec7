"""Starting an office: its database, its server and its workers."""

import logging
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Event, Thread

import django
from django.core.management import call_command
from django.db import DatabaseError, close_old_connections

from hullrule.files.limits import MIB
from hullrule.problems import Location, refuse
from hullrule.storage.disk import locked
from hullrule.web.children import end_with_parent
from hullrule.web.options import DATABASE_FILE, SECRET_FILE, Options

_THREADS = 16
_log = logging.getLogger(__name__)


def open_office(options: Options, *, create: bool = True) -> None:
    """Set Django up. With `create`, make the data folder and the tables, or bring them up to date."""
    options.refuse_unusable()
    data = Path(options.data)
    if not create and not (data / (SECRET_FILE if options.database else DATABASE_FILE)).exists():
        fix = "Give the `data` and the `database` that the server was started with"
        raise refuse(Location(options.data), "`data`", "no office is kept here", fix)
    if data.is_file():
        raise refuse(Location(options.data), "`data`", "this is a file", "Name a folder")
    data.mkdir(mode=0o700, parents=True, exist_ok=True)
    options.export()
    django.setup()
    if create:
        try:
            with locked(data / "locks"):
                call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
                call_command("clearsessions")
        except DatabaseError as error:
            raise refuse(Location("`database`"), "", f"it cannot be used: {' '.join(str(error).split())}") from None


def serve(options: Options, workers: int, on_listening: Callable[[str], None]) -> None:
    """Serve until the process is told to end. `on_listening` is given the site's address."""
    from django.core.wsgi import get_wsgi_application
    from django.template.loader import get_template
    from django.urls import get_resolver
    from waitress import create_server

    # The first visitors should not wait for the imports and the templates.
    get_resolver().url_patterns  # noqa: B018
    for template in Path(__file__).with_name("templates").glob("*.html"):
        get_template(template.name)
    proxy = {
        "trusted_proxy": options.host if options.host in ("127.0.0.1", "::1") else "*",
        "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
    }
    try:
        server = create_server(
            get_wsgi_application(),
            host="127.0.0.1" if options.host == "localhost" else options.host,
            port=options.port,
            threads=_THREADS,
            connection_limit=500,
            ident="hullrule",
            # A little over, so that a file just beyond the limit gets our own page.
            max_request_body_size=(options.upload_limit + 16) * MIB,
            **(proxy if options.is_behind_tls else {}),
        )
    except (OSError, ValueError) as error:
        cause = f"cannot listen on {options.host}, port {options.port}: {error}"
        raise refuse(Location("`port`"), "", cause, "Choose another") from None
    # Each query waits for its turn in the interpreter, so short turns keep a slow page from holding up the quick ones.
    sys.setswitchinterval(0.001)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with _workers(workers):
        host = f"[{options.host}]" if ":" in options.host else options.host
        on_listening(options.url.rstrip("/") or f"http://{host}:{server.effective_port}")
        server.run()


@contextmanager
def _workers(count: int) -> Iterator[None]:
    """Keep this many workers running."""

    def started() -> "subprocess.Popen[bytes]":
        return subprocess.Popen([sys.executable, "-P", "-m", __name__], stdin=subprocess.PIPE)

    def replace_ended() -> None:
        while not stopping.wait(1):
            processes[:] = [process if process.poll() is None else started() for process in processes]

    processes, stopping = [started() for _ in range(count)], Event()
    (watcher := Thread(target=replace_ended, daemon=True)).start()
    try:
        yield
    finally:
        stopping.set()
        watcher.join()
        for process in processes:
            process.kill()
            process.communicate()


def work() -> None:
    """Take jobs from the queue, one at a time, until the process is told to end."""
    Thread(target=_recover_for_ever, daemon=True).start()
    call_command("db_worker", interval=0.25, startup_delay=False, reload=False, verbosity=0, skip_checks=True)


def _recover_for_ever() -> None:
    from hullrule.web.jobs.queue import recover_lost_jobs

    while True:
        try:
            close_old_connections()
            recover_lost_jobs()
        except DatabaseError:
            _log.exception("Lost jobs could not be looked for")
        time.sleep(Options.from_environment().lost_after / 10)


if __name__ == "__main__":
    end_with_parent()
    django.setup()
    work()
