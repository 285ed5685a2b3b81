"""The reflector itself: leakage, roughness, an added skirt, and the wave that it sends back into the feed."""

from __future__ import annotations

import numpy as np

from xlfeed.errors import InputError
from xlfeed.functions.noise import GROUND_K, SKY_K, gt_db
from xlfeed.functions.registry import cell_function
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.readers.arguments import Choice, Number
from xlfeed.station.advice.what_if import with_skirt
from xlfeed.station.antennas import surface
from xlfeed.station.antennas.checks import size_of, view_of

TOPIC = "Reflector"


@cell_function(
    TOPIC,
    equation="4X² / (1 + 4X²), X = (s/λ) ln(s/πd); at incidence ψ, the mean for X cosψ and X (1 − sin²ψ/2) / cosψ",
    source="The standard thin-wire grid formula, from secondary sources. It is not Otoshi's, which Wade 2014 uses",
    example=("10*LOG10(MESH_LEAKAGE(0.01, 0.001, 1296))", "-20.03"),
    incidence_deg=Number("The angle from the surface's normal: on a dish, half of the feed angle.", 0, 85, "degrees"),
)
def mesh_leakage(spacing_m: float, wire_m: float, freq_mhz: float, incidence_deg: float = 0.0) -> float:
    """The share of power that passes through a square wire mesh.

    The wire must be no thicker than a quarter of the spacing, and the spacing under half a wavelength.
    """
    return surface.mesh_leakage(spacing_m, wire_m, freq_mhz, incidence_deg)


@cell_function(
    TOPIC,
    equation="loss in dB = 10 log₁₀(1 + (3aλ / 2πd³)²) + 32 t/d, where a is the area for each hole",
    source="The standard small-hole formula, from secondary sources",
    example=("10*LOG10(PLATE_LEAKAGE(0.005, 0.01, 0.001, 2997.92458))", "-38.04"),
    layout=Choice("Holes in a square grid, or staggered at 60°.", ("square", "staggered")),
)
def plate_leakage(
    hole_m: float, spacing_m: float, thickness_m: float, freq_mhz: float, layout: str = "square"
) -> float:
    """The share of power that passes through a perforated sheet, at normal incidence.

    The holes must be under a quarter of a wavelength across, and under half a wavelength apart.
    """
    return surface.plate_leakage(hole_m, spacing_m, thickness_m, freq_mhz, staggered=layout == "staggered")


@cell_function(
    TOPIC,
    equation="exp(−(4πσ/λ)²)",
    source="Ruze",
    example=("SURFACE_EFF(0.0625, 299.792458)", "0.540"),
)
def surface_eff(rms_m: float, freq_mhz: float) -> float:
    """The gain that is left after random errors in the surface.

    An error of a quarter of a wavelength or more is refused, as such a surface has no beam for the formula to describe.
    """
    return surface.roughness_eff(rms_m, freq_mhz)


@cell_function(
    TOPIC,
    equation="G/T of a dish of diameter D + 2 × skirt and the same focal length; each zone reflects √(1 − leakage)",
    source="Proposed by East 2024 and Wade 2014",
    example=('SKIRT_GT("cantenna", 0.468, 1, 1420, 40, 0.1, 0, 45)', "5.84"),
    most_calls=5000,
    term=Choice("G/T in dB/K, gain in dBi, or the antenna's temperature in kelvin.", ("gt", "gain", "temp")),
)
def skirt_gt(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    t_receiver_k: float,
    skirt_m: float,
    skirt_leakage: float,
    tilt_deg: float = 0.0,
    sky_k: float = SKY_K,
    leakage: float = 0.0,
    blockage_m: float = 0.0,
    term: str = "gt",
) -> float:
    """System G/T in dB/K after a mesh skirt that follows the parabola is added to a dish.

    f_over_d and diameter_m are those of the dish before the skirt.
    """
    skirted = with_skirt(pattern, f_over_d, diameter_m, freq_mhz, blockage_m, leakage, skirt_m, skirt_leakage)
    gain, t_antenna = skirted.gain_dbi, skirted.antenna_k(integrate(pattern), view_of(tilt_deg), sky_k, GROUND_K)
    return gain if term == "gain" else t_antenna if term == "temp" else gt_db(gain, t_antenna, t_receiver_k)


@cell_function(
    TOPIC,
    equation="Γm = G0 λ / 4πF, where G0 is the feed's directivity on boresight",
    source="Wade 2014, after Silver",
    example=('MIRROR_REFLECTION("cos^4", 0.5, 20, 299.792458)', "0.0796"),
)
def mirror_reflection(pattern: Pattern, f_over_d: float, diameter_m: float, freq_mhz: float) -> float:
    """The size of the reflection coefficient that the centre of the dish adds at the feed."""
    boresight = 2 * float(pattern.power(np.zeros(1))[0]) / integrate(pattern).total
    reflection = boresight / (4 * f_over_d * size_of(diameter_m, freq_mhz))
    if reflection >= 1:
        raise InputError(
            f"The formula gives a reflection of {reflection:.3g}, which is impossible: the dish is in the feed's near "
            "field. Check diameter_m, f_over_d and freq_mhz."
        )
    return reflection


@cell_function(
    TOPIC,
    equation="ΔT = 4 Γm Γ T",
    source="Wade 2014, after Morris",
    example=("MIRROR_TEMP(0.05, 0.5, 20)", "2.00"),
    reflection=Number("The dish's reflection coefficient, from MIRROR_REFLECTION.", 0, 1),
    receiver_reflection=Number("The size of the reflection coefficient of the receiver's input.", 0, 1),
)
def mirror_temp(reflection: float, receiver_reflection: float, t_antenna_k: float) -> float:
    """The noise in kelvin that the dish's reflection can add, when its phase is at its worst."""
    return 4 * reflection * receiver_reflection * t_antenna_k
