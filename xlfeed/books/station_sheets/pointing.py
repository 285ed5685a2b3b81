"""The sheet Skyline: how the noise depends on where the antenna points."""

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
    "PVGIS, N.I.N.A. or MountWizzard, clear the table and type the file's path in A4. The beam's azimuth is on Main. "
    "All of the pattern that misses the ground is given the sky's brightness along the beam."
)


def _at_this_tilt(result: str, table: Table = ANY_TILT, /, **changes: str) -> str:
    return ask(result, table, tilt_deg="{1}", **changes)


#: More curves against elevation. One that is the same as the column Antenna is not worked out again.
BY_RAYS = Column("Antenna, by rays (K)", f"IF(in_wave,{_at_this_tilt('ray_t_antenna_k')},{{4}})", at_once=True)
EACH_ARM = [
    Column(f"Arm {side} (K)", f'IF(arm="{side}",{{4}},{_at_this_tilt("t_antenna_k", arm=quoted(side))})', at_once=True)
    for side in ("below", "above")
]


def _against_elevation(book: Book, sheet: Sheet, others: Sequence[Column], table: Table | None) -> None:
    # With a place and a time, the Galaxy is seen through the antenna.
    is_mapped = "utc" in book.values
    sky_k = _at_this_tilt("sky_used_k") if is_mapped else _at_this_tilt("sky_used_k", table or SITE, feed="")
    columns = [
        Column("Tilt (deg)", "90-{x}", digits=0),
        Column("Sky on the beam (K)", sky_k, at_once=True),
        Column("Ground noise (K)", _at_this_tilt("ground_noise_k", table or ANY_TILT), at_once=True),
        Column("Antenna (K)", "{3}+{2}*(radiated-{3}/ground_used_k)+loss_noise_k"),
        Column("System G/T (dB/K)", gt("gain_dbi", "{4}"), at_once=True),
        *others,
    ]
    first = Column("Elevation (deg)", "", digits=0)
    elevation, _, sky, _, antenna, _, *more = blocks = book.sweep(sheet, 3, 4, first, ELEVATIONS, columns)
    book.name("elevation_table", elevation._replace(right=blocks[-1].right))
    lines = [Line("Antenna", elevation, antenna), Line("Sky alone", elevation, sky)]
    for column, curve in zip(others, more, strict=True):
        lines.append(Line(column.header.removesuffix(" (K)"), elevation, curve, dashed=True))
    axes = "Elevation (deg)", "Noise (K)"
    line_chart(sheet, "L3:S16", "", axes, lines, x=(0, 90), y=(0, None))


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


def _noise_map(book: Book, sheet: Sheet, top: int) -> None:
    sheet.section(top - 1, 4, "Ground noise (K, without scatter): elevation down the side, azimuth along the top", 14)
    first = Column("Elevation (deg)", "", digits=0)
    _, tilts = book.sweep(sheet, top, 4, first, _MAP_ELEVATIONS, [Column("Tilt (deg)", "90-{x}", digits=0)])
    for column, azimuth in enumerate(range(0, 360, 30), tilts.right + 1):
        sheet.put(top, column, azimuth, "header")
    cells = tilts._replace(left=tilts.right + 1, right=column)
    formula = ask("spill_and_mesh_k", GROUND, tilt_deg=str(tilts), azimuth_deg=str(cells._replace(top=top, bottom=top)))
    book.name("noise_map", sheet.array(cells, formula, 1))
    book.explain(f"{sheet.where(cells.top, cells.left)} onwards: the map", cells, formula)
    scale = ColorScaleRule(
        start_type="num", start_value=0, start_color="FFFFFF", end_type="num", end_value=60, end_color="F4A460"
    )
    sheet.ws.conditional_formatting.add(cells.cells, scale)


def skyline_sheet(book: Book, others: Sequence[Column], table: Table | None = None, with_map: bool = False) -> None:
    """`others` are more curves of antenna temperature. `table` is for a workbook whose Station has no parts."""
    title = "Your skyline of trees and houses, and the noise against elevation"
    sheet = book.sheet("Skyline", title, (10, 10, 2, *[9] * 16))
    sheet.ws.page_setup.orientation = "landscape"
    _skyline_table(book, sheet, "D18:K21")
    sheet.box("L18:S21", _SKYLINE_NOTE)
    _against_elevation(book, sheet, others, table)
    if with_map:
        _noise_map(book, sheet, top=24)
