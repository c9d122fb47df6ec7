"""What the database holds. The state of a case is in its ledger, and nowhere else."""

import uuid
from pathlib import Path
from typing import ClassVar

from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.core.validators import RegexValidator
from django.db import models
from django.db.models.functions import Lower
from django.utils import timezone

DESIGNER, REVIEWER, APPROVER, AUDITOR, ADMINISTRATOR = ROLES = (
    "designer",
    "reviewer",
    "approver",
    "auditor",
    "administrator",
)
SOCIETY = (REVIEWER, APPROVER, AUDITOR)
"""The roles that see every yard's ships, and the reviewers' drafts."""


class Chain(models.Model):
    """The end of one ledger."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    length = models.PositiveIntegerField(default=0)
    sha256 = models.CharField(max_length=64, default="")


class StoredEntry(models.Model):
    chain = models.ForeignKey(Chain, models.PROTECT)
    number = models.PositiveIntegerField()
    time = models.TextField()
    user = models.TextField()
    kind = models.TextField()
    ship = models.TextField()
    body = models.TextField()
    previous = models.TextField()
    sha256 = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["chain", "number"], name="one_entry_of_a_number")]


class Yard(models.Model):
    """A shipyard or design office. It has a ledger of its own, so no submission can name another yard's ship."""

    name = models.CharField(max_length=120)
    chain = models.OneToOneField(Chain, models.PROTECT)
    chain_id: uuid.UUID

    class Meta:
        ordering = ["name"]
        constraints = [
            models.UniqueConstraint(
                Lower("name"), name="one_yard_of_a_name", violation_error_message="A yard has this name already."
            )
        ]

    def __str__(self) -> str:
        return str(self.name)


class Account(AbstractBaseUser):
    """It is never renamed or deleted, since the ledger names it."""

    username = models.CharField(
        "user name",
        max_length=60,
        unique=True,
        validators=[RegexValidator(r"^[a-z0-9][a-z0-9.@_-]*\Z", "Use the letters a to z, digits, and . @ _ - only.")],
    )
    full_name = models.CharField(max_length=120)
    roles = models.JSONField(default=list)
    yard = models.ForeignKey(Yard, models.PROTECT, null=True, blank=True)
    yard_id: int | None
    is_active = models.BooleanField("may sign in", default=True)

    objects: ClassVar[BaseUserManager["Account"]] = BaseUserManager()
    USERNAME_FIELD = "username"

    @property
    def signature(self) -> str:
        """How rulings, letters and statements name this person."""
        return f"{self.full_name} ({self.username})"

    def has_role(self, *roles: str) -> bool:
        return any(role in self.roles for role in roles)

    def designs_for(self, yard_id: int | None) -> bool:
        return self.has_role(DESIGNER) and yard_id is not None and yard_id == self.yard_id


class Upload(models.Model):
    """A designer's submission or, without a yard, an administrator's rulebook."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    yard = models.ForeignKey(Yard, models.PROTECT, null=True)
    yard_id: int | None
    account = models.ForeignKey(Account, models.PROTECT)
    name = models.CharField(max_length=255)
    size = models.BigIntegerField()
    received = models.DateTimeField(default=timezone.now)
    entry = models.PositiveIntegerField(null=True)
    """The number of its check in the yard's ledger, once it is submitted."""

    @property
    def path(self) -> Path:
        return Path(settings.DATA, "uploads", self.id.hex)


class Job(models.Model):
    WAITING, RUNNING, DONE, REFUSED, FAILED = "waiting", "running", "done", "refused", "failed"
    UNFINISHED = (WAITING, RUNNING)

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    kind = models.CharField(max_length=20)
    account = models.ForeignKey(Account, models.PROTECT)
    account_id: int
    upload = models.ForeignKey(Upload, models.PROTECT)
    upload_id: uuid.UUID
    arguments = models.JSONField(default=dict)
    created = models.DateTimeField(default=timezone.now)
    state = models.CharField(max_length=10, default=WAITING, db_index=True)
    task = models.CharField(max_length=64, default="")
    attempts = models.PositiveIntegerField(default=0)
    alive = models.DateTimeField(default=timezone.now)
    progress = models.TextField(default="")
    result = models.JSONField(default=dict)
    problems = models.JSONField(default=list)

    class Meta:
        ordering = ["created"]

    @property
    def folder(self) -> Path:
        """Each attempt writes to its own, so one that was taken for lost cannot spoil the next."""
        return Path(settings.DATA, "jobs", self.id.hex, str(self.attempts))

    @property
    def is_unfinished(self) -> bool:
        return self.state in self.UNFINISHED


class Receipt(models.Model):
    """A form that has acted. It is stored together with the act."""

    id = models.CharField(primary_key=True, max_length=64)
    location = models.TextField()
