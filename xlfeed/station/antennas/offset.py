"""An offset dish, by rays. Its feed and arm cast no shadow."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from xlfeed.physics.geometry import f_over_d_of
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors.offset import noise
from xlfeed.physics.reflectors.offset.beam import Beam, beam
from xlfeed.physics.reflectors.offset.dish import OffsetDish
from xlfeed.physics.reflectors.offset.efficiency import Efficiency, aperture_at, efficiency
from xlfeed.physics.sky.beam_shape import BeamShape
from xlfeed.physics.sky.ground import View
from xlfeed.physics.units import Array, wavelength_m
from xlfeed.station.antennas.antenna import FEWEST_WAVELENGTHS, Antenna
from xlfeed.station.antennas.offset_checks import aim_of, aperture_size, dish_of, lit_dish


def _shape_of(pattern: Pattern, dish: OffsetDish, aim: float, size: float) -> BeamShape:
    """The mean of eight cuts. The beam is the same on both sides of the plane of symmetry."""
    turns = (np.arange(8) + 0.5) * math.pi / 8

    def level(off_axis: Array) -> Array:
        across = np.arcsin(np.outer(np.sin(turns), np.sin(off_axis)))
        along = np.arctan2(np.outer(np.cos(turns), np.sin(off_axis)), np.cos(off_axis))
        return (
            beam(pattern, dish, aim).level(size, across.ravel(), along.ravel(), "co").reshape(across.shape).mean(axis=0)
        )

    return BeamShape.of_dish(level, size)


class Offset(Antenna):
    @cached_property
    def _dish(self) -> OffsetDish:
        return dish_of(self.inputs.width_m, self.inputs.height_m, self.inputs.depth_m)

    @cached_property
    def _lit(self) -> tuple[OffsetDish, float]:
        """The dish and the feed's aim, once it is checked that the pattern reaches the rim."""
        inputs = self.inputs
        return lit_dish(self.pattern, inputs.width_m, inputs.height_m, inputs.depth_m, inputs.aim_deg)

    @property
    def _size(self) -> float:
        """πw/λ."""
        return aperture_size(self.inputs.width_m, self.inputs.freq_mhz)

    @property
    def _efficiency(self) -> Efficiency:
        return efficiency(self.pattern, *self._lit)

    @property
    def _beam(self) -> Beam:
        return beam(self.pattern, *self._lit)

    # Gain

    @property
    def ideal_dbi(self) -> float:
        return 20 * math.log10(self._size)

    @property
    def taper(self) -> float:
        return self._efficiency.taper

    @property
    def spillover(self) -> float:
        return self._efficiency.spillover

    @property
    def cross_polar(self) -> float:
        return self._efficiency.xpol

    @property
    def phase(self) -> float:
        return self._efficiency.phase

    @property
    def phase_and_xpol(self) -> float:
        return self.phase * self.cross_polar

    @property
    def aperture(self) -> float:
        return self._efficiency.aperture

    @property
    def at_focus_wl(self) -> float:
        return self._efficiency.center

    def _kept_when_moved(self, moves: Array) -> Array:
        return aperture_at(self.pattern, *self._lit, self.at_focus_wl + moves) / abs(self._efficiency.field) ** 2

    # The beam

    @cached_property
    def beam_deg(self) -> float:
        return math.degrees(self._beam.width(self._size, "across"))

    @cached_property
    def along_deg(self) -> float:
        return math.degrees(self._beam.width(self._size, "along"))

    @property
    def cross_db(self) -> float:
        return self._beam.cross_polar_db(self._size)

    @property
    def squint_deg(self) -> float:
        aim = aim_of(self._dish, self.inputs.aim_deg)
        return math.degrees(self._dish.squint(aim, math.pi * self.inputs.width_m / self._size))

    def disc_share(self, source_deg: float) -> float:
        return self._beam.disc_share(self._size, math.radians(source_deg))

    @property
    def beam_shape(self) -> BeamShape:
        return self.pattern.kept(_shape_of, self.pattern, *self._lit, self._size)

    # Noise

    def _ground_share(self, view: View, leakage: float) -> float:
        return noise.ground_fraction(self.integrals, *self._lit, self.inputs.arm, view, leakage, self._size)

    @property
    def cautions(self) -> list[str]:
        if self.inputs.width_m >= FEWEST_WAVELENGTHS * wavelength_m(self.inputs.freq_mhz):
            return []
        return [
            f"Caution: on a dish of under {FEWEST_WAVELENGTHS} wavelengths, diffraction costs gain and adds noise "
            "that are not counted here."
        ]

    # Its shape, and where the feed goes

    @property
    def focal_m(self) -> float:
        return self._dish.focal

    @property
    def offset_deg(self) -> float:
        return math.degrees(self._dish.offset)

    @property
    def rim_deg(self) -> float:
        return math.degrees(self._dish.rim)

    @property
    def equivalent_fd(self) -> float:
        return f_over_d_of(self._dish.rim)

    @property
    def bisector_deg(self) -> float:
        return math.degrees(self._dish.bisector)

    @property
    def centre_m(self) -> float:
        return self._dish.centre

    @property
    def near_m(self) -> float:
        return self._dish.distance(self._dish.near)

    @property
    def far_m(self) -> float:
        return self._dish.distance(self._dish.far)

    @property
    def aim_m(self) -> float:
        return self._dish.aim_mark(aim_of(self._dish, self.inputs.aim_deg))

    @property
    def center_mm(self) -> float:
        return self.inputs.wavelength_mm * self.at_focus_wl

    @property
    def lean_deg(self) -> float:
        elevation_deg = self.inputs.elevation_deg
        return elevation_deg - self.offset_deg if self.inputs.arm == "below" else elevation_deg + self.offset_deg
