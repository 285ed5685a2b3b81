"""Every input of a station: what it is called, what it accepts, and what a blank means."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from xlfeed.physics.sky.background import COLD_GALAXY_K
from xlfeed.physics.sky.echo import USUAL_BANDWIDTH_HZ
from xlfeed.physics.sky.moon import MEAN_DEG
from xlfeed.physics.sky.sun import QUIET_F107_SFU, RADIO_DEG
from xlfeed.readers.arguments import Argument, Choice, FeedArgument, Number, SkylineArgument
from xlfeed.readers.feeds import TERMS
from xlfeed.readers.logs import LogArgument
from xlfeed.readers.logs.powers import UNITS
from xlfeed.readers.logs.times import CLOCKS
from xlfeed.readers.moments import ORDERS
from xlfeed.readers.skylines import read_skyline
from xlfeed.station import reasons
from xlfeed.station.glossary import GLOSSARY, PATTERN_HELP
from xlfeed.station.reasons import Reason, blank, typed
from xlfeed.station.tolerances import TOLERANCES

#: The default of an input that has none: a result that needs it is refused until it is given.
NEEDED = "needed"
#: VE7BQH's sets of temperatures, and the fields of his table that give the sky and the ground of each.
SURROUNDINGS = {
    "rural": ("sky_k", "rural_k"),
    "residential": ("sky_k", "residential_k"),
    "city": ("sky_k", "city_k"),
    "before 2018": ("old_sky_k", "old_ground_k"),
}


class Quantity(NamedTuple):
    name: str
    label: str
    unit: str
    #: None stands for "there is none", or for "worked out".
    default: Any
    rule: Argument
    #: It is not used while any of these holds.
    unused: tuple[Reason, ...]


def _input(
    name: str,
    label: str,
    unit: str = "",
    default: Any = None,
    rule: Argument | None = None,
    unused: Sequence[Reason] = (),
) -> Quantity:
    """Without a rule, it accepts what the functions' argument of the same name does."""
    return Quantity(name, label, unit, default, rule or GLOSSARY[name], tuple(unused))


def _unless(reason: Reason, *quantities: Quantity) -> tuple[Quantity, ...]:
    return tuple(each._replace(unused=(reason, *each.unused)) for each in quantities)


_KINDS = Choice("A prime-focus dish, an offset dish, or a Yagi or horn used directly.", ("dish", "offset", "direct"))
_RADIATED = Number("The share of the feed's or the antenna's power that is not lost as heat. 1 is no loss.", 0.01, 1)
_ANTENNA = (
    _input("feed", "The feed's pattern", "", NEEDED, FeedArgument(PATTERN_HELP)),
    _input("antenna", "Antenna (dish, offset or direct)", rule=_KINDS),
    _input("freq_mhz", "Frequency", "MHz", NEEDED),
    _input("radiation_eff", "Radiation efficiency (blank: the file's)", "share", rule=_RADIATED),
)

_SHADOW = Number("The feed, its box and its cover. A model feed's own metal is counted without it.", 0, 10_000, "m")
_MISPLACED = Number(
    "From where its phase centre is at the focus. Negative is towards the dish.", -100, 100, "wavelengths"
)
_SOLVERS = Choice("auto takes full wave wherever it is sound and quick, and otherwise rays.", ("auto", "wave", "rays"))
_SCATTER = Number("Left blank, the housing's is estimated from its size, and the struts' is 0.5.", 0, 1)
_NO_STRUTS = reasons.NO_STRUTS, reasons.NO_STRUT_WIDTH
_PRIME_FOCUS = _unless(
    reasons.NOT_A_DISH,
    _input("diameter_m", "Dish diameter", "m", NEEDED),
    _input("f_over_d", "f/D", "", NEEDED),
    _input("blockage_m", "Diameter of the feed's shadow", "m", 0.0, _SHADOW, [reasons.WITHIN_THE_FEED]),
    _input("struts", "Number of struts", "", 0.0, unused=[reasons.STRUTS_OF_NO_WIDTH]),
    _input("strut_width_m", "Strut width", "m", 0.0, unused=[reasons.NO_STRUTS]),
    _input("strut_foot_m", "Strut's foot, from the axis (0: at the rim)", "m", unused=_NO_STRUTS),
    _input(
        "strut_top_m", "Strut at the focus, from the axis (0: housing)", "m", unused=[*_NO_STRUTS, reasons.ON_THE_RIM]
    ),
    _input(
        "ground_share", "Scatter that meets ground (blank: estimate)", "share", None, _SCATTER, [reasons.NO_OBSTACLE]
    ),
    _input("misplaced_wl", "Feed moved away from the dish", "λ", 0.0, _MISPLACED),
    _input("solver", "Full wave or rays", "", "auto", _SOLVERS),
    _input("method", "Method", "", "precise"),
    _input("xpol_db", "Cross-polar floor (0 for none)", "dB"),
)

