"""How an office is set up. The options pass to Django's settings, and to worker processes, through the environment."""

import os
import secrets
from dataclasses import asdict, dataclass
from pathlib import Path
from urllib.parse import urlsplit

import orjson

from hullrule.problems import Location, Problems
from hullrule.storage.disk import locked, replacing

VARIABLE = "HULLRULE_OFFICE"
SECRET_FILE = "secret-key"
DATABASE_FILE = "office.sqlite3"
_LOOPBACK = ("127.0.0.1", "localhost", "::1")


@dataclass(frozen=True)
class Options:
    data: str
    database: str = ""
    """A PostgreSQL URL. Without one, SQLite in `data`."""
    host: str = "127.0.0.1"
    port: int = 8000
    url: str = ""
    """The address that users open, where a proxy stands in front."""
    upload_limit: int = 512
    """MiB."""
    time_limit: int = 1800
    """Seconds for one job."""
    memory_limit: int = 4096
    """MiB for one job."""
    lost_after: float = 30
    """Seconds without a sign of life after which a job is run again."""

    @classmethod
    def from_environment(cls) -> "Options":
        return cls(**orjson.loads(os.environ[VARIABLE]))

    def export(self) -> None:
        os.environ[VARIABLE] = orjson.dumps(asdict(self) | {"data": str(Path(self.data).resolve())}).decode()
        os.environ["DJANGO_SETTINGS_MODULE"] = "hullrule.web.settings"

    def refuse_unusable(self) -> None:
        problems = Problems()
        if self.database and urlsplit(self.database).scheme not in ("postgres", "postgresql"):
            problems.add(Location("`database`"), "", "this is not a PostgreSQL URL", "Begin it with postgresql://")
        parts = urlsplit(self.url)
        if self.url and (parts.scheme not in ("http", "https") or not parts.hostname or parts.path.strip("/")):
            problems.add(
                Location("`url`"), "", "this is not the address of a site", "Write https://approval.example.org"
            )
        if self.host not in _LOOPBACK and not self.url:
            problems.add(Location("`host`"), "", "other machines need the site's address", "Give `url`")
        if not 0 <= self.port < 2**16:
            problems.add(Location("`port`"), "", f"{self.port} is not a port", "Give a number up to 65535")
        for name in ("upload_limit", "time_limit", "memory_limit"):
            if getattr(self, name) < 1:
                problems.add(Location(f"`{name}`"), "", "a limit must be at least 1")
        problems.raise_any()

    @property
    def is_behind_tls(self) -> bool:
        return self.url.startswith("https://")

    def secret_key(self) -> str:
        """Return the key that signs sessions and links. The first call makes it."""
        path = Path(self.data) / SECRET_FILE
        if not path.exists():
            with locked(path.parent):
                if not path.exists():
                    with replacing(path, secrets.token_urlsafe(48).encode()):
                        pass
                    path.chmod(0o600)
        return path.read_text(encoding="ascii").strip()
