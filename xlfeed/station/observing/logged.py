"""A station's own log against its prediction: the scale, the offset and the timing, and what a Sun transit shows."""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.sky.fitting import FURTHEST_LATE, Fit, Series, fitted
from xlfeed.physics.sky.positions import DAY_S
from xlfeed.physics.units import Array
from xlfeed.readers.logs import Log
from xlfeed.readers.logs.columns import FEWEST_ROWS
from xlfeed.readers.logs.times import Clock
from xlfeed.readers.moments import as_datetime
from xlfeed.readers.reading import with_warnings
from xlfeed.station.observing.almanac import duration
from xlfeed.station.observing.day import DAY_POINTS, NOT_AT_THE_LINE
from xlfeed.station.observing.sun_transit import Figures, SunTransit

if TYPE_CHECKING:
    from xlfeed.station.inputs import Inputs
    from xlfeed.station.parts import Parts

#: The results that the table "fit" lists.
FIT_RESULTS = (
    *("log_scale", "log_offset", "log_late_s", "log_correlation"),
    *("log_sun_db", "log_beam_deg", "log_pointing_deg", "log_measured_sun_db", "log_report"),
)
#: A likeness of fewer standard errors than this comes too often from noise and a wandering gain.
_SIGNIFICANT = 8
_POOR_CORRELATION, _CLOSE_CORRELATION = 0.8, 0.85
_LONG_CROSSINGS = 4
#: A log that varies this many times more or less than predicted, against its mean, may be of something else.
_ODD_DEPTH = 5
_STEPS_A_CROSSING = 32
_SHORTEST_CROSSING_DEG = 0.1


def read_log_of(inputs: Inputs) -> Log:
    day = inputs.utc if inputs.has("utc") else None
    clock = Clock(inputs.log_dates, inputs.log_clock, inputs.utc_offset_h, day and math.floor(day))
    return inputs.log.read(inputs.log_unit, clock)


