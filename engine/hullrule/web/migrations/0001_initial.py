import uuid

import django.core.validators
import django.db.models.deletion
import django.db.models.functions.text
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Account",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("password", models.CharField(max_length=128, verbose_name="password")),
                ("last_login", models.DateTimeField(blank=True, null=True, verbose_name="last login")),
                (
                    "username",
                    models.CharField(
                        max_length=60,
                        unique=True,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[a-z0-9][a-z0-9.@_-]*\\Z", "Use the letters a to z, digits, and . @ _ - only."
                            )
                        ],
                        verbose_name="user name",
                    ),
                ),
                ("full_name", models.CharField(max_length=120)),
                ("roles", models.JSONField(default=list)),
                ("is_active", models.BooleanField(default=True, verbose_name="may sign in")),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Chain",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, primary_key=True, serialize=False)),
                ("length", models.PositiveIntegerField(default=0)),
                ("sha256", models.CharField(default="", max_length=64)),
            ],
        ),
        migrations.CreateModel(
            name="Receipt",
            fields=[
                ("id", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("location", models.TextField()),
            ],
        ),
        migrations.CreateModel(
            name="Upload",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, primary_key=True, serialize=False)),
                ("name", models.CharField(max_length=255)),
                ("size", models.BigIntegerField()),
                ("received", models.DateTimeField(default=django.utils.timezone.now)),
                ("entry", models.PositiveIntegerField(null=True)),
                (
                    "account",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, to=settings.AUTH_USER_MODEL),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Job",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, primary_key=True, serialize=False)),
                ("kind", models.CharField(max_length=20)),
                ("arguments", models.JSONField(default=dict)),
                ("created", models.DateTimeField(default=django.utils.timezone.now)),
                ("state", models.CharField(db_index=True, default="waiting", max_length=10)),
                ("task", models.CharField(default="", max_length=64)),
                ("attempts", models.PositiveIntegerField(default=0)),
                ("alive", models.DateTimeField(default=django.utils.timezone.now)),
                ("progress", models.TextField(default="")),
                ("result", models.JSONField(default=dict)),
                ("problems", models.JSONField(default=list)),
                (
                    "account",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, to=settings.AUTH_USER_MODEL),
                ),
                ("upload", models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, to="web.upload")),
            ],
            options={
                "ordering": ["created"],
            },
        ),
        migrations.CreateModel(
            name="Yard",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=120)),
                ("chain", models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, to="web.chain")),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.AddField(
            model_name="upload",
            name="yard",
            field=models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, to="web.yard"),
        ),
        migrations.AddField(
            model_name="account",
            name="yard",
            field=models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, to="web.yard"),
        ),
        migrations.CreateModel(
            name="StoredEntry",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.PositiveIntegerField()),
                ("time", models.TextField()),
                ("user", models.TextField()),
                ("kind", models.TextField()),
                ("ship", models.TextField()),
                ("body", models.TextField()),
                ("previous", models.TextField()),
                ("sha256", models.TextField()),
                ("chain", models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, to="web.chain")),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("chain", "number"), name="one_entry_of_a_number")],
            },
        ),
        migrations.AddConstraint(
            model_name="yard",
            constraint=models.UniqueConstraint(
                django.db.models.functions.text.Lower("name"),
                name="one_yard_of_a_name",
                violation_error_message="A yard has this name already.",
            ),
        ),
    ]
