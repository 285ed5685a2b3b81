"""DishCalcsF's quantities, as xlfeed functions or in built-in formulas. The layout is the same for both."""

from __future__ import annotations

from xlfeed.books.kit import rings
from xlfeed.books.kit.book import Book
from xlfeed.books.kit.common import SIZE
from xlfeed.books.kit.sheet import Block, address

_TAIL = "method,xpol_db"


class Live:
    """Each method gives a formula. `fd` and `rim` are cells that hold the same dish as f/D and as an angle."""

    directivity = f"DIRECTIVITY_DB(pattern,{_TAIL})"
    rear_temp = f"SECTOR_TEMP(pattern,90,180,290,{_TAIL})"
    rim = "RIM_ANGLE(fd_used)"
    gain = f"DISH_GAIN_BESSEL(pattern,fd_used,diameter_m,freq_mhz,0,blockage_m,{_TAIL})"

    def f_over_d(self, rim: str) -> str:
        return f"FD_FROM_RIM({rim})"

    def spillover(self, fd: str, rim: str) -> str:
        return f"SPILLOVER_EFF(pattern,{fd},{_TAIL})"

    def taper(self, fd: str, rim: str) -> str:
        return f"TAPER_EFF(pattern,{fd},{_TAIL})"

    def open_gain(self, fd: str, rim: str) -> str:
        return f"DISH_GAIN_BESSEL(pattern,{fd},diameter_m,freq_mhz,0,0,{_TAIL})"

    def spill_temp(self, fd: str, rim: str, tilt: str = "0") -> str:
        return f"SPILLOVER_TEMP(pattern,{fd},{tilt},0,290,{_TAIL})"

    def gt(self, gain: str, antenna: str, receiver: str) -> str:
        return f"GT_DB({gain},{antenna},{receiver})"

    def beam(self, angle: str, place: str, blocked: bool) -> str:
        blockage = "drawn_blockage_m" if blocked else "0"
        return f"DISH_GAIN_BESSEL(pattern,fd_used,diameter_m,freq_mhz,{angle},{blockage},{_TAIL})"


def _tan2(angle: str) -> str:
    return f"TAN(RADIANS({angle})/2)^2"


def _field(power: str, low: str, high: str) -> str:
    """A term of East's equation 14 on the axis, for a ring from `low` to `high` degrees, with radii in units of 2F."""
    area = f"({_tan2(high)}-{_tan2(low)})"
    return f"SQRT({power}*2*PI()*(COS(RADIANS({low}))-COS(RADIANS({high})))*{area}/feed_total)"


def _dbi(field: str) -> str:
    return f"20*LOG10({SIZE}*ABS({field})*4*fd_used)"


class Plain(Live):
    directivity = "10*LOG10(4*PI()*(1+xpol_floor)/feed_total)"
    rear_temp = f"290*(1-{rings.within('feed', '90')})"
    rim = "DEGREES(2*ATAN(1/(4*fd_used)))"
    gain = _dbi("SUM(ring_unblocked)")

    def f_over_d(self, rim: str) -> str:
        return f"1/(4*TAN(RADIANS({rim})/2))"

    def spillover(self, fd: str, rim: str) -> str:
        return rings.within("feed", rim)

    def _aperture(self, fd: str, rim: str) -> str:
        cut = f"(ring_from<{rim})*(ring_to>{rim})*feed_power*(ring_cos-COS(RADIANS({rim})))*({_tan2(rim)}-ring_tan)"
        return f"(4*{fd}*(SUMPRODUCT((ring_to<={rim})*ring_field)+SQRT(2*PI()*ABS(SUMPRODUCT({cut}))/feed_total)))^2"

    def taper(self, fd: str, rim: str) -> str:
        return f"{self._aperture(fd, rim)}/({self.spillover(fd, rim)})"

    def open_gain(self, fd: str, rim: str) -> str:
        return f"10*LOG10({SIZE}^2*{self._aperture(fd, rim)})"

    def spill_temp(self, fd: str, rim: str, tilt: str = "0") -> str:
        inside = self.spillover(fd, rim)
        if tilt == "0":
            return f"290*MAX({rings.within('feed', '90')}-{inside},0)"
        return "145*(" + "+".join(f"MAX({rings.within('feed', f'90{sign}{tilt}')}-{inside},0)" for sign in "+-") + ")"

    def gt(self, gain: str, antenna: str, receiver: str) -> str:
        return f"{gain}-10*LOG10({antenna}+{receiver})"

    def beam(self, angle: str, place: str, blocked: bool) -> str:
        return _dbi(f"INDEX({'blocked' if blocked else 'open'}_fields,1,{place})")


