"""One's own echo from the Moon, by the radar equation."""

from __future__ import annotations

import math

from xlfeed.physics.sky.positions import RADIUS_KM
from xlfeed.physics.units import BOLTZMANN, wavelength_m

MEAN_DISTANCE_KM = 384_400.0
#: The bandwidth in which weak-signal programs state a signal.
USUAL_BANDWIDTH_HZ = 2500.0
_REFLECTED = 0.065


def distance_km_at(diameter: float) -> float:
    return RADIUS_KM["Moon"] / math.sin(diameter / 2)


def path_loss_db(freq_mhz: float, distance_km: float) -> float:
    """There and back, between isotropic antennas."""
    radius_m, distance_m = 1000 * RADIUS_KM["Moon"], 1000 * distance_km
    return -10 * math.log10(_REFLECTED * (radius_m * wavelength_m(freq_mhz)) ** 2 / (64 * math.pi**2 * distance_m**4))


def snr_db(eirp_dbw: float, gt_db: float, freq_mhz: float, distance_km: float, bandwidth_hz: float) -> float:
    """For a beam that lights the whole Moon evenly. `gt_db` is with the Moon's own noise."""
    return eirp_dbw - path_loss_db(freq_mhz, distance_km) + gt_db - 10 * math.log10(BOLTZMANN * bandwidth_hz)
