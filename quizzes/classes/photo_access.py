"""Who may see a question's photo, and when nothing needs it any more."""

from typing import Any

from django.db.models import Q

from quizzes.classes import registry
from quizzes.classes.access import classes_taught
from quizzes.classes.models import OWN_KIND, OwnQuestion, Photo
from quizzes.practice.models import Asked


def may_see(user: Any, digest: str) -> bool:
    """Return whether some page would show this user a question with this photo."""
    studied = Q(study_sets__classroom__in=user.memberships.values("classroom"))
    taught = Q(study_sets__classroom__in=classes_taught(user))
    questions = OwnQuestion.objects.filter(Q(author=user) | studied | taught, photo=digest)
    practised = Asked.objects.filter(
        round__learner__user=user, chapter=OWN_KIND, content__photo__digest=digest
    )
    return (
        questions.exists()
        or any(check(user, digest) for check in registry.PHOTO_CHECKS)
        or practised.exists()
    )


def sweep_photos() -> None:
    """Delete the photos that no question, exam or paper has. Call it after a deletion."""
    attached = OwnQuestion.objects.filter(photo__isnull=False).values("photo")
    loose = Photo.objects.exclude(pk__in=attached)
    unused = set(loose.values_list("pk", flat=True))
    for holder in registry.PHOTO_HOLDERS:
        unused -= holder(unused) if unused else set()
    for digest in unused:
        loose.filter(pk=digest).only("pk").delete()
