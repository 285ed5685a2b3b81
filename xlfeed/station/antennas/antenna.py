"""What a budget needs from any antenna."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.methods import Integrals, integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.sky.beam_shape import BeamShape
from xlfeed.physics.sky.fixed_beam import FixedBeam
from xlfeed.physics.sky.ground import View
from xlfeed.physics.sky.positions import Place
from xlfeed.physics.units import Array, from_db, to_db
from xlfeed.physics.waves.metal import rough_pattern
from xlfeed.physics.waves.round.simulated import SHARES_OF_ERROR
from xlfeed.station.antennas.surface import Surface
from xlfeed.station.inputs.values import Inputs

#: On a dish of fewer wavelengths than this, rays draw a caution.
FEWEST_WAVELENGTHS = 10
#: A pattern's file may state a frequency that differs from freq_mhz by this share, without a warning.
FREQUENCY_SLACK = 0.05


class Built(NamedTuple):
    """An antenna's figures for each place of its feed. They are NaN where the feed cannot go."""

    gain_dbi: Array
    ground_share: Array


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

    @property
    def radiated(self) -> float:
        """What is not lost as heat in the feed, or in an antenna that is used directly."""
        return self.inputs.radiation_eff

    @property
    def kept_by_materials(self) -> float:
        """The efficiencies that do not depend on where the feed is."""
        return self.reflector.surface * self.reflector.reflected * self.radiated

    @property
    def _kept_by_shape(self) -> float:
        lighting = self.taper * self.spillover * self.phase_and_xpol
        return lighting * self.blockage * self.diffraction

    @cached_property
    def overall(self) -> float:
        return self._kept_by_shape * self.kept_by_materials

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

    @property
    def on_axis(self) -> float:
        """The gain along the axis, against gain_dbi."""
        return 1.0

    @abstractmethod
    def disc_share(self, source_deg: float) -> float:
        """How strong a disc on the axis looks, against a point of the same flux where the gain is gain_dbi."""

    @property
    @abstractmethod
    def beam_shape(self) -> BeamShape: ...

    def on_the_sky(self, view: View, place: Place) -> FixedBeam:
        """Whatever misses the ground and is not in the beam's shape is spread evenly over the sky."""
        gain = from_db(self.ideal_dbi) * self._kept_by_shape * self.reflector.reflected
        return FixedBeam(self.beam_shape, gain, view, place, sky_share=1 - self.ground_share(view))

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

    def ground_share(self, view: View) -> float:
        return self.spill_share(view) + self.mesh_share(view) + self.scatter_share(view)

    # With its feed moved, or built to the wrong size. A move is in wavelengths away from the dish.

    @property
    def at_focus_wl(self) -> float:
        """The point of the feed that is at the focus, ahead of the pattern's origin."""
        return 0.0

    def _kept_when_moved(self, moves: Array) -> Array:
        return np.ones(len(moves))

    def gain_when_moved(self, moves: Array) -> Array:
        """In dBi, by rays."""
        return self.gain_dbi + to_db(self._kept_when_moved(moves))

    def _ground_when_moved(self, view: View, moves: Array) -> Array:
        return np.full(len(moves), self.ground_share(view))

    def moved(self, view: View, moves: Array) -> Built:
        return Built(self.gain_when_moved(moves), self._ground_when_moved(view, moves))

    def _roughly(self, view: View, moves: Array, size_error: float) -> Built:
        """The same for a rough body, with its mouth where this feed's is."""
        rough = replace(self.inputs.feed, pattern=rough_pattern(self.pattern.metal, size_error))
        other = type(self)(self.inputs.tried_with(feed=rough))
        return other.moved(view, moves + self.at_focus_wl - other.at_focus_wl)

    def as_built(self, view: View, moves: Array, size_error: float) -> list[Built]:
        """The feed as drawn, and then at each size that it may come out at. `size_error` is a share of its size."""
        exact = self.moved(view, moves)
        if not size_error:
            return [exact]
        right = self._roughly(view, moves, 0.0)
        wrong = (self._roughly(view, moves, share * size_error) for share in SHARES_OF_ERROR)
        return [exact, *(Built(*(np.array(exact) + each - right)) for each in wrong)]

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
    def freq_doubt(self) -> str:
        name, freq_mhz = self.inputs.feed_name, self.inputs.freq_mhz
        stated_mhz = name.mhz if name else self.inputs.feed.freq_mhz
        if not stated_mhz or abs(stated_mhz / freq_mhz - 1) <= FREQUENCY_SLACK:
            return ""
        if name:
            return f"The name is for {stated_mhz:g} MHz, but freq_mhz is {freq_mhz:g}. The same metal is solved there."
        return f"The pattern's file is for {stated_mhz:g} MHz, but freq_mhz is {freq_mhz:g}."

    @property
    def loss_doubt(self) -> str:
        """Of a loss that the pattern's gain implies, until an efficiency is typed."""
        return "" if self.inputs.has("radiation_eff") else self.inputs.feed.loss_doubt

    @property
    def is_narrow_in_planes(self) -> bool:
        """Whether its own beam is narrow, and known only in one or two planes."""
        return False

    @property
    def cautions(self) -> list[str]:
        """Sentences on what its figures leave out."""
        return []
