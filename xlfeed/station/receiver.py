"""The receiver, and the line before it. Temperatures are referred to the feed."""

from __future__ import annotations

import math

from xlfeed.errors import InputError
from xlfeed.physics.units import from_db
from xlfeed.station.inputs import Inputs

#: A noise figure is stated against this temperature. The line and the antenna's metal are taken to be at it too.
ROOM_K = 290.0


def noise_temp_k(noise_figure_db: float) -> float:
    return ROOM_K * (from_db(noise_figure_db) - 1)


def line_noise_k(line_loss_db: float, receiver_k: float, line_k: float = ROOM_K) -> float:
    """What a lossy line adds: its own noise, and the greater weight that it gives to the receiver's (Friis)."""
    return (from_db(line_loss_db) - 1) * (line_k + receiver_k)


def after_averaging(system_noise: float, bandwidth_mhz: float, time_s: float) -> float:
    """The radiometer equation."""
    if (samples := bandwidth_mhz * 1e6 * time_s) < 1:
        raise InputError(
            f"bandwidth_mhz {bandwidth_mhz:g} for time_s {time_s:g} is under one sample. Give a longer time."
        )
    return system_noise / math.sqrt(samples)


class Receiver:
    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs

    @property
    def receiver_noise_k(self) -> float:
        if self.inputs.has("noise_figure_db"):
            return noise_temp_k(self.inputs.noise_figure_db)
        return self.inputs.t_receiver_k

    @property
    def figure_db(self) -> float:
        return 10 * math.log10(1 + self.receiver_noise_k / ROOM_K)

    @property
    def line_noise_k(self) -> float:
        return line_noise_k(self.inputs.line_loss_db, self.receiver_noise_k)

    @property
    def receiver_k(self) -> float:
        return self.line_noise_k + self.receiver_noise_k
