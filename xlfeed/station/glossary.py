"""The arguments that functions share. One name has one meaning and one range, in every function and workbook."""

from __future__ import annotations

from xlfeed.physics.methods import METHODS
from xlfeed.readers.arguments import Argument, Choice, Horizon, Number, PatternArgument
from xlfeed.readers.coordinates import Coordinate
from xlfeed.readers.limits import HIGHEST_MHZ, LOWEST_MHZ
from xlfeed.readers.moments import Moment

PATTERN_HELP = 'A table of angle and level in dB, the path of a pattern file, or a model: "cantenna" or "cos^4".'

GLOSSARY: dict[str, Argument] = {
    "pattern": PatternArgument(PATTERN_HELP),
    "method": Choice("How the pattern is integrated.", tuple(METHODS)),
    "xpol_db": Number("A constant cross-polar floor below the peak; East uses -40.", -300, 0, "dB", zero_is_blank=True),
    # The dish
    "f_over_d": Number("The dish's focal length over its diameter.", 0.02, 1000),
    "diameter_m": Number("The dish's diameter.", 0.001, 10_000, "m"),
    "freq_mhz": Number("The frequency.", LOWEST_MHZ, HIGHEST_MHZ, "MHz"),
    "blockage_m": Number("The diameter of the feed or other obstacle at the centre.", 0, 10_000, "m"),
    "leakage": Number("The share of power that passes through the reflector; 0 for a solid dish.", 0, 0.999),
    "struts": Number("How many struts there are.", 0, 24, whole=True),
    "strut_width_m": Number("The width of one strut.", 0, 100, "m"),
    "strut_foot_m": Number(
        "From the axis to a strut's foot on the dish. Omitted, it is at the rim.", 0, 5000, "m", zero_is_blank=True
    ),
    "strut_top_m": Number(
        "From the axis to a strut where it passes the focus. Omitted, the housing's radius.",
        0,
        5000,
        "m",
        zero_is_blank=True,
    ),
    "skirt_m": Number("How much the skirt adds to the radius.", 0, 5000, "m"),
    "skirt_leakage": Number("The share of power that passes through the skirt.", 0, 1),
    # Its surface
    "spacing_m": Number("The distance between centres.", 1e-6, 100, "m"),
    "wire_m": Number("The wire's diameter.", 1e-7, 10, "m"),
    "hole_m": Number("A hole's diameter.", 1e-6, 100, "m"),
    "thickness_m": Number("The sheet's thickness.", 0, 1, "m"),
    "rms_m": Number("The surface's root-mean-square error.", 0, 10, "m"),
    # An offset dish
    "width_m": Number("The rim's width, from side to side.", 0.01, 120, "m"),
    "height_m": Number("The rim's height, from the edge at the feed arm to the opposite edge.", 0.01, 140, "m"),
    "depth_m": Number("The greatest depth below a straight edge that is laid along the height.", 1e-5, 100, "m"),
    "aim_deg": Number("How far the feed is turned from the bisector towards the far rim.", -90, 90, "degrees"),
    "arm": Choice("Where the feed arm is: below the dish, as for television, or above it.", ("below", "above")),
    # Pointing and surroundings
    "tilt_deg": Number("The beam's angle from the zenith: 0 is up, 90 is the horizon.", 0, 180, "degrees"),
    "horizon_deg": Horizon("The skyline's elevation, or a table of azimuth and elevation.", -30, 89, "degrees"),
    "azimuth_deg": Number(
        "Where the beam points, clockwise from north. A skyline table needs it.", -360, 360, "degrees"
    ),
    "ground_k": Number("The ground's temperature; at VHF, with man-made noise.", 0, 1_000_000, "K", zero_is_blank=True),
    "sky_k": Number(
        "The sky's temperature. The usual 5.7 K is for 23 cm; SKY_TEMP gives it for any band.", 0, 1_000_000, "K"
    ),
    # The air, the Galaxy and the sources
    "air_c": Number("The air's temperature at your site.", -40, 50, "°C"),
    "water_g_m3": Number(
        "Water vapour in the air at your site (not at sea level); WATER_VAPOUR gives it from the humidity. "
        "Blank or 0 is standard air: 7.5 at sea level, and less higher up.",
        0,
        40,
        "g/m³",
        zero_is_blank=True,
    ),
    "altitude_m": Number("The site's height above sea level.", -500, 6000, "m"),
    "galaxy_k": Number(
        "The Galaxy's brightness at 408 MHz where the beam points: 12 for the coldest sky, 23 for typical sky, "
        "195 for the Galactic centre. Blank or 0 is the coldest.",
        0,
        10_000,
        "K",
        zero_is_blank=True,
    ),
    "f107_sfu": Number(
        "The day's 10.7 cm solar flux, as observed. Blank or 0 is the quiet Sun, 64.",
        60,
        500,
        "sfu",
        zero_is_blank=True,
    ),
    "moon_deg": Number(
        "The Moon's diameter: 0.49 at apogee, 0.56 at perigee.", 0.45, 0.6, "degrees", zero_is_blank=True
    ),
    "moon_age_days": Number(
        "Days since new Moon: 14.8 is full. Blank or 0 is the mean over a month, so for new Moon itself give 29.5.",
        0,
        30,
        "days",
        zero_is_blank=True,
    ),
    "year": Number("The date as a year, such as 2026.5. Cas A needs it.", 1960, 2100, zero_is_blank=True),
    # The place and the time
    "latitude_deg": Coordinate("North is positive.", -90, 90, "degrees", letters="NS"),
    "longitude_deg": Coordinate("East is positive, so the Americas are negative.", -180, 360, "degrees", letters="EW"),
    "utc": Moment("The date and time in UTC: a spreadsheet's own date, or text with the year first."),
    # The station
    "power_w": Number("The transmitter's power that reaches the feed.", 0.001, 10_000_000, "W"),
    "noise_figure_db": Number("The receiver's noise figure.", 0, 40, "dB"),
    "line_loss_db": Number("The loss between the feed and the receiver, as a positive number.", 0, 40, "dB"),
    "bandwidth_mhz": Number("The bandwidth.", 1e-9, 1_000_000, "MHz"),
    "time_s": Number("The time over which the noise is averaged.", 1e-9, 1e9, "seconds"),
    "t_antenna_k": Number("The antenna's noise temperature.", 0, 10_000_000, "K"),
    "t_receiver_k": Number("The receiver's noise temperature.", 0, 10_000_000, "K"),
    "gain_dbi": Number("The antenna's gain.", -999, 150, "dBi"),
    "gt_db": Number("The system's G/T.", -100, 100, "dB/K"),
    "flux_jy": Number("The source's flux density; one solar flux unit is 10,000 Jy.", 1e-6, 1e12, "Jy"),
    "source_deg": Number("The source's diameter; 0 for a point.", 0, 30, "degrees"),
    "beamwidth_deg": Number("The antenna's full width at half power.", 1e-4, 180, "degrees", zero_is_blank=True),
    "y_db": Number("The measured rise in noise.", 1e-6, 100, "dB"),
}
