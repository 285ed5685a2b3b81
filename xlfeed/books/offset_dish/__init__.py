"""OffsetDish: from three measurements with a ruler to where the feed goes, and the dish's gain, beam and noise."""

from __future__ import annotations

import math
from dataclasses import replace

from xlfeed.books.budget import comparing, inputs, sheets
from xlfeed.books.budget.antennas import RULER, Offset, offset_geometry
from xlfeed.books.budget.budget import Budget
from xlfeed.books.kit import front
from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.common import WAVELENGTH, shared
from xlfeed.books.kit.design import Design
from xlfeed.books.kit.drawing import Stroke, scale_drawing
from xlfeed.books.kit.form import Example, Result
from xlfeed.books.kit.formulas import quoted
from xlfeed.books.kit.pattern_table import feed_cell, planes_sheet
from xlfeed.books.kit.sheet import Column, Sheet
from xlfeed.functions.feeds import horn_feed
from xlfeed.physics.units import LIGHT_M_MHZ
from xlfeed.readers.feeds import NAMED_FEEDS
from xlfeed.readers.tables.tabulate import planes_table

_DISH = Offset()
_BUDGET = Budget({"offset": _DISH})
#: 1 with the arm below, and -1 with it above.
_ARM_SIGN = 'IF(TRIM(arm)="below",1,-1)'


def _geometry(term: str, label: str, unit: str, digits: int, headline: bool = False, name: str = "") -> Result:
    return Result(name or term, label, offset_geometry(term), unit=unit, digits=digits, headline=headline)


def _beam(term: str, label: str, unit: str, digits: int = 2) -> Result:
    return Result(term, label, _DISH.beam(term), unit=unit, digits=digits)


_AIM_POINT = f'OFFSET_GEOMETRY({RULER},"aim_m",aim_deg)'
_CENTER = f"1000*{WAVELENGTH}*{_DISH.efficiency('center_wl')}"
_PLACE = (
    _geometry("near_m", "String from the focus to the rim at the arm", "m", digits=3, headline=True),
    _geometry("far_m", "String from the focus to the far rim", "m", digits=3, headline=True),
    Result("center_mm", "The focus lies ahead of the feed's mouth by", _CENTER, unit="mm", digits=1),
    Result("aim_m", "Aim at the straight edge, from the arm's end", _AIM_POINT, unit="m", digits=3),
    Result(
        "lean_deg", "The rim leans back from upright by", f"elevation_deg-{_ARM_SIGN}*offset_deg", unit="deg", digits=1
    ),
)
_RESULTS = (
    _geometry("focal_m", "Focal length", "m", digits=4, headline=True),
    Result("aperture", "Aperture efficiency", _DISH.efficiency(), digits=3),
    *_BUDGET.headlines("gain_dbi", "beam_deg"),
    _beam("cross_db", "Cross-polar peak, linear polarisation", "dB", digits=1),
    _beam("squint_deg", "Squint, circular polarisation", "deg"),
    *_BUDGET.headlines("t_antenna_k", "system_gt_db", "sun_y_db"),
)
_SHAPE = (
    _geometry("offset_deg", "Offset angle", "deg", digits=1),
    _geometry("rim_deg", "Rim angle, seen from the feed", "deg", digits=1),
    _geometry("f_over_d", "Equivalent f/D, for choosing a feed", "", digits=3, name="equivalent_fd"),
    _geometry("bisector_deg", "Bisector, from the dish's axis", "deg", digits=1),
    _geometry("centre_m", "Aperture's centre, from the axis", "m", digits=3),
    replace(_beam("along_deg", "Beamwidth in the plane of symmetry", "deg"), headline=False),
    _BUDGET["elevation_deg"],
    _BUDGET["t_system_k"],
)