def plain_working(book: Book, angles: Block, beam_angles: Block) -> None:
    """The sheets behind the plain edition: each ring's field, and its Bessel term at each angle of the beam."""
    feed = angles.sheet
    more = ["tan²(from/2)", "Field of the whole ring", "To, on the dish", "Field on the dish", "Mid-radius / R"]
    more += ["From, unblocked", "Field, unblocked"]
    sheet = rings.rings_sheet(book, angles, {"feed": lambda row: f"10^({feed.ref(f'C{row}')}/10)+xpol_floor"}, more)
    first, last = rings.FIRST_ROW, rings.FIRST_ROW + angles.bottom - angles.top - 1
    for r in range(first, last + 1):
        formulas = [
            f"IF(A{r}<180,{_tan2(f'A{r}')},0)",
            f"IF(B{r}<180,{_field(f'D{r}', f'A{r}', f'B{r}')},0)",
            f"MIN(B{r},rim_deg)",
            f"IF(I{r}>A{r},{_field(f'D{r}', f'A{r}', f'I{r}')},0)",
            f"IF(J{r}>0,2*fd_used*(TAN(RADIANS(A{r})/2)+TAN(RADIANS(I{r})/2)),0)",
            f"MAX(A{r},DEGREES(2*ATAN(blockage_m/diameter_m/4/fd_used)))",
            f"IF(I{r}>L{r},{_field(f'D{r}', f'L{r}', f'I{r}')},0)",
        ]
        for column, formula in enumerate(formulas, 7):
            sheet.formula(r, column, formula, 1 if column in (9, 12) else 6, spare=True)
    for name, column in (("ring_tan", 7), ("ring_field", 8), ("ring_unblocked", 13)):
        book.name(name, Block(sheet, first, column, last, column))

    count = beam_angles.bottom - beam_angles.top + 1
    grid = book.sheet("Bessel", "Working: East's equation 14, ring by ring", (34, 11, 8, *[10] * 7))
    in_shadow = "(ring_from<shadow_deg)*(ring_to>shadow_deg)"
    cut = [
        ("shadow_deg", "Edge of the shadow that is drawn", "DEGREES(2*ATAN(drawn_blockage_m/diameter_m/4/fd_used))"),
        (
            "cut_to_deg",
            "Outer edge of the ring that it cuts",
            f"MAX(shadow_deg,MIN(rim_deg,SUMPRODUCT({in_shadow}*ring_to)))",
        ),
        (
            "cut_field",
            "Field of what is left of that ring",
            _field(f"SUMPRODUCT({in_shadow}*feed_power)", "shadow_deg", "cut_to_deg"),
        ),
        ("cut_radius", "Its mid-radius / R", "2*fd_used*(TAN(RADIANS(shadow_deg)/2)+TAN(RADIANS(cut_to_deg)/2))"),
    ]
    top = book.results(grid, 3, 1, "The shadow", rings.working(cut))
    for offset, label in enumerate(
        ["πD/λ × angle, for each angle of the beam", "Sum of the rings", "Sum outside the shadow"]
    ):
        grid.put(top + offset, 1, label, "label")
    grid.put(top + 3, 1, "Each ring's term, from the centre out", "label")
    for place in range(count):
        column = place + 2
        u = address(top, column)
        terms = f"{address(top + 3, column)}:{address(top + 3 + last - first, column)}"
        grid.formula(top, column, f"{SIZE}*RADIANS(INDEX({beam_angles},{place + 1}))", 3, "preset")
        grid.formula(top + 1, column, f"SUM({terms})", 5)
        grid.formula(
            top + 2, column, f"SUMPRODUCT((ring_from>=shadow_deg)*{terms})+cut_field*BESSELJ({u}*cut_radius,0)", 5
        )
        x = f"{u}*Rings!$K{first}"
        grid.formula(top + 3, column, f"Rings!$J{first}*IF({u}=0,1,BESSELJ(2*{x},1)/({x}))", 5)
        for r in range(first + 1, last + 1):
            term = f"IF(Rings!$J{r}=0,0,Rings!$J{r}*BESSELJ({u}*Rings!$K{r},0))"
            grid.formula(top + 3 + r - first, column, term, 5, spare=r > first + 18)
    book.name("open_fields", Block(grid, top + 1, 2, top + 1, count + 1))
    book.name("blocked_fields", Block(grid, top + 2, 2, top + 2, count + 1))
