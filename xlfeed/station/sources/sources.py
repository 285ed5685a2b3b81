"""The Sun, the Moon and the standard sources: each one's flux, what the beam takes in of it, and the rise in noise.

A rise is from cold sky to the source, at the station's elevation. So it includes the Galaxy round that source.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from functools import cached_property

from xlfeed.errors import NotAvailable
from xlfeed.physics.sky import moon, sources, sun
from xlfeed.physics.units import from_db
from xlfeed.station.budget.budget import Budget
from xlfeed.station.budget.system import System

HIDDEN = "hidden by the skyline"


class Source(ABC):
    name: str

    def __init__(self, system: System) -> None:
        self._system, self.site, self.inputs = system, system.site, system.inputs

    @property
    def budget(self) -> Budget:
        """On cold sky. A source's own flux does not need it."""
        return self._system.cold_budget

    @property
    @abstractmethod
    def jy(self) -> float:
        """Its flux above the air."""

    @property
    @abstractmethod
    def diameter_deg(self) -> float: ...

    @property
    def hidden_jy(self) -> float:
        """The flux of the sky that it hides."""
        return 0.0

    @cached_property
    def seen_jy(self) -> float:
        arriving_jy = self.jy * from_db(-self.site.air_loss_db) - self.hidden_jy
        if self.site.is_behind_skyline:
            return 0.0
        return arriving_jy * self._system.rays.disc_share(self.diameter_deg)

    @property
    def _kelvin_per_jy(self) -> float:
        return from_db(self.budget.antenna.gain_dbi) * sources.kelvin_per_jy(self.inputs.freq_mhz)

    @property
    def noise_k(self) -> float:
        """What it adds to the antenna's temperature."""
        return self.seen_jy * self._kelvin_per_jy

    @cached_property
    def behind_k(self) -> float:
        """What the sky round it adds, over cold sky."""
        if not self._system.galaxy.is_mapped or self.site.is_behind_skyline:
            return 0.0
        budget = self.budget
        arriving = budget.antenna.radiated * from_db(-self.site.air_loss_db)
        return arriving * self._system.galaxy.over_cold_sky_k(self.name, budget.sky_share)

    @property
    def signal_jy(self) -> float:
        """The flux of a point, alone on cold sky, that would give the same rise."""
        return self.seen_jy + self.behind_k / self._kelvin_per_jy

    def rise_db(self, noise_k: float) -> float:
        """If the source itself adds this much. It is a fall when the source is colder than the sky that it hides."""
        return 10 * math.log10(1 + (noise_k + self.behind_k) / self.budget.t_system_k)

    @property
    def y_db(self) -> float:
        return self.rise_db(self.noise_k)


class Sun(Source):
    name = "Sun"

    @property
    def used_sfu(self) -> float:
        if self.inputs.has("solar_flux_sfu"):
            return self.inputs.solar_flux_sfu
        if not self.site.is_within_models:
            raise NotAvailable
        return sun.flux_sfu(self.inputs.freq_mhz, self.inputs.f107_sfu)

    @property
    def jy(self) -> float:
        return self.used_sfu * sun.JY_PER_SFU

    @property
    def diameter_deg(self) -> float:
        return self.inputs.sun_deg


class Moon(Source):
    name = "Moon"

    def _disc_jy(self, temp_k: float) -> float:
        return sources.disc_flux_jy(temp_k, math.radians(self.diameter_deg), self.inputs.freq_mhz)

    @property
    def jy(self) -> float:
        if not self.site.is_within_models:
            raise NotAvailable
        return self._disc_jy(moon.disc_k(self.inputs.freq_mhz, self.inputs.moon_age_days))

    @property
    def diameter_deg(self) -> float:
        return self.inputs.moon_deg

    @property
    def hidden_jy(self) -> float:
        return self._disc_jy(self._system.sky.hidden_sky_k)


class Standard(Source):
    def __init__(self, name: str, system: System) -> None:
        super().__init__(system)
        self.name = name

    @property
    def jy(self) -> float:
        low, high = sources.RANGES_MHZ[self.name]
        if not low <= self.inputs.freq_mhz <= high:
            raise NotAvailable
        fading = sources.cas_a_fading(self.inputs.observed_year) if self.name == "Cas A" else 1.0
        return sources.standard_flux_jy(self.name, self.inputs.freq_mhz) * fading

    @property
    def diameter_deg(self) -> float:
        return sources.STANDARD_DEG[self.name]


def source_named(name: str, system: System) -> Source:
    return Sun(system) if name == Sun.name else Moon(system) if name == Moon.name else Standard(name, system)
