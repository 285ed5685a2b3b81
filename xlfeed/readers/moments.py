"""A date and time, however it is written, as the days that a spreadsheet counts from 30 December 1899, in UTC."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.sky.positions import DAY_S
from xlfeed.readers.arguments import Number, shown
from xlfeed.readers.cells import is_blank, is_omitted, to_number

_DAY_ZERO = datetime(1899, 12, 30)
#: The years that ERFA's Sun and Moon, and UTC itself, hold for.
FIRST_DAY, LAST_DAY = ((datetime(year, 1, 1) - _DAY_ZERO).days for year in (1960, 2100))
UNIX_DAY_ZERO = 25_569
DAY_ZERO_OF_1904 = 1462
ORDERS = ("day first", "month first", "year first")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_DATE = r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d{8}|\d{1,4}[-/. ]+[a-z]{3,9}[-/., ]+\d{1,4}|[a-z]{3,9}\.? \d\d?,? \d{4}"
_TIME = r"(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?|(?<=\d[t_ ])(\d\d)(\d\d)(\d\d(?:\.\d+)?)"
_ZONE = r"z|utc?|gmt|(?:utc|gmt)?([+-])(\d\d?):?(\d\d)?"
_STAMP = re.compile(rf"\s*(?:({_DATE})(?:[t_]|,?\s+|$))?(?:(?:{_TIME})\s*([ap]m)?)?\s*({_ZONE})?\s*", re.I | re.A)

_day_zero = ContextVar("day_zero", default=0)


@contextlib.contextmanager
def workbook_dates(day_zero: int) -> Iterator[None]:
    """Meanwhile, a number is a date from a workbook that starts its count this many days later than usual."""
    token = _day_zero.set(day_zero)
    try:
        yield
    finally:
        _day_zero.reset(token)


def day_zero() -> int:
    return _day_zero.get()


def days_of(moment: date) -> float:
    """One with no time zone is in UTC."""
    if not isinstance(moment, datetime):
        return float((moment - _DAY_ZERO.date()).days)
    return (moment.replace(tzinfo=None) - (moment.utcoffset() or timedelta()) - _DAY_ZERO) / timedelta(days=1)


def to_the_minute(utc: float) -> float:
    return round(utc * 1440) / 1440


def as_datetime(utc: float) -> datetime:
    return _DAY_ZERO + timedelta(milliseconds=round(1000 * DAY_S * utc))


def as_text(utc: float) -> str:
    """In ISO's order, with seconds only if it has them."""
    moment = as_datetime(utc)
    return moment.isoformat(" ", "auto" if moment.second or moment.microsecond else "minutes")


class Stamp(NamedTuple):
    """A date as it is written, or ""; the time of day in days; and the zone's lead on UTC in days."""

    date: str
    time: float | None
    zone: float | None


def stamp_in(text: str) -> Stamp | None:
    """None unless the text is a date, a time, or both."""
    if not (found := _STAMP.fullmatch(text)):
        return None
    written, *clock, half_day, zone, sign, zone_hours, zone_minutes = found.groups()
    hours, minutes, seconds = clock[:3] if clock[0] else clock[3:]
    lead = (
        None if zone is None else float(f"{sign or '+'}1") * (int(zone_hours or 0) + int(zone_minutes or 0) / 60) / 24
    )
    if hours is None:
        return Stamp(written, None, lead) if written and not sign else None
    hour, second = int(hours), float(seconds.replace(",", ".")) if seconds else 0.0
    if half_day:
        hour = hour % 12 + 12 * (half_day[0] in "pP") if hour <= 12 else 99
    time = (3600 * hour + 60 * int(minutes) + second) / DAY_S
    is_a_time = time <= 1 + 1 / DAY_S and int(minutes) < 60 and second < 61 and abs(lead or 0) < 0.6
    return Stamp(written or "", time, lead) if is_a_time else None


def _possible_orders(written: str, fields: list[str]) -> tuple[str, ...]:
    if len(fields[0]) == 4:
        return ("year first",)
    if fields[0].isalpha():
        return ("month first",)
    has_day_before_month = fields[1].isalpha() or "." in written  # wherever dots are used, the day comes first
    orders = ORDERS[:1] if has_day_before_month else ORDERS[:2]
    return orders if len(fields[2]) == 4 else (*orders, "year first")


def days_by_order(written: str) -> dict[str, float]:
    """The day that a date is, in each order of day, month and year that makes it one."""
    fields = re.findall(r"\d+|[a-z]+", written.lower())
    if len(fields) == 1:
        fields = [written[:4], written[4:6], written[6:]]
    days = {}
    for order in _possible_orders(written, fields):
        places = {"day first": (2, 1, 0), "month first": (2, 0, 1), "year first": (0, 1, 2)}[order]
        year, month, day = (fields[place] for place in places)
        with contextlib.suppress(ValueError):
            number = int(month) if month.isdigit() else _MONTHS.index(month[:3]) + 1
            if len(year) in (2, 4):
                days[order] = days_of(date(int(year) + 2000 * (len(year) == 2), number, int(day)))
    return days


def in_words(day: float) -> str:
    moment = as_datetime(day)
    return f"{moment.day} {_MONTHS[moment.month - 1].title()} {moment.year}"


@dataclass(frozen=True)
class Moment(Number):
    """A date and time, or an array of them. The body gets days."""

    low: float = FIRST_DAY
    high: float = LAST_DAY

    def allowed(self) -> str:
        return "a date and time from 1960 to 2099, such as 2027-03-14 15:30"

    def convert(self, name: str, value: Any, required: bool, default: Any, folder: Path | None) -> Any:
        if isinstance(value, np.ndarray) and value.dtype.kind == "M":
            value = value.astype("datetime64[us]").astype(object)
        if np.ndim(np.asarray(value, object)) == 0:
            return self._one(name, np.asarray(value, object).item(), required, default)
        if day_zero():  # as text, no number passes without being moved
            value = np.asarray(value, object).astype(str)
        return super().convert(name, value, required, default, folder)

    def _one(self, name: str, value: Any, required: bool, default: Any) -> Any:
        if is_blank(value) or (is_omitted(value) and not required):
            return self._missing(name, required, default)
        days = self._days(name, value)
        if days is None or not self.low <= days < self.high:
            raise self._refusal(name, value)
        return days

    def _days(self, name: str, value: Any) -> float | None:
        if isinstance(value, date):
            return days_of(value)
        if isinstance(value, np.datetime64):
            return days_of(value.astype("datetime64[us]").item())
        if isinstance(value, str) and (stamp := stamp_in(value)):
            return self._from_stamp(name, value, stamp)
        if (number := to_number(value)) is None:
            return None
        is_unix = number > 10 * DAY_S * 365
        return UNIX_DAY_ZERO + number / DAY_S if is_unix else number + day_zero()

    def _from_stamp(self, name: str, text: str, stamp: Stamp) -> float | None:
        days = sorted(set(days_by_order(stamp.date).values())) if stamp.date else []
        if len(days) > 1:
            raise InputError(
                f"{name} is {shown(text)}, which may mean {' or '.join(map(in_words, days))}. Write the year first and "
                "in full, as in 2027-03-14 15:30."
            )
        return days[0] + (stamp.time or 0) - (stamp.zone or 0) if days else None
