"""One passage of a target across a station's sky, and the station as it is when it points there."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from xlfeed.physics.sky import positions
from xlfeed.physics.sky.positions import Target
from xlfeed.station.budget.system import System
from xlfeed.station.site.almanac import clock

#: Every minute, for twelve hours each side of a transit.
_ROUND_TRANSIT = np.linspace(-0.5, 0.5, 1441)
_MOST_SPANS_SHOWN = 2


class Pass(NamedTuple):
    transit: float
    #: The spans of time for which it is clear of the skyline.
    spans: list[tuple[float, float]]
    #: Its transit, or if that is hidden, when it is highest and clear; and where it then stands.
    best: float
    azimuth_deg: float
    elevation_deg: float

    @property
    def clear_s(self) -> float:
        return positions.DAY_S * sum(end - start for start, end in self.spans)

    @property
    def is_hidden_at_transit(self) -> bool:
        return bool(self.spans) and self.best != self.transit

    def when_clear(self, offset_h: float = 0.0) -> str:
        """Of many spans, the longest are shown."""
        if not self.spans or self.clear_s > 0.9999 * positions.DAY_S:
            return "all day" if self.spans else "never"
        spans = self.spans
        if len(spans) > 1 and spans[-1][1] - spans[0][0] > 0.9999:  # the last runs on into the first
            spans = [*spans[1:-1], (spans[-1][0], spans[0][1] + 1)]
        longest = sorted(sorted(spans, key=lambda span: span[0] - span[1])[:_MOST_SPANS_SHOWN])
        shown = [f"{clock(start, offset_h)}–{clock(end, offset_h)}" for start, end in longest]
        return ", ".join([*shown, *["…"] * (len(spans) > len(shown))])

    def times(self, offset_h: float | None) -> list[str]:
        """When it is clear and when it is best, in UTC and then in local time, if that differs."""
        local = [self.when_clear(offset_h), clock(self.best, offset_h)] if offset_h else ["", ""]
        return [self.when_clear(), clock(self.best), *local]

    def pointed(self, system: System, **more: None) -> System:
        return system.tried_with(utc=self.best, azimuth_deg=self.azimuth_deg, tilt_deg=90 - self.elevation_deg, **more)


def next_pass(system: System, target: Target, after: float) -> Pass:
    place = system.inputs.place
    transit = positions.next_transit(target, after, place)
    times = transit + _ROUND_TRANSIT
    track = positions.seen(target, times, place)
    clearance = system.inputs.skyline.skyline.clearance(track.direction)
    is_clear = clearance > 0

    changes = np.flatnonzero(np.diff(is_clear))
    crossings = times[changes] + np.diff(times)[changes] * clearance[changes] / -np.diff(clearance)[changes]
    edges = [*times[:1][is_clear[:1]], *crossings, *times[-1:][is_clear[-1:]]]
    spans = list(zip(edges[::2], edges[1::2], strict=True))

    best = len(times) // 2
    if spans and not is_clear[best]:
        best = int(np.argmax(np.where(is_clear, track.elevation, -math.inf)))
    azimuth_deg, elevation_deg = np.degrees([track.azimuth[best], track.elevation[best]]).tolist()
    # At transit it is due north or south, but for rounding.
    return Pass(transit, spans, float(times[best]), round(azimuth_deg, 3) % 360, elevation_deg)
