"""The parts of one station, each put together when it is first needed, and its results by name."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache, cached_property
from typing import Any

from xlfeed.errors import InputError, NotAvailable
from xlfeed.physics.cache import Cache
from xlfeed.readers.arguments import Choice
from xlfeed.station.advice.cutting import Cutting
from xlfeed.station.advice.likely import Likely
from xlfeed.station.advice.placing import Placing, move_to_typed_place
from xlfeed.station.advice.what_if import WhatIf
from xlfeed.station.antennas.rays import RayDish
from xlfeed.station.budget.system import System
from xlfeed.station.inputs.declared import INPUTS
from xlfeed.station.inputs.values import Inputs, Later
from xlfeed.station.observing.day import Day
from xlfeed.station.observing.logged import Logged
from xlfeed.station.observing.moonbounce import Echo, moon_table
from xlfeed.station.observing.transits import transit_table
from xlfeed.station.results import RESULTS
from xlfeed.station.site.almanac import Almanac
from xlfeed.station.sources.measurements import Measurements
from xlfeed.station.sources.sources import Moon, Standard, Sun

#: A number, a yes or no, a sentence, or None for what has not been measured.
Value = float | bool | str | None
Rows = list[list[Any]]
#: Each has a row of headings, and always the same size.
_TABLES: dict[str, Callable[[Parts], Rows]] = {
    "day": lambda parts: parts.day.table(),
    "transits": transit_table,
    "moon": moon_table,
    "log": lambda parts: parts.logged.table(),
    "fit": lambda parts: parts.logged.fit_table(),
}
WHICH_TABLE = Choice("A day's drift, the sources' transits, a month of the Moon, or a log and its fit.", tuple(_TABLES))


class OtherKind(InputError):
    """A result that this kind of antenna does not have."""


class Parts(System):
    """A system, and all that follows from it."""

    def __init__(self, given: Inputs) -> None:
        """A feed's place is turned into a move once, so that the feed stays there while other inputs are tried."""
        move = Later(cache(lambda: move_to_typed_place(given)))
        super().__init__(given.tried_with(misplaced_wl=move) if given.is_given("feed_place_mm") else given)
        self.given = given
        self._tables: Cache[Rows] = Cache(most=8)

    almanac = cached_property(lambda self: Almanac(self.inputs))
    sun = cached_property(lambda self: Sun(self))
    moon = cached_property(lambda self: Moon(self))
    cas_a = cached_property(lambda self: Standard("Cas A", self))
    cyg_a = cached_property(lambda self: Standard("Cyg A", self))
    tau_a = cached_property(lambda self: Standard("Tau A", self))
    vir_a = cached_property(lambda self: Standard("Vir A", self))
    day: cached_property[Day] = cached_property(lambda self: Day(self))
    echo = cached_property(lambda self: Echo(self))
    logged: cached_property[Logged] = cached_property(lambda self: Logged(self.day, self.sun))
    place = cached_property(lambda self: Placing(self))
    cutting = cached_property(lambda self: Cutting(self, self.place))
    likely = cached_property(lambda self: Likely(self, lambda: self.measured_sun_db))

    @property
    def measured_sun_db(self) -> float | None:
        """As typed, or else from a log of the Sun's transit."""
        return self.inputs.measured_sun_db or self.logged.log_measured_sun_db

    @cached_property
    def measurements(self) -> Measurements:
        return Measurements(self.sun, self.moon, lambda: self.measured_sun_db)

    @cached_property
    def what_if(self) -> WhatIf:
        self.need_prime_focus("has a best f/D, or takes a skirt")
        assert isinstance(self.rays, RayDish)
        return WhatIf(self.rays, self.ray_budget)

    def table(self, name: str) -> Rows:
        """Each is kept, since a spreadsheet may ask for it again after an edit that cannot change it."""
        name = WHICH_TABLE.convert("table", name, True, None, None)
        return [list(row) for row in self._tables.get(name, lambda: _TABLES[name](self))]

    def result(self, name: str) -> Value:
        part_name, _, attribute = RESULTS[name].place.rpartition(".")
        part = getattr(self, part_name) if part_name else self
        if name not in INPUTS and not hasattr(type(part), attribute):
            raise OtherKind(f'{name} belongs to another kind of antenna than "{self.inputs.kind}".')
        try:
            value = getattr(part, attribute)
        except NotAvailable as words:
            return str(words)
        except ZeroDivisionError:
            value = math.nan
        if value is None or isinstance(value, bool | str):
            return value
        if not math.isfinite(value):
            raise InputError(f"{name} has no finite value for this station. Check the pattern, and the inputs' units.")
        return float(value)
