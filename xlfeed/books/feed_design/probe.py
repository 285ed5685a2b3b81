"""FeedDesign's sheet Probe: its match across the band, and what trimming does. Nothing is solved while it is off."""

from __future__ import annotations

from collections.abc import Iterable

from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import OFF_THE_CHART, Line, line_chart
from xlfeed.books.kit.common import WAVELENGTH, rule_of
from xlfeed.books.kit.drawing import Drawing
from xlfeed.books.kit.form import Input, Result, Unused, step
from xlfeed.books.kit.formulas import as_text, typed_or
from xlfeed.books.kit.pattern_table import FEED, red_if_warned, warnings_in
from xlfeed.books.kit.sheet import Block, Column, Sheet
from xlfeed.books.station_sheets.cells import NO_FIGURE
from xlfeed.readers.arguments import Argument, Choice, Number
from xlfeed.readers.feeds.probes import LEFT_OUT

_NOT_ROUND = Unused('family<>"round"', "a probe is solved only in a round feed")
_OFF = Unused('TRIM(probe)="off"', "the probe is off: choose typed or best on the sheet Probe")
_FOUND = Unused('TRIM(probe)="best"', "the best probe is asked for: choose typed to use yours")
_MODES = Choice("typed solves the probe that you give, and best searches for a few seconds.", ("off", "typed", "best"))
#: Unless it is typed, the probe's diameter is a wavelength over this: 3 mm at 23 cm.
_WIRES_IN_A_WAVELENGTH = 75
#: The chart's frequencies, against the feed's own.
_BAND = [1 + step / 200 for step in range(-10, 11)]
_TRIMS = (2, 1, 0, -1, -2)
_TERMS = {"return_loss": "Return loss (dB)", "swr": "SWR", "resistance": "R (Ω)", "reactance": "X (Ω)"}


def _blank(name: str, label: str, rule: Argument, *unused: Unused) -> Input:
    unit = "Ω" if name == "line_ohm" else "mm"
    return Input(name, label, None, unit, rule, may_be_blank=True, unused=(_NOT_ROUND, _OFF, *unused), is_aside=True)


def _size(how: str) -> Number:
    return Number(how, 0.001, 50_000, "mm")


INPUTS = (
    Input("probe", "Probe: off, typed or best", "off", "", _MODES, unused=(_NOT_ROUND,), is_aside=True),
    _blank("probe_mm", "Its length", _size("From the guide's inside wall to its tip."), _FOUND),
    _blank("from_back_mm", "From the back", _size("From the inside of the closed back to its centre."), _FOUND),
    _blank("probe_wire_mm", "Its diameter", _size(f"Left blank, it is a wavelength over {_WIRES_IN_A_WAVELENGTH}.")),
    _blank("line_ohm", "Cable's impedance (blank: 50)", rule_of("PROBE_MATCH", "line_ohm")),
)


def of_the_probe(function: str, *more: str, length_m: str = "probe_length_m") -> str:
    """A call with the probe that is in use. `more` are the arguments between its diameter and the line."""
    arguments = [FEED, "freq_mhz", length_m, "from_back_m", "probe_wire_m", *more, "line_ohm"]
    return f"{function}({','.join(arguments)})"


def if_matched(formula: str) -> str:
    """It is empty while the probe is off, or is refused."""
    return f'IF(has_match,{formula},"")'


def _in_use(typed: str, label: str, term: str) -> Result:
    best = f'1000*BEST_PROBE({FEED},freq_mhz,probe_wire_m,"{term}",line_ohm)'
    return Result(f"used_{typed}", label, f'IF(probe_is="best",{best},IF(probe_is="typed",{typed},""))', "mm")


_WIRE = typed_or("probe_wire_mm", f"1000*{WAVELENGTH}/{_WIRES_IN_A_WAVELENGTH}")
RESULTS = (
    _in_use("probe_mm", "Probe's length, from the wall", "length"),
    _in_use("from_back_mm", "Probe's centre, from the back", "from_back"),
    Result("used_probe_wire_mm", "Probe's diameter", f'IF(probe_is="off","",{_WIRE})', "mm"),
    Result(
        "return_loss_db",
        "Return loss",
        'IF(has_probe,{},"")'.format(of_the_probe("PROBE_MATCH", '"return_loss"')),
        "dB",
        digits=1,
    ),
    Result("probe_swr", "SWR", if_matched(of_the_probe("PROBE_MATCH", '"swr"'))),
)
_GUIDE_WAVELENGTH = step(
    "guide_wavelength_mm",
    "Wavelength in the guide",
    'IF(family="round",1000*GUIDE_WAVELENGTH(used_guide_mm/1000,freq_mhz),"")',
    "mm",
    digits=1,
)
_IS_UNTYPED = 'AND(TRIM(probe)="typed",COUNT(probe_mm,from_back_mm)<2)'
_STEPS = tuple(
    step(name, label, formula, digits=4)
    for name, label, formula in (
        ("probe_is", "How the probe is found", f'IF(OR(family<>"round",{_IS_UNTYPED}),"off",LOWER(TRIM(probe)))'),
        ("has_probe", "There is a probe to solve", "AND(ISNUMBER(used_probe_mm),ISNUMBER(used_from_back_mm))"),
        ("has_match", "Its match is known", "ISNUMBER(return_loss_db)"),
        ("probe_length_m", "Its length (m)", 'IF(has_probe,used_probe_mm/1000,"")'),
        ("from_back_m", "Its distance from the back (m)", 'IF(has_probe,used_from_back_mm/1000,"")'),
        ("probe_wire_m", "Its diameter (m)", 'IF(probe_is="off","",used_probe_wire_mm/1000)'),
        ("trim_step_mm", "The step of trimming (mm)", "10^(1-mm_digits)"),
    )
)
_REPORT = if_matched(as_text(of_the_probe("PROBE_CHECK")))
WORKING = (*_STEPS, step("probe_report", "What PROBE_CHECK says", _REPORT, is_text=True))


