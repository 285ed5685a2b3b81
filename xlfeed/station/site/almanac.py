"""A station's place and time in words, and how times are written."""

from __future__ import annotations

from xlfeed.readers.moments import as_datetime, as_text, to_the_minute
from xlfeed.station.inputs.values import Inputs

#: No civil clock is further than this many hours from the Sun's. Western China's is 3.1 ahead.
_FURTHEST_CLOCK_H = 3.25


def clock(utc: float, offset_h: float = 0.0) -> str:
    """The time of day, to the nearest minute."""
    return f"{as_datetime(to_the_minute(utc + offset_h / 24)):%H:%M}"


def duration(seconds: float) -> str:
    for unit, size, below in (("s", 1, 120), ("min", 60, 7200), ("h", 3600, 172_800)):
        if seconds < below:
            return f"{seconds / size:.{int(seconds < 10 * size)}f} {unit}"
    return f"{seconds / 86_400:,.0f} days"


class Almanac:
    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs

    @property
    def _east_deg(self) -> float:
        return (self.inputs.longitude_deg + 180) % 360 - 180

    @property
    def _longitude(self) -> str:
        return f"{abs(self._east_deg):.6g}° {'EW'[self._east_deg < 0]}"

    @property
    def place_and_time(self) -> str:
        """As they were read, so that a wrong sign or a swapped date can be seen."""
        inputs = self.inputs
        if not inputs.is_placed:
            return ""
        north = inputs.latitude_deg
        where = f"{abs(north):.5g}° {'NS'[north < 0]}, {self._longitude}"
        local = f", which is {clock(inputs.utc, inputs.utc_offset_h)} local time" if inputs.utc_offset_h else ""
        return f"At {where}, on {as_text(inputs.utc)} UTC{local}."

    @property
    def place_doubt(self) -> str:
        """A W or a minus sign is easily left out. A clock that keeps UTC says nothing of the place."""
        inputs = self.inputs
        if not (inputs.has("longitude_deg") and inputs.utc_offset_h):
            return ""
        east, offset_h = self._east_deg, inputs.utc_offset_h
        if abs((offset_h - east / 15 + 12) % 24 - 12) <= _FURTHEST_CLOCK_H:
            return ""
        return (
            f"The longitude is read as {self._longitude}, where the Sun's time is UTC{east / 15:+.1f} "
            f"h, but your local time is UTC{offset_h:+g} h. Check the sign of each: a longitude that is west "
            "needs its W."
        )
