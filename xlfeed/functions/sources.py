"""The Moon and the standard radio sources, and how much of a disc a beam takes in."""

from __future__ import annotations

import math

from xlfeed.errors import InputError
from xlfeed.functions.registry import cell_function
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.sky import disc, moon, sources
from xlfeed.physics.units import from_db
from xlfeed.readers.arguments import Choice, Number
from xlfeed.station.antennas.checks import blocked_of, rim_of, size_of

TOPIC = "Sky and sources"


def _refuse_outside_range(source: str, freq_mhz: float) -> None:
    low, high = sources.RANGES_MHZ[source]
    if not low <= freq_mhz <= high:
        raise InputError(
            f"freq_mhz is {freq_mhz:g}, but the formula for {source} holds only from {low:,} to {high:,} MHz. "
            "Use another source, or a published figure for your frequency."
        )


@cell_function(
    TOPIC,
    equation="log S is a polynomial in log f; Cas A fades by 0.67 % a year from 2016; the Moon is 2 k T_disc Ω / λ²",
    source="Perley and Butler 2017, Baars and others 1977, Weiland and others 2011 and the RATAN-600 handbook, all "
    "from secondary sources",
    example=('SOURCE_FLUX_JY("Cas A", 1420, 2016)', "1749"),
    source_name=Choice("The source.", tuple(sources.RANGES_MHZ)),
)
def source_flux_jy(
    source_name: str,
    freq_mhz: float,
    year: float | None = None,
    moon_deg: float = moon.MEAN_DEG,
    moon_age_days: float | None = None,
) -> float:
    """The flux density in jansky of Cas A, Cyg A, Tau A, Vir A or the Moon, above the air.

    In MHz, the formulas hold for Cas A from 200 to 93,000, Cyg A from 20 to 31,000, Tau A from 50 to 93,000, Vir A
    from 50 to 25,000 and the Moon from 50 to 100,000. The Moon's flux is its own: the sky that it hides is not taken
    off, and below about 130 MHz even the coldest sky is as bright as the Moon.
    """
    _refuse_outside_range(source_name, freq_mhz)
    if source_name == "Moon":
        return sources.disc_flux_jy(moon.disc_k(freq_mhz, moon_age_days), math.radians(moon_deg), freq_mhz)
    flux = sources.standard_flux_jy(source_name, freq_mhz)
    if source_name != "Cas A":
        return flux
    if year is None:
        raise InputError("year is blank, but Cas A fades by about 0.7 % a year. Give the year of the measurement.")
    return flux * sources.cas_a_fading(year)


@cell_function(
    TOPIC,
    equation="T_disc (1 − e^−x), x = ln2 (Moon / beamwidth)²; with a gain, times the beam's share G θ² / 16 ln2",
    source="Wade 2014 raises it; the disc's temperature is from the RATAN-600 handbook",
    example=("MOON_TEMP(10368, 0.52)", "105.2"),
    gain_dbi=Number(
        "The antenna's gain. Omitted, all its power is taken to be in the beam.", 0, 150, "dBi", zero_is_blank=True
    ),
)
def moon_temp(
    freq_mhz: float,
    beamwidth_deg: float,
    gain_dbi: float | None = None,
    moon_deg: float = moon.MEAN_DEG,
    moon_age_days: float | None = None,
) -> float:
    """The Moon's own noise in kelvin at the centre of a Gaussian beam, from 50 to 100,000 MHz.

    It never passes the disc's temperature, which a very narrow beam with no gain given returns. Neither the air's
    loss nor the sky that the Moon hides is taken off: below about 130 MHz even the coldest sky is as bright as the
    Moon, so the noise does not rise at all.
    """
    _refuse_outside_range("Moon", freq_mhz)
    in_beam = 1.0 if gain_dbi is None else from_db(gain_dbi) * math.radians(beamwidth_deg) ** 2 / (16 * math.log(2))
    if in_beam > 1.25:
        raise InputError(f"No antenna with beamwidth_deg {beamwidth_deg:g} has gain_dbi {gain_dbi:g}. Check them both.")
    if in_beam > 1:
        # A real beam can fall faster than a Gaussian. The Gaussian with its gain and all the power is then narrower.
        in_beam, beamwidth_deg = 1.0, beamwidth_deg / math.sqrt(in_beam)
    return in_beam * moon.disc_k(freq_mhz, moon_age_days) * sources.beam_filling(moon_deg, beamwidth_deg)


@cell_function(
    TOPIC,
    equation="1/K = ∫ G(α) dΩ / (G(0) Ω) over the disc, where G is DISH_GAIN_BESSEL",
    source="The definition of the source-size correction K",
    example=('DISH_SOURCE_SHARE("cos^0", 50, 100, 299.792458, 1)', "0.4207"),
    most_calls=100,
)
def dish_source_share(
    pattern: Pattern, f_over_d: float, diameter_m: float, freq_mhz: float, source_deg: float, blockage_m: float = 0.0
) -> float:
    """The share of an evenly bright disc's flux that a dish takes in, against a point of the same flux: 1 for a point.

    It is the mean of the dish's Bessel pattern over the disc. Give SOURCE_Y_DB or GT_FROM_Y the flux times this share,
    with no source_deg: a disc that is wider than the beam then never comes out hotter than itself.
    """
    rim, size = rim_of(pattern, f_over_d), size_of(diameter_m, freq_mhz)
    feed, blocked = integrate(pattern), blocked_of(rim, blockage_m, diameter_m)
    return disc.share_in_dish_beam(feed, rim, blocked, size, math.radians(source_deg))
