"""One-time sign-in slips, for a new account or a forgotten password.

A batch's codes derive from a key that only the instructor's browser holds. So the page of slips
can be reloaded, although the database has nothing but digests.
"""

import secrets
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.crypto import salted_hmac

from quizzes.classes.codes import ALPHABET, as_typed, grouped
from quizzes.classes.members import member_labels
from quizzes.classes.models import Classroom, Membership, Slip

VALID_DAYS = 14
CODE_LENGTH = 12


@dataclass(frozen=True)
class Printed:
    name: str
    username: str
    code: str
    expires: datetime


def eligible() -> QuerySet[Membership]:
    """A slip opens the account, so nobody who has, or had, a class or questions gets one."""
    return Membership.objects.filter(
        user__role="trainee",
        user__is_active=True,
        user__classes_taught=None,
        user__classes_shared=None,
        user__own_questions=None,
    )


@transaction.atomic
def issue(
    classroom: Classroom, user_ids: Iterable[int | None], issuer_id: int | None = None
) -> str:
    """New slips in place of these members' last ones. Gives the key that `printed` takes."""
    key, wanted = secrets.token_hex(16), set(user_ids)
    members = eligible().filter(classroom=classroom).values_list("pk", "user", "user__password")
    expires = timezone.now() + timedelta(days=VALID_DAYS)
    Slip.objects.bulk_create(
        (
            Slip(
                member_id=member,
                digest=_digest(_code(key, member)),
                password_mark=_digest(password),
                expires=expires,
                issued_by_id=issuer_id,
            )
            for member, user, password in members
            if user in wanted
        ),
        update_conflicts=True,
        unique_fields=["member"],
        update_fields=["digest", "password_mark", "expires", "issued_by"],
    )
    return key


def printed(classroom: Classroom, key: str) -> list[Printed]:
    """The slips of a batch that still work, in the roster's order."""
    found = []
    names = member_labels(classroom)
    for slip in _live().filter(member__classroom=classroom).order_by("member_id"):
        code, user = _code(key, slip.member_id), slip.member.user
        if slip.digest == _digest(code) and _unspent(slip):
            found.append(Printed(names[user.pk], user.username, grouped(code), slip.expires))
    return found


def holder(typed: str) -> Membership | None:
    """Whose working slip this is. Call it in a transaction: it locks the slip."""
    found = _live().select_for_update(of=["self"]).filter(digest=_digest(as_typed(typed))).first()
    return found.member if found and _unspent(found) else None


def _live() -> QuerySet[Slip]:
    # Eligibility is checked again, since the trainee may have become an instructor meanwhile.
    slips = Slip.objects.filter(expires__gt=timezone.now(), member__in=eligible())
    slips = slips.exclude(issued_by=None, member__classroom__instructor__role="trainee")
    return slips.exclude(issued_by__role="trainee").select_related("member__user")


def _unspent(slip: Slip) -> bool:
    return slip.password_mark == _digest(slip.member.user.password)


def _code(key: str, member_id: int) -> str:
    mixed = salted_hmac("slip-code", f"{key}/{member_id}", algorithm="sha256").digest()
    number, base = int.from_bytes(mixed), len(ALPHABET)
    return "".join(ALPHABET[number // base**place % base] for place in range(CODE_LENGTH))


def _digest(secret: str) -> str:
    return salted_hmac("slip", secret, algorithm="sha256").hexdigest()
