"""The arguments that functions share. One name has one meaning and one range, in every function and workbook."""

from __future__ import annotations

from xlfeed.readers.arguments import PATTERN_HELP, Argument, Horizon, Number, PatternArgument
from xlfeed.station.inputs.declared import INPUTS

GLOSSARY: dict[str, Argument] = {
    **{name: each.rule for name, each in INPUTS.items()},
    # A function takes these more freely than a station does, or with another default.
    "blockage_m": Number("The diameter of the feed or other obstacle at the centre.", 0, 10_000, "m"),
    "tilt_deg": Number("The beam's angle from the zenith: 0 is up, 90 is the horizon.", 0, 180, "degrees"),
    "ground_k": Number("The ground's temperature; at VHF, with man-made noise.", 0, 1_000_000, "K", zero_is_blank=True),
    "sky_k": Number(
        "The sky's temperature. The usual 5.7 K is for 23 cm; SKY_TEMP gives it for any band.", 0, 1_000_000, "K"
    ),
    # A station has these under other names, or works them out.
    "pattern": PatternArgument(PATTERN_HELP),
    "year": INPUTS["observed_year"].rule,
    "source_deg": INPUTS["sun_deg"].rule,
    "y_db": INPUTS["measured_sun_db"].rule,
    "horizon_deg": Horizon("The skyline's elevation, or a table of azimuth and elevation.", -30, 89, "degrees"),
    "t_antenna_k": Number("The antenna's noise temperature.", 0, 10_000_000, "K"),
    "gain_dbi": Number("The antenna's gain.", -999, 150, "dBi"),
    "gt_db": Number("The system's G/T.", -100, 100, "dB/K"),
    "flux_jy": Number("The source's flux density; one solar flux unit is 10,000 Jy.", 1e-6, 1e12, "Jy"),
    "beamwidth_deg": Number("The antenna's full width at half power.", 1e-4, 180, "degrees", zero_is_blank=True),
}
