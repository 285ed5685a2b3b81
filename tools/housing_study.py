"""How well two estimates of a housing's scatter match whole solutions: `python tools/housing_study.py`.

Each named feed is solved with its dish, and its table alone is then used on the same dish, as a user's table would be.
The focal length is moved through half a wavelength, since the noise swings with it.
"""

import itertools

import numpy as np

import xlfeed as x
from xlfeed.physics.units import LIGHT_M_MHZ as MHZ  # so that metres are wavelengths
from xlfeed.readers.feeds import ROUND_FEEDS

TILTS = np.array([0.0, 20, 45, 70])
SIZES = (5, 7, 10, 14, 20, 28, 40)


def errors(feed, diameter, f_over_d):
    """Each estimate of the ground noise, less the whole solution's, at each tilt."""
    table, housing, dish = x.read_pattern(feed), x.feed_size(feed, MHZ), (f_over_d, diameter, MHZ)
    whole = x.wave_temp(feed, *dish, TILTS, 0)
    transparent, rays = x.wave_temp(table, *dish, TILTS, 0), x.spillover_temp(table, f_over_d, TILTS)
    half, disc = x.scatter_temp(table, f_over_d, diameter, housing), x.housing_temp(table, *dish, housing, TILTS)
    return np.array([transparent + half, transparent + disc, rays + half, rays + disc]) - whole


def main():
    print("Mean / r.m.s. / worst error in kelvin\nSize | Wave + half | Wave + disc | Rays + half | Rays + disc")
    for diameter in SIZES:
        cases = itertools.product(ROUND_FEEDS, (0.85, 1, 1.2), np.arange(4) / 8 / diameter)
        found = np.hstack([errors(feed, diameter, x.best_fd(feed) * scale + moved) for feed, scale, moved in cases])
        figures = (f"{e.mean():+.1f} / {np.sqrt((e**2).mean()):.1f} / {abs(e).max():.0f}" for e in found)
        print(diameter, *figures, sep=" | ")


if __name__ == "__main__":
    main()
