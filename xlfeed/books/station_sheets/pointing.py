"""The sheets Elevation and Skyline: how the noise depends on where the antenna points."""

from __future__ import annotations

from collections.abc import Sequence

from openpyxl.formatting.rule import ColorScaleRule

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.formulas import quoted
from xlfeed.books.kit.pattern_table import still_holds, typed_rows, watch_warning
from xlfeed.books.kit.sheet import Column, Sheet
from xlfeed.books.station_sheets.cells import ask, gt
from xlfeed.books.station_sheets.tables import ANY_TILT, GROUND, SITE, Table

ELEVATIONS = (90, 80, 70, 60, 50, 45, 40, 30, 25, 20, 15, 10, 5)
_MAP_ELEVATIONS = (90, 75, 60, 45, 30, 20, 15, 10, 5)
_SKYLINE_ROWS = 73
_SKYLINE_NOTE = (
    "Azimuth is the compass bearing. Rows are joined by straight lines, and one row is a flat horizon. For a file from "
    "PVGIS, N.I.N.A. or MountWizzard, clear the table and type the file's path in A4."
)


def _at_this_tilt(result: str, table: Table = ANY_TILT, /, **changes: str) -> str:
    return ask(result, table, tilt_deg="{1}", **changes)


#: More curves for the sheet Elevation. One that is the same as its column Antenna is not worked out again.
BY_RAYS = Column("Antenna, by rays (K)", f"IF(in_wave,{_at_this_tilt('ray_t_antenna_k')},{{4}})")
EACH_ARM = [
    Column(f"Arm {side} (K)", f'IF(arm="{side}",{{4}},{_at_this_tilt("t_antenna_k", arm=quoted(side))})')
    for side in ("below", "above")
]


def elevation_sheet(book: Book, others: Sequence[Column], table: Table | None = None) -> None:
    """`others` are more curves of antenna temperature. `table` is for a workbook whose Station has no parts."""
    sheet = book.sheet("Elevation", "Noise against elevation", (*[11] * (6 + len(others)), 2, 70), frozen_rows=3)
    # With a place and a time, the Galaxy is seen through the antenna.
    sky_k = (
        _at_this_tilt("sky_used_k")
        if "utc" in book.values
        else ask("sky_used_k", table or SITE, feed="", tilt_deg="{1}")
    )
    columns = [
        Column("Tilt (deg)", "90-{x}", digits=0),
        Column("Sky brightness (K)", sky_k),
        Column("Ground noise (K)", _at_this_tilt("ground_noise_k", table or ANY_TILT)),
        Column("Antenna (K)", "{3}+{2}*(radiated-{3}/ground_used_k)+loss_noise_k"),
        Column("System G/T (dB/K)", gt("gain_dbi", "{4}")),
        *others,
    ]
    first = Column("Elevation (deg)", "", digits=0)
    elevation, _, sky, _, antenna, _, *more = blocks = book.sweep(sheet, 3, 1, first, ELEVATIONS, columns)
    book.name("elevation_table", elevation._replace(right=blocks[-1].right))
    lines = [Line("Antenna", elevation, antenna), Line("Sky alone", elevation, sky)]
    for column, curve in zip(others, more, strict=True):
        lines.append(Line(column.header.removesuffix(" (K)"), elevation, curve, dashed=True))
    beside = sheet.letter(len(sheet.widths))
    axes = "Elevation (deg)", "Noise (K)"
    line_chart(sheet, f"{beside}4:{beside}21", "Noise against elevation", axes, lines, x=(0, 90), y=(0, None))
    sheet.box("A18:F21", "All of the pattern that misses the ground is given the sky's brightness along the beam.")


def _skyline_table(book: Book, sheet: Sheet, report_cells: str) -> None:
    """The table, and a box that says how it is read."""
    contents = book.tables["skyline"]
    sheet.headers(3, 1, ["Azimuth (deg)", "Elevation (deg)"])
    points = typed_rows(book, sheet, 4, 1, 2, contents.rows, _SKYLINE_ROWS)
    book.name("skyline", points._replace(top=3))
    book.name("skyline_elevations", points.column(2))

    said = "SKYLINE_CHECK(skyline)"
    if contents.note:
        book.sentence(
            "skyline_note", "Skyline: where it came from", still_holds("skyline", contents.rows), contents.note
        )
        said = f'skyline_note&" "&{said}'
    report = sheet.box(report_cells, said, "message", formula=True)
    book.name("skyline_report", report)
    watch_warning(book, "Skyline: its warning", report, "The sheet Skyline has a warning.")


def skyline_sheet(book: Book) -> None:
    sheet = book.sheet("Skyline", "Your skyline: trees and houses", (14, 14, 2, 70), frozen_rows=3)
    _skyline_table(book, sheet, "D4:D10")
    sheet.box("D11:D18", f"{_SKYLINE_NOTE} Type the beam's azimuth on Main.")


def skyline_and_map_sheet(book: Book) -> None:
    title = "Your skyline, and ground noise over the sky (K, without scatter)"
    sheet = book.sheet("Skyline", title, (10, 10, 2, 10, *[7] * 13), frozen_rows=3)
    _skyline_table(book, sheet, "D14:P18")
    columns = [
        Column(f"Az {azimuth}°", ask("spill_and_mesh_k", GROUND, tilt_deg="{13}", azimuth_deg=str(azimuth)), digits=1)
        for azimuth in range(0, 360, 30)
    ]
    columns.append(Column("Tilt (deg)", "90-{x}", digits=0))
    elevation = Column("Beam elevation (deg)", "", digits=0)
    _, first, *_, last, _ = book.sweep(sheet, 3, 4, elevation, _MAP_ELEVATIONS, columns)
    book.name("noise_map", first._replace(right=last.right))
    scale = ColorScaleRule(
        start_type="num", start_value=0, start_color="FFFFFF", end_type="num", end_value=60, end_color="F4A460"
    )
    sheet.ws.conditional_formatting.add("E4:P12", scale)
    sheet.box("D20:P24", _SKYLINE_NOTE)
