"""Django's own sessions and passwords, with the two queries that open most requests made cheap."""

from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from quizzes import queries
from sigtrainer.accounts.models import User


class SessionStore(db.SessionStore):  # the class's name is part of each session's signature
    def _get_session_from_db(self) -> Session | None:
        where = "session_key = %s AND expire_date > %s"
        key = self.session_key or ""
        found = queries.first(Session, where, key, timezone.now()) if key.isalnum() else None
        if found is None:
            self._session_key = None
        return found


class PasswordBackend(ModelBackend):
    def get_user(self, user_id: Any) -> User | None:
        user = queries.first(User, "id = %s", user_id)
        return user if user and self.user_can_authenticate(user) else None
