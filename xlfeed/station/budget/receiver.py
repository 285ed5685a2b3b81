"""The first amplifier, the line before it, and the cable and the second stage after it.

Together they are referred to the feed.
"""

from __future__ import annotations

import math

from xlfeed.errors import InputError
from xlfeed.physics.units import from_db
from xlfeed.station.inputs.values import Inputs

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
    def second_stage_k(self) -> float:
        """What follows the amplifier, referred to the amplifier's input (Friis)."""
        inputs = self.inputs
        second_k = noise_temp_k(inputs.second_figure_db or 0.0)
        after_k = second_k + line_noise_k(inputs.cable_loss_db or 0.0, second_k)
        if after_k and inputs.lna_gain_db is None:
            raise InputError(
                "lna_gain_db is not given, but what follows the amplifier counts by its gain. Type that. With no "
                "amplifier, type the cable's loss as line_loss_db, and the receiver's figure as noise_figure_db."
            )
        return after_k / from_db(inputs.lna_gain_db or 0.0)

    @property
    def receiver_doubt(self) -> str:
        if (self.inputs.lna_gain_db or self.inputs.cable_loss_db) and self.inputs.second_figure_db is None:
            return "second_figure_db is blank, so the noise of the receiver after the amplifier is left out. Type it."
        return ""

    @property
    def line_noise_k(self) -> float:
        return line_noise_k(self.inputs.line_loss_db, self.receiver_noise_k + self.second_stage_k)

    @property
    def receiver_k(self) -> float:
        return self.line_noise_k + self.receiver_noise_k + self.second_stage_k