def _drawing(book: Book, sheet: Sheet, corner: str) -> None:
    """A section through the dish as it stands. Points start as along the beam from the vertex, and off the axis."""

    def as_it_stands(along: str, off: str) -> tuple[str, str]:
        cos, sin = "COS(RADIANS(elevation_deg))", "SIN(RADIANS(elevation_deg))"
        return f"({along})*{cos}-{_ARM_SIGN}*({off})*{sin}", f"({along})*{sin}+{_ARM_SIGN}*({off})*{cos}"

    def on_dish(off: str) -> tuple[str, str]:
        return as_it_stands(f"({off})^2/(4*focal_m)", off)

    near, far = "centre_m-width_m/2", "centre_m+width_m/2"
    aimed_at = "2*focal_m*TAN(RADIANS(bisector_deg+aim_deg)/2)"
    focus, clear = as_it_stands("focal_m", "0"), f"MAX(focal_m,({far})^2/(4*focal_m))+width_m/3"
    beam = [as_it_stands(clear, near), on_dish(near), focus, on_dish(far), as_it_stands(clear, far)]
    strokes = [
        Stroke("Dish", [on_dish(f"centre_m+width_m*{step / 12 - 0.5:.6f}") for step in range(13)]),
        Stroke("Strings, beam", beam, dashed=True),
        Stroke("Feed's aim", [focus, on_dish(aimed_at)]),
        Stroke("Focus", [focus]),
    ]
    working = book.sheet("Drawing", "Working: the drawing on Main", (22, *[15] * 4), last=True)
    scale_drawing(sheet, corner, front.drawing_pixels(corner), working, strokes)


def _main_sheet(book: Book) -> None:
    sheet = front.front_sheet(book, "An offset dish")
    feed_cell(book, sheet, "pattern", top=3, last_column=front.MIDDLE + 2)
    antenna = Panel("Antenna", ["freq_mhz", "width_m", "height_m", "depth_m", "arm", "aim_deg"])
    front.stack(book, sheet, 8, front.LEFT, [antenna, Panel("Where the feed goes", _PLACE)])
    front.stack(book, sheet, 8, front.MIDDLE, [inputs.SITE_PANEL, inputs.RECEIVER_PANEL])
    below_results = front.stack(book, sheet, 3, front.RIGHT, [Panel("Results", _RESULTS)])
    front.foot_boxes(book, sheet, _BUDGET.caution(), _BUDGET.method())
    _drawing(book, sheet, f"I{below_results}")
    lower = front.Columns(
        left=[Panel("Surface", inputs.MESH), inputs.MORE_SURFACE_PANEL],
        middle=[inputs.MORE_SITE_PANEL],
        right=[Panel("More results", _SHAPE)],
    )
    front.lower_panels(book, sheet, lower)


def _aim_sheet(book: Book) -> None:
    sheet = book.sheet("Aim", "Gain and G/T against the feed's aim", (*[12] * 6, 2, 66), frozen_rows=3)
    aimed = replace(_DISH, aim="{x}")
    columns = [
        *comparing.merits(aimed, first=1),
        Column("Aim at the straight edge (m)", f'OFFSET_GEOMETRY({RULER},"aim_m",{{x}})', digits=3),
    ]
    aims = [f"rim_deg*{step}/20" for step in range(-4, 9)]
    first = Column("Turned towards the far rim (deg)", "", digits=1)
    aim, _, gain, _, figure, point = book.sweep(sheet, 3, 1, first, aims, columns)
    book.name("aim_table", aim._replace(right=point.right))
    axes, second = ("Feed turned towards the far rim (deg)", "G/T (dB/K)"), ("Gain (dBi)", Line("Gain", aim, gain))
    line_chart(sheet, "H4:H22", "Against the feed's aim", axes, [Line("G/T", aim, figure)], second=second)
    sheet.box(
        "A18:F22",
        "The far side of the dish is further from the feed, so a little turn towards it gives the most gain. It also "
        "moves spillover from one rim to the other, and G/T depends on which of them has ground behind it.",
    )
    front.pattern_chart(book, sheet, "H24:H40", "rim_deg")


#: The mouths of the dual-mode horns that are tried, and their guide, in wavelengths.
_MOUTHS_WL = (1.31, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2.0, 2.2)
_GUIDE_WL, _GUIDE_LENGTH_WL = 0.71, 1.5
#: The diameters in wavelengths at which a round guide's TE11 and TM11 modes are cut off.
_TE11_WL, _TM11_WL = 1.8412 / math.pi, 3.8317 / math.pi


