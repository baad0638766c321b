"""What all processes share: counts for limits and drawing, and the reference's closure."""

from datetime import datetime, timedelta

from django.db import models, transaction
from django.utils import timezone


class Tally(models.Model):
    key = models.CharField(primary_key=True, max_length=100)  # what is counted, and for whom
    count = models.PositiveIntegerField(default=0)
    until = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.key}: {self.count}"

    @classmethod
    def wait(cls, key: str, most: int) -> timedelta | None:
        """Return how long a full tally lasts, or None if it is not full."""
        now = timezone.now()
        full = cls.objects.filter(key=key, until__gt=now, count__gte=most).first()
        return full.until - now if full else None

    @classmethod
    def admit(cls, key: str, most: int, period: timedelta) -> timedelta | None:
        """Counts one more, or returns how long to wait. A refusal writes nothing."""
        if wait := cls.wait(key, most):
            return wait
        now = timezone.now()
        current = cls.objects.filter(key=key, until__gt=now)
        if current.filter(count__lt=most).update(count=models.F("count") + 1):
            return None
        with transaction.atomic():
            cls.objects.filter(until__lte=now).delete()
            tally, _ = cls.objects.select_for_update().get_or_create(
                key=key, defaults={"until": now + period}
            )
            if tally.count >= most:
                return tally.until - now
            tally.count += 1
            tally.save(update_fields=["count"])
        return None


class Closure(models.Model):
    """The reference is closed for everybody until then. There is one row at most."""

    until = models.DateTimeField()

    def __str__(self) -> str:
        return f"until {self.until}"

    @classmethod
    def current_end(cls) -> datetime | None:
        """Return None if the reference is open."""
        return cls.objects.filter(until__gt=timezone.now()).values_list("until", flat=True).first()
