"""An antenna that stands still while the sky turns: what it takes in of a map, and its gain towards a source.

On cells of hour angle and declination the antenna never moves, and the map slides along each row. So a whole day is
one circular correlation, which Fourier series give at once.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.sky import maps, positions
from xlfeed.physics.sky.beam_shape import BeamShape
from xlfeed.physics.sky.ground import Skyline, View
from xlfeed.physics.sky.positions import Place, Seen
from xlfeed.physics.units import Array, Numbers

#: A beam that the maps do not resolve has its power within this angle spread over the narrowest beam that they do.
_CORE = 1.5 * maps.FINEST_BEAM
_STEPS_A_TURN = 16 * 360


def _off_axis(in_frame: Array) -> Array:
    return np.arctan2(np.hypot(in_frame[..., 0], in_frame[..., 1]), in_frame[..., 2])


@lru_cache(maxsize=4)
def _open_sky(skyline: Skyline, latitude: float) -> tuple[Array, Array]:
    """Each cell's direction, and the share of the sphere that is in it and above the skyline."""
    directions = maps.cells().directions @ positions.to_horizon(latitude).T
    return directions, maps.cells().shares * np.clip(0.5 + skyline.clearance(directions) / maps.CELL, 0, 1)


def _levels_on_cells(shape: BeamShape, in_frame: Array) -> Array:
    """The beam's level on each of the maps' cells, whose directions are given in the beam's frame."""
    off_axis = _off_axis(in_frame)
    levels = shape.at(off_axis) * shape.side_factor(in_frame, off_axis)
    if shape.width >= maps.FINEST_BEAM:
        return levels
    core = maps.gaussian(off_axis, maps.FINEST_BEAM)
    return levels * (off_axis > _CORE) + core * shape.within(_CORE) / (core * maps.cells().shares).sum()


def as_seen_through(shape: BeamShape, sky_map: maps.SkyMap) -> Array:
    """The map's mean under the beam, with that on each cell in turn. The beam is taken as the same all round."""
    round_shape, spectra, rows = shape.stretched(1.0), np.fft.rfft(sky_map.values), []
    for axis in maps.cells().directions[:, 0]:
        side = np.cross([0, 0, 1], axis) / math.hypot(*axis[:2])
        in_frame = maps.cells().directions @ np.array([np.cross(side, axis), side, axis]).T
        weights = _levels_on_cells(round_shape, in_frame) * maps.cells().shares
        rows.append(np.fft.irfft((np.fft.rfft(weights).conj() * spectra).sum(axis=0)) / weights.sum())
    return np.array(rows)


@lru_cache(maxsize=48)
def _weights(shape: BeamShape, view: View, latitude: float) -> Array:
    directions, open_sky = _open_sky(view.skyline, latitude)
    return _levels_on_cells(shape, directions @ view.frame().T) * open_sky


@dataclass(frozen=True)
class FixedBeam:
    shape: BeamShape
    #: The gain where the shape's level is 1, with no loss as heat.
    gain: float
    view: View
    place: Place
    #: The share of the antenna's power that reaches the sky. What the shape does not hold of it is spread evenly.
    sky_share: float = 0.0
    #: What a dish's surface error leaves of the gain. The rest lands near the beam, and so still sees the Galaxy.
    surface: float = 1.0

    @classmethod
    def of_pattern(cls, pattern: Pattern, view: View, place: Place) -> FixedBeam:
        """An antenna that is used directly."""
        return cls(BeamShape.of_pattern(pattern), 2 / integrate(pattern).total, view, place)

    @cached_property
    def _even_gain(self) -> float:
        _, open_sky = _open_sky(self.view.skyline, self.place.latitude)
        in_shape = self.gain * _weights(self.shape, self.view, self.place.latitude).sum()
        return max(self.sky_share - in_shape, 0.0) / max(open_sky.sum(), 1e-12)

    def _shares(self) -> Array:
        """The share of the antenna's power that goes to each cell."""
        _, open_sky = _open_sky(self.view.skyline, self.place.latitude)
        return self.gain * _weights(self.shape, self.view, self.place.latitude) + self._even_gain * open_sky

    def is_too_narrow_for(self, sky_map: maps.SkyMap) -> bool:
        """A beam that was meant to be just wide enough is not refused for its rounding."""
        return self.shape.width < 0.999 * maps.FINEST_BEAM and not sky_map.is_faint

    def taken_in(self, sky_map: maps.SkyMap, utc: Numbers) -> Numbers:
        own = np.fft.rfft(self._shares()).conj()
        meridian, years = positions.meridian(utc, self.place.longitude), np.floor(positions.year_of(utc))
        steps, taken = np.linspace(0, 2 * math.pi, _STEPS_A_TURN + 1), 0.0
        for year in np.unique(years):
            series = (own * maps.row_spectra(sky_map, int(year))).sum(axis=0)
            series[-1] /= 2  # the last term stands for two, once the series is drawn at finer steps
            turn = np.fft.irfft(series, _STEPS_A_TURN) * _STEPS_A_TURN / 360
            taken = taken + (years == year) * np.interp(meridian % (2 * math.pi), steps, np.append(turn, turn[0]))
        return taken

    def mean_of(self, sky_map: maps.SkyMap, utc: Numbers) -> Numbers:
        """The map's brightness, averaged over all of the pattern that is above the skyline."""
        return self.taken_in(sky_map, utc) / max(self._shares().sum(), 1e-300)

    def off_axis(self, target: Seen) -> Array:
        return _off_axis(target.direction @ self.view.frame().T)

    def gain_towards(self, target: Seen, diameter: float) -> Array:
        """Its mean over a disc, and 0 while the disc's centre is behind the skyline."""
        in_frame = target.direction @ self.view.frame().T
        off_axis = _off_axis(in_frame)
        level = self.shape.over_disc(off_axis, diameter) * self.shape.side_factor(in_frame, off_axis)
        return (self.gain * self.surface * level + self._even_gain) * (
            self.view.skyline.clearance(target.direction) > 0
        )
