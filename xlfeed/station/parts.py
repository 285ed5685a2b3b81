"""The parts of one station, each put together when it is first needed, and its results by name."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

from xlfeed.errors import InputError, NotAvailable
from xlfeed.physics.cache import Cache
from xlfeed.station.antennas.antenna import Antenna
from xlfeed.station.antennas.direct import Direct
from xlfeed.station.antennas.offset import Offset
from xlfeed.station.antennas.rays import RayDish
from xlfeed.station.antennas.wave import WaveDish
from xlfeed.station.budget import Budget
from xlfeed.station.cutting import Cutting
from xlfeed.station.full_wave import metal_with_dish
from xlfeed.station.inputs import Inputs
from xlfeed.station.likely import Likely
from xlfeed.station.measurements import Measurements
from xlfeed.station.observing.day import Day
from xlfeed.station.observing.logged import Logged
from xlfeed.station.observing.moonbounce import Echo
from xlfeed.station.placing import Placing
from xlfeed.station.receiver import Receiver
from xlfeed.station.result_list import RESULTS, source_prefix
from xlfeed.station.site import Site
from xlfeed.station.solver import Solver, choose
from xlfeed.station.sources import Moon, Source, Standard, Sun
from xlfeed.station.surface import Surface
from xlfeed.station.what_if import WhatIf

#: A number, a yes or no, a sentence, or None for what has not been measured.
Value = float | bool | str | None
_BY_RAYS: dict[str, type[Antenna]] = {"dish": RayDish, "offset": Offset, "direct": Direct}

_YAGI_AS_A_FEED = "Caution: this Yagi is taken as the feed of a dish. If it is used alone, set antenna to direct."


class OtherKind(InputError):
    """A result that this kind of antenna does not have."""


class Parts:
    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs
        self.almanac, self.site = inputs.almanac, Site(inputs, lambda: self.antenna)
        self.receiver, self.reflector = Receiver(inputs), Surface(inputs)
        self.galaxy = self.site.galaxy
        self.tables: Cache[list[list[Any]]] = Cache(most=8)

    def tried_with(self, **inputs: Any) -> Parts:
        return Parts(self.inputs.tried_with(**inputs))

    # The antenna and its budget: by rays, in full wave, and whichever is in use

    @cached_property
    def rays(self) -> Antenna:
        return _BY_RAYS[self.inputs.kind](self.inputs)

    @cached_property
    def wave(self) -> WaveDish:
        self.need_prime_focus("is solved in full wave")
        return WaveDish(self.inputs)

    @cached_property
    def solver(self) -> Solver:
        return choose(self.inputs)

    @property
    def solves_the_metal(self) -> bool:
        """Whether the wave that goes to and fro between the dish and the feed is in the results."""
        return self.solver.in_wave and metal_with_dish(self.inputs.feed.pattern) is not None

    @property
    def antenna(self) -> Antenna:
        return self.budget.antenna

    @cached_property
    def ray_budget(self) -> Budget:
        return Budget(self.rays, self.site, self.receiver)

    @cached_property
    def wave_budget(self) -> Budget:
        return Budget(self.wave, self.site, self.receiver)

    @property
    def budget(self) -> Budget:
        return self.wave_budget if self.solver.in_wave else self.ray_budget

    @property
    def cautions(self) -> list[str]:
        is_on_a_dish = self.inputs.feed.is_yagi and self.inputs.kind != "direct"
        return [*[_YAGI_AS_A_FEED] * is_on_a_dish, *self.antenna.cautions, *filter(None, [self.site.site_caution])]

    @property
    def caution(self) -> str:
        return " ".join(self.cautions)

    # On cold sky, from which every rise is measured

    @cached_property
    def on_cold_sky(self) -> Parts:
        """The same station, unless a place and a time put the real Galaxy in its beam."""
        return self.tried_with(galaxy_k=self.galaxy.cold_k) if self.galaxy.is_mapped else self

    @property
    def cold_budget(self) -> Budget:
        return self.on_cold_sky.budget

    @property
    def galaxy_doubt(self) -> str:
        if not self.galaxy.is_mapped:
            return ""
        return self.galaxy.doubt(cost_db=self.cold_budget.system_gt_db - self.budget.system_gt_db)

    # What follows from the budget

    @cached_property
    def sun(self) -> Sun:
        return Sun(self.site, lambda: self.rays, lambda: self.cold_budget)

    @cached_property
    def moon(self) -> Moon:
        return Moon(self.site, lambda: self.rays, lambda: self.cold_budget)

    def _standard(self, name: str) -> Standard:
        return Standard(name, self.site, lambda: self.rays, lambda: self.cold_budget)

    cas_a = cached_property(lambda self: self._standard("Cas A"))
    cyg_a = cached_property(lambda self: self._standard("Cyg A"))
    tau_a = cached_property(lambda self: self._standard("Tau A"))
    vir_a = cached_property(lambda self: self._standard("Vir A"))

    def source(self, name: str) -> Source:
        return getattr(self, source_prefix(name))

    @cached_property
    def day(self) -> Day:
        return Day(self)

    @cached_property
    def echo(self) -> Echo:
        return Echo(self)

    @cached_property
    def logged(self) -> Logged:
        return Logged(self)

    @property
    def measured_sun_db(self) -> float | None:
        """As typed, or else from a log of the Sun's transit."""
        return self.inputs.measured_sun_db or self.logged.log_measured_sun_db

    @cached_property
    def measurements(self) -> Measurements:
        return Measurements(self.inputs, lambda: self.measured_sun_db, self.sun, self.moon, lambda: self.cold_budget)

    @cached_property
    def what_if(self) -> WhatIf:
        self.need_prime_focus("has a best f/D, or takes a skirt")
        assert isinstance(self.rays, RayDish)
        return WhatIf(self.rays, self.ray_budget)

    @cached_property
    def place(self) -> Placing:
        return Placing(self)

    @cached_property
    def cutting(self) -> Cutting:
        return Cutting(self)

    @cached_property
    def likely(self) -> Likely:
        return Likely(self)

    def need_prime_focus(self, what: str) -> None:
        if self.inputs.kind != "dish":
            raise InputError(f'Only a prime-focus dish {what}, and antenna is "{self.inputs.kind}".')

    def result(self, name: str) -> Value:
        part_name, _, attribute = RESULTS[name].place.rpartition(".")
        part = getattr(self, part_name) if part_name else self
        if not hasattr(type(part), attribute):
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

    def number(self, name: str) -> float:
        """A result that is never anything else."""
        value = self.result(name)
        assert isinstance(value, float)
        return value
