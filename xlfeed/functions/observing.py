"""What is in the sky, and when: positions, the survey maps, a drift scan and one's own echo."""

from __future__ import annotations

import math

import numpy as np

from xlfeed.errors import InputError
from xlfeed.functions.registry import cell_function
from xlfeed.functions.sky import SKY_FREQ
from xlfeed.functions.sources import moon_temp
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.sky import echo, hydrogen, maps, positions, sources
from xlfeed.physics.sky.drift import BODIES, Drift
from xlfeed.physics.sky.fixed_beam import FixedBeam
from xlfeed.physics.sky.ground import Skyline
from xlfeed.physics.sky.positions import Fixed, Place, Target
from xlfeed.physics.units import Numbers, from_db, to_db
from xlfeed.readers.arguments import Choice, Number
from xlfeed.readers.coordinates import DEC, RA, TargetArgument
from xlfeed.station.antennas.checks import view_of

TOPIC = "Observing"
_BEAM = Number("The beam's full width at half power. The maps do not resolve a narrower one.", 2, 180, "degrees")
_CONTINUUM = "Haslam and others 1982, destriped by Platania and others 2003; Reich 1982, Reich and Reich 1986, and "
_CONTINUUM += "Reich, Testori and Reich 2001"
#: Each sums over all the maps' cells, in a few milliseconds.
_MOST_POINTINGS = 1000
_BODIES_OF = {"sun": ["Sun"], "moon": ["Moon"], "sources": list(sources.STANDARD_DEG), "total": list(BODIES)}
#: A beam of this many square radians over its gain holds 70 % of the power, as a dish's or a Yagi's does.
_BEAM_AREA_BY_GAIN = 0.7 * 16 * math.log(2)


@cell_function(
    TOPIC,
    source="ERFA, which is derived from the IAU's SOFA library",
    example=('SKY_POSITION("Sun", "2027-03-14 15:30", "52 N", "1.5 W")', "21.85"),
    vectorised=["utc"],
    most_calls=10_000,
    target=TargetArgument("What to find. An RA and a Dec are J2000 degrees, in one text or in two cells."),
    term=Choice("Elevation and azimuth are in degrees.", ("elevation", "azimuth", "distance_km", "size_deg")),
)
def sky_position(
    target: Target, utc: Numbers, latitude_deg: float, longitude_deg: float, term: str = "elevation"
) -> Numbers:
    """Where the Sun, the Moon, a standard source, the Galactic centre or any RA and Dec stands in your sky.

    Azimuth runs clockwise from north. Refraction is left out: it lifts a source by about 0.5° at the horizon and 0.1°
    at 10° of elevation. The distance is from your place at sea level. The Sun's size is that of its visible disc, and
    a standard source's is rough.
    """
    seen = positions.seen(target, utc, Place.from_degrees(latitude_deg, longitude_deg))
    if term in ("elevation", "azimuth"):
        return np.degrees(getattr(seen, term))
    if isinstance(target, str) and target in positions.RADIUS_KM:
        return seen.distance_km if term == "distance_km" else np.degrees(positions.diameter(target, seen.distance_km))
    if term == "size_deg" and isinstance(target, str) and target in sources.STANDARD_DEG:
        return sources.STANDARD_DEG[target]
    which = "the Sun and the Moon" if term == "distance_km" else "the Sun, the Moon and the standard sources"
    raise InputError(f"{term} is known only for {which}. For this target, ask for its elevation or azimuth.")


@cell_function(
    TOPIC,
    equation="Σ T B ΔΩ / Σ B ΔΩ over the map's cells, where B is the Gaussian",
    source=_CONTINUUM,
    example=("GALAXY_TEMP(408, 266.4, -28.94, 15)", "195.7"),
    most_calls=_MOST_POINTINGS,
    freq_mhz=SKY_FREQ,
    ra_deg=RA,
    dec_deg=DEC,
    beam_deg=_BEAM,
)
def galaxy_temp(freq_mhz: float, ra_deg: float, dec_deg: float, beam_deg: float) -> float:
    """The Galaxy's brightness in kelvin under a Gaussian beam, without the cosmic background or the standard sources.
    The surveys are at 408 and 1420 MHz: below them it can be 30 % high, and above them it is an extrapolation.

    At 408 MHz it is the galaxy_k that SKY_TEMP takes. [What you will see](../observing.md) describes the maps.
    """
    return maps.SkyMap(freq_mhz).under_gaussian(Fixed.from_degrees(ra_deg, dec_deg), math.radians(beam_deg))


@cell_function(
    TOPIC,
    equation="Σ W B ΔΩ / Σ B ΔΩ over the map's cells, where W is the column density over 1.823 × 10^18 per cm²",
    source="HI4PI Collaboration 2016",
    example=("HYDROGEN_LINE(266.4, -28.94, 5)", "3968"),
    most_calls=_MOST_POINTINGS,
    ra_deg=RA,
    dec_deg=DEC,
    beam_deg=_BEAM,
)
def hydrogen_line(ra_deg: float, dec_deg: float, beam_deg: float) -> float:
    """The area of the 21 cm hydrogen line under a Gaussian beam, in K km/s.

    The map holds no spectra. The area over 50 is an estimate of the line's peak in kelvin, within a factor of about
    two. 1 km/s is 4.738 kHz.
    """
    return maps.HYDROGEN.under_gaussian(Fixed.from_degrees(ra_deg, dec_deg), math.radians(beam_deg))


