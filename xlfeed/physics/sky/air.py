"""A beam's path through clear air: ITU-R P.835's standard atmosphere, in P.676's layers round a curved Earth."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xlfeed.physics.cache import Cache
from xlfeed.physics.sky import gases
from xlfeed.physics.units import Array

_EARTH_KM = 6371.0
_SEA_LEVEL_K = 288.15
_SEA_LEVEL_WATER_G_M3 = 7.5
_WATER_SCALE_KM = 2.0
#: Vapour thins with height until it is this share of the pressure, and stays so.
_LEAST_VAPOUR_SHARE = 2e-6
#: Gravity × the molar mass of air / the gas constant.
_HYDROSTATIC_K_PER_KM = 34.1632
#: The geopotential height in km at which each stretch of the atmosphere starts, and its warming in K/km.
_STRETCHES = ((0, -6.5), (11, 0.0), (20, 1.0), (32, 2.8), (47, 0.0), (51, -2.8), (71, -2.0))
#: The layers' edges above the site. The first is 10 cm thick and each is 1 % thicker than the last, up to 78 km.
_EDGES_KM = np.concatenate([[0.0], np.cumsum(1e-4 * np.exp(np.arange(897) / 100))])
_NEPERS_PER_DB = math.log(10) / 10


class Slant(NamedTuple):
    """What the air does along one beam."""

    loss_db: float
    #: The air's own brightness, as seen from below.
    emission_k: float


class _Layers(NamedTuple):
    edge_radius_km: Array
    refractive_index: Array
    temp_k: Array
    db_per_km: Array


_layers: Cache[_Layers] = Cache(most=64)


def standard_water_g_m3(altitude_m: float) -> float:
    return _SEA_LEVEL_WATER_G_M3 * math.exp(-altitude_m / 1000 / _WATER_SCALE_KM)


def standard_temp_and_pressure(height_km: Array) -> tuple[Array, Array]:
    """Kelvin and hPa at heights above sea level, built up one stretch at a time."""
    geopotential_km = 6356.766 * height_km / (6356.766 + height_km)
    temp_k, hpa = np.full_like(height_km, _SEA_LEVEL_K), np.full_like(height_km, gases.SEA_LEVEL_HPA)
    tops = [start for start, _ in _STRETCHES[1:]] + [math.inf]
    for (start, warming), top in zip(_STRETCHES, tops, strict=True):
        lowest = start or -math.inf  # the first stretch also serves below sea level
        climb_km = np.clip(geopotential_km, lowest, top) - start
        if warming:
            hpa = hpa * (1 + warming * climb_km / temp_k) ** (-_HYDROSTATIC_K_PER_KM / warming)
        else:
            hpa = hpa * np.exp(-_HYDROSTATIC_K_PER_KM * climb_km / temp_k)
        temp_k = temp_k + warming * climb_km
    return temp_k, hpa


def _parcels(above_site_km: Array, site_km: float, water_g_m3: float) -> gases.Parcels:
    temp_k, hpa = standard_temp_and_pressure(site_km + above_site_km)
    density = water_g_m3 * np.exp(-above_site_km / _WATER_SCALE_KM)
    vapour_hpa = np.maximum(density * temp_k / gases.VAPOUR_CONSTANT, _LEAST_VAPOUR_SHARE * hpa)
    return gases.Parcels(temp_k, hpa - vapour_hpa, vapour_hpa)


def _make_layers(freq_mhz: float, water_g_m3: float, altitude_m: float) -> _Layers:
    site_km, ghz = altitude_m / 1000, freq_mhz / 1000
    middles = _parcels((_EDGES_KM[:-1] + _EDGES_KM[1:]) / 2, site_km, water_g_m3)
    return _Layers(
        edge_radius_km=_EARTH_KM + site_km + _EDGES_KM,
        refractive_index=gases.refractive_index(middles),
        temp_k=middles.temp_k,
        db_per_km=gases.oxygen_db_per_km(ghz, middles) + gases.water_db_per_km(ghz, middles),
    )


def _lengths_km(layers: _Layers, tilt: float) -> Array:
    """The ray's length in each layer. By Snell's law for shells, index × radius × sin(tilt) stays the same."""
    radius = layers.edge_radius_km
    # How close to the Earth's centre each layer's straight piece would pass, if it were drawn on.
    closest = radius[0] * math.sin(tilt) * (layers.refractive_index[0] / layers.refractive_index)
    return np.sqrt(radius[1:] ** 2 - closest**2) - np.sqrt(radius[:-1] ** 2 - closest**2)


@lru_cache(maxsize=256)
def slant(freq_mhz: float, tilt: float, water_g_m3: float | None, altitude_m: float) -> Slant:
    """The path to space from a site with this much vapour, or in standard air.

    Up to 40 g/m³ no ray is bent back to the ground.
    """
    key = freq_mhz, standard_water_g_m3(altitude_m) if water_g_m3 is None else water_g_m3, altitude_m
    layers = _layers.get(key, lambda: _make_layers(*key))
    each_db = layers.db_per_km * _lengths_km(layers, tilt)
    opacity = each_db * _NEPERS_PER_DB
    opacity_below = np.cumsum(opacity) - opacity
    emitted_k = layers.temp_k * -np.expm1(-opacity)
    return Slant(loss_db=float(each_db.sum()), emission_k=float(emitted_k @ np.exp(-opacity_below)))
