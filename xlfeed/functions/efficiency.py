"""How well a feed lights a dish."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from xlfeed.functions.registry import cell_function
from xlfeed.functions.work import MOST_WITH_PATTERN, refuse_too_many
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors import beam
from xlfeed.physics.units import Numbers, to_db
from xlfeed.readers.arguments import Number
from xlfeed.station.antennas.checks import rim_of

TOPIC = "Efficiency"
_SWEPT = ["f_over_d"]


def _refuse_many_foci(given: Mapping[str, Any]) -> None:
    """A pattern with phase has its best focus sought for each f/D in turn."""
    if given["pattern"].has_phase:
        refuse_too_many("APERTURE_EFF", np.size(given["f_over_d"]), MOST_WITH_PATTERN, given)


@cell_function(
    TOPIC,
    equation="∫₀^θ0 P sinθ dθ / ∫₀^π P sinθ dθ",
    source="Weinreb and Jansson 1970; East 2024, who calls it illumination efficiency",
    example=('SPILLOVER_EFF("cantenna", 0.39)', "0.876"),
    vectorised=_SWEPT,
)
def spillover_eff(
    pattern: Pattern, f_over_d: Numbers, method: str = "precise", xpol_db: float | None = None
) -> Numbers:
    """The share of the feed's power that meets the dish."""
    return integrate(pattern, method, xpol_db).spillover(rim_of(pattern, f_over_d))


@cell_function(
    TOPIC,
    equation="32 (f/D)² (∫₀^θ0 |A| tan(θ/2) dθ)² / ∫₀^θ0 C sinθ dθ",
    source="Weinreb and Jansson 1970; Srikanth 1988, equation 9",
    example=('TAPER_EFF("cantenna", 0.39)', "0.879"),
    vectorised=_SWEPT,
)
def taper_eff(pattern: Pattern, f_over_d: Numbers, method: str = "precise", xpol_db: float | None = None) -> Numbers:
    """Illumination taper efficiency: the gain that is left when the dish is lit unevenly."""
    return integrate(pattern, method, xpol_db).taper(rim_of(pattern, f_over_d))


@cell_function(
    TOPIC,
    equation="∫₀^θ0 C sinθ dθ / ∫₀^θ0 P sinθ dθ",
    source="Srikanth 1988, equation 11",
    example=('XPOL_EFF("cos^0", 0.4, "precise", -20)', "0.9901"),
    vectorised=_SWEPT,
)
def xpol_eff(pattern: Pattern, f_over_d: Numbers, method: str = "precise", xpol_db: float | None = None) -> Numbers:
    """Cross-polar efficiency: the share of the power on the dish that has the wanted polarisation.

    Unequal E and H planes lower it, as do a cross column and xpol_db. By the east method it is always 1, and the nrao
    method does not see the first of these.
    """
    return integrate(pattern, method, xpol_db).xpol(rim_of(pattern, f_over_d))


@cell_function(
    TOPIC,
    equation="taper × spillover × cross-polar × phase",
    source="Srikanth 1988, equation 3; Boualleg, equation 19",
    example=('APERTURE_EFF("cos^4", 0.49808)', "0.81962"),
    vectorised=_SWEPT,
    check_arrays=_refuse_many_foci,
)
def aperture_eff(pattern: Pattern, f_over_d: Numbers, method: str = "precise", xpol_db: float | None = None) -> Numbers:
    """Aperture efficiency with the feed at its best focus, before blockage and surface errors.

    The east and nrao methods ignore phase. With two planes, nrao gives the mean of their products, as the 1970 report
    does, which is not quite the product of their means.
    """
    return integrate(pattern, method, xpol_db).aperture(rim_of(pattern, f_over_d))


@cell_function(
    TOPIC,
    equation="the d that maximises |∫₀^θ0 A exp(−2πj d cosθ) tan(θ/2) dθ|",
    source="Srikanth 1988, equation 12",
    example=('PHASE_CENTER("cos^4", 0.5)', "0.000"),
)
def phase_center(pattern: Pattern, f_over_d: float) -> float:
    """The best point to put at the focus, in wavelengths from the pattern's origin along boresight.

    Positive is towards the dish. A source that is d wavelengths ahead of the origin has phase +360°·d·cosθ. A pattern
    with no phase gives 0.
    """
    return integrate(pattern).center(rim_of(pattern, f_over_d))


@cell_function(
    TOPIC,
    equation="|∫₀^θ0 A exp(−2πj d cosθ) tan(θ/2) dθ|² / (∫₀^θ0 |A| tan(θ/2) dθ)²",
    source="Srikanth 1988, equation 12",
    example=('PHASE_EFF("cos^4", 0.5, 0)', "1.000"),
    center_wl=Number("The point at the focus: omitted is the best, 0 is as measured.", -10_000, 10_000, "wavelengths"),
)
def phase_eff(pattern: Pattern, f_over_d: float, center_wl: float | None = None) -> float:
    """Phase efficiency with a given point of the feed at the focus: the loss from a misplaced feed."""
    return integrate(pattern).phase(rim_of(pattern, f_over_d), center_wl)


@cell_function(
    TOPIC,
    equation="20 log₁₀(cos²(θ0/2) |A(θ0)/A(0)|)",
    source="Boualleg, equation 10",
    example=('EDGE_TAPER_DB("cos^4", 0.49808)', "-10.90"),
    vectorised=_SWEPT,
)
def edge_taper_db(pattern: Pattern, f_over_d: Numbers) -> Numbers:
    """The aperture's edge against its centre in dB, space loss included. Negative; -999 stands for no field at all."""
    return to_db(beam.edge_taper(pattern, rim_of(pattern, f_over_d)))
