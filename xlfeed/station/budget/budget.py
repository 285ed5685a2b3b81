"""The budget: each share of an antenna's noise, their totals, and the G/T that they make with its gain."""

from __future__ import annotations

import math
from functools import cached_property

from xlfeed.physics.sky.sources import sefd_jy
from xlfeed.physics.units import Array, Numbers, to_db
from xlfeed.station.antennas.antenna import Antenna, Built
from xlfeed.station.antennas.checks import system_temp
from xlfeed.station.budget.receiver import ROOM_K, Receiver, after_averaging
from xlfeed.station.site.sky import Sky


class Budget:
    """Temperatures are at the feed's connector.

    All of the pattern that misses the ground has the sky's brightness on the beam. An antenna that loses power as heat
    takes in that much less from the sky and the ground, and adds its own noise.
    """

    def __init__(self, antenna: Antenna, sky: Sky, receiver: Receiver) -> None:
        self.antenna, self.sky, self.receiver = antenna, sky, receiver
        self.site, self.inputs = sky.site, antenna.inputs

    # From the ground

    @property
    def _ground_k(self) -> float:
        """What the antenna would take in if it saw nothing else."""
        return self.antenna.radiated * self.site.ground_used_k

    @cached_property
    def spill_k(self) -> float:
        return self._ground_k * self.antenna.spill_share(self.site.view)

    @cached_property
    def mesh_k(self) -> float:
        return self._ground_k * self.antenna.mesh_share(self.site.view)

    @cached_property
    def scatter_k(self) -> float:
        return self._ground_k * self.antenna.scatter_share(self.site.view)

    @property
    def spill_and_mesh_k(self) -> float:
        return self.spill_k + self.mesh_k

    @property
    def ground_noise_k(self) -> float:
        return self.spill_k + self.mesh_k + self.scatter_k

    # From the sky

    @property
    def sky_share(self) -> float:
        return 1 - self.ground_noise_k / self._ground_k

    def _from_sky(self, brightness_k: float) -> float:
        return self.antenna.radiated * brightness_k * self.sky_share if brightness_k else 0.0

    @property
    def background_noise_k(self) -> float:
        return self._from_sky(self.sky.modelled.background)

    @property
    def galaxy_noise_k(self) -> float:
        return self._from_sky(self.sky.modelled.galaxy)

    @property
    def air_noise_k(self) -> float:
        return self._from_sky(self.sky.modelled.air)

    @property
    def given_sky_noise_k(self) -> float:
        return self._from_sky(self.site.sky_given_k)

    @property
    def sky_noise_k(self) -> float:
        return self._from_sky(self.sky.sky_used_k)

    # From the antenna's own metal

    @property
    def loss_noise_k(self) -> float:
        return (1 - self.antenna.radiated) * ROOM_K

    # The totals

    @cached_property
    def t_antenna_k(self) -> float:
        return self.sky_noise_k + self.ground_noise_k + self.loss_noise_k

    @property
    def t_system_k(self) -> float:
        return system_temp(float(self.t_antenna_k), self.receiver.receiver_k)

    @cached_property
    def system_gt_db(self) -> float:
        return self.antenna.gain_dbi - 10 * math.log10(self.t_system_k)

    @property
    def gt_is_for(self) -> str:
        """What must be alike for two G/Ts of one antenna to agree."""
        whose = f' (VE7BQH\'s "{self.inputs.surroundings}")' if self.inputs.uses("surroundings") else ""
        return (
            f"G/T is for {self.inputs.elevation_deg:.3g}° of elevation, a sky of {self.sky.sky_used_k:,.1f} K, ground "
            f"of {self.site.ground_used_k:,.0f} K{whose} and a receiver of {self.receiver.receiver_k:,.0f} K."
        )

    @property
    def system_sefd_jy(self) -> float:
        return sefd_jy(self.system_gt_db, self.inputs.freq_mhz)

    @property
    def limit_k(self) -> float:
        return after_averaging(self.t_system_k, self.inputs.bandwidth_mhz, self.inputs.time_s)

    @property
    def limit_jy(self) -> float:
        return after_averaging(self.system_sefd_jy, self.inputs.bandwidth_mhz, self.inputs.time_s)

    # With the antenna a little different

    def _t_antenna_with(self, ground_share: Numbers) -> Numbers:
        seen_k = ground_share * self.site.ground_used_k + (1 - ground_share) * self.sky.sky_used_k
        return self.antenna.radiated * seen_k + self.loss_noise_k

    def t_system_with(self, ground_share: Numbers) -> Numbers:
        return self._t_antenna_with(ground_share) + self.receiver.receiver_k

    def gt_with(self, built: Built) -> Array:
        return built.gain_dbi - to_db(self.t_system_with(built.ground_share))

    # Pointed at the ground

    @cached_property
    def hot_k(self) -> float:
        """Scatter is left out, and what still misses the ground sees the cold sky."""
        view = self.site.view_at(self.inputs.hot_tilt_deg)
        return self._t_antenna_with(self.antenna.spill_share(view) + self.antenna.mesh_share(view))

    @property
    def ground_rise_db(self) -> float:
        return 10 * math.log10((self.hot_k + self.receiver.receiver_k) / self.t_system_k)
