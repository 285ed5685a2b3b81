"""The sheets Stacking and Band: the same Yagi at other distances, and at other frequencies."""

from __future__ import annotations

from collections.abc import Sequence

from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import Line, line_chart, where_known
from xlfeed.books.kit.formulas import as_text
from xlfeed.books.kit.sheet import Block, Column, Sheet
from xlfeed.books.station_sheets.cells import NO_FIGURE
from xlfeed.books.station_sheets.comparing import for_a_chart
from xlfeed.books.yagi_design.cells import figure, model, ve7bqh_temperature

#: Of DL6WU's distance, and of the band's width.
_SHARES_OF_DL6WU = (0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4)
_SHARES_OF_SPAN = tuple(step / 8 for step in range(-4, 5))
_MIDDLE = 4
_NOT_RUN = "This sheet is empty until you choose yes at the top of the sheet Stacking. Each edit then takes longer."
_GT = "VE7BQH's G/T (dB/K)"


def _if_solved(formula: str) -> str:
    """So that a step which is refused is no fault, and Main need not wait to find out."""
    return f"IFERROR({formula},{NO_FIGURE})"


def _models(book: Book, points: Sheet, top: int, values: Block, formula: str) -> str:
    """A model's name for each value, which `formula` takes as {x}. Returns a formula for the name on a table's row."""
    steps = [str(values.cell(place)) for place in range(values.bottom - values.top + 1)]
    named = Column("Model", f"IF(sweeps_run,{_if_solved(as_text(formula))},{NO_FIGURE})", style="label")
    _, names = book.sweep(points, top, 8, Column("For", ""), steps, [named])
    return f"INDEX({names},{{step}})"


def _merits(yagi: str) -> list[Column]:
    """The second, third and fourth columns of a table."""
    return [
        Column("Gain (dBi)", _if_solved(figure("gain_dbi", yagi))),
        Column("Antenna at 30° (K)", _if_solved(ve7bqh_temperature(yagi)), digits=1),
        Column(_GT, _if_solved("GT_DB({1},{2})"), style="headline"),
    ]


def _sheets(book: Book, name: str, title: str, widths: Sequence[float]) -> tuple[Sheet, Sheet]:
    """A sheet, and the hidden one that holds its models and the points of its charts."""
    sheet = book.sheet(name, title, widths)
    sheet.landscape()
    return sheet, book.sheet(f"{name} points", f"Working: the steps of the sheet {name}", [12] * 9, hidden=True)


def _one_way(book: Book, sheet: Sheet, points: Sheet, top: int, bays: str, way: str, chart: str) -> None:
    """`bays` is wide or high. With a single bay that way, it shows what two would do."""
    counts = {"wide": "wide", "high": "high", bays: f"MAX({bays},2)"}
    sheet.section(top, 1, f'="Apart, {way}: "&{counts["wide"]}&" wide by "&{counts["high"]}&" high"', span=6)
    distances = [*(f"{share}*dl6wu_{bays}_m" for share in _SHARES_OF_DL6WU), f"{bays}_used_m"]
    values = Block(sheet, top + 2, 1, top + 1 + len(distances), 1)
    yagi = _models(book, points, top, values, model(**counts, **{f"{bays}_m": "{x}"}))
    columns = [*_merits(yagi), Column("SWR", _if_solved(figure("swr", yagi)))]
    metres, gain, _, merit, swr = book.sweep(
        sheet, top + 1, 1, Column("Distance (m)", "", digits=3), distances, columns
    )
    sheet.tall(top + 1, 2)
    book.name(f"{bays}_table", metres._replace(right=swr.right))
    for place, name in ((_MIDDLE, "◄ DL6WU's"), (len(distances) - 1, "◄ In use")):
        sheet.put(metres.top + place, 6, name, "strong")
    sheet.hide_if(f"A{metres.bottom}:F{metres.bottom}", f"{bays}=1")

    steps = [each._replace(bottom=each.bottom - 1) for each in (metres, gain, merit)]  # all but the one in use
    across, gains, merits = for_a_chart(points, top + 1, steps, _MIDDLE)
    lines, middle = [Line("G/T", across, merits)], str(merits.cell(_MIDDLE))
    for row, (name, step) in enumerate([("In use", len(distances) - 1), ("DL6WU's", _MIDDLE)], top + 1):
        distance, level = where_known(points, row, 4, metres.cell(step), merit.cell(step), unknown_y=middle)
        lines.append(Line(name, distance, level))
    axes, second = (f"From boom to boom, {way} (m)", _GT), ("Gain (dBi)", Line("Gain", across, gains))
    line_chart(sheet, chart, "", axes, lines, x=(0, None), second=second)


def _say_if_empty(book: Book, sheet: Sheet, cells: str, otherwise: str) -> None:
    name = sheet.ws.title.lower()
    sentences = {f"{name}_is_off": ("NOT(sweeps_run)", _NOT_RUN), f"{name}_is_on": ("sweeps_run", otherwise)}
    sheet.box(cells, book.sentences(f"{sheet.ws.title}: its note", sentences), "message", formula=True)


def stacking_sheet(book: Book) -> None:
    sheet, points = _sheets(book, "Stacking", "How far apart should the bays be?", (26, *[9.5] * 5, 1, 49, 49))
    book.panel(sheet, 3, 1, Panel("Work out these sheets", ["sweeps"]))
    note = (
        "Each table changes one distance, and keeps the other as on Main. Where Main has a single bay, it shows two. "
        "Type the distance that you choose into Main. n/a: the bays would overlap, or the stack is too large."
    )
    _say_if_empty(book, sheet, "D3:I4", note)
    _one_way(book, sheet, points, 6, "wide", "sideways", chart="H6:H21")
    _one_way(book, sheet, points, 19, "high", "upwards", chart="I6:I21")


def band_sheet(book: Book) -> None:
    sheet, points = _sheets(
        book, "Band", "Across the band: the same metal at other frequencies", (26, *[9.3] * 7, 46, 36)
    )
    book.panel(sheet, 3, 1, Panel("The band", ["span_mhz"]))
    note = (
        "The bays stay where they are, and the sky and the ground keep Main's temperatures. Rain and ice lower a "
        "Yagi's frequency, so it then acts as it does further up this band. n/a: the lengths no longer suit."
    )
    _say_if_empty(book, sheet, "E3:J5", note)
    frequencies = [f"freq_mhz{share:+g}*span_used_mhz" for share in _SHARES_OF_SPAN]
    yagi = _models(book, points, 3, Block(sheet, 7, 1, 6 + len(frequencies), 1), model(freq="{x}"))
    others = {
        "swr": "SWR",
        "resistance": "Resistance (Ω)",
        "reactance": "Reactance (Ω)",
        "front_to_back_db": "Front to back (dB)",
    }
    columns = [*_merits(yagi), *(Column(header, _if_solved(figure(term, yagi))) for term, header in others.items())]
    mhz, gain, _, merit, swr, *_, last = book.sweep(
        sheet, 6, 1, Column("Frequency (MHz)", "", digits=3), frequencies, columns
    )
    book.name("band_table", mhz._replace(right=last.right))

    across, gains, merits, swrs = for_a_chart(points, 4, [mhz, gain, merit, swr], _MIDDLE)
    second = "Gain (dBi)", Line("Gain", across, gains)
    line_chart(sheet, "I6:I21", "", ("Frequency (MHz)", _GT), [Line("G/T", across, merits)], second=second)
    line_chart(sheet, "J6:J21", "", ("Frequency (MHz)", "SWR"), [Line("SWR", across, swrs)], y=(1, None))
