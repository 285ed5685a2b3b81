"""A prime-focus dish, by rays."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.geometry import rim_angle
from xlfeed.physics.methods import Integrals, integrate, out_of_focus
from xlfeed.physics.reflectors import beam, prime_focus
from xlfeed.physics.reflectors.blockage import Supports, gain_kept, power_struck
from xlfeed.physics.sky.beam_shape import BeamShape
from xlfeed.physics.sky.disc import share_in_dish_beam
from xlfeed.physics.sky.ground import View
from xlfeed.physics.units import Array, to_db, wavelength_m
from xlfeed.station.antennas.antenna import FEWEST_WAVELENGTHS, Antenna
from xlfeed.station.antennas.checks import blocked_of, rim_of, share_of_dish, size_of
from xlfeed.station.antennas.obstacles import EVEN_SCATTER, housing_share, supports_of

DEEPEST_FOR_RAYS = 0.3
TOO_DEEP = f"Caution: below f/D {DEEPEST_FOR_RAYS}, diffraction at the rim adds noise that is not counted here."
TOO_SMALL = (
    f"Caution: on a dish of under {FEWEST_WAVELENGTHS} wavelengths, diffraction and the feed's reflection change gain "
    "and noise by more than is counted here."
)


def _shape_of(feed: Integrals, rim: float, blocked: float, size: float) -> BeamShape:
    return BeamShape.of_dish(np.vectorize(lambda off_axis: feed.beam(rim, blocked, size, off_axis)), size)


class RayDish(Antenna):
    @property
    def integrals(self) -> Integrals:
        """By the method that was chosen. Phase, struts, scatter and the beam's shape are always precise."""
        return integrate(self.pattern, self.inputs.method, self.inputs.xpol_db)

    @property
    def _precise(self) -> Integrals:
        return integrate(self.pattern)

    @cached_property
    def rim(self) -> float:
        return rim_of(self.pattern, self.inputs.f_over_d)

    @property
    def rim_deg(self) -> float:
        return math.degrees(rim_angle(self.inputs.f_over_d))

    @property
    def _size(self) -> float:
        """πD/λ."""
        return size_of(self.inputs.diameter_m, self.inputs.freq_mhz)

    @property
    def wavelengths(self) -> float:
        return self.inputs.diameter_m / wavelength_m(self.inputs.freq_mhz)

    # Where the feed is

    @property
    def at_focus_wl(self) -> float:
        return self._precise.center(self.rim) + self.inputs.misplaced_wl

    @property
    def center_mm(self) -> float:
        return self.inputs.wavelength_mm * self._precise.center(self.rim)

    @property
    def mouth_to_dish_mm(self) -> float:
        focal_m = self.inputs.f_over_d * self.inputs.diameter_m
        return 1000 * (focal_m + wavelength_m(self.inputs.freq_mhz) * self.at_focus_wl)

    def _kept_when_moved(self, moves: Array) -> Array:
        here, *there = (
            self.pattern.kept(self._precise.phase, self.rim, self.at_focus_wl + each) for each in (0, *moves)
        )
        return np.array(there) / here

    def _ground_when_moved(self, view: View, moves: Array) -> Array:
        places = (self.inputs.tried_with(misplaced_wl=self.inputs.misplaced_wl + float(move)) for move in moves)
        return np.array([RayDish(inputs).ground_share(view) for inputs in places])

    # What stands in the beam

    @property
    def metal_m(self) -> float:
        return self.inputs.metal_m

    @property
    def shadow_m(self) -> float:
        return max(self.inputs.blockage_m, self.metal_m)

    @cached_property
    def shadow_share(self) -> float:
        """The shadow's diameter over the dish's."""
        if self.metal_m >= self.inputs.diameter_m:
            raise InputError(
                f"The feed is {self.metal_m:.3g} m wide, but must be less than diameter_m, {self.inputs.diameter_m:g}. "
                "Use a smaller feed, or check diameter_m and freq_mhz."
            )
        return share_of_dish("blockage_m", self.shadow_m, self.inputs.diameter_m)

    @cached_property
    def _blocked(self) -> float:
        """The feed angle of the shadow's edge."""
        return blocked_of(self.rim, self.shadow_m, self.inputs.diameter_m) if self.shadow_share else 0.0

    @cached_property
    def _supports(self) -> Supports:
        inputs, housing = self.inputs, Supports(self.shadow_share)
        if not inputs.uses("struts"):
            return housing
        top_m = inputs.strut_top_m if inputs.uses("strut_top_m") else None
        struts = inputs.struts, inputs.strut_width_m, inputs.strut_foot_m, top_m
        return supports_of(inputs.f_over_d, inputs.diameter_m, self.shadow_m, *struts)

    def _kept_by_housing(self, housing_m: float) -> float:
        return gain_kept(self._precise, self.rim, Supports(housing_m / self.inputs.diameter_m), ["housing"])

    # Gain

    @property
    def ideal_dbi(self) -> float:
        return 20 * math.log10(self._size)

    @cached_property
    def taper(self) -> float:
        return self.integrals.taper(self.rim)

    @cached_property
    def spillover(self) -> float:
        return self.integrals.spillover(self.rim)

    @property
    def cross_polar(self) -> float:
        return self.integrals.xpol(self.rim)

    @property
    def phase(self) -> float:
        return self._precise.phase(self.rim)

    @cached_property
    def aperture(self) -> float:
        return self.integrals.aperture(self.rim)

    @cached_property
    def phase_and_xpol(self) -> float:
        """All of the aperture efficiency that is neither taper nor spillover, and the loss from a misplaced feed."""
        defocus = self._precise.phase(self.rim, self.at_focus_wl) / self.phase if self.inputs.misplaced_wl else 1.0
        return self.aperture / (self.taper * self.spillover) * defocus

    @cached_property
    def blockage(self) -> float:
        if self._supports.struts:
            kept = gain_kept(self._precise, self.rim, self._supports)
        else:
            kept = self._kept_by_housing(self.shadow_m)
        if self.inputs.method == "precise":
            return kept
        # Each of the other methods has its own sum for the housing's shadow.
        blocked, clear = (self.integrals.beam(self.rim, each, self._size, 0.0) for each in (self._blocked, 0.0))
        return kept / self._kept_by_housing(self.shadow_m) * blocked / clear

    @property
    def edge_db(self) -> float:
        return to_db(beam.edge_taper(self.pattern, self.rim))

    @cached_property
    def best_fd_gain(self) -> float:
        return prime_focus.best_f_over_d(self.integrals, self.shadow_share)

    # The beam

    @property
    def _aperture(self) -> tuple[Integrals, float, float, float]:
        """All that sets the beam's shape. A misplaced feed widens it, so a wide source loses less than the gain."""
        return out_of_focus(self.pattern, self.inputs.misplaced_wl), self.rim, self._blocked, self._size

    @cached_property
    def beam_deg(self) -> float:
        return math.degrees(self.pattern.kept(beam.dish_beamwidth, *self._aperture))

    def disc_share(self, source_deg: float) -> float:
        return self.pattern.kept(share_in_dish_beam, *self._aperture, math.radians(source_deg))

    @property
    def beam_shape(self) -> BeamShape:
        return self.pattern.kept(_shape_of, *self._aperture)

    @property
    def pattern_dbi(self) -> float:
        """Of a solid dish with no struts: its Bessel pattern in front, and the feed's own past the rim."""
        off_axis_deg, gain = self.inputs.off_axis_deg, 0.0
        if off_axis_deg <= 90:
            feed = out_of_focus(self.pattern, self.inputs.misplaced_wl)
            gain += self._size**2 * feed.beam(self.rim, self._blocked, self._size, math.radians(off_axis_deg))
        if 180 - off_axis_deg > self.rim_deg:
            gain += self._precise.directivity() * float(self.pattern.level(np.radians(180 - off_axis_deg)))
        return to_db(gain)

    # Noise

    def _ground_share(self, view: View, leakage: float) -> float:
        zones, misplaced_wl = ((self.rim, leakage),), self.inputs.misplaced_wl
        return self.pattern.kept(prime_focus.ground_fraction, self.integrals, zones, view, self._size, misplaced_wl)

    def _beam_on_ground(self, view: View) -> float:
        return prime_focus.beam_on_ground(self.pattern, [(self.rim, 0.0)], view, self._size, self.inputs.misplaced_wl)

    def _scattered(self, on_ground: float, supports: Supports, shadows: list[str], view: View) -> float:
        """What strikes an obstacle is taken out of the beam, so it adds the less as that goes down to the ground."""
        return on_ground * power_struck(self._precise, self.rim, supports, shadows) * (1 - self._beam_on_ground(view))

    def _housing_scatter(self, housing_m: float, view: View) -> float:
        inputs = self.inputs
        if inputs.has("ground_share"):
            return self._scattered(inputs.ground_share, Supports(housing_m / inputs.diameter_m), ["housing"], view)
        dish = self.pattern, self.rim, inputs.diameter_m, inputs.freq_mhz
        return self.pattern.kept(housing_share, *dish, housing_m, view, self._beam_on_ground(view))

    def _strut_scatter(self, view: View) -> float:
        if not self._supports.struts:
            return 0.0
        on_ground = self.inputs.ground_share if self.inputs.has("ground_share") else EVEN_SCATTER
        return self._scattered(on_ground, self._supports, ["plane", "spherical"], view)

    def scatter_share(self, view: View) -> float:
        housing = self._housing_scatter(self.shadow_m, view) if self.shadow_share else 0.0
        return housing + self._strut_scatter(view)

    @property
    def cautions(self) -> list[str]:
        found = {TOO_DEEP: self.inputs.f_over_d < DEEPEST_FOR_RAYS, TOO_SMALL: self.wavelengths < FEWEST_WAVELENGTHS}
        return [sentence for sentence, holds in found.items() if holds]
