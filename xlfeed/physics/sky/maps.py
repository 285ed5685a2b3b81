"""The survey maps of the Galaxy and of its hydrogen line. maps.txt gives their layout and their credit."""

from __future__ import annotations

import math
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import erfa
import numpy as np
from scipy.ndimage import map_coordinates

from xlfeed.physics.sky import background, positions
from xlfeed.physics.units import Array

CELL = math.radians(1)
#: The narrowest beam that the cells resolve.
FINEST_BEAM = 2 * CELL
LOW_SURVEY_MHZ, HIGH_SURVEY_MHZ = background.SURVEY_MHZ, 1420.0
#: Where no cell is brighter than this, it does not matter that a beam is not resolved.
_FAINT_K = 1.0
_ROWS_PAST_POLE = 6


class Cells(NamedTuple):
    #: A unit vector for each cell.
    directions: Array
    #: Each row's cell, as a share of the sphere, in a column.
    shares: Array


@cache
def cells() -> Cells:
    dec, ra = np.radians(np.arange(-89.5, 90)), np.radians(np.arange(0.5, 360))
    return Cells(erfa.s2c(ra, dec[:, None]), np.cos(dec)[:, None] / (len(ra) * np.cos(dec).sum()))


@cache
def _surveys() -> dict[str, Array]:
    with np.load(Path(__file__).with_name("maps.npz")) as stored:
        return {name: stored[name].astype(float) for name in stored}


@lru_cache(maxsize=4)
def _galaxy_k(freq_mhz: float) -> Array:
    low_k, high_k = _surveys()["galaxy_408_k"], _surveys()["galaxy_1420_k"]
    if freq_mhz <= LOW_SURVEY_MHZ:
        return background.galaxy_k(freq_mhz, low_k)
    own_index = np.log(high_k / low_k) / math.log(HIGH_SURVEY_MHZ / LOW_SURVEY_MHZ)
    return low_k * (freq_mhz / LOW_SURVEY_MHZ) ** own_index


def between_cells(values: Array, directions: Array, order: int = 1) -> Array:
    """A map's value between the cells, in J2000 directions. A spline of order 3 is slower, but blurs less."""
    ra, dec = erfa.c2s(directions)
    # Past a pole the map goes on down the other side.
    opposite = np.roll(values, 180, axis=1)[::-1]
    padded = np.vstack([opposite[-_ROWS_PAST_POLE:], values, opposite[:_ROWS_PAST_POLE]])
    row, column = dec / CELL + 89.5 + _ROWS_PAST_POLE, ra / CELL - 0.5
    return map_coordinates(padded, [np.ravel(row), np.ravel(column)], order=order, mode="grid-wrap").reshape(
        np.shape(ra)
    )


class SkyMap(NamedTuple):
    """The Galaxy in kelvin at a frequency; or with none, the hydrogen line's area in K km/s."""

    freq_mhz: float | None

    @property
    def values(self) -> Array:
        return _surveys()["hydrogen_k_km_s"] if self.freq_mhz is None else _galaxy_k(self.freq_mhz)

    @property
    def is_faint(self) -> bool:
        return bool(self.values.max() < _FAINT_K)

    def under_gaussian(self, centre: positions.Fixed, width: float) -> float:
        """Its mean under a beam of this full width at half power."""
        off_axis = np.arccos(np.clip(cells().directions @ centre.vector, -1, 1))
        weights = gaussian(off_axis, width) * cells().shares
        return float((weights * self.values).sum() / weights.sum())


HYDROGEN = SkyMap(None)


def gaussian(off_axis: Array, width: float) -> Array:
    return np.exp2(-np.minimum((2 * off_axis / width) ** 2, 200))


@lru_cache(maxsize=8)
def row_spectra(sky_map: SkyMap, year: int) -> Array:
    """The Fourier series of each row, once the map is turned to the equator of this year. That moves by 20″ a year."""
    _, middle = erfa.epj2jd(year + 0.5)
    turned = cells().directions @ positions.to_date(middle + erfa.DJM0 - positions.DAY_ZERO_JD)
    return np.fft.rfft(between_cells(sky_map.values, turned, order=3))
