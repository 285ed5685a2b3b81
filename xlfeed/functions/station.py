"""A station against the sky: receiver, sensitivity, and the noise rises that can be measured."""

from __future__ import annotations

from xlfeed.errors import InputError
from xlfeed.functions.noise import GROUND_K
from xlfeed.functions.registry import cell_function
from xlfeed.physics.sky import sources
from xlfeed.physics.units import from_db, to_db
from xlfeed.readers.arguments import Number
from xlfeed.station.antennas.checks import system_temp
from xlfeed.station.budget import receiver

TOPIC = "Station"
_HOT = Number("The antenna's temperature when it points at the ground.", 0, 1_000_000, "K", zero_is_blank=True)
_Y_FACTOR = "The standard Y-factor relation, for a disc in a Gaussian beam"


@cell_function(
    TOPIC,
    equation="(L − 1) T_line + L × 290 (10^(NF/10) − 1), where L is the line's loss as a ratio",
    source="Friis' formula",
    example=("RECEIVER_TEMP(0.5)", "35.4"),
    line_k=Number("The line's own temperature.", 0, 1000, "K", zero_is_blank=True),
)
def receiver_temp(noise_figure_db: float, line_loss_db: float = 0.0, line_k: float = GROUND_K) -> float:
    """The noise temperature in kelvin of a receiver and the line before it, referred to the feed."""
    receiver_k = receiver.noise_temp_k(noise_figure_db)
    return receiver_k + receiver.line_noise_k(line_loss_db, receiver_k, line_k)


@cell_function(
    TOPIC,
    equation="8π k / (λ² G/T)",
    source="The definition, for an unpolarised source in one polarisation",
    example=("SEFD_JY(20, 299.792458)", "347.0"),
)
def sefd_jy(gt_db: float, freq_mhz: float) -> float:
    """System equivalent flux density in jansky: the flux of a point source that would double the noise."""
    return sources.sefd_jy(gt_db, freq_mhz)


@cell_function(
    TOPIC,
    equation="noise / √(bandwidth × time)",
    source="The radiometer equation",
    example=("RADIOMETER_LIMIT(100, 1, 100)", "0.0100"),
    system_noise=Number("The system's temperature in kelvin, or its SEFD in jansky.", 0, 1e15),
)
def radiometer_limit(system_noise: float, bandwidth_mhz: float, time_s: float) -> float:
    """The noise (one standard deviation) that is left after averaging, in the unit of system_noise.

    It is a limit: drift in the receiver's gain usually sets in first.
    """
    return receiver.after_averaging(system_noise, bandwidth_mhz, time_s)


def _rise_per_gt(flux_jy: float, freq_mhz: float, source_deg: float, beamwidth_deg: float | None) -> float:
    if source_deg and beamwidth_deg is None:
        raise InputError(f"source_deg is {source_deg:g}, so give beamwidth_deg too: the correction needs them both.")
    return flux_jy * sources.kelvin_per_jy(freq_mhz) / sources.size_correction(source_deg, beamwidth_deg or 1.0)


@cell_function(
    TOPIC,
    equation="Y = 1 + (G/T) λ² S / 8πkK, where K = x / (1 − e^−x) and x = ln2 (source / beamwidth)²",
    source=_Y_FACTOR,
    example=("SOURCE_Y_DB(12.22, 1060000, 1296)", "14.5"),
)
def source_y_db(
    gt_db: float, flux_jy: float, freq_mhz: float, source_deg: float = 0.0, beamwidth_deg: float | None = None
) -> float:
    """The rise in noise, in dB, when the beam moves from cold sky to a source.

    The Gaussian K can overstate a disc that is wider than the beam, even past the disc's own temperature. For a dish,
    give flux_jy times DISH_SOURCE_SHARE instead, and omit source_deg. The flux is that which reaches the antenna:
    take ATMOSPHERE_DB off it first.
    """
    return to_db(1 + from_db(gt_db) * _rise_per_gt(flux_jy, freq_mhz, source_deg, beamwidth_deg))


@cell_function(
    TOPIC, equation="G/T = (Y − 1) 8πkK / (λ² S)", source=_Y_FACTOR, example=("GT_FROM_Y(14.5, 1060000, 1296)", "12.2")
)
def gt_from_y(
    y_db: float, flux_jy: float, freq_mhz: float, source_deg: float = 0.0, beamwidth_deg: float | None = None
) -> float:
    """G/T in dB/K from the measured rise in noise on a source: the inverse of SOURCE_Y_DB.

    For a dish whose beam is narrower than the source, give flux_jy times DISH_SOURCE_SHARE, and omit source_deg. The
    flux is that which reaches the antenna: take ATMOSPHERE_DB off it first.
    """
    return to_db((from_db(y_db) - 1) / _rise_per_gt(flux_jy, freq_mhz, source_deg, beamwidth_deg))


@cell_function(
    TOPIC,
    equation="Y = (T_hot + T_receiver) / (T_antenna + T_receiver)",
    source="The standard Y-factor relation",
    example=("GROUND_Y_DB(20, 10)", "10.00"),
    hot_k=_HOT,
)
def ground_y_db(t_antenna_k: float, t_receiver_k: float, hot_k: float = GROUND_K) -> float:
    """The rise in noise, in dB, when the beam moves from cold sky to the ground.

    Spillover sees the sky when a dish points down, so hot_k is below 290: DISH_TEMP gives it, at a tilt past 90°.
    """
    return to_db((hot_k + t_receiver_k) / system_temp(t_antenna_k, t_receiver_k))


@cell_function(
    TOPIC,
    equation="T_system = (T_hot + T_receiver) / Y",
    source="The standard Y-factor relation",
    example=("TSYS_FROM_Y(10, 10)", "30.00"),
    hot_k=_HOT,
)
def tsys_from_y(y_db: float, t_receiver_k: float, hot_k: float = GROUND_K) -> float:
    """The system's temperature in kelvin on cold sky, from the measured rise on the ground."""
    t_system = (hot_k + t_receiver_k) / from_db(y_db)
    if t_system < t_receiver_k * (1 - 1e-12):
        raise InputError(
            f"y_db {y_db:g} means a system of {t_system:.3g} K, less than t_receiver_k, {t_receiver_k:.3g}. "
            "The receiver is quieter than that, or the measurement is wrong."
        )
    return t_system
