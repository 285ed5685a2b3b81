"""A prime-focus dish in full wave."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from xlfeed.errors import InputError
from xlfeed.functions.noise import GROUND_K, SKY_K
from xlfeed.functions.registry import cell_function
from xlfeed.physics.cache import Cache
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors.housing import ground_share_of_disc
from xlfeed.physics.sky.ground import Skyline
from xlfeed.physics.units import Numbers, to_db, wavelength_m
from xlfeed.physics.waves.dish import Paraboloid, Solution, with_metal, with_transparent
from xlfeed.physics.waves.spherical import TransparentFeed, degree_for
from xlfeed.readers.arguments import Choice, Number
from xlfeed.station.checks import blocked_of, rim_of, size_of, view_of

TOPIC = "Full wave"
_SOURCE = "The moment method on a body of revolution, after Mautz and Harrington"
_CENTER = Number(
    "The point of the feed at the focus: omitted is PHASE_CENTER, 0 is its origin.", -10_000, 10_000, "wavelengths"
)
_USE_RAYS = "Use rays: DISH_GAIN_BESSEL and DISH_TEMP."

# The limits, in wavelengths
LARGEST, _LONGEST_ARC, _LONGEST_FOCAL, _LEAST_CLEARANCE = 100, 62, 200, 0.1
#: Shares of a table's power that the waves may leave out: with a warning, and at all.
_TOO_FINE_DOUBTED, _TOO_FINE_REFUSED, _NOT_ROUND_DOUBTED = 0.015, 0.1, 0.15
#: The most that one call may solve, counted in the largest dishes.
_MOST_WORK = 8


def _dish(f_over_d: float, diameter_m: float, freq_mhz: float) -> Paraboloid:
    dish = Paraboloid(round(size_of(diameter_m, freq_mhz) / math.pi, 9), f_over_d)
    if dish.diameter > LARGEST:
        raise InputError(
            f"The dish is {dish.diameter:.4g} wavelengths across, and full wave is solved up to {LARGEST}. {_USE_RAYS} "
            "On so large a dish they are as good."
        )
    if dish.arc > _LONGEST_ARC or dish.focal > _LONGEST_FOCAL:
        raise InputError(
            f"With f_over_d {f_over_d:g}, this dish is too deep or too long to solve in full wave. {_USE_RAYS}"
        )
    return dish


@dataclass(eq=False)
class _Case:
    """A feed in its place on a dish. It is checked at once, and solved when that is first needed."""

    pattern: Pattern
    dish: Paraboloid
    #: The pattern's phase centre, and the point of it that is at the focus.
    phase_center: float
    center: float

    def __post_init__(self) -> None:
        self.source = None
        if self.pattern.metal is not None:
            self._refuse_misfit()
        else:
            self.source = self._transparent()

    def _refuse_misfit(self) -> None:
        feed = self.pattern.metal
        if feed.outside >= self.dish.diameter:
            raise InputError(
                f"The feed is {feed.outside:.3g} wavelengths wide, and outgrows its dish of {self.dish.diameter:.3g}. "
                "Use a smaller feed, or check diameter_m and freq_mhz."
            )
        corners = np.array(feed.stroke()) - [0, self.center]
        if self.dish.distance_to(corners) < _LEAST_CLEARANCE:
            raise InputError("The feed would touch the dish. Check f_over_d, and where the feed is placed.")

    def _transparent(self) -> TransparentFeed:
        distance = self.dish.distance_to(np.array([[0.0, self.phase_center - self.center]]))
        if distance < 0.25:
            raise InputError(
                "The feed's phase centre would touch the dish. Check f_over_d, and where the feed is placed."
            )
        key = "waves", self.phase_center, degree_for(distance)
        source = self.pattern.prepared.get(key, lambda: TransparentFeed(self.pattern, *key[1:]))
        if source.too_fine > _TOO_FINE_REFUSED:
            raise InputError(f"{self._too_fine(source)} {_USE_RAYS}")
        return source

    @staticmethod
    def _too_fine(source: TransparentFeed) -> str:
        return (
            f"No source that fits before this dish gives {source.too_fine:.0%} of this pattern: its beam is too "
            "narrow, or its table too noisy, or too coarse for its phase."
        )

    def report(self) -> str:
        if self.source is None:
            return "The feed's metal is solved with the dish: its shadow, scatter and reflection are all in."
        said = ["The feed is a transparent source, and any shadow is added by rays."]
        if not self.pattern.has_phase:
            said.append("With no phase, allow 1 to 3 K on a small dish.")
        if self.source.not_round >= 0.01:
            said.append(f"{self.source.not_round:.0%} of its power is cross-polar or not round, and goes by rays.")
        if self.source.too_fine > _TOO_FINE_DOUBTED:
            said.append(f"Warning: {self._too_fine(self.source)}")
        if self.source.not_round > _NOT_ROUND_DOUBTED:
            said.append("Warning: That is too much for the full wave to mean more than rays do.")
        if abs(self.phase_center - self.center) > max(1.0, self.dish.focal / 4):
            said.append(
                f"Warning: Its phase centre is {abs(self.phase_center - self.center):.2g} wavelengths from the focus."
            )
        return " ".join(said)

    @cached_property
    def solution(self) -> Solution:
        if self.source is None:
            return with_metal(self.dish, self.pattern.metal, self.center)
        return with_transparent(self.dish, self.source, self.phase_center - self.center)


#: A solution holds about 1 kB for each wavelength of its dish, and keeps its pattern alive.
_cases: Cache[_Case] = Cache(
    most=128, most_size=2_000_000, size_of=lambda key, case: len(case.pattern.knots) + 200 * case.dish.focal
)


def _case(pattern: Pattern, f_over_d: float, diameter_m: float, freq_mhz: float, center_wl: float | None) -> _Case:
    phase_center = integrate(pattern).center(rim_of(pattern, f_over_d))
    center = round(phase_center if center_wl is None else center_wl, 9)

    def checked() -> _Case:
        return _Case(pattern, _dish(f_over_d, diameter_m, freq_mhz), phase_center, center)

    return _cases.get((pattern, f_over_d, diameter_m, freq_mhz, center), checked)


def _refuse_many_solutions(given: Mapping[str, Any]) -> None:
    """Each dish in an array, and each place of the feed, needs a solution of its own. Angles and tilts need none."""
    size = given["diameter_m"] / wavelength_m(given["freq_mhz"])
    center = np.asarray(given["center_wl"], float)  # omitted, it is NaN
    cases = np.unique(
        np.column_stack(np.broadcast_arrays(*map(np.atleast_1d, (size, given["f_over_d"], np.nan_to_num(center))))),
        axis=0,
    )
    dishes = np.unique(cases[:, :2], axis=0)
    # In solutions of the largest dish, by the growth that the benchmarks show.
    work = (np.minimum(dishes[:, 0] / LARGEST, 1) ** 2.6).sum() + (0.02 + 0.1 * cases[:, 0] / LARGEST).sum()
    if work > _MOST_WORK:
        raise InputError(
            f"These ranges ask for {len(cases):,} solutions in full wave, which would take too long in one call. Give "
            f"at most {max(1, int(len(cases) * _MOST_WORK / work)):,} at a time."
        )


@cell_function(
    TOPIC,
    equation="4π × the power per steradian / all the power radiated, by the dish and its feed together",
    source=_SOURCE,
    example=('WAVE_GAIN("Super-VE4MA", 0.37, 5.7, 299.792458, 0, "mean", 0)', "23.0"),
    vectorised=["off_axis_deg"],
    most_calls=100_000,
    check_arrays=_refuse_many_solutions,
    off_axis_deg=Number("The angle from the dish's axis.", -180, 180, "degrees"),
    plane=Choice("The plane, or the mean of both in power.", ("mean", "E", "H")),
    center_wl=_CENTER,
)
def wave_gain(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    off_axis_deg: Numbers = 0.0,
    plane: str = "mean",
    center_wl: float | None = None,
) -> Numbers:
    """A solid prime-focus dish's gain in dBi, at any angle, in full wave: with diffraction, up to 100 wavelengths.

    A feed from dimensions is solved with the dish, so its shadow, scatter and reflection are in. Any other pattern is a
    source that blocks nothing. Struts, mesh and surface errors are not in. WAVE_CHECK says how far to trust it.
    """
    e, h = _case(pattern, f_over_d, diameter_m, freq_mhz, center_wl).solution.gains(np.radians(np.abs(off_axis_deg)))
    return to_db({"mean": (e + h) / 2, "E": e, "H": h}[plane])


@cell_function(
    TOPIC,
    equation="g T_ground + (1 − g) T_sky, where g is the share of WAVE_GAIN's mean pattern below the skyline",
    source=_SOURCE,
    example=('WAVE_TEMP("Super-VE4MA", 0.37, 5.7, 299.792458, 0, 0, 0, 290, 0, 0)', "19"),
    check_arrays=_refuse_many_solutions,
    center_wl=_CENTER,
)
def wave_temp(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    tilt_deg: float = 0.0,
    sky_k: float = SKY_K,
    horizon_deg: float | Skyline = 0.0,
    ground_k: float = GROUND_K,
    azimuth_deg: float | None = None,
    center_wl: float | None = None,
) -> float:
    """A solid prime-focus dish's antenna temperature in kelvin, in full wave, up to 100 wavelengths.

    Its real main beam and side-lobes meet the ground. The pattern is the mean of its E and H planes, which is right
    for circular polarisation, and lies between the two linear ones. See WAVE_GAIN for what is solved.
    """
    view = view_of(tilt_deg, horizon_deg, azimuth_deg)
    return sky_k + (ground_k - sky_k) * _case(pattern, f_over_d, diameter_m, freq_mhz, center_wl).solution.ground(view)


@cell_function(
    TOPIC,
    source="xlfeed",
    example=('LEFT(WAVE_CHECK("cos^4", 0.5, 30, 1296), 8)', "Refused:"),
    returns="text",
    center_wl=_CENTER,
)
def wave_check(
    pattern: Pattern, f_over_d: float, diameter_m: float, freq_mhz: float, center_wl: float | None = None
) -> str:
    """Says how WAVE_GAIN and WAVE_TEMP treat this feed, with any warning, or why they refuse. It solves no dish."""
    try:
        return _case(pattern, f_over_d, diameter_m, freq_mhz, center_wl).report()
    except InputError as error:
        return f"Refused: {error}"


@cell_function(
    "Obstacles",
    equation="T_ground × the power that strikes the housing × the share of that which ends on the ground",
    source="A disc's Airy pattern, and a fifth more that is fitted to whole dishes in full wave",
    example=('HOUSING_TEMP("cos^4", 0.5, 3, 1296, 0)', "0.0"),
)
def housing_temp(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    blockage_m: float,
    tilt_deg: float = 0.0,
    ground_k: float = GROUND_K,
) -> float:
    """An estimate of the ground noise in kelvin that the feed's housing scatters into a prime-focus dish.

    Most of what the housing reflects meets the dish again, and goes to the sky. This is the mean over the feed's
    position: on a small dish the true figure swings round it, every half wavelength of focal length.
    """
    rim = rim_of(pattern, f_over_d)
    if not (blocked := blocked_of(rim, blockage_m, diameter_m)):
        return 0.0
    share = ground_share_of_disc(max(blockage_m / wavelength_m(freq_mhz), 1e-3), rim, view_of(tilt_deg))
    return ground_k * integrate(pattern).within(blocked) * share
