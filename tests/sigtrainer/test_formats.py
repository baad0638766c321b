"""Dates are day first and times have 24 hours, in both languages."""

from datetime import date, datetime

import pytest
from django import forms
from django.utils import translation
from django.utils.formats import date_format


@pytest.mark.parametrize(
    ("language", "shown"), [("hr", "2. 3. 2027. 15:04"), ("en", "2 Mar 2027, 15:04")]
)
def test_a_moment_is_shown_day_first(language, shown):
    with translation.override(language):
        assert date_format(datetime(2027, 3, 2, 15, 4), "SHORT_DATETIME_FORMAT") == shown


def test_a_date_typed_in_english_is_read_day_first():
    with translation.override("en"):
        assert forms.DateField().clean("2/3/2027") == date(2027, 3, 2)
