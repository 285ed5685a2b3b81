"""What a budget needs from any antenna."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from functools import cached_property

from xlfeed.errors import InputError
from xlfeed.physics.methods import Integrals, integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.sky.ground import View
from xlfeed.physics.units import to_db
from xlfeed.station.inputs import Inputs
from xlfeed.station.surface import Surface

#: On a dish of fewer wavelengths than this, rays draw a caution.
FEWEST_WAVELENGTHS = 10


class Antenna(ABC):
    """Its gain is the ideal times the efficiencies. Its noise is given as shares of its power that meet the ground."""

    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs
        self.reflector = Surface(inputs)

    @property
    def pattern(self) -> Pattern:
        return self.inputs.feed.pattern

    @property
    def integrals(self) -> Integrals:
        return integrate(self.pattern)

    @property
    def feed_directivity_dbi(self) -> float:
        return to_db(self.integrals.directivity())

    # Gain. An efficiency that a kind of antenna does not have is 1.

    @property
    @abstractmethod
    def ideal_dbi(self) -> float:
        """The gain with no losses."""

    @property
    def taper(self) -> float:
        return 1.0

    @property
    def spillover(self) -> float:
        return 1.0

    @property
    def phase_and_xpol(self) -> float:
        return 1.0

    @property
    def blockage(self) -> float:
        return 1.0

    @property
    def diffraction(self) -> float:
        """What the full wave gives, against rays."""
        return 1.0

    @cached_property
    def overall(self) -> float:
        lighting = self.taper * self.spillover * self.phase_and_xpol
        return lighting * self.blockage * self.diffraction * self.reflector.surface * self.reflector.reflected

    @property
    def gain_dbi(self) -> float:
        if self.overall <= 0:
            raise InputError("This pattern gives the dish no gain on its axis. Check its beam axis, and blockage_m.")
        return self.ideal_dbi + 10 * math.log10(self.overall)

    # The beam

    @property
    @abstractmethod
    def beam_deg(self) -> float:
        """The full width at half power."""

    @abstractmethod
    def disc_share(self, source_deg: float) -> float:
        """How strong a disc looks, against a point of the same flux."""

    # Noise

    @abstractmethod
    def _ground_share(self, view: View, leakage: float) -> float:
        """What meets the ground by rays, if nothing scatters and the reflector leaks this much."""

    def spill_share(self, view: View) -> float:
        """What meets the ground if the reflector is solid, and nothing scatters."""
        return self._ground_share(view, 0.0)

    def mesh_share(self, view: View) -> float:
        """What leakage through the reflector adds to that."""
        leakage = self.reflector.leakage_used
        return self._ground_share(view, leakage) - self._ground_share(view, 0.0) if leakage else 0.0

    def scatter_share(self, view: View) -> float:
        """What the housing and struts add."""
        return 0.0

    # What the workbooks say and draw of it

    @property
    def rim_deg(self) -> float:
        return 0.0

    @property
    def metal_m(self) -> float:
        """The diameter of the feed's own metal, if it stands in the beam."""
        return 0.0

    @property
    def shadow_m(self) -> float:
        return 0.0

    @property
    def cautions(self) -> list[str]:
        """Sentences on what its figures leave out."""
        return []
