import uuid

from django.db import models


class Tag(models.Model):  # noqa: DJ008
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)


class Sample(models.Model):  # noqa: DJ008
    text = models.CharField(max_length=40, default="")
    loud = models.CharField(max_length=40, default="")
    created = models.DateTimeField(auto_now_add=True)
    touched = models.DateTimeField(auto_now=True)
    day = models.DateField(null=True)
    time = models.TimeField(null=True)
    span = models.DurationField(null=True)
    money = models.DecimalField(max_digits=12, decimal_places=4, null=True)
    real = models.FloatField(null=True)
    large = models.BigIntegerField(null=True)
    flag = models.BooleanField(null=True)
    blob = models.BinaryField(null=True)
    data = models.JSONField(null=True)
    address = models.GenericIPAddressField(null=True)
    parent = models.ForeignKey("self", models.CASCADE, null=True)
    tags = models.ManyToManyField(Tag)


class Special(Sample):  # noqa: DJ008
    note = models.TextField(default="")
