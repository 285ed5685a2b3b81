"""The sheet Range: each tolerance and what it costs, and from them the likely range that stands on Main."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.charts import bar_chart
from xlfeed.books.kit.form import Input
from xlfeed.books.kit.formulas import quoted
from xlfeed.books.kit.sheet import Block, Column, Sheet
from xlfeed.books.station_sheets.cells import NO_FIGURE, ask, result
from xlfeed.books.station_sheets.inputs import optional
from xlfeed.books.station_sheets.tables import WHOLE
from xlfeed.station.likely import NOT_APPLICABLE
from xlfeed.station.tolerances import DOUBTS, EXTRAS, TOLERANCES, Tolerance

#: The results that fill the columns from E on, and their headings.
_COSTS = {
    "gt_lost_db": "G/T lost (dB)",
    "gt_gained_db": "G/T gained (dB)",
    "sun_lost_db": "Sun's signal lost (dB)",
    "sun_gained_db": "Sun's signal gained (dB)",
}
_FIRST_COST, _CHART = 5, "J"


def _sun(change_db: str) -> str:
    return f"IF(ISTEXT(sun_y_db),{NO_FIGURE},10*LOG10(1+(10^(sun_y_db/10)-1)*10^(({change_db})/10)))"


RANGE = (
    result("gt_low_db", headline=True, formula="system_gt_db-gt_lost_db-gt_shift_db"),
    result("gt_high_db", headline=True, formula="system_gt_db+gt_gained_db-gt_shift_db"),
    result("sun_low_db", headline=True, formula=_sun("0-sun_lost_db-sun_shift_db")),
    result("sun_high_db", headline=True, formula=_sun("sun_gained_db-sun_shift_db")),
)


def tolerances(but: Collection[str] = ("moon_error_db",)) -> tuple[Input, ...]:
    return optional(*(name for name in TOLERANCES if name not in but))


def beside_the_headlines(book: Book, main: Sheet) -> None:
    """In the two columns that lie to the right of the results."""
    left = len(main.widths) - 1
    main.section(3, left, "Likely range", span=2)
    for headline, ends in (("system_gt_db", RANGE[:2]), ("sun_y_db", RANGE[2:])):
        for column, end in enumerate(ends, left):
            book.result_cell(main, book.places[headline].top, column, end)


def _rows(book: Book, sheet: Sheet, top: int, title: str, group: Sequence[Tolerance], costs: Collection[str]) -> Block:
    """A row for each tolerance that the workbook has, under a title. Returns the labels."""
    sheet.section(top, 1, title, span=_FIRST_COST + len(_COSTS) - 1)
    for row, each in enumerate((each for each in group if each.name in book.values), top + 1):
        sheet.put(row, 1, each.label, "label")
        sheet.formula(row, 2, ask("tolerance_assumed", WHOLE, tolerance=quoted(each.name)), 2)
        sheet.restyle_if(f"C{row}", f'B{row}&""="{NOT_APPLICABLE}"', ink="808080", paper="EDEDED")
        book.input_cell(sheet, row, 3, each.name, group="Tolerances")
        sheet.put(row, 4, each.unit, "unit")
        for column, cost in enumerate(_COSTS, _FIRST_COST):
            if cost in costs:
                formula = ask(cost, WHOLE, tolerance=quoted(each.name))
                cell = sheet.formula(row, column, formula, 2)
                if cost == "gt_lost_db":
                    book.explain(f"{sheet.where(row, column)}: {each.label}", cell, formula)
    return Block(sheet, top + 1, 1, row, 1)


def _totals(book: Book, sheet: Sheet, labels: Block, label: str, formula: str, names: dict[str, str]) -> None:
    """`formula` has a place for a column of costs, and `names` says what the total of each is called."""
    sheet.put(labels.bottom + 1, 1, label, "strong")
    for column, cost in enumerate(_COSTS, _FIRST_COST):
        if cost in names:
            total = sheet.formula(labels.bottom + 1, column, formula.format(labels.column(column)), 2, "headline")
            book.name(names[cost], total)


def _sorted_chart(book: Book, sheet: Sheet, top: int) -> None:
    in_gt = (each for each in book.design.inputs if each.name in TOLERANCES and not each.is_aside)
    rows = [book.places[each.name].top for each in in_gt]
    sheet.section(top, 1, "Working: the bars of the chart, as they come and sorted", span=8)
    # The row number parts two that are equal.
    labels, keys = book.sweep(
        sheet, top + 1, 1, Column("As they come", ""), [f"A{row}" for row in rows], [Column("Sorted by", "0")]
    )
    for place, row in enumerate(rows):
        sheet.formula(keys.top + place, keys.left, f"E{row}-ROW()/10^9", 2)
    largest = f"LARGE({keys},{{step}})"
    names = [f"INDEX({labels},MATCH(LARGE({keys},{place}),{keys},0))" for place in range(1, len(rows) + 1)]
    lost = Column("G/T lost (dB)", f"ROUND({largest},6)")
    labels, costs = book.sweep(sheet, keys.bottom + 2, 1, Column("The greatest first", ""), names, [lost])
    book.name("tolerance_table", labels._replace(right=costs.right))
    axes = "What to measure carefully", "G/T lost (dB)"
    bar_chart(sheet, f"{_CHART}3:{_CHART}21", "What each may cost", axes, labels, costs)


def range_sheet(book: Book) -> None:
    sheet = book.sheet("Range", "How sure is that? Each tolerance, and what it costs", (33, 9, 8, 5, *[10] * 4, 1, 70))
    sheet.landscape()
    sheet.headers(3, 1, ["Tolerance", "Assumed", "Yours", "", *_COSTS.values()])
    sheet.tall(3, 3)
    doubts = _rows(book, sheet, 4, "Doubts: each is varied alone, both ways", DOUBTS, _COSTS)
    _totals(book, sheet, doubts, "Together, in quadrature", "SQRT(SUMSQ({}))", {name: name for name in _COSTS})
    shifts = {"gt_lost_db": "gt_shift_db", "sun_lost_db": "sun_shift_db"}
    extras = _rows(book, sheet, doubts.bottom + 2, "Losses that are always there", EXTRAS, shifts)
    _totals(book, sheet, extras, "Together: they shift the range", "SUM({})", shifts)
    for row, (label, low, high) in enumerate(
        [("G/T (dB/K)", *RANGE[:2]), ("Sun noise (dB)", *RANGE[2:])], extras.bottom + 2
    ):
        sheet.put(row, 1, f"Likely range of {label}", "strong")
        sheet.formula(row, 2, low.name, 1, "headline")
        sheet.formula(row, 3, high.name, 1, "headline")
    sheet.box(f"E{row - 1}:H{row}", "Those losses can put the whole range below the figure as typed.")

    sheet.section(
        row + 2, 1, "These are assumptions, from how people build. Type your own under Yours; 0 is none", span=10
    )
    for line, each in enumerate((each for each in TOLERANCES.values() if each.name in book.values), row + 3):
        sheet.put(line, 1, each.label, "label")
        sheet.box(f"B{line}:{_CHART}{line}", each.assumption)
    printed = sheet.printed
    _sorted_chart(book, sheet, line + 2)
    sheet.printed = printed
