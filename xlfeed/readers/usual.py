"""Usual ranges, and the slip that a value outside one most likely is.

A value outside its legal range is refused. One that is only unusual is computed, and draws a warning. 0 stands for
"none", and is never unusual. A station's inputs declare their own limits. Those of the workbooks' other cells are here.
"""

from __future__ import annotations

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


def least(value: float, likely_slip: str, per: str = "") -> Limit:
    return Limit(True, value, likely_slip, per)


def most(value: float, likely_slip: str, per: str = "") -> Limit:
    return Limit(False, value, likely_slip, per)


def either_way(value: float, likely_slip: str) -> tuple[Limit, Limit]:
    return least(-value, likely_slip), most(value, likely_slip)


METRES = "Is it in centimetres, millimetres or inches? Type metres."
_MILLIMETRES = "Is it in centimetres or inches? Type millimetres."
EXTRA_ZERO = "Has its decimal point slipped?"
MESH = least(0.0005, EXTRA_ZERO), most(0.15, METRES), most(0.3, EXTRA_ZERO, WAVELENGTHS)
MOVE = either_way(1, "Is it in millimetres? Type wavelengths.")
WIRE = least(0.00005, EXTRA_ZERO), most(0.008, METRES)
RECEIVER = (
    least(3, "Is it a noise figure in dB? This input is a noise temperature, and 0.5 dB is 35 K."),
    most(3000, "That is a noise figure of over 10 dB. Is there no low-noise amplifier?"),
)

USUAL: dict[str, tuple[Limit, ...]] = {
    "h_offset_wl": MOVE,
    "magnification": (least(1.5, "Is it the eccentricity?"), most(20, EXTRA_ZERO)),
    "sub_diameter_m": (least(0.03, EXTRA_ZERO, "diameter_m"), most(0.3, METRES, "diameter_m")),
    "skirt_spacing_m": MESH,
    "skirt_wire_m": WIRE,
    "horizon_deg": (most(45, "Is it counted from the zenith? Type the elevation of the trees."),),
    "t_receiver_a_k": RECEIVER,
    "t_receiver_b_k": RECEIVER,
    # A feed's dimensions
    **dict.fromkeys(("length_mm", "guide_length_mm"), (most(6, EXTRA_ZERO, WAVELENGTHS),)),
    "wall_mm": (least(0.1, _MILLIMETRES), most(10, EXTRA_ZERO)),
    "rings": (most(5, "Count the grooves, and not their walls."),),
    "ring_width_mm": (least(0.08, _MILLIMETRES, WAVELENGTHS), most(1, "Is it the ring's diameter?", WAVELENGTHS)),
    "ring_depth_mm": (least(0.1, _MILLIMETRES, WAVELENGTHS), most(0.8, EXTRA_ZERO, WAVELENGTHS)),
    "setback_mm": (most(0.7, "Measure from the mouth to the rings' lips, and not to their floor.", WAVELENGTHS),),
    "mouth_mm": (most(6, EXTRA_ZERO, WAVELENGTHS),),
    **dict.fromkeys(("flare_length_mm", "flare_mm"), (least(0.1, _MILLIMETRES, WAVELENGTHS),)),
    "phasing_length_mm": (least(0.2, _MILLIMETRES, WAVELENGTHS),),
    "pitch_mm": (
        least(0.08, "Is it the pitch angle, or in centimetres? Type the millimetres from turn to turn.", WAVELENGTHS),
        most(0.5, "Is it the whole coil's length? Type that of one turn, along the axis.", WAVELENGTHS),
    ),
    "ground_mm": (least(0.5, "Is it the plate's radius? Type its diameter.", WAVELENGTHS),),
    "stub_mm": (most(0.15, EXTRA_ZERO, WAVELENGTHS),),
    "probe_mm": (
        least(0.12, _MILLIMETRES, WAVELENGTHS),
        most(0.36, "Is it the distance from the back?", WAVELENGTHS),
    ),
    "from_back_mm": (least(0.1, _MILLIMETRES, WAVELENGTHS),),
    "line_ohm": (least(25, "Coaxial cable is 50 or 75 Ω."), most(100, "Coaxial cable is 50 or 75 Ω.")),
    "model_beam_deg": (least(20, "Give the full width at half power, in degrees."),),
    "model_edge_db": (most(-3, "It is the level at the rim, with space loss. About -10 dB is usual."),),
    # A Yagi
    "conductivity_s_m": (least(1e6, "No common metal is so poor. Aluminium is 2.5E7."),),
    **dict.fromkeys(("wide_m", "high_m"), (most(7, "Is it in feet? Type metres.", WAVELENGTHS),)),
    "span_mhz": (most(0.2, "Is it in kHz? Type MHz.", "freq_mhz"),),
}


def metres_in(name: str) -> float:
    """The unit of an input that is a length."""
    return 0.001 if name.endswith("_mm") else 1.0
