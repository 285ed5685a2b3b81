"""The usual range of every input, and the slip that a value outside it most likely is.

A value outside its legal range is refused. One that is only unusual is computed, and draws a warning. A Station and the
workbooks' formulas both take their limits and their words from here. 0 stands for "none", and is never unusual.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

#: A limit may be counted in these, as well as in the input's own unit or in another input.
WAVELENGTHS = "wavelengths"


class Limit(NamedTuple):
    is_least: bool
    value: float
    likely_slip: str
    #: WAVELENGTHS, or the name of the input that it is a share of.
    per: str = ""

    def is_broken_by(self, value: float) -> bool:
        """`value` is counted as the limit is."""
        return value != 0 and (value < self.value if self.is_least else value > self.value)

    def amount(self, unit: str) -> str:
        counted_in = self.per if self.per == WAVELENGTHS else f"times {self.per}" if self.per else unit
        return f"{self.value:,g} {counted_in}".strip()

    def sentence(self, name: str, unit: str) -> str:
        how = "low, under" if self.is_least else "high, over"
        return f"{name} is unusually {how} {self.amount(unit)}. {self.likely_slip}"


def _least(value: float, likely_slip: str, per: str = "") -> Limit:
    return Limit(True, value, likely_slip, per)


def _most(value: float, likely_slip: str, per: str = "") -> Limit:
    return Limit(False, value, likely_slip, per)


_METRES = "Is it in centimetres, millimetres or inches? Type metres."
_MILLIMETRES = "Is it in centimetres or inches? Type millimetres."
_EXTRA_ZERO = "Has its decimal point slipped?"
_FREQUENCY = "Check that it is in metres, and that freq_mhz is in MHz and not GHz."
_DEPTH_AS_FD = "Is it the dish's depth? That has an input of its own, depth_m."
_IN_DB = "Is it a ratio, and not in dB?"
_SIZE_IN_WAVELENGTHS = _least(3, _FREQUENCY, WAVELENGTHS), _most(1500, _METRES, WAVELENGTHS)
_OFFSET_IN_WAVELENGTHS = tuple(
    limit(value, "Is it in millimetres? Type wavelengths.") for limit, value in ((_least, -1), (_most, 1))
)
_MESH = _least(0.0005, _EXTRA_ZERO), _most(0.15, _METRES), _most(0.3, _EXTRA_ZERO, WAVELENGTHS)
_WIRE = _least(0.00005, _EXTRA_ZERO), _most(0.008, _METRES)
_RECEIVER = (
    _least(3, "Is it a noise figure in dB? This input is a noise temperature, and 0.5 dB is 35 K."),
    _most(3000, "That is a noise figure of over 10 dB. Is there no low-noise amplifier?"),
)

USUAL: dict[str, tuple[Limit, ...]] = {
    "freq_mhz": (_least(28, "Is it in GHz? Type MHz."), _most(300_000, "Is it in kHz? Type MHz.")),
    "radiation_eff": (_least(0.5, "Is it the loss, or a loss in dB? Type the share that is left: 0.1 dB is 0.977."),),
    # A prime-focus dish
    "diameter_m": (_most(80, _METRES), *_SIZE_IN_WAVELENGTHS),
    "f_over_d": (_least(0.25, _DEPTH_AS_FD), _most(1, f"{_DEPTH_AS_FD} Or is it the focal length?")),
    "dish_depth_m": (
        _least(1 / 16, "That is an f/D of over 1. Measure from a straight edge across the rim.", "diameter_m"),
        _most(1 / 4, "That is an f/D of under 0.25. Is it the f/D itself, or in centimetres?", "diameter_m"),
    ),
    "blockage_m": (_most(0.3, _METRES, "diameter_m"),),
    "struts": (_most(8, "Count only those that hold the feed."),),
    "strut_width_m": (_most(0.05, _METRES, "diameter_m"),),
    "strut_foot_m": (_least(0.1, "Measure it from the axis, and not from the rim.", "diameter_m"),),
    "strut_top_m": (_most(0.2, _METRES, "diameter_m"),),
    "skirt_m": (_most(0.3, _METRES, "diameter_m"),),
    "misplaced_wl": _OFFSET_IN_WAVELENGTHS,
    "h_offset_wl": _OFFSET_IN_WAVELENGTHS,
    "xpol_db": (_most(-15, "It is a floor all round the sphere, and not the cross-polar peak."),),
    "magnification": (_least(1.5, "Is it the eccentricity?"), _most(20, _EXTRA_ZERO)),
    "sub_diameter_m": (_least(0.03, _EXTRA_ZERO, "diameter_m"), _most(0.3, _METRES, "diameter_m")),
    # An offset dish
    "width_m": (_most(5, _METRES), *_SIZE_IN_WAVELENGTHS),
    "height_m": (_most(1.3, "Measure the reflecting face alone, in the same unit as the width.", "width_m"),),
    "depth_m": (_least(0.03, _EXTRA_ZERO, "width_m"), _most(0.2, _METRES, "width_m")),
    "aim_deg": tuple(
        limit(value, "Is it the offset angle? 0 aims the feed midway between the rims.")
        for limit, value in ((_least, -15), (_most, 15))
    ),
    # The surface
    "spacing_m": _MESH,
    "skirt_spacing_m": _MESH,
    "hole_spacing_m": _MESH[:2],
    "wire_m": _WIRE,
    "skirt_wire_m": _WIRE,
    "hole_m": (_most(0.05, _METRES),),
    "thickness_m": (_most(0.01, _METRES),),
    "rms_m": (_most(0.1, "Is it the peak error? The r.m.s. is about a third of that.", WAVELENGTHS),),
    "leakage": (_most(0.2, "Is it in percent? For 0.5 %, type 0.005."),),
    # The site
    "sky_k": (_least(2.7, "No sky is colder than the cosmic background. Leave it blank to have it worked out."),),
    "ground_k": (_least(200, "Is it in °C or °F? Type kelvin."),),
    "humidity_percent": (_least(10, "Is it the water vapour in g/m³?"),),
    "water_g_m3": (_most(30, "Is it the relative humidity in percent?"),),
    "altitude_m": (_most(3500, "Is it in feet? Type metres."),),
    "galaxy_k": (_least(10, "Is it the brightness at your own frequency? Type that at 408 MHz."),),
    "horizon_deg": (_most(45, "Is it counted from the zenith? Type the elevation of the trees."),),
    # The receiver
    "t_receiver_k": _RECEIVER,
    "t_receiver_a_k": _RECEIVER,
    "t_receiver_b_k": _RECEIVER,
    "noise_figure_db": (
        _least(0.04, _EXTRA_ZERO),
        _most(10, "Is it a noise temperature in K, or the amplifier's gain? 35 K is 0.5 dB."),
    ),
    "line_loss_db": (_most(6, "Count only the loss before the first amplifier."),),
    "bandwidth_mhz": (_most(2000, "Is it in Hz or kHz? Type MHz."),),
    "time_s": (_most(100_000, "Is it in milliseconds? Type seconds."),),
    "gain_drift_percent": (_most(10, "Is it the drift over a whole day? Type that during one transit."),),
    "power_w": (_most(5000, "Is it the radiated power, with the antenna's gain? Type the watts at the feed."),),
    "echo_bandwidth_hz": (_most(20_000, _EXTRA_ZERO),),
    # The sources, and what was measured
    "f107_sfu": (_most(350, "Is it the flux at your own frequency? That is solar_flux_sfu."),),
    "solar_flux_sfu": (_most(20_000, "Is it in janskys? One sfu is 10,000 Jy."),),
    "sun_deg": (_least(0.45, "Is it the radius?"), _most(1.5, "Is it your beamwidth?")),
    "measured_sun_db": (_most(35, _IN_DB),),
    "measured_moon_db": (_most(7, "Is it the Sun's?"),),
    "measured_ground_db": (_most(13, _IN_DB),),
    "hot_tilt_deg": (_least(100, "So near the horizon, part of the beam may still see the sky."),),
    # A feed's dimensions
    **dict.fromkeys(("length_mm", "guide_length_mm"), (_most(6, _EXTRA_ZERO, WAVELENGTHS),)),
    "wall_mm": (_least(0.1, _MILLIMETRES), _most(10, _EXTRA_ZERO)),
    "rings": (_most(5, "Count the grooves, and not their walls."),),
    "ring_width_mm": (_least(0.08, _MILLIMETRES, WAVELENGTHS), _most(1, "Is it the ring's diameter?", WAVELENGTHS)),
    "ring_depth_mm": (_least(0.1, _MILLIMETRES, WAVELENGTHS), _most(0.8, _EXTRA_ZERO, WAVELENGTHS)),
    "setback_mm": (_most(0.7, "Measure from the mouth to the rings' lips, and not to their floor.", WAVELENGTHS),),
    "mouth_mm": (_most(6, _EXTRA_ZERO, WAVELENGTHS),),
    **dict.fromkeys(("flare_length_mm", "flare_mm"), (_least(0.1, _MILLIMETRES, WAVELENGTHS),)),
    "phasing_length_mm": (_least(0.2, _MILLIMETRES, WAVELENGTHS),),
    "pitch_mm": (
        _least(0.08, "Is it the pitch angle, or in centimetres? Type the millimetres from turn to turn.", WAVELENGTHS),
        _most(0.5, "Is it the whole coil's length? Type that of one turn, along the axis.", WAVELENGTHS),
    ),
    "ground_mm": (_least(0.5, "Is it the plate's radius? Type its diameter.", WAVELENGTHS),),
    "stub_mm": (_most(0.15, _EXTRA_ZERO, WAVELENGTHS),),
    "probe_mm": (
        _least(0.12, _MILLIMETRES, WAVELENGTHS),
        _most(0.36, "Is it the distance from the back?", WAVELENGTHS),
    ),
    "from_back_mm": (_least(0.1, _MILLIMETRES, WAVELENGTHS),),
    "line_ohm": (_least(25, "Coaxial cable is 50 or 75 Ω."), _most(100, "Coaxial cable is 50 or 75 Ω.")),
    "model_beam_deg": (_least(20, "Give the full width at half power, in degrees."),),
    "model_edge_db": (_most(-3, "It is the level at the rim, with space loss. About -10 dB is usual."),),
    # A Yagi
    "conductivity_s_m": (_least(1e6, "No common metal is so poor. Aluminium is 2.5E7."),),
    **dict.fromkeys(("wide_m", "high_m"), (_most(7, "Is it in feet? Type metres.", WAVELENGTHS),)),
    "span_mhz": (_most(0.2, "Is it in kHz? Type MHz.", "freq_mhz"),),
    # The tolerances of the likely range
    "place_error_mm": (_most(0.25, _EXTRA_ZERO, WAVELENGTHS),),
    "surface_error_mm": (_most(0.1, _EXTRA_ZERO, WAVELENGTHS),),
    "extra_strut_mm": (_least(2, "Is it in metres? Type millimetres."),),
    **{
        f"{what}_error_percent": (_least(least, "Is it a share? For 2 %, type 2."),)
        for what, least in (("size", 0.1), ("spill", 1), ("ground", 1), ("water", 1))
    },
    **dict.fromkeys(("figure_error_db", "extra_figure_db", "extra_loss_db"), (_most(2, "Is it in kelvin? Type dB."),)),
    **dict.fromkeys(
        ("gain_error_db", "sun_error_db", "moon_error_db", "reading_error_db"),
        (_most(4, "Is it in percent? Type dB."),),
    ),
}
#: Inputs of which no legal value is unusual, or whose legal range already refuses a slip of the unit.
AS_LEGAL = frozenset(
    {
        *("tilt_deg", "elevation_deg", "azimuth_deg", "off_axis_deg", "air_c", "moon_deg", "moon_age_days"),
        *("latitude_deg", "longitude_deg", "utc", "utc_offset_h"),
        *("observed_year", "ground_share", "skirt_leakage", "receiver_reflection", "sector_beam_deg"),
        *("guide_mm", "sweep_step", "swing_error_k", "galaxy_error_k", "driven", "wide", "high"),
        *("guide_h_mm", "guide_e_mm", "mouth_h_mm", "mouth_e_mm", "coil_mm", "turns", "coil_wire_mm", "probe_wire_mm"),
    }
)


def limits_of(name: str) -> Iterator[Limit]:
    """An input that is in neither list is a fault in xlfeed, and raises KeyError."""
    return iter(() if name in AS_LEGAL else USUAL[name])


def metres_in(name: str) -> float:
    """The unit of an input that is a length."""
    return 0.001 if name.endswith("_mm") else 1.0