def _match_columns(
    function: str, *more: str, may_fail: Iterable[str], length_m: str = "probe_length_m"
) -> list[Column]:
    calls = {term: of_the_probe(function, *more, f'"{term}"', length_m=length_m) for term in _TERMS}
    for term in may_fail:
        calls[term] = f"IFERROR({calls[term]},{NO_FIGURE})"
    return [
        Column(header, if_matched(calls[term]), digits=2 if term == "swr" else 1) for term, header in _TERMS.items()
    ]


def _in_words(book: Book, sheet: Sheet, cells: str) -> None:
    sentences = {
        "probe_not_round": (_NOT_ROUND.condition, "A probe is solved only in a round feed: a can, a choke or a horn."),
        "probe_by_rule": (
            'family="pyramid"',
            " The usual start for a rectangular guide, which is not simulated, is a quarter-wave probe in the middle "
            "of an H side, a quarter of the guide's wavelength from the back. Trim it while you measure.",
        ),
        "probe_is_off": (
            f'AND(family="round",{_OFF.condition})',
            f"The probe is off. Choose best to have one found, or typed to try your own. {LEFT_OUT}",
        ),
    }
    why_empty = book.sentences("Probe: why it is empty", sentences)
    untyped = "Type the probe's length and its distance from the back on the sheet Probe, or choose best."
    book.doubt("Probe: what is typed", f'AND(family="round",{_IS_UNTYPED})', untyped)
    report = sheet.box(cells, f"probe_report&{why_empty}", "message", formula=True)
    book.name("probe_in_words", report)
    red_if_warned(report)
    book.doubt("Probe: its warning", warnings_in("probe_report"))


def probe_sheet(book: Book, drawing: Drawing) -> None:
    sheet = book.sheet("Probe", "The probe, and its match (simulated)", (35, *[8.5] * 4, 1, 52, 1, 10, *[8] * 4))
    sheet.landscape()
    row = book.panel(sheet, 3, 1, Panel("Your probe", [each.name for each in INPUTS]))
    row = book.panel(sheet, row, 1, Panel("In use", [*RESULTS, _GUIDE_WAVELENGTH]))

    lengths = [if_matched(f"used_probe_mm{step:+}*trim_step_mm") for step in _TRIMS]
    first = Column('="What trimming does: the length, in steps of "&trim_step_mm&" mm"', "")
    columns = _match_columns("PROBE_MATCH", may_fail=_TERMS, length_m="{x}/1000")  # it may be too short to solve
    length, *_, last = book.sweep(sheet, row + 1, 1, first, lengths, columns)
    sheet.tall(row + 1, 2)
    book.name("trim_table", length._replace(right=last.right))

    frequencies = [f"{ratio:g}*freq_mhz" for ratio in _BAND]
    first = Column("Frequency (MHz)", "", digits=1)
    columns = _match_columns("PROBE_BAND", "{x}", may_fail=["swr"])  # past the guide's cut-off there is none
    mhz, return_loss, *_, last = book.sweep(sheet, 3, 9, first, frequencies, columns)
    sheet.tall(3, 2)
    book.name("band_table", mhz._replace(right=last.right))

    axes = "Frequency (MHz)", "Return loss (dB)"
    points = book.sheet("Probe points", "Working: the chart of the sheet Probe", [12], hidden=True)
    for row in range(len(_BAND)):  # with no match, the curve lies below the chart
        cell = return_loss.cell(row)
        points.formula(3 + row, 1, f"IF(ISNUMBER({cell}),{cell},{OFF_THE_CHART})", 1)
    drawn = Block(points, 3, 1, 2 + len(_BAND), 1)
    line_chart(sheet, "G3:G13", "", axes, [Line("Return loss", mhz, drawn)], y=(0, 40))
    drawing.show(sheet, "G14", zoom=0.9)
    _in_words(book, sheet, f"A{length.bottom + 2}:G{length.bottom + 4}")