def _from_map(beam: FixedBeam, sky_map: maps.SkyMap, utc: Numbers) -> Numbers:
    if beam.is_too_narrow_for(sky_map):
        raise InputError(
            f"The pattern's beam is {math.degrees(beam.shape.width):.2g}° wide, but the maps resolve only 2° or more. "
            'Ask for "sun", "moon" or "sources" alone, or use a station, which takes the mean over 2° and says so.'
        )
    return beam.taken_in(sky_map, utc)


@cell_function(
    TOPIC,
    equation="Σ T G ΔΩ / 4π over the map's cells that are above the skyline; and G λ² S / 8πk for each source",
    source="The maps of GALAXY_TEMP and HYDROGEN_LINE, and the fluxes of SUN_FLUX_SFU and SOURCE_FLUX_JY",
    example=('DRIFT_TEMP("cos^40", 408, "2024-08-20 02:00", 38.43, -79.84, 180, 80, "galaxy")', "42.0"),
    vectorised=["utc"],
    most_calls=300,
    freq_mhz=SKY_FREQ,
    azimuth_deg=Number("Where the beam points, clockwise from north.", -360, 360, "degrees"),
    elevation_deg=Number("The beam's angle above the horizon.", 0, 90, "degrees"),
    term=Choice(
        "All are in kelvin but hydrogen, which is in K km/s.", ("total", "galaxy", "sun", "moon", "sources", "hydrogen")
    ),
)
def drift_temp(
    pattern: Pattern,
    freq_mhz: float,
    utc: Numbers,
    latitude_deg: float,
    longitude_deg: float,
    azimuth_deg: float,
    elevation_deg: float,
    term: str = "total",
    horizon_deg: float | Skyline = 0.0,
) -> Numbers:
    """What a Yagi or horn that is used directly takes in from the sky above the skyline, over its whole pattern and
    before the air. Give a range of times for a drift scan.

    The total is the Galaxy, the quiet Sun, the Moon less the sky that it hides, and the four standard sources. It
    leaves out the hydrogen line, and all that stays the same through the day: the cosmic background of 2.73 K, the air
    and the ground. A [station](../observing.md) adds those, and takes a dish and the day's solar flux. Cas A's spectrum
    is extrapolated below 200 MHz.
    """
    view = view_of(90 - elevation_deg, horizon_deg, azimuth_deg)._replace(azimuth=math.radians(azimuth_deg))
    beam = FixedBeam.of_pattern(pattern, view, Place.from_degrees(latitude_deg, longitude_deg))
    if term == "hydrogen":
        if not hydrogen.is_near(freq_mhz):
            raise InputError(
                f"freq_mhz is {freq_mhz:g}, but the hydrogen line is at 1420.4. Give the pattern for that."
            )
        return _from_map(beam, maps.HYDROGEN, utc)
    galaxy_k = _from_map(beam, maps.SkyMap(freq_mhz), utc) if term in ("total", "galaxy") else 0.0
    return galaxy_k + sum(Drift(beam, freq_mhz).from_body_k(name, utc) for name in _BODIES_OF.get(term, []))


@cell_function(
    TOPIC,
    equation="P G² (1 − e^−2x) / (2x L k B (T + T_Moon)), where x = ln2 (Moon / beamwidth)² and "
    "1/L = 0.065 r² λ² / 64π² d⁴",
    source="The radar equation, for a Moon that reflects 6.5 %",
    example=("ECHO_SNR_DB(500, 30, 12, 1296)", "-7.7"),
    gain_dbi=Number("The antenna's gain.", 0, 100, "dBi"),
    gt_db=Number("The system's G/T on the sky beside the Moon.", -100, 100, "dB/K"),
    freq_mhz=SKY_FREQ,
    distance_km=Number("The Moon's distance, which SKY_POSITION gives.", 340_000, 420_000, "km", zero_is_blank=True),
    bandwidth_hz=Number("The bandwidth in which the noise is counted.", 0.001, 1e7, "Hz", zero_is_blank=True),
    beamwidth_deg=Number(
        "The full width at half power. Omitted, it is that of a usual antenna with this gain.",
        1e-4,
        180,
        "degrees",
        zero_is_blank=True,
    ),
)
def echo_snr_db(
    power_w: float,
    gain_dbi: float,
    gt_db: float,
    freq_mhz: float,
    distance_km: float = echo.MEAN_DISTANCE_KM,
    bandwidth_hz: float = echo.USUAL_BANDWIDTH_HZ,
    beamwidth_deg: float | None = None,
) -> float:
    """The signal-to-noise ratio in dB of your own echo from the Moon.

    The Moon's noise is added to the system's, and a beam that is narrower than the Moon lights only part of it. Both
    matter only above about 35 dBi. The air's loss is left out: take twice ATMOSPHERE_DB off. So are Faraday rotation,
    ground gain, and the spreading of the echo by libration.
    """
    beamwidth_deg = beamwidth_deg or math.degrees(math.sqrt(_BEAM_AREA_BY_GAIN / from_db(gain_dbi)))
    moon_deg = math.degrees(positions.diameter("Moon", distance_km))
    system_k = from_db(gain_dbi - gt_db) + moon_temp(freq_mhz, beamwidth_deg, gain_dbi, moon_deg)
    # There and back, a Gaussian beam is squared, which makes it narrower by √2.
    unlit_db = to_db(sources.size_correction(moon_deg, beamwidth_deg / math.sqrt(2)))
    eirp_dbw = to_db(power_w) + gain_dbi - unlit_db
    return echo.snr_db(eirp_dbw, gain_dbi - to_db(system_k), freq_mhz, distance_km, bandwidth_hz)
