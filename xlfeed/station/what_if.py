"""What another f/D, or a mesh skirt, would do for a prime-focus dish. Both go by rays."""

from __future__ import annotations

from functools import cached_property

from xlfeed.physics.geometry import f_over_d_of
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors import prime_focus
from xlfeed.physics.reflectors.prime_focus import Zone
from xlfeed.physics.units import to_db
from xlfeed.station.antennas.rays import RayDish
from xlfeed.station.budget import Budget
from xlfeed.station.checks import blocked_of, rim_of, share_of_dish, size_of, system_temp


def with_skirt(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    blockage_m: float,
    leakage: float,
    skirt_m: float,
    skirt_leakage: float,
) -> tuple[float, list[Zone]]:
    """The gain in dBi once the skirt is on, and the two zones of the reflector, from which its noise follows."""
    share_of_dish("blockage_m", blockage_m, diameter_m)
    whole_m = diameter_m + 2 * skirt_m
    rim = rim_of(pattern, f_over_d * diameter_m / whole_m)
    zones = [(rim_of(pattern, f_over_d), leakage), (rim, skirt_leakage)]
    efficiency = prime_focus.zoned_efficiency(integrate(pattern), zones, blocked_of(rim, blockage_m, whole_m))
    return to_db(size_of(whole_m, freq_mhz) ** 2 * efficiency), zones


class WhatIf:
    def __init__(self, dish: RayDish, budget: Budget) -> None:
        self.dish, self.budget, self.site, self.inputs = dish, budget, budget.site, dish.inputs

    def _antenna_k(self, zones: list[Zone]) -> float:
        """Without scatter."""
        site = self.site
        return float(
            prime_focus.antenna_temp(self.dish.integrals, zones, site.view, site.sky_used_k, site.ground_used_k)
        )

    @cached_property
    def best_fd_gt(self) -> float:
        """The dish keeps its diameter. The power that strikes the housing and struts goes as 1/(f/D)²."""
        leakage, receiver_k = self.dish.reflector.leakage_used, self.budget.receiver.receiver_k
        scatter_now_k = self.budget.scatter_k * (1 - self.site.sky_used_k / self.site.ground_used_k)

        def t_system_k(rim: float) -> float:
            scatter_k = scatter_now_k * (self.inputs.f_over_d / f_over_d_of(rim)) ** 2
            return system_temp(float(self._antenna_k([(rim, leakage)]) + scatter_k), receiver_k)

        return prime_focus.best_f_over_d(self.dish.integrals, self.dish.shadow_share, t_system_k)

    # A skirt's results are the dish's own, plus the change that the skirt makes to a bare dish.

    def _with_skirt(self, skirt_m: float) -> tuple[float, list[Zone]]:
        inputs, leakage = self.inputs, self.dish.reflector.leakage_used
        dish = self.dish.pattern, inputs.f_over_d, inputs.diameter_m, inputs.freq_mhz, self.dish.shadow_m, leakage
        return with_skirt(*dish, skirt_m, inputs.skirt_leakage if inputs.has("skirt_leakage") else leakage)

    @property
    def skirt_gain_dbi(self) -> float:
        (after_dbi, _), (before_dbi, _) = self._with_skirt(self.inputs.skirt_m), self._with_skirt(0.0)
        return self.dish.gain_dbi + after_dbi - before_dbi

    @property
    def skirt_t_antenna_k(self) -> float:
        (_, after), (_, before) = self._with_skirt(self.inputs.skirt_m), self._with_skirt(0.0)
        return self.budget.t_antenna_k + self._antenna_k(after) - self._antenna_k(before)
