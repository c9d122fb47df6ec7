"""A copy of a running office."""

import os
import shutil
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

from django.conf import settings
from django.db import connection

from hullrule.problems import Location, refuse
from hullrule.storage.disk import refuse_existing
from hullrule.web.models import Job, Upload
from hullrule.web.options import DATABASE_FILE, SECRET_FILE

DUMP_FILE = "office.dump"


def back_up(out: Path) -> None:
    """Copy the office to the new folder `out`, which appears only when it is complete.

    The database goes first. A file is written before the row that names it, and never changes, so none can be missed.
    """
    refuse_existing(out)
    draft = out.with_name(f"{out.name}.incomplete")
    refuse_existing(draft)
    draft.mkdir(mode=0o700, parents=True)
    try:
        _dump_postgresql(draft / DUMP_FILE) if connection.vendor == "postgresql" else _copy_sqlite(draft)
        for path in (settings.DATA / SECRET_FILE, *(upload.path for upload in Upload.objects.all())):
            (copy := draft / path.relative_to(settings.DATA)).parent.mkdir(exist_ok=True)
            shutil.copy2(path, copy)
        for job in Job.objects.filter(state=Job.DONE):
            shutil.copytree(job.folder, draft / job.folder.relative_to(settings.DATA))
        draft.rename(out)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _copy_sqlite(folder: Path) -> None:
    connection.ensure_connection()
    with closing(sqlite3.connect(folder / DATABASE_FILE)) as copy:
        connection.connection.backup(copy)


def _dump_postgresql(path: Path) -> None:
    if (program := shutil.which("pg_dump")) is None:
        raise refuse(Location("`database`"), "", "pg_dump was not found", "Install PostgreSQL's client programs")
    # In the environment, the password does not show in the list of processes.
    names = {"PGDATABASE": "NAME", "PGHOST": "HOST", "PGPORT": "PORT", "PGUSER": "USER", "PGPASSWORD": "PASSWORD"}
    stated = {variable: str(value) for variable, key in names.items() if (value := connection.settings_dict[key])}
    command = [program, "-Fc", "-f", str(path)]
    dumped = subprocess.run(command, env=os.environ | stated, capture_output=True, text=True, check=False)
    if dumped.returncode:
        raise OSError(f"pg_dump failed: {dumped.stderr.strip()}")
