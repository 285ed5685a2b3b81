"""StationCheck's sheet Sky: the rise in noise to expect on each source, and what a measured rise means."""

from __future__ import annotations

from typing import NamedTuple

from xlfeed.books.budget.budget import Budget, antenna_temp, rise_db
from xlfeed.books.budget.surroundings import NOT_AVAILABLE, in_range
from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.common import rule_of
from xlfeed.books.kit.form import Input, Result
from xlfeed.books.kit.formulas import quoted
from xlfeed.books.kit.sheet import Block, Sheet
from xlfeed.readers.arguments import Number
from xlfeed.station.glossary import GLOSSARY

#: Rough diameters in degrees, which matter only for beams under half a degree.
_STANDARD_SOURCES = {"Cas A": 0.08, "Cyg A": 0.03, "Tau A": 0.08, "Vir A": 0.1}
_GT = "measured_gt_db"


def sky_inputs(example_station: str) -> tuple[Input, ...]:
    """`example_station` is a condition: this is still the station that the example's Sun noise was measured on."""

    def measured(name: str, example: float | None = None) -> Input:
        return Input(
            f"measured_{name.lower()}_db",
            f"{name} noise, measured (not in G/T)",
            example,
            "dB",
            GLOSSARY["y_db"],
            may_be_blank=True,
            measured=True,
            example_unfit_if=f"NOT({example_station})",
        )

    ground_tilt = Number("From the zenith.", 91, 180, "degrees")
    return (
        Input("observed_year", "Year, for Cas A (not in G/T)", 2027, rule=rule_of("SOURCE_FLUX_JY", "year")),
        Input("hot_tilt_deg", "Tilt towards the ground (not in G/T)", 120, "deg", ground_tilt),
        measured("Sun", example=15.5),
        measured("Moon"),
        measured("Ground"),
    )


class Meaning(NamedTuple):
    """What a measurement implies, and the name of the prediction that it is set beside."""

    result: Result
    predicted: str


def _meaning(name: str, label: str, formula: str, *, unit: str, needs: list[str], predicted: str) -> Meaning:
    """It stays empty until each cell that it needs holds a number."""
    ready = ",".join(f"ISNUMBER({each})" for each in needs)
    return Meaning(Result(name, label, f'IF(AND({ready}),{formula},"")', unit=unit), predicted)


def _from_source(source: str) -> Meaning:
    rise, seen = f"measured_{source.lower()}_db", f"{source.lower()}_seen_jy"
    formula = f"IF(N({seen})>0,GT_FROM_Y({rise},{seen},freq_mhz),{quoted(NOT_AVAILABLE)})"
    name, label = f"{source.lower()}_gt_db", f"G/T from the {source}"
    return _meaning(name, label, formula, unit="dB/K", needs=[rise], predicted="system_gt_db")


_AS_SHARE = f"10^(({_GT}-ideal_dbi)/10)"
_EITHER = 'IF(ISNUMBER(sun_gt_db),sun_gt_db,IF(ISNUMBER(moon_gt_db),moon_gt_db,""))'
_MEANINGS = (
    _from_source("Sun"),
    _from_source("Moon"),
    Meaning(Result(_GT, "G/T used below: Sun, or else Moon", _EITHER, unit="dB/K"), "system_gt_db"),
    _meaning(
        "measured_tsys_k",
        "System temperature, from the ground",
        "(hot_k+receiver_k)/10^(measured_ground_db/10)",
        unit="K",
        needs=["measured_ground_db"],
        predicted="t_system_k",
    ),
    _meaning(
        "measured_eff",
        "Efficiency, from both",
        f"measured_tsys_k*{_AS_SHARE}",
        unit="",
        needs=[_GT, "measured_tsys_k"],
        predicted="overall",
    ),
    _meaning(
        "if_noise_k",
        "If it is all noise: system temperature",
        f"10^((gain_dbi-{_GT})/10)",
        unit="K",
        needs=[_GT],
        predicted="t_system_k",
    ),
    _meaning(
        "if_gain_eff",
        "If it is all gain: efficiency",
        f"t_system_k*{_AS_SHARE}",
        unit="",
        needs=[_GT],
        predicted="overall",
    ),
)
PRINTED_MEANINGS = tuple(each.result for each in _MEANINGS if each.result.name != _GT)


