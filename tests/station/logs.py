"""Stations at a place and a time, and SIMULATED logs for them. A log's beam is a Gaussian, not the station's."""

import math

import numpy as np

from xlfeed import Station

#: 14 March 2027, as a spreadsheet counts.
MARCH_14 = 46460
PLACE = {"latitude_deg": 52, "longitude_deg": -1.5, "utc": "2027-03-14 15:30"}
DISH = {"freq_mhz": 1296, "diameter_m": 3, "f_over_d": 0.45, "solver": "rays"}
RECEIVER = {"t_receiver_k": 50, "bandwidth_mhz": 2, "time_s": 1}
#: On that day the equation of time is −9 min 13 s and the Sun's declination −2.507°, and 1.5° W is 6 minutes later.
SUN_NOON_S, SUN_DEC_DEG = 12 * 3600 + 9 * 60 + 13 + 6 * 60, -2.507
SUN_AT_NOON_DEG = 38 + SUN_DEC_DEG


def station(feed, **inputs):
    return Station(feed, **PLACE | RECEIVER | {"azimuth_deg": 180, "elevation_deg": SUN_AT_NOON_DEG} | inputs)


def dish(**inputs):
    return station("cos^4", **DISH | inputs)


def sun_transit(of, rise_db, beam_deg, late_s=0.0, hours=(10.25, 14.25), rows=720, noise=0.01, drift=0.0, seed=1):
    """Rows of a spreadsheet's date and a linear power. The Sun's disc widens the beam as a Gaussian would."""
    seconds = np.linspace(*hours, rows) * 3600
    off_deg = (seconds - SUN_NOON_S - late_s) / 240 * math.cos(math.radians(SUN_DEC_DEG))
    width_deg = math.sqrt(beam_deg**2 + math.log(2) / 2 * of.sun_deg**2)
    power = 1 + (10 ** (rise_db / 10) - 1) * 0.5 ** np.minimum((2 * off_deg / width_deg) ** 2, 99)
    power *= 1 + noise * np.random.default_rng(seed).standard_normal(rows) + drift * np.linspace(-0.5, 0.5, rows)
    return np.c_[MARCH_14 + seconds / 86400, 3e-6 * power].tolist()
