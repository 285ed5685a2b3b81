"""Where a station stands and points: its ground, its air, and any sky that is given."""

from __future__ import annotations

import math
from functools import cached_property

from xlfeed.errors import InputError, NotAvailable
from xlfeed.physics.sky import air, gases
from xlfeed.physics.sky.background import VE7BQH_K
from xlfeed.physics.sky.ground import GROUND_K, View
from xlfeed.physics.sky.sources import RANGES_MHZ
from xlfeed.station.antennas.checks import view_of
from xlfeed.station.inputs.declared import SURROUNDINGS
from xlfeed.station.inputs.values import Inputs

#: The range of the models of the air, the Galaxy, the Sun and the Moon.
LOWEST_MHZ, HIGHEST_MHZ = RANGES_MHZ["Moon"]
#: The amateur band that each row of VE7BQH's table is for.
BANDS_MHZ = {50: (50, 54), 144: (144, 148), 432: (420, 450)}
_MAN_MADE_BELOW_MHZ = 500
MOST_WATER_G_M3 = 40


class Site:
    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs

    @property
    def elevation_deg(self) -> float:
        return self.inputs.elevation_deg

    def view_at(self, tilt_deg: float) -> View:
        skyline = self.inputs.skyline.skyline
        return view_of(tilt_deg, skyline, None if skyline.is_flat else self.inputs.azimuth_deg)

    @cached_property
    def view(self) -> View:
        return self.view_at(self.inputs.tilt_deg)

    @property
    def skyline_ahead_deg(self) -> float:
        """Its elevation where the beam points."""
        return math.degrees(self.view.skyline.at(self.view.azimuth))

    @property
    def is_behind_skyline(self) -> bool:
        """Whether a source in the middle of the beam is hidden. The skyline is taken as opaque, as it is for noise."""
        return self.view.axis_on_ground() == 1

    # The air

    @property
    def is_within_models(self) -> bool:
        return LOWEST_MHZ <= self.inputs.freq_mhz <= HIGHEST_MHZ

    def need_the_models(self, other_remedy: str = "") -> None:
        if not self.is_within_models:
            raise InputError(
                f"The sky is worked out from {LOWEST_MHZ} to {HIGHEST_MHZ:,} MHz only. Check freq_mhz{other_remedy}."
            )

    @cached_property
    def water_used_g_m3(self) -> float:
        """0 stands for standard air."""
        inputs = self.inputs
        if not inputs.uses("humidity_percent"):
            return inputs.water_g_m3 or 0.0
        water_g_m3 = gases.vapour_g_m3(inputs.air_c, inputs.humidity_percent)
        if water_g_m3 > MOST_WATER_G_M3:
            raise InputError(
                f"humidity_percent {inputs.humidity_percent:g} at air_c {inputs.air_c:g} is {water_g_m3:.3g} g/m³ of "
                f"water vapour, but the air is modelled up to {MOST_WATER_G_M3}. Check that air_c is in °C."
            )
        return water_g_m3

    @cached_property
    def path(self) -> air.Slant:
        inputs = self.inputs
        return air.slant(
            inputs.freq_mhz, math.radians(inputs.tilt_deg), self.water_used_g_m3 or None, inputs.altitude_m
        )

    @property
    def air_loss_db(self) -> float:
        if self.inputs.freq_mhz < LOWEST_MHZ:  # where it is under 0.01 dB at the zenith
            return 0.0
        if not self.is_within_models:
            raise NotAvailable
        return self.path.loss_db

    # Man-made noise

    @property
    def ve7bqh_row(self) -> int:
        """The row of his table, counted from 1, or 0 outside his bands."""
        bands = enumerate(BANDS_MHZ.values(), 1)
        return next((row for row, (low, high) in bands if low <= self.inputs.freq_mhz <= high), 0)

    def _ve7bqh_k(self) -> tuple[float, float]:
        """His sky and his ground."""
        sky, ground = SURROUNDINGS[self.inputs.surroundings]
        if not self.ve7bqh_row:
            raise InputError(
                "VE7BQH's temperatures are for the 6 m, 2 m and 70 cm bands. Set surroundings to none, and type your "
                "own."
            )
        row = VE7BQH_K[list(BANDS_MHZ)[self.ve7bqh_row - 1]]
        return getattr(row, sky), getattr(row, ground)

    @property
    def _man_made_caution(self) -> str:
        inputs = self.inputs
        if inputs.freq_mhz >= _MAN_MADE_BELOW_MHZ or inputs.has("ground_k") or inputs.has("surroundings"):
            return ""
        return (
            f"Caution: below {_MAN_MADE_BELOW_MHZ} MHz, 290 K ground leaves out man-made noise. Set surroundings for "
            "VE7BQH's temperatures."
        )

    @property
    def cautions(self) -> list[str]:
        return [self._hidden_caution, self._man_made_caution]

    @property
    def _hidden_caution(self) -> str:
        if not self.is_behind_skyline:
            return ""
        return (
            f"Caution: the beam is below the skyline, which is {self.skyline_ahead_deg:.3g}° high there. The Sun, the "
            "Moon and the sources are hidden."
        )

    # The temperatures in use: a typed one, or else VE7BQH's, or else the model's

    @property
    def ground_used_k(self) -> float:
        if self.inputs.has("ground_k"):
            return self.inputs.ground_k
        return self._ve7bqh_k()[1] if self.inputs.has("surroundings") else GROUND_K

    @property
    def sky_is_modelled(self) -> bool:
        """VE7BQH's sky is an average, so with a place and a time the map takes its place."""
        inputs = self.inputs
        return not inputs.has("sky_k") and (not inputs.has("surroundings") or inputs.is_placed)

    @property
    def sky_given_k(self) -> float:
        if self.inputs.has("sky_k"):
            return self.inputs.sky_k
        return 0.0 if self.sky_is_modelled else self._ve7bqh_k()[0]