def dual_mode_horn(mouth: float) -> tuple[float, float]:
    """The usual flare and phasing lengths for a W2IMU horn with this mouth, all in wavelengths."""
    half_flare = math.radians(44.6 / mouth)
    te11, tm11 = (math.sqrt(1 - (cut_off / mouth) ** 2) for cut_off in (_TE11_WL, _TM11_WL))
    return (mouth - _GUIDE_WL) / 2 / math.tan(half_flare), 0.75 / (te11 - tm11)


def _horn_sheet(book: Book) -> None:
    sheet = book.sheet("Horn", "The dual-mode horn that suits this dish (simulated)", (30, *[11] * 7, 62))
    models = [
        horn_feed(LIGHT_M_MHZ, _GUIDE_WL, _GUIDE_LENGTH_WL, mouth, *dual_mode_horn(mouth)) for mouth in _MOUTHS_WL
    ]
    sizes = {"mouth": "Mouth (mm)", "flare_length": "Flare (mm)", "phasing_length": "Phasing (mm)"}
    columns = [
        *(Column(header, f'1000*FEED_SIZE({{8}},freq_mhz,"{term}_m")', digits=1) for term, header in sizes.items()),
        *comparing.merits(_DISH.with_feed("{8}"), first=4),
        Column("Model", '""'),
    ]
    *_, gain, _, figure, names = book.sweep(sheet, 14, 1, Column("Mouth (λ)", ""), _MOUTHS_WL, columns)
    for row, model in enumerate(models, names.top):
        sheet.put(row, names.left, model, "label")

    best = f"MATCH(MAX({figure}),{figure},0)"
    sheet.section(3, 1, "Best G/T of those below. Paste it into Feed, or into FeedDesign to refine it", span=8)
    book.name("best_horn", sheet.box("A4:H4", f"INDEX({names},{best})", "message", formula=True))
    dimensions = {
        "diameter": "Guide's inside diameter",
        "length": "Guide's inside length",
        "flare_length": "Flare's length",
        "mouth": "Mouth's inside diameter",
        "phasing_length": "Phasing section's length",
    }
    results = [
        Result(
            f"horn_{term}_mm",
            label,
            f'1000*FEED_SIZE(best_horn,freq_mhz,"{term}_m")',
            unit="mm",
            digits=1,
            headline=False,
        )
        for term, label in dimensions.items()
    ]
    results += [
        Result("horn_gain_dbi", "Gain with it", f"INDEX({gain},{best})", unit="dBi", headline=False),
        Result("horn_gt_db", "G/T with it", f"MAX({figure})", unit="dB/K", headline=False),
    ]
    book.panel(sheet, 4, 1, Panel("", results))


def _build(book: Book) -> None:
    _main_sheet(book)
    arms = {f"Arm {side}": replace(_DISH, arm=quoted(side)).ground for side in ("below", "above")}
    sheets.elevation_sheet(book, _BUDGET, arms)
    _aim_sheet(book)
    sheet = book.sheet("Feeds", "The named feeds, on this dish", (22, *[12] * 6, 50))
    feeds = [('"The dual-mode horn"', "best_horn"), *((quoted(name), quoted(name)) for name in NAMED_FEEDS)]
    comparing.ranking(book, sheet, "feeds_table", feeds, _DISH)
    _horn_sheet(book)
    sheets.budget_sheet(book, _BUDGET)
    planes_sheet(book)
    sheets.working_sheet(book, _BUDGET)


_EXAMPLE_MHZ = 10368

OFFSET_DISH = Design(
    "OffsetDish",
    "an offset dish from its width, height and depth: where the feed goes, and its gain, beam and noise",
    (
        *shared("h_offset_wl", freq_mhz=_EXAMPLE_MHZ),
        *inputs.offset_dish(example_unfit_if="OR(width_m<>0.46,height_m<>0.5)"),
        *inputs.SURFACE,
        *inputs.SITE,
        *inputs.SUN,
        *inputs.receiver(example_k=60, example_mhz=_EXAMPLE_MHZ),
    ),
    (*_RESULTS, *_PLACE, *_SHAPE),
    {"pattern": Example("W2IMU", "Example: Legon's dish, with a SIMULATED W2IMU dual-mode horn.")},
    planes_table,
    _build,
    rank_by="system_gt_db",
)
