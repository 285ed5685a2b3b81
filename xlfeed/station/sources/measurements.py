"""What measured rises in noise say about a station. A result is None until what it needs has been measured.

Rises are measured from cold sky, so the budget here is the station's on cold sky, and so is the G/T that they give.
"""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from functools import cached_property

from xlfeed.errors import NotAvailable
from xlfeed.physics.sky.sources import kelvin_per_jy
from xlfeed.physics.units import from_db, to_db
from xlfeed.station.sources.sources import HIDDEN, Source

#: A measurement that equals the prediction is not doubted for its rounding.
_MARGIN = 1.001


class Measurements:
    def __init__(self, sun: Source, moon: Source, sun_db: Callable[[], float | None]) -> None:
        """`sun_db` fetches the measured Sun noise, so that a bad one, or a bad log, spoils only what needs it."""
        self.inputs, self._sun, self._moon, self._sun_db = sun.inputs, sun, moon, sun_db

    def _gt_db(self, rise_db: float | None, source: Source) -> float | None:
        if rise_db is None:
            return None
        if source.site.is_behind_skyline:
            raise NotAvailable(HIDDEN)
        if min(source.seen_jy, source.signal_jy) <= 0:  # the Moon is no warmer than the sky behind it
            raise NotAvailable
        return to_db((from_db(rise_db) - 1) / (source.signal_jy * kelvin_per_jy(self.inputs.freq_mhz)))

    @property
    def sun_gt_db(self) -> float | None:
        return self._gt_db(self._sun_db(), self._sun)

    @property
    def moon_gt_db(self) -> float | None:
        return self._gt_db(self.inputs.measured_moon_db, self._moon)

    @cached_property
    def _found(self) -> dict[str, float]:
        """The G/T from each source that gives one."""
        found = {}
        for source, gt_db in (("Sun", lambda: self.sun_gt_db), ("Moon", lambda: self.moon_gt_db)):
            with contextlib.suppress(NotAvailable):
                found[source] = gt_db()
        return {source: gt_db for source, gt_db in found.items() if gt_db is not None}

    @property
    def measured_gt_db(self) -> float | None:
        """The Sun's, or else the Moon's."""
        with contextlib.suppress(NotAvailable):
            if self.sun_gt_db is not None:
                return self.sun_gt_db
        return self._found.get("Moon")

    @property
    def measured_tsys_k(self) -> float | None:
        if self.inputs.measured_ground_db is None:
            return None
        budget = self._sun.budget
        return (budget.hot_k + budget.receiver.receiver_k) / from_db(self.inputs.measured_ground_db)

    # G/T alone cannot tell gain from noise. Given one of them, it gives the other.

    def _efficiency(self, gt_db: float, t_system_k: float) -> float:
        return t_system_k * from_db(gt_db - self._sun.budget.antenna.ideal_dbi)

    def _t_system_k(self, gt_db: float) -> float:
        return from_db(self._sun.budget.antenna.gain_dbi - gt_db)

    @property
    def measured_eff(self) -> float | None:
        if self.measured_tsys_k is None or self.measured_gt_db is None:
            return None
        return self._efficiency(self.measured_gt_db, self.measured_tsys_k)

    @property
    def if_noise_k(self) -> float | None:
        return None if self.measured_gt_db is None else self._t_system_k(self.measured_gt_db)

    @property
    def if_gain_eff(self) -> float | None:
        return (
            None if self.measured_gt_db is None else self._efficiency(self.measured_gt_db, self._sun.budget.t_system_k)
        )

    # What cannot be

    def _is_colder_than_receiver(self, t_system_k: float) -> bool:
        return _MARGIN * t_system_k < self._sun.budget.receiver.receiver_k

    @property
    def doubts(self) -> list[str]:
        doubts = []
        for source, gt_db in self._found.items():
            advice = f"Check the measurement, the {source}'s flux and the noise figure."
            if self._efficiency(gt_db, self.measured_tsys_k or self._sun.budget.t_system_k) > _MARGIN:
                doubts.append(
                    f"The measured {source} noise implies an efficiency above 1 at this system temperature. {advice}"
                )
            if self._is_colder_than_receiver(self._t_system_k(gt_db)):
                doubts.append(
                    f"At the predicted gain, the measured {source} noise implies a system colder than its receiver. "
                    f"{advice}"
                )
        if self.measured_tsys_k is not None and self._is_colder_than_receiver(self.measured_tsys_k):
            doubts.append(
                "The measured ground noise implies a system colder than its receiver. Check it, and the noise figure."
            )
        return doubts

    @property
    def measurement_doubt(self) -> str:
        return " ".join(self.doubts)
