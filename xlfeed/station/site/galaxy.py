"""The Galaxy over a station: as it is typed, or the coldest sky, or at a place and a time the map through its beam.

The map differs all over the sky. So beside the sky where the beam points, there is the cold sky against which an
operator measures a rise, and the sky round each source.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property, lru_cache

import numpy as np

from xlfeed.physics.sky import background, hydrogen, maps, positions
from xlfeed.physics.sky.drift import Drift
from xlfeed.physics.sky.fixed_beam import FixedBeam
from xlfeed.physics.sky.ground import View
from xlfeed.physics.sky.positions import Place
from xlfeed.physics.sky.sources import STANDARD_DEG
from xlfeed.readers.moments import as_text, to_the_minute
from xlfeed.station.antennas.antenna import Antenna
from xlfeed.station.site.site import Site

#: The declinations of the coldest sky each side of the Galaxy, which lies near Leo and near Pictor.
_COLD_NORTH, _COLD_SOUTH = math.radians(35), math.radians(-45)
#: Cold sky must pass within this angle of the zenith.
_WELL_UP = math.radians(60)
#: The Galaxy is pointed out once it costs G/T more than this.
_COSTLY_DB = 0.5
#: A latitude that is this near to the station's own is taken as that, whose cells are laid out already.
_SAME_LATITUDE = math.radians(0.02)


@lru_cache(maxsize=64)
def _coldest_k(beam: FixedBeam, freq_mhz: float, day: float) -> float:
    """The least that passes through a beam in a day."""
    return float(beam.mean_of(maps.SkyMap(freq_mhz), day + np.linspace(0, 1, 721)).min())


class Galaxy:
    def __init__(self, site: Site, antenna: Callable[[], Antenna]) -> None:
        """The antenna is fetched only if the map is in use."""
        self._site, self._antenna, self.inputs = site, antenna, site.inputs

    @property
    def is_mapped(self) -> bool:
        return self._site.sky_is_modelled and self.inputs.typed("galaxy_k") is None and self.inputs.is_placed

    @cached_property
    def beam(self) -> FixedBeam:
        """Straight up, an azimuth only turns the antenna about its axis, and so may be left out."""
        self._site.need_the_models()
        inputs = self.inputs
        azimuth_deg = inputs.azimuth_deg if inputs.tilt_deg or inputs.has("azimuth_deg") else 0.0
        view = self._site.view._replace(azimuth=math.radians(azimuth_deg))
        return self._antenna().on_the_sky(view, inputs.place)

    @cached_property
    def used_k(self) -> float:
        """As galaxy_k has it, at 408 MHz. The map's is found at the station's own frequency, and scaled to that."""
        inputs = self.inputs
        if not self.is_mapped:
            return inputs.galaxy_k
        seen_k = float(self.beam.mean_of(maps.SkyMap(inputs.freq_mhz), inputs.utc))
        return seen_k / background.galaxy_k(inputs.freq_mhz, 1.0)

    @cached_property
    def _cold_sky_k(self) -> float:
        """The coldest that rises well here, through the whole pattern. Neither the hour nor the pointing matters."""
        inputs, latitude = self.inputs, self.inputs.place.latitude
        declinations = min(_COLD_NORTH, latitude + _WELL_UP), max(_COLD_SOUTH, latitude - _WELL_UP)
        overhead = (self._antenna().on_the_sky(View(), Place(each, 0.0)) for each in declinations)
        return min(_coldest_k(beam, inputs.freq_mhz, math.floor(inputs.utc)) for beam in overhead)

    @property
    def cold_k(self) -> float:
        """The map's cold sky, scaled to 408 MHz as galaxy_k is."""
        self._site.need_the_models()
        return self._cold_sky_k / background.galaxy_k(self.inputs.freq_mhz, 1.0)

    def _turned_to(self, name: str) -> FixedBeam:
        """The antenna at its own elevation, taken to where on Earth this source is in its beam, and in transit."""
        here, tilt = self.inputs.place, self._site.view.tilt
        seen = positions.seen(name, self.inputs.utc, here)
        ahead, east, north = seen.direction @ positions.to_horizon(here.latitude)
        declination = math.asin(north)
        is_south = declination < here.latitude
        latitude = declination + tilt if is_south else declination - tilt
        if abs(latitude - here.latitude) < _SAME_LATITUDE:
            latitude = here.latitude
        there = Place(latitude, here.longitude + math.atan2(east, ahead))
        return self._antenna().on_the_sky(View(tilt, azimuth=math.pi * is_south), there)

    def over_cold_sky_k(self, name: str, sky_share: float) -> float:
        """What the mapped sky round a source adds, before the air: the Galaxy, and the other standard sources."""
        inputs, beam = self.inputs, self._turned_to(name)
        galaxy_k = float(beam.mean_of(maps.SkyMap(inputs.freq_mhz), inputs.utc))
        drift = Drift(beam, inputs.freq_mhz)
        sources_k = sum(float(drift.from_body_k(other, inputs.utc)) for other in STANDARD_DEG if other != name)
        return sky_share * (galaxy_k - self._cold_sky_k) + sources_k

    def doubt(self, cost_db: float) -> str:
        """A sentence, if the sky where the beam points costs G/T this much against cold sky, and that matters."""
        if cost_db <= _COSTLY_DB:
            return ""
        inputs = self.inputs
        where = (
            f"azimuth {inputs.azimuth_deg:.4g}° and elevation {inputs.elevation_deg:.3g}°" if inputs.tilt_deg else ""
        )
        return (
            f"The Galaxy in the beam costs {cost_db:.1f} dB of G/T, on {as_text(to_the_minute(inputs.utc))} UTC at "
            f"{where or 'the zenith'}. Sun noise and the other rises are from cold sky."
        )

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
