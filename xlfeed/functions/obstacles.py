"""What stands in the beam: feed housing, struts and a Cassegrain's subreflector."""

from __future__ import annotations

import numpy as np

from xlfeed.errors import InputError
from xlfeed.functions.noise import GROUND_K
from xlfeed.functions.registry import cell_function
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors.blockage import (
    SHADOWS,
    gain_kept,
    power_struck,
)
from xlfeed.physics.reflectors.cassegrain import interference
from xlfeed.physics.units import wavelength_m
from xlfeed.readers.arguments import Choice, Number
from xlfeed.station.antennas.checks import rim_of, share_of_dish, size_of
from xlfeed.station.antennas.obstacles import EVEN_SCATTER, refuse_touching, supports_of

TOPIC = "Obstacles"
_SOURCE = "Derived from the geometry; Srikanth 1988 names the three parts"
_SHADOW = Choice("All the shadows, or one: the struts lie in the plane and the spherical wave.", ("total", *SHADOWS))


def _shadows(term: str) -> tuple[str, ...]:
    return SHADOWS if term == "total" else (term,)


@cell_function(
    TOPIC,
    equation="|1 − ∫ b(θ) A tan(θ/2) dθ / ∫₀^θ0 A tan(θ/2) dθ|², where b is the share of ring θ in shadow",
    source=_SOURCE,
    example=('BLOCKAGE_EFF("cos^0", 100, 10, 1)', "0.9801"),
    most_calls=5000,
    term=_SHADOW,
)
def blockage_eff(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    blockage_m: float,
    struts: float = 0,
    strut_width_m: float = 0.0,
    strut_foot_m: float | None = None,
    strut_top_m: float | None = None,
    term: str = "total",
) -> float:
    """The gain that a prime-focus dish keeps in the shadows of its feed housing and struts.

    The shadows are optical. A strut much thinner than a wavelength can cast a wider one, when it lies along the field.
    The shadows' fields add, so the total is not the product of the three terms.
    """
    supports = supports_of(f_over_d, diameter_m, blockage_m, struts, strut_width_m, strut_foot_m, strut_top_m)
    return gain_kept(integrate(pattern), rim_of(pattern, f_over_d), supports, _shadows(term))


@cell_function(
    TOPIC,
    equation="T_ground × ground_share × ∫ b(θ) P sinθ dθ / ∫₀^π P sinθ dθ",
    source=_SOURCE,
    example=('SCATTER_TEMP("cos^0", 0.25, 10, 1)', "2.871"),
    term=_SHADOW,
    ground_share=Number("An estimate: the share of the scattered power that ends on the ground.", 0, 1),
)
def scatter_temp(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    blockage_m: float,
    struts: float = 0,
    strut_width_m: float = 0.0,
    strut_foot_m: float | None = None,
    strut_top_m: float | None = None,
    term: str = "total",
    ground_share: float = EVEN_SCATTER,
    ground_k: float = GROUND_K,
) -> float:
    """Ground noise in kelvin that the feed housing and struts scatter into a prime-focus dish.

    The geometry gives the power that strikes them, but not where it then goes. ground_share is an estimate for you to
    set: 0.5 supposes that it scatters equally every way, and a dish that shields the ground makes it less.
    """
    supports = supports_of(f_over_d, diameter_m, blockage_m, struts, strut_width_m, strut_foot_m, strut_top_m)
    struck = power_struck(integrate(pattern), rim_of(pattern, f_over_d), supports, _shadows(term))
    return ground_k * ground_share * struck


_FACTORS = ("taper", "spillover", "xpol", "phase", "aperture")
_FIELDS = ("center", "struts", "diffraction")


@cell_function(
    TOPIC,
    equation="taper × spillover × cross-polar × phase at f/D × M, times |1 + Δcenter + Δstruts + Δdiffraction|²",
    source="Srikanth 1988, equations 13 to 16, after Kildal",
    example=('CASSEGRAIN_EFF("cos^4", 25, 0.25, 1.99232, 3.2, 2150, 0, 0, "aperture")', "0.81962"),
    f_over_d=Number("The main dish's own focal length over its diameter.", 0.1, 10),
    magnification=Number("The equivalent focal length over the main dish's.", 1, 100),
    sub_diameter_m=Number("The subreflector's diameter.", 0.0001, 10_000, "m"),
    term=Choice(
        "What to give.", ("overall", *_FACTORS, "interference", *_FIELDS, *(f"{field} imag" for field in _FIELDS))
    ),
)
def cassegrain_eff(
    pattern: Pattern,
    diameter_m: float,
    f_over_d: float,
    magnification: float,
    sub_diameter_m: float,
    freq_mhz: float,
    struts: float = 0,
    strut_width_m: float = 0.0,
    term: str = "overall",
) -> float:
    """A Cassegrain's overall efficiency, or one of its terms.

    "aperture" is the efficiency before the interference terms. "center", "struts" and "diffraction" are the real parts
    of fields that add to 1, and "imag" after a name gives the imaginary part. Kildal's term is for a subreflector of
    many wavelengths: it is rough below about 10, and one of under 1 is refused.
    """
    size_of(diameter_m, freq_mhz)
    sub_share = share_of_dish("sub_diameter_m", sub_diameter_m, diameter_m)
    refuse_touching(struts, strut_width_m, sub_diameter_m / 2, "at the subreflector")
    if (sub_wavelengths := sub_diameter_m / wavelength_m(freq_mhz)) < 1:
        raise InputError(
            f"sub_diameter_m {sub_diameter_m:g} is {sub_wavelengths:.2g} wavelengths at {freq_mhz:g} MHz, too small"
            " to act as a mirror. Use one of at least a wavelength."
        )
    feed, edge = integrate(pattern), rim_of(pattern, f_over_d * magnification)
    if term in _FACTORS:
        return getattr(feed, term)(edge)
    terms = interference(feed, f_over_d, magnification, sub_share, struts * strut_width_m / diameter_m, sub_wavelengths)
    if term.startswith(_FIELDS):
        return (np.imag if term.endswith("imag") else np.real)(getattr(terms, term.split()[0]))
    if sum(terms).real <= -1:
        raise InputError(
            "The blockage and diffraction terms exceed the dish's whole field, which is outside the formulas' range. "
            "Check sub_diameter_m and strut_width_m."
        )
    return terms.efficiency * (feed.aperture(edge) if term == "overall" else 1)