_OFFSET = _unless(
    reasons.NOT_OFFSET,
    _input("width_m", "Width of the rim", "m", NEEDED),
    _input("height_m", "Height of the rim", "m", NEEDED),
    _input("arm", "The feed's arm", "", "below"),
    _input("aim_deg", "Feed turned towards the far rim", "deg", 0.0),
)

_DEPTH = _input(
    "depth_m", "Greatest depth, under a straight edge", "m", NEEDED, unused=[reasons.DIRECT, reasons.F_OVER_D_TYPED]
)

_NOT_A_PLATE = typed("leakage"), typed("spacing_m")
_NO_HOLES = blank("hole_m"), *_NOT_A_PLATE
_SURFACE = _unless(
    reasons.DIRECT,
    _input("spacing_m", "Mesh: wire spacing (blank: solid)", "m", unused=[typed("leakage")]),
    _input("wire_m", "Mesh: wire diameter", "m", NEEDED, unused=[blank("spacing_m"), typed("leakage")]),
    _input("rms_m", "Surface error, r.m.s.", "m", 0.0),
    _input("hole_m", "Perforated sheet: hole diameter", "m", unused=_NOT_A_PLATE),
    _input("hole_spacing_m", "Hole spacing, in a square grid", "m", NEEDED, GLOSSARY["spacing_m"], _NO_HOLES),
    _input("thickness_m", "Sheet thickness", "m", NEEDED, unused=_NO_HOLES),
    _input("leakage", "Leakage, if you know it (0: from the size)", "share", 0.0),
)

_TILT = Number("The beam's angle from the zenith.", 0, 90, "degrees")
_ELEVATION = Number("The beam's angle above the horizon.", 0, 90, "degrees")
_SKY = Number("A typed value beats the model.", 0, 1e6, "K")
_GROUND = Number("A typed value beats VE7BQH's.", 1, 1e6, "K")
_MAN_MADE = Choice(
    "VE7BQH's sky and ground temperatures for 6 m, 2 m and 70 cm, which include man-made noise.",
    ("none", *SURROUNDINGS),
)
_HUMIDITY = Number("The relative humidity: for 60 %, type 60.", 2, 100, "percent")
_SKYLINE = SkylineArgument("A table of azimuth and elevation in degrees, its file's path, or one elevation all round.")
_SITE = (
    _input("elevation_deg", "Elevation", "deg", 90.0, _ELEVATION),
    _input("tilt_deg", "Or the tilt from the zenith", "deg", 0.0, _TILT),
    _input("sky_k", "Sky temperature (blank: worked out)", "K", rule=_SKY),
    _input("ground_k", "Ground temperature (blank: 290)", "K", rule=_GROUND),
    _input("surroundings", "Man-made noise (VE7BQH's figures)", "", "none", _MAN_MADE, [reasons.BOTH_TYPED]),
    _input("humidity_percent", "Humidity (blank: standard air)", "%", None, _HUMIDITY, [typed("water_g_m3")]),
    _input("air_c", "Air temperature, for the humidity", "°C", 15.0, unused=[blank("humidity_percent")]),
    _input("water_g_m3", "Water vapour (blank: from the humidity)", "g/m³"),
    _input("altitude_m", "Altitude", "m", 0.0),
    _input(
        "galaxy_k",
        "Galaxy at 408 MHz (blank: worked out)",
        "K",
        COLD_GALAXY_K,
        unused=[typed("sky_k"), reasons.VE7BQH_SKY],
    ),
    _input("skyline", "Trees and houses (blank: a flat horizon)", "", read_skyline(0), _SKYLINE),
    _input("azimuth_deg", "Azimuth, clockwise from north", "deg", NEEDED, unused=[reasons.FLAT_SKYLINE]),
)

_OFFSET_H = Number(
    "The hours by which your clock is ahead of UTC: 1 in a German winter, -5 in New York's.", -12, 14, "h"
)
_PLACE = (
    _input("latitude_deg", "Latitude, such as 52.2 N", "deg", NEEDED, unused=[blank("longitude_deg"), blank("utc")]),
    _input("longitude_deg", "Longitude, such as 1.5 W", "deg", NEEDED, unused=[blank("latitude_deg"), blank("utc")]),
    _input("utc", "Date and time, in UTC", "", NEEDED),
    _input("utc_offset_h", "Local time less UTC (not in G/T)", "h", rule=_OFFSET_H),
)

_GAIN_DRIFT = Number(
    "How much the receiver's gain wanders during a transit, r.m.s. 0.1 % is 0.004 dB. Left blank, it is left out.",
    0,
    100,
    "percent",
)
_RECEIVER = (
    _input("t_receiver_k", "Receiver's noise temperature", "K", NEEDED, unused=[typed("noise_figure_db")]),
    _input("noise_figure_db", "Or its noise figure", "dB"),
    _input("line_loss_db", "Loss before the receiver", "dB", 0.0),
    _input("bandwidth_mhz", "Bandwidth (not in G/T)", "MHz", NEEDED),
    _input("time_s", "Averaging time (not in G/T)", "s", NEEDED),
    _input("gain_drift_percent", "Gain drift (blank: none; not in G/T)", "%", rule=_GAIN_DRIFT),
)

