"""A prime-focus dish in full wave.

The full wave takes in the dish, and a round model feed's own metal. Whatever it leaves out is added by rays: the
mesh, the surface, the struts, and any shadow that is wider than that metal.
"""

from __future__ import annotations

import math
from functools import cached_property, lru_cache

from xlfeed.physics.sky.beam_shape import BeamShape
from xlfeed.physics.sky.ground import View
from xlfeed.physics.units import Array, from_db, to_db
from xlfeed.physics.waves.round.dish import Solution
from xlfeed.station.antennas.antenna import Built
from xlfeed.station.antennas.full_wave import Case, case_of, metal_with_dish
from xlfeed.station.antennas.rays import RayDish
from xlfeed.station.antennas.slides import slide_of


@lru_cache(maxsize=4)
def _shape_of(solution: Solution, size: float) -> BeamShape:
    return BeamShape.of_dish(lambda off_axis: solution.gains(off_axis).mean(axis=0), size, reach=math.pi)


class WaveDish(RayDish):
    @cached_property
    def case(self) -> Case:
        """It is refused here, if it cannot be solved."""
        inputs = self.inputs
        return case_of(self.pattern, inputs.f_over_d, inputs.diameter_m, inputs.freq_mhz, self.at_focus_wl)

    @property
    def _solved_metal_m(self) -> float:
        return self.metal_m if metal_with_dish(self.pattern) else 0.0

    def _solved_gain(self, off_axis_deg: float) -> float:
        """The mean of the E and H planes."""
        return float(self.case.solution.gains(math.radians(off_axis_deg)).mean())

    @cached_property
    def diffraction(self) -> float:
        solved = self._solved_gain(0.0) / from_db(self.ideal_dbi)
        same_by_rays = self.taper * self.spillover * self.phase_and_xpol * self._kept_by_housing(self._solved_metal_m)
        return solved / same_by_rays

    @property
    def pattern_dbi(self) -> float:
        return to_db(self._solved_gain(self.inputs.off_axis_deg))

    @property
    def beam_shape(self) -> BeamShape:
        return _shape_of(self.case.solution, self._size)

    def spill_share(self, view: View) -> float:
        return self.case.solution.ground(view)

    def scatter_share(self, view: View) -> float:
        """What the feed's own metal scatters is in the spillover already."""
        if self.shadow_m == self._solved_metal_m:
            return self._strut_scatter(view)
        return super().scatter_share(view) - self._housing_scatter(self._solved_metal_m, view)

    def _slid(self, view: View, moves: Array, size_error: float | None) -> Built:
        slide = slide_of(self.case, moves, size_error)
        wider_shadows = self.blockage / self._kept_by_housing(self._solved_metal_m)
        gains = slide.gains * wider_shadows * self.kept_by_materials
        return Built(to_db(gains), slide.ground(view) + self.mesh_share(view) + self.scatter_share(view))

    def moved(self, view: View, moves: Array) -> Built:
        return self._slid(view, moves, None)

    def _roughly(self, view: View, moves: Array, size_error: float) -> Built:
        if not self._solved_metal_m:
            return super()._roughly(view, moves, size_error)
        return self._slid(view, moves, size_error)

    @property
    def cautions(self) -> list[str]:
        return []
