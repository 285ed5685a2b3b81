"""What another f/D, or a mesh skirt, would do for a prime-focus dish. Both go by rays."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

from xlfeed.physics.geometry import f_over_d_of
from xlfeed.physics.methods import Integrals, integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors import prime_focus
from xlfeed.physics.reflectors.prime_focus import Zone
from xlfeed.physics.sky.ground import View
from xlfeed.physics.units import to_db
from xlfeed.station.antennas.checks import blocked_of, rim_of, share_of_dish, size_of, system_temp
from xlfeed.station.antennas.rays import RayDish
from xlfeed.station.budget.budget import Budget


class Skirted(NamedTuple):
    gain_dbi: float
    #: The dish and then its skirt, and πD/λ of the two together.
    zones: list[Zone]
    size: float

    def antenna_k(self, feed: Integrals, view: View, sky_k: float, ground_k: float) -> float:
        return float(prime_focus.antenna_temp(feed, self.zones, view, sky_k, ground_k, self.size))


def with_skirt(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    blockage_m: float,
    leakage: float,
    skirt_m: float,
    skirt_leakage: float,
) -> Skirted:
    share_of_dish("blockage_m", blockage_m, diameter_m)
    whole_m = diameter_m + 2 * skirt_m
    rim = rim_of(pattern, f_over_d * diameter_m / whole_m)
    zones = [(rim_of(pattern, f_over_d), leakage), (rim, skirt_leakage)]
    efficiency = prime_focus.zoned_efficiency(integrate(pattern), zones, blocked_of(rim, blockage_m, whole_m))
    size = size_of(whole_m, freq_mhz)
    return Skirted(to_db(size**2 * efficiency), zones, size)


def best_fd_for_gt(
    feed: Integrals,
    view: View,
    *,
    t_receiver_k: float,
    sky_k: float,
    ground_k: float,
    leakage: float,
    blockage_share: float,
    scatter_k: float,
    size: float | None = None,
) -> float:
    """The dish keeps its `size`, πD/λ. `scatter_k` is the housing's and the struts' at f/D 1, and goes as 1/(f/D)²."""

    def t_system_k(rim: float) -> float:
        t_antenna = float(prime_focus.antenna_temp(feed, [(rim, leakage)], view, sky_k, ground_k, size))
        scattered = scatter_k / f_over_d_of(rim) ** 2 * (1 - sky_k / ground_k)
        return system_temp(t_antenna + scattered, t_receiver_k)

    return prime_focus.best_f_over_d(feed, blockage_share, t_system_k)


class WhatIf:
    def __init__(self, dish: RayDish, budget: Budget) -> None:
        self.dish, self.budget, self.site, self.inputs = dish, budget, budget.site, dish.inputs

    def _antenna_k(self, skirted: Skirted) -> float:
        """Without scatter, or the noise of the feed's own loss."""
        site, sky = self.site, self.budget.sky
        seen_k = skirted.antenna_k(self.dish.integrals, site.view, sky.sky_used_k, site.ground_used_k)
        return self.dish.radiated * seen_k

    @cached_property
    def best_fd_gt(self) -> float:
        """Temperatures are referred to the pattern, which is before the feed's own loss."""
        budget, radiated = self.budget, self.dish.radiated
        return best_fd_for_gt(
            self.dish.integrals,
            self.site.view,
            t_receiver_k=(budget.loss_noise_k + budget.receiver.receiver_k) / radiated,
            sky_k=budget.sky.sky_used_k,
            ground_k=self.site.ground_used_k,
            leakage=self.dish.reflector.leakage_used,
            blockage_share=self.dish.shadow_share,
            scatter_k=budget.scatter_k / radiated * self.inputs.f_over_d**2,
            size=size_of(self.inputs.diameter_m, self.inputs.freq_mhz),
        )

    # A skirt's results are the dish's own, plus the change that the skirt makes to a bare dish.

    def _with_skirt(self, skirt_m: float) -> Skirted:
        inputs, leakage = self.inputs, self.dish.reflector.leakage_used
        dish = self.dish.pattern, inputs.f_over_d, inputs.diameter_m, inputs.freq_mhz, self.dish.shadow_m, leakage
        return with_skirt(*dish, skirt_m, inputs.skirt_leakage if inputs.has("skirt_leakage") else leakage)

    @property
    def skirt_gain_dbi(self) -> float:
        after, before = self._with_skirt(self.inputs.skirt_m), self._with_skirt(0.0)
        return self.dish.gain_dbi + after.gain_dbi - before.gain_dbi

    @property
    def skirt_t_antenna_k(self) -> float:
        after, before = self._with_skirt(self.inputs.skirt_m), self._with_skirt(0.0)
        return self.budget.t_antenna_k + self._antenna_k(after) - self._antenna_k(before)
