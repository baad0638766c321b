"""Prilog 1: when signals are lit."""

from datetime import date, time

from aspects.catalogue.base import Record

MARCH, OCTOBER = 3, 10


class Hours(Record):
    lit: time
    out: time


Calendar = tuple[tuple[Hours, Hours], ...]


def row_for(day: date) -> tuple[int, int]:
    """The month (1-12) and the half (0 or 1) of the calendar's row that holds on `day`."""
    # The clocks change on the last Sunday of both months, and the next month's hours begin then.
    if day.month in (MARCH, OCTOBER) and day.day >= 31 - day.replace(day=31).isoweekday() % 7:
        return day.month + 1, 0
    return day.month, int(day.day > 15)


def hours_on(calendar: Calendar, day: date) -> Hours:
    month, half = row_for(day)
    return calendar[month - 1][half]
