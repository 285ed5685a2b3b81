"""The sky's brightness in a station's beam: as it is given, or from the models of the air and the Galaxy."""

from __future__ import annotations

from functools import cached_property

from xlfeed.errors import NotAvailable
from xlfeed.physics.sky.background import COSMIC_K, Brightness, through_air
from xlfeed.physics.sky.drift import hidden_by_moon_k
from xlfeed.physics.units import from_db
from xlfeed.station.site.galaxy import Galaxy
from xlfeed.station.site.site import Site


class Sky:
    def __init__(self, site: Site, galaxy: Galaxy) -> None:
        self.site, self.galaxy, self.inputs = site, galaxy, site.inputs

    @cached_property
    def modelled(self) -> Brightness:
        """All 0 if the sky is given."""
        if not self.site.sky_is_modelled:
            return Brightness(0.0, 0.0, 0.0)
        self.site.need_the_models(", or type sky_k")
        return through_air(self.site.path, self.inputs.freq_mhz, self.galaxy.used_k)

    @property
    def sky_used_k(self) -> float:
        return sum(self.modelled) + self.site.sky_given_k

    @property
    def beyond_air_k(self) -> float:
        """What is left of the sky once the air's own noise is taken off, but no less than the cosmic background."""
        if not self.site.is_within_models:
            raise NotAvailable
        return max(COSMIC_K * from_db(-self.site.air_loss_db), self.sky_used_k - self.site.path.emission_k)

    @property
    def hidden_sky_k(self) -> float:
        """The same, of the sky that the Moon hides. On the map that is where the Moon is, wherever the beam points."""
        if not (self.site.is_within_models and self.galaxy.is_mapped):
            return self.beyond_air_k
        return from_db(-self.site.air_loss_db) * float(hidden_by_moon_k(self.inputs.freq_mhz, self.inputs.utc))

    @property
    def site_caution(self) -> str:
        return " ".join(filter(None, [*self.site.cautions, self.galaxy.caution]))
