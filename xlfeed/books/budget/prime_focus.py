"""A prime-focus dish as formulas, by rays and in full wave, and the choice between the two.

The full wave takes in the dish, and a model feed's own metal. Whatever it leaves out is added by rays: the mesh, the
surface, the struts, and any shadow that is wider than that metal.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

from xlfeed.books.budget.antennas import (
    FEWEST_WAVELENGTHS,
    SURFACE_FACTORS,
    SURFACE_WORKING,
    Antenna,
    ideal_gain,
    wavelengths,
)
from xlfeed.books.budget.obstacles import METAL, SHADOW, Obstacles, metal_of, shadow_of
from xlfeed.books.kit.form import Result
from xlfeed.books.kit.formulas import quoted, said_if
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.station.full_wave import LARGEST

#: Past this many wavelengths, a workbook in full wave would keep its user waiting after every edit.
QUICK_WAVELENGTHS = 45
DEEPEST_FOR_RAYS = 0.3


def ray_cautions(by_rays: str = "TRUE") -> str:
    """The sentences that go with a deep or a small dish, for as long as a condition holds."""
    deep = f"Caution: below f/D {DEEPEST_FOR_RAYS}, diffraction at the rim adds noise that is not counted here. "
    small = (
        f"Caution: on a dish of under {FEWEST_WAVELENGTHS} wavelengths, diffraction and the feed's reflection change "
        "gain and noise by more than is counted here. "
    )
    is_deep, is_small = f"f_over_d<{DEEPEST_FOR_RAYS}", f"{wavelengths('diameter_m')}<{FEWEST_WAVELENGTHS}"
    return f"{said_if(f'AND({by_rays},{is_deep})', deep)}&{said_if(f'AND({by_rays},{is_small})', small)}"


@dataclass(frozen=True)
class PrimeFocus(Antenna):
    feed: str = FEED
    f_over_d: str = "f_over_d"
    metal: str = "metal_m"
    shadow: str = "shadow_m"
    misplaced: str = "misplaced_wl"
    leakage: str = "leakage_used"
    quick_wavelengths: int = QUICK_WAVELENGTHS
    #: Whether the inputs method and xpol_db exist. They belong to rays.
    has_method: bool = False

    def with_feed(self, feed: str) -> PrimeFocus:
        """The same dish with another feed, which brings its own shadow."""
        return replace(self, feed=feed, metal=metal_of(feed), shadow=shadow_of(metal_of(feed)))

    @property
    def _dish(self) -> str:
        return f"{self.feed},{self.f_over_d}"

    @property
    def _sized(self) -> str:
        return f"{self._dish},diameter_m,freq_mhz"

    @property
    def _method(self) -> str:
        return "method,xpol_db" if self.has_method else '"precise",0'

    @property
    def _obstacles(self) -> Obstacles:
        return Obstacles(self.feed, self.f_over_d, self.shadow)

    @property
    def _solved_metal(self) -> Obstacles:
        return Obstacles(self.feed, self.f_over_d, self.metal)

    @property
    def center(self) -> str:
        """The point of the feed that is at the focus, in wavelengths."""
        return f"PHASE_CENTER({self._dish})+{self.misplaced}"

    def efficiency(self, kind: str = "APERTURE") -> str:
        return f"{kind}_EFF({self._dish},{self._method})" if self.has_method else f"{kind}_EFF({self._dish})"

    # By rays

    def _defocus(self) -> str:
        return f"IF({self.misplaced}=0,1,PHASE_EFF({self._dish},{self.center})/PHASE_EFF({self._dish}))"

    def _blockage(self) -> str:
        if not self.has_method:
            return self._obstacles.blockage()
        # Each method has its own sum for the housing's shadow.
        blocked, clear = (f"DISH_GAIN_BESSEL({self._sized},0,{each},{self._method})" for each in (self.shadow, "0"))
        return f"10^(({blocked}-{clear})/10)*{self._obstacles.blockage()}/{self._obstacles.housing_blockage()}"

    def ray_gain(self) -> str:
        return (
            f"ideal_dbi+10*LOG10({self.efficiency()}*{self._defocus()}*{self._blockage()}*surface*(1-{self.leakage}))"
        )

    def _ray_temp(self, tilt: str, leakage: str, azimuth: str = "") -> str:
        view = f"{self.skyline},ground_used_k,{self._method},{azimuth or self.azimuth}"
        return f"DISH_TEMP({self._dish},{tilt},0,{leakage},{view})"

    def ray_scatter(self, tilt: str) -> str:
        return self._obstacles.scatter(tilt, "ground_used_k")

    def ray_ground(self, tilt: str) -> str:
        return f"{self._ray_temp(tilt, self.leakage)}+{self.ray_scatter(tilt)}"

    # In full wave

    def solved_gain(self, off_axis: str = "0") -> str:
        return f'WAVE_GAIN({self._sized},{off_axis},"mean",{self.center})'

    def wave_gain(self) -> str:
        unsolved = f"{self._obstacles.blockage()}/{self._solved_metal.housing_blockage()}"
        return f"{self.solved_gain()}+10*LOG10({unsolved}*surface*(1-{self.leakage}))"

    def _wave_temp(self, tilt: str, azimuth: str) -> str:
        view = f"{self.skyline},ground_used_k,{azimuth or self.azimuth}"
        return f"WAVE_TEMP({self._sized},{tilt},0,{view},{self.center})"

    # Whichever is in use

    def gain(self) -> str:
        return f"IF(in_wave,{self.wave_gain()},{self.ray_gain()})"

    def spill(self, tilt: str, azimuth: str = "") -> str:
        return f"IF(in_wave,{self._wave_temp(tilt, azimuth)},{self._ray_temp(tilt, '0', azimuth)})"

    def mesh(self, tilt: str, azimuth: str = "") -> str:
        through = f"{self._ray_temp(tilt, self.leakage, azimuth)}-{self._ray_temp(tilt, '0', azimuth)}"
        return f"IF({self.leakage}>0,{through},0)"

    def scatter(self, tilt: str) -> str:
        solved = self._solved_metal.housing_scatter(tilt, "ground_used_k")
        return f"{self.ray_scatter(tilt)}-IF(in_wave,{solved},0)"

    def ideal_dbi(self) -> str:
        return ideal_gain("diameter_m")

    def factors(self) -> dict[str, str]:
        by_rays = f"taper*spillover*phase_and_xpol*{self._solved_metal.housing_blockage()}"
        return SURFACE_FACTORS | {
            "taper": self.efficiency("TAPER"),
            "spillover": self.efficiency("SPILLOVER"),
            "phase_and_xpol": f"{self.efficiency()}/(taper*spillover)*{self._defocus()}",
            "blockage": self._blockage(),
            "diffraction": f"IF(in_wave,10^(({self.solved_gain()}-ideal_dbi)/10)/({by_rays}),1)",
        }

    def beamwidth(self) -> str:
        return f'DISH_BEAMWIDTH({self._sized},"bessel",{self.shadow})'

    def rim_deg(self) -> str:
        return f"RIM_ANGLE({self.f_over_d})"

    def disc_share(self, source_deg: str) -> str:
        return f"DISH_SOURCE_SHARE({self._sized},{source_deg},{self.shadow})"

    def caution(self) -> str:
        return ray_cautions("NOT(in_wave)")

    # The choice

    def _why_not_wave(self) -> str:
        """A sentence, or nothing if the full wave is to be used."""
        too_large = (
            f"By rays, since full wave is slow past {self.quick_wavelengths} wavelengths, where they differ little."
        )
        anyway = said_if(f"{wavelengths('diameter_m')}<={LARGEST}", " To solve it anyway, choose wave.")
        reasons = [
            ('TRIM(solver)="rays"', quoted("By rays, as you chose.")),
            (
                f'AND(TRIM(solver)="auto",{wavelengths("diameter_m")}>{self.quick_wavelengths})',
                f"{quoted(too_large)}&{anyway}",
            ),
        ]
        if self.has_method:
            reasons.append(
                ('OR(method<>"precise",N(xpol_db)<>0)', quoted("By rays, to which method and xpol_db belong."))
            )
        formula = '""'
        for condition, sentence in reversed(reasons):
            formula = f"IF({condition},{sentence},{formula})"
        return formula

    def working(self) -> tuple[Result, ...]:
        checked = f'IF(wave_not_wanted="",WAVE_CHECK({self._sized},{self.center}),"")'
        warned = 'AND(TRIM(solver)="auto",ISNUMBER(FIND("Warning:",wave_report)))'
        usable = f'IF(OR(wave_report="",LEFT(wave_report,8)="Refused:",{warned}),0,1)'
        return (
            *SURFACE_WORKING,
            METAL,
            SHADOW,
            Result("in_wave", "Full wave is in use (1), or rays (0)", usable, digits=0, headline=False),
            Result("wave_not_wanted", "Why full wave is not tried", self._why_not_wave(), headline=False, is_text=True),
            Result("wave_report", "What WAVE_CHECK says", checked, headline=False, is_text=True),
        )

    def method(self) -> str:
        unsound = '"By rays, since full wave cannot be trusted here. "&wave_report'
        return f'IF(in_wave,"In full wave. "&wave_report,IF(wave_report="",wave_not_wanted,{unsound}))'
