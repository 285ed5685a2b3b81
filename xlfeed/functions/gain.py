"""A dish's gain, beam and G/T."""

from __future__ import annotations

import math

from xlfeed.errors import InputError
from xlfeed.functions.noise import GROUND_K, SKY_K, gt_db
from xlfeed.functions.registry import cell_function
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors import beam, prime_focus
from xlfeed.physics.units import to_db
from xlfeed.readers.arguments import Choice, Number
from xlfeed.station.advice.what_if import best_fd_for_gt
from xlfeed.station.antennas.checks import blocked_of, rim_of, size_of, view_of

TOPIC = "Gain and G/T"


@cell_function(
    TOPIC,
    equation="(πD/λ)² 32 (f/D)² |(1 + cosα)/2 ∫ A tan(θ/2) J0(k r sinα) dθ|² / ∫₀^π P sinθ dθ, from blockage to rim",
    source="East 2024, equation 14, which the east method follows term for term",
    example=('DISH_GAIN_BESSEL("cantenna", 0.39, 1.2, 1420)', "23.90"),
    off_axis_deg=Number("The angle from the dish's axis.", -90, 90, "degrees"),
)
def dish_gain_bessel(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    off_axis_deg: float = 0.0,
    blockage_m: float = 0.0,
    method: str = "precise",
    xpol_db: float | None = None,
) -> float:
    """A dish's gain in dBi, on its axis or off it, with the feed at its best focus.

    The main beam and the first side-lobes can be trusted. Further out, spillover and diffraction take over, and are
    not included. With unequal E and H planes the result is the 45° plane.
    """
    rim, size = rim_of(pattern, f_over_d), size_of(diameter_m, freq_mhz)
    blocked, alpha = blocked_of(rim, blockage_m, diameter_m), math.radians(abs(off_axis_deg))
    return to_db(size**2 * integrate(pattern, method, xpol_db).beam(rim, blocked, size, alpha))


@cell_function(
    TOPIC,
    equation='"bessel": the half-power width of DISH_GAIN_BESSEL.  "70": 70 λ/D.  "komen": (1.05 edge dB + 55.95) λ/D',
    source="Boualleg, who gives both rules of thumb",
    example=('DISH_BEAMWIDTH("cos^4", 0.5, 10, 299.792458, "70")', "7.00"),
    rule=Choice("How the width is found.", ("bessel", "70", "komen")),
)
def dish_beamwidth(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    rule: str = "bessel",
    blockage_m: float = 0.0,
    method: str = "precise",
    xpol_db: float | None = None,
) -> float:
    """A dish's full width at half power in degrees, from its Bessel pattern or by a rule of thumb.

    The rules of thumb ignore blockage. Komen's is a straight line, and is refused past 30 dB of edge taper.
    """
    rim, size = rim_of(pattern, f_over_d), size_of(diameter_m, freq_mhz)
    blocked = blocked_of(rim, blockage_m, diameter_m)
    if rule == "bessel":
        return math.degrees(beam.dish_beamwidth(integrate(pattern, method, xpol_db), rim, blocked, size))
    if rule == "70":
        return 70 * math.pi / size
    edge_db = -to_db(beam.edge_taper(pattern, rim))
    if not -0.01 <= edge_db <= 30:
        raise InputError(
            f'The edge is {edge_db:.3g} dB down, but Komen\'s rule needs 0 to 30 dB. Use the rule "bessel".'
        )
    return (1.05 * edge_db + 55.95) * math.pi / size


@cell_function(
    TOPIC,
    equation="GT_DB(DISH_GAIN_BESSEL + 10 log₁₀(1 − leakage), DISH_TEMP + the ground in the beam, T_receiver)",
    source="Wade 2014",
    example=('DISH_GT("cantenna", 0.39, 1.2, 1420, 40, 45)', "5.84"),
)
def dish_gt(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    t_receiver_k: float,
    tilt_deg: float = 0.0,
    sky_k: float = SKY_K,
    leakage: float = 0.0,
    blockage_m: float = 0.0,
    method: str = "precise",
    xpol_db: float | None = None,
) -> float:
    """System G/T in dB/K of a prime-focus dish over flat ground at 290 K.

    It reads high below f/D 0.3 and on a dish of under 10 wavelengths, where diffraction matters. Unlike DISH_TEMP, it
    knows how wide the beam is, and counts the ground that the beam and its near side-lobes meet.

    It leaves out a model feed's own shadow, unless you give that as blockage_m: FEED_SIZE finds it. Even then it counts
    only the gain that is lost, and not the noise that the feed scatters. [STATION_RESULT](STATION_RESULT.md) and the
    workbooks count both, and so give a lower G/T.
    """
    gain = dish_gain_bessel(pattern, f_over_d, diameter_m, freq_mhz, 0.0, blockage_m, method, xpol_db)
    feed, zones = integrate(pattern, method, xpol_db), [(rim_of(pattern, f_over_d), leakage)]
    t_antenna = prime_focus.antenna_temp(feed, zones, view_of(tilt_deg), sky_k, GROUND_K, size_of(diameter_m, freq_mhz))
    return gt_db(gain + to_db(1 - leakage), float(t_antenna), t_receiver_k)


@cell_function(
    TOPIC,
    equation="the f/D that maximises APERTURE_EFF, or APERTURE_EFF / (DISH_TEMP + T_receiver)",
    source="Boualleg; East 2024, Figure 10; Wade 2014",
    example=('BEST_FD("cos^4")', "0.49808"),
    t_receiver_k=Number("The receiver's noise temperature, for best G/T. Omit it for best gain.", 0, 10_000_000, "K"),
    blockage_share=Number("The diameter of the central obstacle over the dish's.", 0, 0.99),
    scatter_k=Number("Ground noise from the housing and struts at f/D 1. It is taken to go as 1/(f/D)².", 0, 1e6, "K"),
    most_calls=400,
)
def best_fd(
    pattern: Pattern,
    t_receiver_k: float | None = None,
    tilt_deg: float = 0.0,
    sky_k: float = SKY_K,
    method: str = "precise",
    xpol_db: float | None = None,
    leakage: float = 0.0,
    blockage_share: float = 0.0,
    ground_k: float = GROUND_K,
    scatter_k: float = 0.0,
) -> float:
    """The f/D, 0.25 or more, that gives most gain, or the best G/T if a receiver is given.

    A result of 0.25 means that the figure was still rising there. Below 0.3, G/T reads high for lack of diffraction.

    It knows no diameter, so it leaves out the ground that the beam itself meets within a few beamwidths of the horizon.
    """
    feed = integrate(pattern, method, xpol_db)
    if t_receiver_k is None:
        return prime_focus.best_f_over_d(feed, blockage_share)
    return best_fd_for_gt(
        feed,
        view_of(tilt_deg),
        t_receiver_k=t_receiver_k,
        sky_k=sky_k,
        ground_k=ground_k,
        leakage=leakage,
        blockage_share=blockage_share,
        scatter_k=scatter_k,
    )