_ECHO_BANDWIDTH = Number("Weak-signal programs state a signal against the noise in 2,500 Hz.", 0.001, 1e7, "Hz")
_ECHO = (
    _input("power_w", "Power at the feed (not in G/T)", "W", NEEDED),
    _input("echo_bandwidth_hz", "The echo's bandwidth (not in G/T)", "Hz", USUAL_BANDWIDTH_HZ, _ECHO_BANDWIDTH),
)

_HOLDS = Choice("Total power, or the area or the peak of the hydrogen line.", ("total power", "hydrogen line"))
_IF_UNSAID = "It is needed only if the log leaves this in doubt."
_LOG = (
    _input("log", "A log of time and power (not in G/T)", "", NEEDED, LogArgument("Its rows, or its file's path.")),
    _input("log_holds", "What the log holds (not in G/T)", "", "total power", _HOLDS),
    _input("log_unit", "Its power: dB or linear (not in G/T)", rule=Choice(_IF_UNSAID, UNITS)),
    _input("log_clock", "Its times: UTC or local (not in G/T)", rule=Choice(_IF_UNSAID, CLOCKS)),
    _input("log_dates", "The order in its dates (not in G/T)", rule=Choice(_IF_UNSAID, ORDERS)),
)

_SOLAR_FLUX = Number("In solar flux units, above the air. It is not the 10.7 cm figure.", 0.1, 100_000, "sfu")
_SOURCES = (
    _input(
        "f107_sfu", "The day's 10.7 cm flux (blank: quiet Sun)", "sfu", QUIET_F107_SFU, unused=[typed("solar_flux_sfu")]
    ),
    _input("solar_flux_sfu", "Sun at your frequency (blank: worked out)", "sfu", rule=_SOLAR_FLUX),
    _input("sun_deg", "The Sun's radio diameter", "deg", RADIO_DEG, GLOSSARY["source_deg"]),
    _input("moon_deg", "The Moon's diameter (not in G/T)", "deg", MEAN_DEG),
    _input("moon_age_days", "Moon's age (blank: worked out; not in G/T)", "days"),
    _input("observed_year", "Year, for Cas A (not in G/T)", "", NEEDED, GLOSSARY["year"]),
)

_HOT_TILT = Number("From the zenith.", 91, 180, "degrees")
_MEASUREMENTS = (
    _input("measured_sun_db", "Sun noise, measured (not in G/T)", "dB", rule=GLOSSARY["y_db"]),
    _input("measured_moon_db", "Moon noise, measured (not in G/T)", "dB", rule=GLOSSARY["y_db"]),
    _input("measured_ground_db", "Ground noise, measured (not in G/T)", "dB", rule=GLOSSARY["y_db"]),
    _input("hot_tilt_deg", "Tilt towards the ground (not in G/T)", "deg", NEEDED, _HOT_TILT),
)

_OFF_AXIS = Number("The angle from the dish's axis.", 0, 180, "degrees")
_WHAT_IF = _unless(
    reasons.NOT_A_DISH,
    _input("off_axis_deg", "Angle for the pattern (not in G/T)", "deg", NEEDED, _OFF_AXIS),
    _input("skirt_m", "Width of a skirt to try (not in G/T)", "m", NEEDED),
    _input("skirt_leakage", "Its leakage (blank: the dish's; not in G/T)", "share"),
)

_WHICH = Choice("The name of one of the tolerances above.", tuple(TOLERANCES))
_DIMENSION = Choice("As FEED_SIZE names it.", tuple(TERMS))
_TOLERANCES = (
    *(_input(each.name, each.label, each.unit, rule=each.rule) for each in TOLERANCES.values()),
    _input("tolerance", "The one whose cost is asked for", "", NEEDED, _WHICH),
    _input("dimension", "The feed's dimension whose tolerance is asked for", "", NEEDED, _DIMENSION),
)

DEPTH_GROUP = "Either dish's depth, which on a prime-focus one stands in for f/D"
PLACE_GROUP = "The place and the time"
TOLERANCE_GROUP = "Tolerances, for the likely range (blank: assumed)"
GROUPS = {
    "Any antenna": _ANTENNA,
    "A prime-focus dish": _PRIME_FOCUS,
    "An offset dish": _OFFSET,
    DEPTH_GROUP: (_DEPTH,),
    "A dish's surface": _SURFACE,
    "The site": _SITE,
    PLACE_GROUP: _PLACE,
    "The receiver": _RECEIVER,
    "The Sun, the Moon and the sources": _SOURCES,
    "One's own echo": _ECHO,
    "Measurements": _MEASUREMENTS,
    "A log": _LOG,
    "The pattern, and a skirt": _WHAT_IF,
    TOLERANCE_GROUP: _TOLERANCES,
}
INPUTS = {each.name: each for group in GROUPS.values() for each in group}
