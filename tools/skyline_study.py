"""Ground noise by rays against the full wave, for transparent feeds near and under skylines: the manual's table."""

import itertools

import numpy as np

import xlfeed

FEEDS = ("cos^2", "cos^4", "cos^8", "cos^20", "cantenna", *map(xlfeed.read_pattern, ("VE4MA", "W2IMU")))
F_OVER_D, MISPLACED_WL = (0.25, 0.3, 0.38, 0.5, 0.7), (-0.3, 0, 0.3)
ELEVATIONS = (0, 2, 6, 12, 21, 30, 46, 60, 75, 90)
WALLS = [[0, 0], [120, 0], [120, 80], [240, 80], [240, 0]], [[0, 0], [181, 0], [181, 90], [359, 90], [359, 0]]
SKYLINES = {"Flat, at 0°": [0], "Flat, at 20°, 45° and 70°": [20, 45, 70], "Walls": WALLS, "Flat, at −10°": [-10]}


def errors(wavelengths, skylines):
    """Each error in kelvin, and the 3 K + 10 % that it should be within."""
    for feed, f_over_d, misplaced_wl in itertools.product(FEEDS, F_OVER_D, MISPLACED_WL):
        dish = {"diameter_m": wavelengths, "f_over_d": f_over_d, "misplaced_wl": misplaced_wl}
        station = xlfeed.Station(feed, freq_mhz=299.792458, **dish, t_receiver_k=30, azimuth_deg=180, solver="wave")
        for skyline, elevation_deg in itertools.product(skylines, ELEVATIONS):
            wave = station.replace(skyline=skyline, elevation_deg=elevation_deg)
            yield wave.replace(solver="rays").ground_noise_k - wave.ground_noise_k, 3 + wave.ground_noise_k / 10


if __name__ == "__main__":
    for name, skylines in SKYLINES.items():
        cells = []
        for wavelengths in (10, 14, 25):
            error_k, allowed_k = np.array(list(errors(wavelengths, skylines))).T
            outside = (abs(error_k) > allowed_k).sum()
            cells.append(f"{np.sqrt(np.mean(error_k**2)):.1f} K; {outside} of {len(error_k):,}")
            if outside:
                cells[-1] += f", by up to {(abs(error_k) - allowed_k).max():.1f} K"
        print(f"| {name} | {' | '.join(cells)} |", flush=True)
