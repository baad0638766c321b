"""The session store, and what the stored sessions tell about the secret key and about guests."""

from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.contrib.auth import BACKEND_SESSION_KEY
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.core import signing
from django.utils import timezone

STORED_BACKEND = "sigtrainer.identity.PasswordBackend"  # a label: no such module exists
# Some browsers bring their cookies back on a restart, so the server too ends a short sign-in.
MAX_IDLE = timedelta(hours=12)
RENEWED_EVERY = timedelta(hours=1)


class SessionStore(db.SessionStore):  # the class's name is part of each session's signature
    """Django's store, which keeps the password backend under the name that 0.1.0 gave it.

    Django signs out a session that names an unknown backend. A migration would miss the sessions
    of an older server that still shares the database, and that server could not read ours.
    """

    def _validate_session_key(self, key: str | None) -> bool:
        # PostgreSQL raises an error for a NUL, which anybody can put in a cookie.
        return bool(key and len(key) >= 8 and key.isalnum())

    def load(self) -> dict[str, Any]:
        """A short sign-in that is in use gets more time, so it never ends in mid-exam."""
        stored = self._get_session_from_db()  # type: ignore[attr-defined]
        if stored is None:
            return {}
        content = self.decode(stored.session_data)
        renewed = timezone.now() + MAX_IDLE
        if _is_short(content) and stored.expire_date < renewed - RENEWED_EVERY:
            Session.objects.filter(pk=stored.pk).update(expire_date=renewed)
        return content

    def get_session_cookie_age(self) -> int:
        if _is_short(dict(self.items())):
            return int(MAX_IDLE.total_seconds())
        return super().get_session_cookie_age()

    def encode(self, session_dict: dict[str, Any]) -> str:
        return super().encode(_renamed(session_dict, settings.PASSWORD_BACKEND, STORED_BACKEND))

    def decode(self, session_data: bytes | str) -> dict[str, Any]:
        return _renamed(super().decode(session_data), STORED_BACKEND, settings.PASSWORD_BACKEND)


def _is_short(session: dict[str, Any]) -> bool:
    """Return whether it ends with the browser."""
    return session.get("_session_expiry") == 0


def _renamed(session: dict[str, Any], backend: str, name: str) -> dict[str, Any]:
    if session.get(BACKEND_SESSION_KEY) == backend:
        return session | {BACKEND_SESSION_KEY: name}
    return session


class _Unchecked(signing.Signer):
    def unsign(self, signed_value: str) -> str:
        return signed_value.partition(self.sep)[0]


def contents() -> Iterator[tuple[Session, dict[str, Any]]]:
    """Whatever key signed them: tidying with the wrong key must not take guests for gone."""
    for session in Session.objects.iterator():
        yield session, _Unchecked().unsign_object(session.session_data)


def signed_with_another_key() -> bool:
    newest = Session.objects.filter(expire_date__gt=timezone.now()).order_by("expire_date").last()
    if newest:
        try:
            signing.loads(newest.session_data, salt=SessionStore().key_salt)
        except signing.BadSignature:
            return True
    return False
