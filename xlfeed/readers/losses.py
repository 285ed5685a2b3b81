"""An antenna's own loss: what a file states of it, and what its gain only implies."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from xlfeed.physics.units import to_db
from xlfeed.readers.reading import Reading

#: A simulator's sums of power are good to about this share. So is the mean of a gain on a grid of 5° or 10°.
_ROUGHNESS = 0.02


class PeakGain(NamedTuple):
    """The highest sample as a ratio to an isotropic antenna, from a file that says that its levels are gain."""

    ratio: float
    #: It is lower by the mismatch as well.
    is_realised: bool = False


def _told(reading: Reading, sentence: str) -> str:
    return f"{reading.description} {sentence}"


def loss_sentence(efficiency: float) -> str:
    return f"It states a radiation efficiency of {efficiency:.4g}, which only a budget with a line for it counts."


def with_stated_efficiency(reading: Reading, efficiency: float) -> Reading:
    if not 0 < efficiency <= 1 + _ROUGHNESS:
        doubt = (
            f"It states a radiation efficiency of {efficiency:.4g}, which is impossible and is not counted. Check the "
            "model."
        )
        return replace(reading, warnings=(*reading.warnings, doubt))
    if efficiency > 1:
        said = f"It states a radiation efficiency of {efficiency:.5g}, which is taken as 1."
        return replace(reading, description=_told(reading, said))
    if efficiency == 1:
        return reading
    return replace(reading, radiation_eff=efficiency, description=_told(reading, loss_sentence(efficiency)))


def with_mean_gain(reading: Reading, mean_gain: float, is_realised: bool) -> Reading:
    """With no loss, gain averages 1 over the sphere. Less may be heat, mismatch or the model's own error."""
    if mean_gain >= 1 - _ROUGHNESS:
        return reading
    said = f"over the sphere is {mean_gain:.3g}, which implies a loss of {-to_db(mean_gain):.2f} dB. It is not counted"
    if is_realised:
        doubt = (
            f"The pattern's mean realised gain {said}, since it includes mismatch, which is no noise. Type your "
            "simulator's radiation efficiency as radiation_eff."
        )
    else:
        doubt = f"The pattern's mean gain {said}. If it is lost as heat, type {mean_gain:.3g} as radiation_eff."
    return replace(reading, loss_doubt=doubt, description=_told(reading, doubt))
