"""StationCheck's sheet Sky: the rise in noise to expect on each source, and what a measured rise means."""

from __future__ import annotations

from dataclasses import replace

from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.common import cells_for
from xlfeed.books.kit.form import Input, Result
from xlfeed.books.kit.formulas import typed_or
from xlfeed.books.kit.front import sentence_box
from xlfeed.books.kit.sheet import Block, Sheet
from xlfeed.books.station_check.observing import by_date, if_placed, of_the_date
from xlfeed.books.station_sheets.cells import headlines, result
from xlfeed.physics.sky.sources import STANDARD_DEG
from xlfeed.station.results import source_prefix

_MOON_SIZE, _MOON_AGE = cells_for("moon_deg", "moon_age_days")
MOON_INPUTS = by_date(_MOON_SIZE, "date_moon_deg"), _MOON_AGE
_SIZES = {"Sun": "sun_deg", "Moon": typed_or("moon_deg", of_the_date("date_moon_deg", _MOON_SIZE.example))}
_NO_GT = "COUNT(sun_gt_db,moon_gt_db)=0"
#: What each measurement implies: when that cell stays empty, and the prediction on cold sky that it is set beside.
_MEANINGS = {
    "sun_gt_db": ('sun_db_in_use=""', "cold_gt_db"),
    "moon_gt_db": ('measured_moon_db=""', "cold_gt_db"),
    "measured_gt_db": (_NO_GT, "cold_gt_db"),
    "measured_tsys_k": ('measured_ground_db=""', "cold_system_k"),
    "measured_eff": ("COUNT(measured_gt_db,measured_tsys_k)<2", "overall"),
    "if_noise_k": (_NO_GT, "cold_system_k"),
    "if_gain_eff": (_NO_GT, "overall"),
}
PRINTED_MEANINGS = tuple(headlines(*(name for name in _MEANINGS if name != "measured_gt_db")))


def sky_inputs(example_station: str) -> tuple[Input, ...]:
    """`example_station` is a condition: this is still the station that the example's Sun noise was measured on."""
    year, hot_tilt = cells_for("observed_year", "hot_tilt_deg")
    sun, *others = cells_for("measured_sun_db", "measured_moon_db", "measured_ground_db")
    measurements = replace(sun, example=15.5), *others
    return (
        by_date(year, "date_year"),
        replace(hot_tilt, counts_with="measured_ground_db"),
        *(replace(each, measured=True, example_unfit_if=f"NOT({example_station})") for each in measurements),
    )


def _sources_table(book: Book, sheet: Sheet) -> None:
    sheet.headers(
        3, 5, ["Source", "Size (deg)", "Flux (Jy)", "Rise (dB)", "Flux that the beam takes in (Jy)", "Sky round it (K)"]
    )
    for row, source in enumerate(["Sun", "Moon", *STANDARD_DEG], 4):
        sheet.put(row, 5, source, "label")
        prefix = source_prefix(source)
        flux, rise, seen = (f"{prefix}_{suffix}" for suffix in ("jy", "y_db", "seen_jy"))
        if source in STANDARD_DEG:
            sheet.put(row, 6, STANDARD_DEG[source], "preset", 2)
            flux, rise, seen = (result(name).formula for name in (flux, rise, seen))
        else:  # these have cells of their own
            sheet.formula(row, 6, _SIZES[source], 2)
        book.explain(f"{sheet.where(row, 7)}: {source}", sheet.formula(row, 7, flux, 0), flux)
        sheet.formula(row, 8, rise, 3, "headline")
        sheet.formula(row, 9, seen, 0)
        sheet.formula(row, 10, if_placed(result(f"{prefix}_behind_k").formula), 1)
    book.name("source_table", Block(sheet, 4, 5, 9, 8))
    sheet.box(
        "E11:J13",
        "The beam takes in less than the flux: the air dims it, and a disc can be wider than the beam. The Moon also "
        "hides the sky behind it, and at VHF can be the colder of the two. The standard sources' sizes are rough. Each "
        "rise is from cold sky, at your elevation. With a place and a date, it includes what the sky round the source "
        "adds over cold sky.",
    )


def sky_sheet(book: Book) -> None:
    sheet = book.sheet("Sky", "What you should see, and what you measured", (37, 11, 7, 2, 10, 10, 26, 26, 27, 14))
    sheet.ws.page_setup.orientation = "landscape"
    _sources_table(book, sheet)
    ground: list[str | Result] = ["hot_tilt_deg", result("hot_k"), result("ground_rise_db", headline=True)]
    row = book.panel(sheet, 3, 1, Panel("The sources", ["moon_deg", "moon_age_days", "observed_year"]))
    row = book.panel(sheet, row + 1, 1, Panel("Ground against cold sky", ground))
    row = book.panel(
        sheet, row + 1, 1, Panel("More measurements (the Sun's is on Main)", ["measured_moon_db", "measured_ground_db"])
    )

    sheet.headers(row + 1, 1, ["What they mean", "Measured", "", "", "Predicted", "Difference"])
    for line, (name, (empty_if, predicted)) in enumerate(_MEANINGS.items(), row + 2):
        meaning = result(name, headline=True, formula=f'IF({empty_if},"",{result(name).formula})')
        sheet.put(line, 1, meaning.label, "label")
        book.result_cell(sheet, line, 2, meaning)
        sheet.put(line, 3, meaning.unit, "unit")
        sheet.formula(line, 5, predicted, 2)
        sheet.formula(line, 6, f'IF(ISNUMBER({name}),{name}-{predicted},"")', 2)
    sheet.section(row + 1, 7, "Is that within the likely range?")
    sentence_box(book, sheet, f"G{row + 2}:J{line}", "verdict", result("verdict").formula)
    book.doubt("The Galaxy in the beam", if_placed(result("galaxy_doubt").formula))
    book.doubt("The measurements", result("measurement_doubt").formula)
