"""The catalogue as the database holds it. `aspects.store` reads and writes these rows."""

from django.db import models


class Entry(models.Model):
    """One sign. A row is never deleted, since learners' histories point to it."""

    id = models.SlugField(primary_key=True, max_length=100)
    position = models.PositiveIntegerField()
    retired = models.BooleanField(default=False)  # no longer in the data files
    data = models.JSONField()  # aspects.catalogue.signs.Sign

    class Meta:
        ordering = ["position"]

    def __str__(self) -> str:
        return self.id


class Edition(models.Model):
    """The one row that holds the rest of the catalogue, and a digest of the whole."""

    digest = models.CharField(max_length=64)
    frame = models.JSONField()  # aspects.catalogue.catalogue.Frame

    def __str__(self) -> str:
        return self.digest
