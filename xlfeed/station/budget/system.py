"""An antenna, a site and a receiver, each put together when it is first needed, and their budget.

Whatever tries other inputs needs no more than this.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

from xlfeed.errors import InputError
from xlfeed.station.antennas.antenna import Antenna
from xlfeed.station.antennas.direct import Direct
from xlfeed.station.antennas.full_wave import metal_with_dish
from xlfeed.station.antennas.offset import Offset
from xlfeed.station.antennas.rays import RayDish
from xlfeed.station.antennas.solver import Solver, choose
from xlfeed.station.antennas.surface import Surface
from xlfeed.station.antennas.wave import WaveDish
from xlfeed.station.budget.budget import Budget
from xlfeed.station.budget.receiver import Receiver
from xlfeed.station.inputs.values import Inputs
from xlfeed.station.site.galaxy import Galaxy
from xlfeed.station.site.site import Site
from xlfeed.station.site.sky import Sky

_BY_RAYS: dict[str, type[Antenna]] = {"dish": RayDish, "offset": Offset, "direct": Direct}
_YAGI_AS_A_FEED = "Caution: this Yagi is taken as the feed of a dish. If it is used alone, set antenna to direct."


class System:
    def __init__(self, inputs: Inputs) -> None:
        self.inputs, self.site = inputs, Site(inputs)
        self.galaxy = Galaxy(self.site, lambda: self.antenna)
        self.sky, self.receiver, self.reflector = Sky(self.site, self.galaxy), Receiver(inputs), Surface(inputs)

    def tried_with(self, **inputs: Any) -> System:
        return System(self.inputs.tried_with(**inputs))

    def need_prime_focus(self, what: str) -> None:
        if self.inputs.kind != "dish":
            raise InputError(f'Only a prime-focus dish {what}, and antenna is "{self.inputs.kind}".')

    # The antenna and its budget: by rays, in full wave, and whichever is in use

    @cached_property
    def rays(self) -> Antenna:
        return _BY_RAYS[self.inputs.kind](self.inputs)

    @cached_property
    def wave(self) -> WaveDish:
        self.need_prime_focus("is solved in full wave")
        return WaveDish(self.inputs)

    @cached_property
    def solver(self) -> Solver:
        return choose(self.inputs)

    @property
    def solves_the_metal(self) -> bool:
        """Whether the wave that goes to and fro between the dish and the feed is in the results."""
        return self.solver.in_wave and metal_with_dish(self.inputs.feed.pattern) is not None

    @property
    def antenna(self) -> Antenna:
        return self.budget.antenna

    @cached_property
    def ray_budget(self) -> Budget:
        return Budget(self.rays, self.sky, self.receiver)

    @cached_property
    def wave_budget(self) -> Budget:
        return Budget(self.wave, self.sky, self.receiver)

    @property
    def budget(self) -> Budget:
        return self.wave_budget if self.solver.in_wave else self.ray_budget

    @property
    def cautions(self) -> list[str]:
        is_on_a_dish = self.inputs.feed.is_yagi and self.inputs.kind != "direct"
        return [*[_YAGI_AS_A_FEED] * is_on_a_dish, *self.antenna.cautions, *filter(None, [self.sky.site_caution])]

    @property
    def caution(self) -> str:
        return " ".join(self.cautions)

    # On cold sky, from which every rise is measured

    @cached_property
    def on_cold_sky(self) -> System:
        """The same station, unless a place and a time put the real Galaxy in its beam."""
        return self.tried_with(galaxy_k=self.galaxy.cold_k) if self.galaxy.is_mapped else self

    @property
    def cold_budget(self) -> Budget:
        return self.on_cold_sky.budget

    @property
    def galaxy_doubt(self) -> str:
        if not self.galaxy.is_mapped:
            return ""
        return self.galaxy.doubt(cost_db=self.cold_budget.system_gt_db - self.budget.system_gt_db)
