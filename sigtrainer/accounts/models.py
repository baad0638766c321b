"""Users, and the one-time link that creates the first administrator."""

import hashlib
import secrets

from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils.translation import gettext_lazy as _


class User(AbstractUser):
    class Role(models.TextChoices):
        TRAINEE = "trainee", _("Trainee")
        INSTRUCTOR = "instructor", _("Instructor")
        ADMINISTRATOR = "administrator", _("Administrator")

    role = models.CharField(max_length=20, choices=Role, default=Role.TRAINEE)
    # The employer's. Not unique, since one site may serve several companies.
    staff_number = models.CharField(max_length=30, blank=True, default="")
    post = models.CharField(max_length=100, blank=True, default="")

    @property
    def is_instructor(self) -> bool:
        return self.role != self.Role.TRAINEE

    @property
    def is_administrator(self) -> bool:
        return self.role == self.Role.ADMINISTRATOR

    @property
    def display_name(self) -> str:
        return self.get_full_name() or self.username


class SetupLink(models.Model):
    """Only the digest is stored, so a copy of the database opens no door."""

    digest = models.CharField(primary_key=True, max_length=64)

    def __str__(self) -> str:
        return self.digest

    @classmethod
    def issue(cls) -> str | None:
        """A new secret in place of the last, or None if there is an administrator already."""
        cls.objects.all().delete()
        if User.objects.filter(role=User.Role.ADMINISTRATOR).exists():
            return None
        secret = secrets.token_urlsafe(24)
        cls.objects.create(digest=cls.digest_of(secret))
        return secret

    @staticmethod
    def digest_of(secret: str) -> str:
        return hashlib.sha256(secret.encode()).hexdigest()
