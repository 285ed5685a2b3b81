"""The likely range of G/T and of a rise in noise, what each tolerance costs, and whether a measurement is within it.

Each doubt is varied alone, and the losses and the gains are added separately, in quadrature. A loss that is always
there shifts both ends. The Sun's and the Moon's ranges are found for their signal, Y − 1, which goes as G/T does.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from xlfeed.errors import NotAvailable
from xlfeed.physics.units import from_db, to_db
from xlfeed.station.advice.tolerances import ASSUMED, tolerance
from xlfeed.station.advice.trials import ADDED, VARIED, Trial
from xlfeed.station.budget.system import System
from xlfeed.station.sources.sources import HIDDEN, Source

Figure = Callable[[Trial], float]
NOT_APPLICABLE = "n/a"
_MOST_TO_CHECK = 3


class Cost(NamedTuple):
    """The most that a tolerance takes from a figure, and the most that it adds. Neither is negative for a doubt."""

    lost_db: float
    gained_db: float


class Likely:
    def __init__(self, system: System, measured_sun_db: Callable[[], float | None]) -> None:
        self._system, self.inputs, self._measured_sun_db = system, system.inputs, measured_sun_db
        self._typed = Trial.of(system)
        self._varied: dict[str, list[Trial]] = {}

    def _trials(self, name: str) -> list[Trial]:
        if name not in self._varied:
            amount = tolerance(self._system, name)
            self._varied[name] = VARIED[name](self._typed, amount) if amount else []
        return self._varied[name]

    @cached_property
    def _before_and_after(self) -> dict[str, tuple[Trial, Trial]]:
        """The station as each loss that is always there is added to those before it."""
        steps, before = {}, self._typed
        for name, add in ADDED.items():
            amount = tolerance(self._system, name)
            steps[name] = before, add(before, amount) if amount else before
            _, before = steps[name]
        return steps

    @cached_property
    def _on_cold_sky(self) -> Likely:
        return Likely(self._system.on_cold_sky, self._measured_sun_db)

    def _cost(self, name: str, figure: Figure) -> Cost:
        if figure is not Trial.gt and self._system.galaxy.is_mapped:  # every rise is from cold sky
            return self._on_cold_sky._cost(name, figure)
        if name in ADDED:
            before, after = self._before_and_after[name]
            return Cost(figure(before) - figure(after), 0.0)
        typed_db = figure(self._typed)
        changes = [0.0, *(figure(trial) - typed_db for trial in self._trials(name))]
        return Cost(0.0 - min(changes), max(changes))

    def _ends(self, figure: Figure) -> tuple[float, float]:
        """The low end and the high end, in dB against the figure as typed."""
        shift_db = sum(self._cost(name, figure).lost_db for name in ADDED)
        losses, gains = zip(*(self._cost(name, figure) for name in VARIED), strict=True)
        return -shift_db - math.hypot(*losses), -shift_db + math.hypot(*gains)

    def _rises(self, source: Source, figure: Figure) -> list[float]:
        """A source that is colder than the sky behind it gives a fall, whose ends change places."""
        signal = from_db(source.y_db) - 1
        return sorted(to_db(1 + signal * from_db(end_db)) for end_db in self._ends(figure))

    @cached_property
    def _gt(self) -> list[float]:
        return [self._system.budget.system_gt_db + end_db for end_db in self._ends(Trial.gt)]

    @cached_property
    def _sun(self) -> list[float]:
        return self._rises(self._typed.the_sun, Trial.sun)

    @cached_property
    def _moon(self) -> list[float]:
        return self._rises(self._typed.the_moon, Trial.moon)

    @cached_property
    def _ground(self) -> list[float]:
        return [self._system.cold_budget.ground_rise_db + end_db for end_db in self._ends(Trial.ground)]

    gt_low_db = property(lambda self: self._gt[0])
    gt_high_db = property(lambda self: self._gt[1])
    sun_low_db = property(lambda self: self._sun[0])
    sun_high_db = property(lambda self: self._sun[1])
    moon_low_db = property(lambda self: self._moon[0])
    moon_high_db = property(lambda self: self._moon[1])
    ground_low_db = property(lambda self: self._ground[0])
    ground_high_db = property(lambda self: self._ground[1])

    # The one tolerance that the input `tolerance` names

    @property
    def tolerance_assumed(self) -> float | str:
        assumed = ASSUMED[self.inputs.tolerance].amount(self._system)
        return NOT_APPLICABLE if assumed is None else assumed

    gt_lost_db = property(lambda self: self._cost(self.inputs.tolerance, Trial.gt).lost_db)
    gt_gained_db = property(lambda self: self._cost(self.inputs.tolerance, Trial.gt).gained_db)
    sun_lost_db = property(lambda self: self._cost(self.inputs.tolerance, Trial.sun).lost_db)
    sun_gained_db = property(lambda self: self._cost(self.inputs.tolerance, Trial.sun).gained_db)

    # A measurement against its range

    def _to_check(self, figure: Figure, is_low: bool) -> str:
        """The things that could most easily take it that way. A loss that is always there may be more, or less."""

        def reach_db(name: str) -> float:
            cost = self._cost(name, figure)
            return cost.lost_db if is_low or name in ADDED else cost.gained_db

        ranked = dict.fromkeys(ASSUMED[name].to_check for name in sorted(ASSUMED, key=reach_db, reverse=True))
        return ", then ".join(list(ranked)[:_MOST_TO_CHECK])

    def _judged(self, what: str, measured_db: float, ends: Callable[[], list[float]], figure: Figure) -> str:
        if what != "ground" and self._system.site.is_behind_skyline:
            return f"The {what} is {HIDDEN}, so its noise cannot be judged. Check the elevation and the azimuth."
        try:
            low, high = ends()
        except NotAvailable:
            return f"The {what} noise cannot be predicted at this frequency."
        digits = 1 if high > 3 else 2
        said, span = (
            f"Your {what} noise of {round(measured_db, 3):g} dB is",
            f"likely range of {low:.{digits}f} to {high:.{digits}f} dB.",
        )
        if low <= measured_db <= high:
            return f"{said} within the {span}"
        is_low = measured_db < low
        miss = f"{low - measured_db:.2f} dB below" if is_low else f"{measured_db - high:.2f} dB above"
        return f"{said} {miss} the {span} Check first {self._to_check(figure, is_low)}."

    @property
    def verdict(self) -> str:
        measurements = (
            ("Sun", self._measured_sun_db(), lambda: self._sun, Trial.sun),
            ("Moon", self.inputs.measured_moon_db, lambda: self._moon, Trial.moon),
            ("ground", self.inputs.measured_ground_db, lambda: self._ground, Trial.ground),
        )
        return " ".join(self._judged(*each) for each in measurements if each[1] is not None)