def _flag_the_impossible(book: Book) -> None:
    margin = 1.001  # a measurement that equals the prediction is not flagged for its rounding
    for source in ("Sun", "Moon"):
        found = f"{source.lower()}_gt_db"
        advice = f"Check the measurement, the {source}'s flux and the noise figure."
        t_system = 'IF(measured_tsys_k="",t_system_k,measured_tsys_k)'
        book.doubt(
            f"The {source}'s measurement",
            f"IF(ISNUMBER({found}),{t_system}*10^(({found}-ideal_dbi)/10)>{margin},FALSE)",
            f"The measured {source} noise implies an efficiency above 1 at this system temperature. {advice}",
        )
        book.doubt(
            f"The {source}'s measurement",
            f"IF(ISNUMBER({found}),{margin}*10^((gain_dbi-{found})/10)<receiver_k,FALSE)",
            f"At the predicted gain, the measured {source} noise implies a system colder than its receiver. {advice}",
        )
    book.doubt(
        "The ground's measurement",
        f"IF(ISNUMBER(measured_tsys_k),{margin}*measured_tsys_k<receiver_k,FALSE)",
        "The measured ground noise implies a system colder than its receiver. Check it, and the noise figure.",
    )


def _sources_table(book: Book, sheet: Sheet, budget: Budget) -> None:
    sheet.headers(3, 5, ["Source", "Size (deg)", "Flux (Jy)", "Rise (dB)", "Flux that the beam takes in (Jy)"])
    for row, source in enumerate(["Sun", "Moon", *_STANDARD_SOURCES], 4):
        sheet.put(row, 5, source, "label")
        if source in _STANDARD_SOURCES:
            sheet.put(row, 6, _STANDARD_SOURCES[source], "preset", 2)
            flux = in_range(source, f"SOURCE_FLUX_JY(E{row},freq_mhz,observed_year)")
            seen = budget.seen_jy(f"G{row}", f"F{row}")
        else:
            sheet.formula(row, 6, f"{source.lower()}_deg", 2)
            flux, seen = f"{source.lower()}_jy", f"{source.lower()}_seen_jy"
        book.explain(f"{sheet.where(row, 7)}: {source}", sheet.formula(row, 7, flux, 0), flux)
        sheet.formula(row, 8, rise_db(f"I{row}"), 3, "headline")
        sheet.formula(row, 9, seen, 0)
    book.name("source_table", Block(sheet, 4, 5, 9, 8))
    sheet.box(
        "E11:I14",
        "The beam takes in less than the flux: the air dims it, and a disc can be wider than the beam. The Moon also "
        "hides the sky behind it, and at VHF can be the colder of the two. The standard sources' sizes are rough, and "
        "the Galaxy round them is not counted.",
    )


def sky_sheet(book: Book, budget: Budget) -> None:
    sheet = book.sheet("Sky", "What you should see, and what you measured", (37, 11, 7, 2, 10, 10, 26, 26, 26))
    sheet.ws.page_setup.orientation = "landscape"
    _sources_table(book, sheet, budget)
    hot = antenna_temp(budget.pick(lambda antenna: f"{antenna.spill('hot_tilt_deg')}+{antenna.mesh('hot_tilt_deg')}"))
    ground: list[str | Result] = [
        "hot_tilt_deg",
        Result("hot_k", "Antenna temperature on the ground", hot, unit="K", digits=1, headline=False),
        Result("ground_rise_db", "Rise to expect", "GROUND_Y_DB(t_antenna_k,receiver_k,hot_k)", unit="dB"),
    ]
    row = book.panel(sheet, 3, 1, Panel("The sources", ["moon_deg", "moon_age_days", "observed_year"]))
    row = book.panel(sheet, row + 1, 1, Panel("Ground against cold sky", ground))
    row = book.panel(
        sheet, row + 1, 1, Panel("More measurements (the Sun's is on Main)", ["measured_moon_db", "measured_ground_db"])
    )

    sheet.headers(row + 1, 1, ["What they mean", "Measured", "", "", "Predicted", "Difference"])
    for line, (result, predicted) in enumerate(_MEANINGS, row + 2):
        sheet.put(line, 1, result.label, "label")
        book.result_cell(sheet, line, 2, result)
        sheet.put(line, 3, result.unit, "unit")
        sheet.formula(line, 5, predicted, 2)
        sheet.formula(line, 6, f'IF(ISNUMBER({result.name}),{result.name}-{predicted},"")', 2)
    _flag_the_impossible(book)