class Logged:
    """A result is None while there is no log."""

    def __init__(self, parts: Parts) -> None:
        self._parts, self.inputs, self._day = parts, parts.inputs, parts.day

    @cached_property
    def log(self) -> Log:
        return read_log_of(self.inputs)

    @property
    def _is_of_line(self) -> bool:
        return self.inputs.log_holds == "hydrogen line"

    @cached_property
    def _crossing(self) -> float:
        return self._day.crossing(_SHORTEST_CROSSING_DEG)

    @cached_property
    def _readings(self) -> Series:
        return Series(self.log.utc, self.log.power).without_spikes(self._crossing)

    @cached_property
    def _averaged(self) -> Series:
        step = min(self._crossing / _STEPS_A_CROSSING, np.ptp(self.log.utc) / 100)
        return self._readings.every(step)

    def _predicted(self, utc: Array) -> Array:
        if self._is_of_line and not self._day.is_at_the_line:
            raise InputError(f"log_holds is the hydrogen line, which is {NOT_AT_THE_LINE}. Check freq_mhz.")
        return self._day.line_area(utc) if self._is_of_line else self._day.system_k(utc)

    @cached_property
    def _prediction(self) -> Series:
        start, end = self.log.utc[0] - FURTHEST_LATE, self.log.utc[-1] + FURTHEST_LATE
        step = min(self._crossing / _STEPS_A_CROSSING, 1 / 1440)
        utc = np.linspace(start, end, math.ceil((end - start) / step) + 1)
        return Series(utc, self._predicted(utc))

    @cached_property
    def _tried(self) -> Fit | None:
        """None if the log is too coarse to try."""
        is_coarse = np.median(np.diff(self.log.utc)) > self._crossing / 2 or len(self._averaged.times) < FEWEST_ROWS
        return None if is_coarse else fitted(self._averaged, self._prediction, self._crossing)

    @cached_property
    def _sun(self) -> SunTransit:
        return SunTransit(self._parts, self._averaged, self._tried.late if self._tried else 0.0)

    def _is_far_out(self, fit: Fit) -> bool:
        return abs(fit.late) > self._day.crossing(self.inputs.sun_deg)

    def _odd_depth(self, fit: Fit) -> float | None:
        """How many times as much as predicted the log varies, against its mean, if that is far from 1."""
        times, power = self._averaged
        if self._is_of_line or power.min() <= 0:
            return None
        depth = fit.scale * np.interp(times - fit.late, *self._prediction).mean() / power.mean()
        return None if 1 / _ODD_DEPTH < depth < _ODD_DEPTH else float(depth)

    def _is_a_match(self, fit: Fit) -> bool:
        """A real beam is never quite the predicted one, and that counts against the significance as noise would.

        So a long log is also taken if it is much like the prediction, comes on time and is of the right size.
        """
        doubts = [self._is_far_out(fit), self._odd_depth(fit) is not None]
        if not fit.holds_a_peak or all(doubts):
            return False
        is_long = np.ptp(self.log.utc) > _LONG_CROSSINGS * self._crossing
        is_on_time = abs(fit.late) < self._crossing / 4
        is_plain = is_long and is_on_time and fit.correlation > _CLOSE_CORRELATION and not any(doubts)
        return bool(is_plain or fit.significance >= _SIGNIFICANT)

    @cached_property
    def _refusal(self) -> str:
        """Why there is no fit, or else nothing."""
        if self._tried is None:
            crossing = duration(self._crossing * DAY_S)
            return f"The log's readings are too far apart for a transit that takes {crossing}. Log more often."
        if self._is_a_match(self._tried):
            return ""
        return (
            f"The log holds no transit like the one predicted, within {duration(FURTHEST_LATE * DAY_S)} of its time. "
            "Check the azimuth and elevation, the signs of the latitude and longitude, and the log's time zone. Log "
            f"from well before a transit until well after it. {'' if self._is_of_line else self._sun.near_miss}"
        ).rstrip()

    @property
    def _fit(self) -> Fit | None:
        if not self.inputs.has("log"):
            return None
        if self._refusal:
            raise InputError(self._refusal)
        return self._tried

    log_scale = property(lambda self: self._fit and self._fit.scale)
    log_offset = property(lambda self: self._fit and self._fit.offset)
    log_late_s = property(lambda self: self._fit and self._fit.late * DAY_S)
    log_correlation = property(lambda self: self._fit and self._fit.correlation)

    # A Sun transit

    @property
    def _of_sun(self) -> Figures | None:
        return self._sun.figures if self._fit and not self._is_of_line else None

    log_sun_db = property(lambda self: self._of_sun and self._of_sun.rise_db)
    log_beam_deg = property(lambda self: self._of_sun and self._of_sun.beam_deg)
    log_pointing_deg = property(lambda self: self._of_sun and self._of_sun.pointing_deg)

    @property
    def log_measured_sun_db(self) -> float | None:
        """The Sun's rise, if it can serve as the measured Sun noise."""
        is_fit = self.inputs.has("log") and not self._refusal and not self._sun.near_miss
        return self.log_sun_db if is_fit else None

    # In words, and as points to draw

    def _doubts(self, fit: Fit) -> list[str]:
        depth = self._odd_depth(fit) or 0.0
        found = {
            "The log follows the prediction only loosely, so the fit is rough.": fit.correlation < _POOR_CORRELATION,
            f"Against its mean, the log varies {depth:.2g} times as much as predicted. It may show another source, or "
            "its zero may not be that of no power.": depth > 0,
            "The timing is out by more than a beamwidth. Check the log's time zone, and the azimuth.": self._is_far_out(
                fit
            ),
        }
        of_sun = [] if self._is_of_line else self._sun.doubts
        return [*(sentence for sentence, holds in found.items() if holds), *of_sun]

    @property
    def warnings(self) -> list[str]:
        if not self.inputs.has("log"):
            return []
        return [
            *self.log.warnings,
            *([self._refusal] if self._refusal or not self._tried else self._doubts(self._tried)),
        ]

    @property
    def log_report(self) -> str:
        return with_warnings(self.log.description, self.warnings) if self.inputs.has("log") else ""

    def fit_table(self) -> list[list[Any]]:
        """A log that holds no transit leaves the figures empty, and the report says why."""
        names = FIT_RESULTS[-1:] if self.inputs.has("log") and self._refusal else FIT_RESULTS
        return [
            ["Result", "Value"],
            *([name, self._parts.result(name) if name in names else None] for name in FIT_RESULTS),
        ]

    def table(self) -> list[list[Any]]:
        """DAY_POINTS rows, of which the last may be repeats. With no fit, the two are only given the same mean."""
        centres = self._day.sample_times(self.log.utc[0], self.log.utc[-1])
        utc, power = self._readings.averaged(np.searchsorted((centres[1:] + centres[:-1]) / 2, self._readings.times))
        fit = None if self._refusal else self._tried
        predicted = self._predicted(utc - (fit.late if fit else 0.0))
        if fit:
            measured = (power - fit.offset) / fit.scale
        else:
            measured = (
                power * predicted.mean() / power.mean() if power.min() > 0 else power - power.mean() + predicted.mean()
            )
        rows = np.column_stack([24 * (utc - math.floor(utc[0])), measured, predicted]).tolist()
        first = f"Hours from {as_datetime(math.floor(utc[0])):%Y-%m-%d %H:%M} UTC"
        return [
            [first, "Your log, to the prediction's scale", "Predicted"],
            *rows,
            *[rows[-1]] * (DAY_POINTS - len(rows)),
        ]
