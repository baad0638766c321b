"""What the stored sessions tell about the secret key and about guests."""

from collections.abc import Iterator
from typing import Any

from django.contrib.sessions.backends.db import SessionStore
from django.contrib.sessions.models import Session
from django.core import signing
from django.utils import timezone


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
