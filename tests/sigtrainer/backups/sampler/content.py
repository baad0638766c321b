"""Awkward rows, and a description of a whole database that owes nothing to the backup code."""

import json
from datetime import date, time, timedelta
from decimal import Decimal

from django.apps import apps
from django.db import models

from sampler.models import Sample, Special, Tag


def fill():
    first = Sample.objects.create(
        text='Đurđa "%s" \\ \';\n\u2028🚂',
        day=date(1899, 12, 31),
        time=time(23, 59, 59, 999_999),
        span=timedelta(days=-3, microseconds=1),
        money=Decimal("-12345678.0001"),
        real=0.1 + 0.2,
        large=2**63 - 1,
        flag=False,
        blob=bytes(range(256)),
        data={"ž": [1, 2.5, None, "null"], "a": {}},
        address="2001:db8::1",
    )
    for data in (None, models.Value(None, models.JSONField()), "null", "", 7, True):
        Sample.objects.create(data=data)
    first.parent = Special.objects.create(note="dijete", blob=b"")  # a row that comes later
    first.save()
    first.tags.add(Tag.objects.create())
    Sample.objects.bulk_create(Sample(large=number) for number in range(1200))
    Sample.objects.create().delete()


def everything():
    found = {"sql null": Sample.objects.filter(data__isnull=True).count()}
    for model in apps.get_models(include_auto_created=True):
        rows = [json.dumps(row, default=_exact, sort_keys=True) for row in model.objects.values()]
        found[model._meta.label] = sorted(rows)
    return json.dumps(found)


def _exact(value):
    return bytes(value).hex() if isinstance(value, bytes | memoryview) else repr(value)
