"""The Galaxy over a station: as it is typed, or the coldest sky, or at a place and a time the map through its beam."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from xlfeed.physics.sky import background, hydrogen, maps
from xlfeed.physics.sky.fixed_beam import FixedBeam
from xlfeed.station.antennas.antenna import Antenna

if TYPE_CHECKING:
    from xlfeed.station.site import Site


class Galaxy:
    def __init__(self, site: Site, antenna: Callable[[], Antenna]) -> None:
        """The antenna is fetched only if the map is in use."""
        self._site, self._antenna, self.inputs = site, antenna, site.inputs

    @property
    def is_mapped(self) -> bool:
        return self._site.sky_is_modelled and self.inputs.typed("galaxy_k") is None and self.inputs.almanac.is_placed

    @cached_property
    def beam(self) -> FixedBeam:
        """Straight up, an azimuth only turns the antenna about its axis, and so may be left out."""
        self._site.need_the_models()
        inputs = self.inputs
        azimuth_deg = inputs.azimuth_deg if inputs.tilt_deg or inputs.has("azimuth_deg") else 0.0
        view = self._site.view._replace(azimuth=math.radians(azimuth_deg))
        return self._antenna().on_the_sky(view, inputs.almanac.place)

    @cached_property
    def used_k(self) -> float:
        """As galaxy_k has it, at 408 MHz. The map's is found at the station's own frequency, and scaled to that."""
        inputs = self.inputs
        if not self.is_mapped:
            return inputs.galaxy_k
        seen_k = float(self.beam.mean_of(maps.SkyMap(inputs.freq_mhz), inputs.utc))
        return seen_k / background.galaxy_k(inputs.freq_mhz, 1.0)

    @property
    def caution(self) -> str:
        if self.is_mapped and self.beam.is_too_narrow_for(maps.SkyMap(self.inputs.freq_mhz)):
            return "Caution: the sky's maps do not resolve a beam of under 2°, so the Galaxy is its mean over 2°."
        return ""

    @property
    def note(self) -> str:
        """How far its figure can be trusted."""
        freq_mhz, how = self.inputs.freq_mhz, ""
        if not self.is_mapped:
            return "The sky or the Galaxy is typed, so it stays the same all day."
        if freq_mhz < maps.LOW_SURVEY_MHZ:
            how = "The Galaxy is scaled from a survey at 408 MHz, and may be up to 30 % high."
        elif freq_mhz > maps.HIGH_SURVEY_MHZ and not hydrogen.is_near(freq_mhz):
            how = "The Galaxy is extrapolated from surveys at 408 and 1420 MHz."
        return f"{how} {self.caution}".strip()
