"""The air, the Galaxy and the Sun, at any frequency."""

from __future__ import annotations

import math

from xlfeed.functions.registry import cell_function
from xlfeed.functions.sources import TOPIC
from xlfeed.physics.sky import air, background, gases, sun
from xlfeed.readers.arguments import Choice, Number

SKY_FREQ = Number("The frequency, within the range of the sky's models.", 50, 100_000, "MHz")
_TILT = Number("The beam's angle from the zenith: 0 is up, 90 is the horizon.", 0, 90, "degrees")
#: Each new frequency or site takes a few milliseconds.
_MOST_PATHS = 2000


@cell_function(
    TOPIC,
    equation="Σ (oxygen + water vapour, in dB/km) × the ray's length in each layer",
    source="ITU-R P.676, line by line, in the standard atmosphere of P.835",
    example=("ATMOSPHERE_DB(24048, 80)", "2.27"),
    most_calls=_MOST_PATHS,
    freq_mhz=SKY_FREQ,
    tilt_deg=_TILT,
)
def atmosphere_db(
    freq_mhz: float, tilt_deg: float = 0.0, water_g_m3: float | None = None, altitude_m: float = 0.0
) -> float:
    """The loss in dB of clear air along the beam, one way, as a positive number.

    Cloud, rain and the ionosphere are not included.
    """
    return air.slant(freq_mhz, math.radians(tilt_deg), water_g_m3, altitude_m).loss_db


@cell_function(
    TOPIC,
    equation="T_air + (2.73 + galaxy_k (f / 408 MHz)^−2.56) × 10^(−ATMOSPHERE_DB / 10)",
    source="ITU-R P.676 and P.835 for the air; Haslam's 408 MHz survey for the Galaxy",
    example=("SKY_TEMP(1296, 30)", "5.6"),
    most_calls=_MOST_PATHS,
    freq_mhz=SKY_FREQ,
    tilt_deg=_TILT,
    term=Choice(
        "The whole, or one of its three parts as it reaches the antenna.", ("total", "background", "galaxy", "air")
    ),
)
def sky_temp(
    freq_mhz: float,
    tilt_deg: float = 0.0,
    galaxy_k: float = background.COLD_GALAXY_K,
    water_g_m3: float | None = None,
    altitude_m: float = 0.0,
    term: str = "total",
) -> float:
    """The clear sky's brightness in kelvin along the beam: the air, and through it the cosmic background and Galaxy.

    Give it to other functions as sky_k. Below 1,000 MHz the Galaxy matters most, and a wide beam takes in more of it
    than the coldest sky has. Cloud, rain, the ionosphere and man-made noise are not included.
    """
    path = air.slant(freq_mhz, math.radians(tilt_deg), water_g_m3, altitude_m)
    sky = background.through_air(path, freq_mhz, galaxy_k)
    return sum(sky) if term == "total" else getattr(sky, term)


@cell_function(
    TOPIC,
    equation="216.7 e / T, where e is the humidity times the pressure of saturated vapour in hPa",
    source="ITU-R P.453",
    example=("WATER_VAPOUR(20, 50)", "8.7"),
    humidity_percent=Number("The relative humidity: for 60 %, give 60 and not 0.6.", 2, 100, "percent"),
)
def water_vapour(air_c: float, humidity_percent: float) -> float:
    """The air's water vapour, from a weather report's temperature and humidity. Give it as water_g_m3."""
    return gases.vapour_g_m3(air_c, humidity_percent)


@cell_function(
    TOPIC,
    equation="S = S_quiet + k (F10.7 − 64), where S_quiet and k depend on the frequency",
    source="From 1 to 30 GHz, the weather radars' table (Altube and others 2015); outside it, Benz's quiet Sun. Both "
    "are from secondary sources",
    example=("SUN_FLUX_SFU(2304, 117)", "108"),
    freq_mhz=SKY_FREQ,
)
def sun_flux_sfu(freq_mhz: float, f107_sfu: float = sun.QUIET_F107_SFU) -> float:
    """The Sun's flux in solar flux units (10,000 Jy) above the air, from the day's 10.7 cm figure. Below 1,000 MHz it
    is rough, and at VHF a guide only: 3 dB either way, and far more in a noise storm.

    From 1,000 to 15,000 MHz it is within about 0.7 dB. To measure G/T, use an observatory's figure for the day,
    near your own frequency, if there is one.
    """
    return sun.flux_sfu(freq_mhz, f107_sfu)
