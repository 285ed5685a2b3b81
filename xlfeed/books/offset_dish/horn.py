"""OffsetDish's sheet Horn: dual-mode horns of several sizes on this dish, and the best one's dimensions."""

from __future__ import annotations

import math

from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.form import step
from xlfeed.books.kit.formulas import quoted, said_if
from xlfeed.books.kit.metal_name import of_the_name
from xlfeed.books.kit.sheet import Column
from xlfeed.books.station_sheets import comparing
from xlfeed.functions.feeds import horn_feed
from xlfeed.physics.units import LIGHT_M_MHZ

#: The mouths of the dual-mode horns that are tried, and their guide, in wavelengths.
_MOUTHS_WL = (1.31, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2.0, 2.2)
_GUIDE_WL, _GUIDE_LENGTH_WL = 0.71, 1.5
#: The diameters in wavelengths at which a round guide's TE11 and TM11 modes are cut off.
_TE11_WL, _TM11_WL = 1.8412 / math.pi, 3.8317 / math.pi
_TABLE_ROW = 14


def dual_mode_horn(mouth: float) -> tuple[float, float]:
    """The usual flare and phasing lengths for a W2IMU horn with this mouth, all in wavelengths."""
    half_flare = math.radians(44.6 / mouth)
    te11, tm11 = (math.sqrt(1 - (cut_off / mouth) ** 2) for cut_off in (_TE11_WL, _TM11_WL))
    return (mouth - _GUIDE_WL) / 2 / math.tan(half_flare), 0.75 / (te11 - tm11)


def horn_sheet(book: Book) -> None:
    sheet = book.sheet("Horn", "The dual-mode horn that suits this dish (simulated)", (30, *[10] * 9, 90))
    models = [
        horn_feed(LIGHT_M_MHZ, _GUIDE_WL, _GUIDE_LENGTH_WL, mouth, *dual_mode_horn(mouth)) for mouth in _MOUTHS_WL
    ]
    sizes = {"mouth": "Mouth (mm)", "flare_length": "Flare (mm)", "phasing_length": "Phasing (mm)"}
    columns = [
        *(Column(header, f'1000*FEED_SIZE({{10}},freq_mhz,"{term}_m")', digits=1) for term, header in sizes.items()),
        *comparing.judged(book, first=4, feed="{10}")[:-1],
        comparing.marks(f"MAX($I${_TABLE_ROW + 1}:$I${_TABLE_ROW + len(_MOUTHS_WL)})-IF(ISNUMBER({{8}}),{{8}},-999)"),
        Column("Model", '""'),
    ]
    *_, gain, _, figure, worst, _, names = book.sweep(
        sheet, _TABLE_ROW, 1, Column("Mouth (λ)", ""), _MOUTHS_WL, columns
    )
    for row, model in enumerate(models, names.top):
        sheet.formula(row, names.left, of_the_name("metal_name", quoted(model)), style="label")

    best = f"MATCH(MAX({worst}),{worst},0)"
    sheet.section(3, 1, "The safest of those below. Paste it into Feed, or into FeedDesign to refine it", span=8)
    book.name("best_horn", sheet.box("A4:H4", f"INDEX({names},{best})", "message", formula=True))
    dimensions = {
        "diameter": "Guide's inside diameter",
        "length": "Guide's inside length",
        "flare_length": "Flare's length",
        "mouth": "Mouth's inside diameter",
        "phasing_length": "Phasing section's length",
    }
    results = [
        step(f"horn_{term}_mm", label, f'1000*FEED_SIZE(best_horn,freq_mhz,"{term}_m")', unit="mm", digits=1)
        for term, label in dimensions.items()
    ]
    results += [
        step("horn_gain_dbi", "Gain with it", f"INDEX({gain},{best})", unit="dBi"),
        step("horn_gt_db", "G/T with it", f"INDEX({figure},{best})", unit="dB/K"),
    ]
    book.panel(sheet, 4, 1, Panel("", results))
    ends = f"OR({best}=1,{best}={len(_MOUTHS_WL)})"
    at_end = "It lies at the end of those that are tried, so a better one may lie beyond. Try one in FeedDesign."
    sheet.box("E6:J8", said_if(ends, at_end), "message", formula=True)
    sheet.box(
        "E9:J12",
        f"The safest is the one whose G/T is highest at its worst, within the building error. {comparing.AS_GOOD}",
    )
