"""Prilog 1: when signals are lit."""

from datetime import date, datetime, time
from zoneinfo import ZoneInfo

from aspects.catalogue.base import Record

MARCH, OCTOBER = 3, 10


class Hours(Record):
    lit: time
    out: time


Calendar = tuple[tuple[Hours, Hours], ...]


def row_for(day: date) -> tuple[int, int]:
    """The month (1-12) and the half (0 or 1) of the calendar's row that holds on `day`."""
    summer = bool(datetime.combine(day, time(12), ZoneInfo("Europe/Zagreb")).dst())
    if (day.month, summer) in ((MARCH, True), (OCTOBER, False)):
        return day.month + 1, 0
    return day.month, int(day.day > 15)


def hours_on(calendar: Calendar, day: date) -> Hours:
    month, half = row_for(day)
    return calendar[month - 1][half]
