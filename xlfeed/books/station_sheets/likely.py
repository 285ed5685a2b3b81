"""The lower part of the sheet Budget: what each tolerance costs, and from that the likely range on Main."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.charts import bar_chart
from xlfeed.books.kit.common import cells_for
from xlfeed.books.kit.form import Input, Result
from xlfeed.books.kit.sheet import Block, Column, Sheet
from xlfeed.books.station_sheets.cells import NO_FIGURE, ask, result
from xlfeed.books.station_sheets.tables import WHOLE
from xlfeed.station.advice.likely import NOT_APPLICABLE
from xlfeed.station.advice.trials import ADDED, VARIED
from xlfeed.station.inputs.tolerances import IF_BLANK, TOLERANCES

#: The results that fill the columns from E on, and their headings.
_COSTS = {
    "gt_lost_db": "G/T lost (dB)",
    "gt_gained_db": "G/T gained (dB)",
    "sun_lost_db": "Sun's signal lost (dB)",
    "sun_gained_db": "Sun's signal gained (dB)",
}
_FIRST_COST = 5


def _sun(change_db: str) -> str:
    return f"IF(ISTEXT(sun_y_db),{NO_FIGURE},10*LOG10(1+(10^(sun_y_db/10)-1)*10^(({change_db})/10)))"


RANGE = (
    result("gt_low_db", headline=True, formula="system_gt_db-gt_lost_db-gt_shift_db"),
    result("gt_high_db", headline=True, formula="system_gt_db+gt_gained_db-gt_shift_db"),
    result("sun_low_db", headline=True, formula=_sun("0-sun_lost_db-sun_shift_db")),
    result("sun_high_db", headline=True, formula=_sun("sun_gained_db-sun_shift_db")),
)


def tolerances(but: Collection[str] = ("moon_error_db",)) -> tuple[Input, ...]:
    return cells_for(*(name for name in TOLERANCES if name not in but))


def beside_the_headlines(book: Book, main: Sheet, ends: Sequence[Result]) -> None:
    """In the two columns that lie to the right of the results: G/T's low and high end, and then any of the Sun's."""
    left = len(main.widths) - 1
    main.section(3, left, "Likely range", span=2)
    for place, end in enumerate(ends):
        book.result_cell(main, book.places["sun_y_db" if place > 1 else "system_gt_db"].top, left + place % 2, end)


def _rows(book: Book, sheet: Sheet, points: Sheet, top: int, group: Collection[str], costs: Collection[str]) -> Block:
    """A row for each tolerance that the workbook has. Their names go into the same rows of `points`."""
    for row, name in enumerate((name for name in group if name in book.values), top):
        points.put(row, 4, name, "label")
        sheet.put(row, 1, TOLERANCES[name].label, "label")
        sheet.restyle_if(f"C{row}", f'B{row}&""="{NOT_APPLICABLE}"', ink="808080", paper="EDEDED")
        book.input_cell(sheet, row, 3, name, group="Tolerances")
        sheet.put(row, 4, TOLERANCES[name].unit, "unit")
    labels = Block(sheet, top, 1, row, 1)
    for column, cost in [
        (2, "tolerance_assumed"),
        *(each for each in enumerate(_COSTS, _FIRST_COST) if each[1] in costs),
    ]:
        formula = ask(cost, WHOLE, tolerance=str(Block(points, top, 4, row, 4)))
        sheet.array(labels.column(column), formula, 2)
        if cost == "gt_lost_db":
            book.explain(f"{sheet.where(top, column)} onwards: a tolerance", labels.column(column), formula)
    return labels


def _totals(book: Book, sheet: Sheet, labels: Block, label: str, formula: str, names: dict[str, str]) -> None:
    """`formula` has a place for a column of costs, and `names` says what the total of each is called."""
    sheet.put(labels.bottom + 1, 1, label, "strong")
    for column, cost in enumerate(_COSTS, _FIRST_COST):
        if cost in names:
            total = sheet.formula(labels.bottom + 1, column, formula.format(labels.column(column)), 2, "headline")
            book.name(names[cost], total)


def _sorted_chart(book: Book, sheet: Sheet, points: Sheet, cells: str) -> None:
    rows = [book.places[each.name] for each in book.design.inputs if each.name in TOLERANCES and not each.is_aside]
    # The row number parts two that are equal.
    key = Column("Sorted by", f"INDEX({sheet.ref(f'E1:E{rows[-1].top}')},{{x}})-ROW()/10^9")
    places, keys = book.sweep(points, 3, 1, Column("Its row", "", digits=0), [each.top for each in rows], [key])
    in_order = f"INDEX({places},MATCH(LARGE({keys},{{}}),{keys},0))"
    names = [f"INDEX({sheet.ref(f'A1:A{rows[-1].top}')},{in_order.format(rank + 1)})" for rank in range(len(rows))]
    lost = Column("G/T lost (dB)", f"ROUND(LARGE({keys},{{step}}),6)")
    labels, costs = book.sweep(points, keys.bottom + 2, 1, Column("The greatest first", ""), names, [lost])
    book.name("tolerance_table", labels._replace(right=costs.right))
    bar_chart(sheet, cells, "What each may cost", ("What to measure carefully", "G/T lost (dB)"), labels, costs)


def tolerances_part(book: Book, sheet: Sheet, top: int) -> None:
    points = book.sheet("Budget points", "Working: the tolerances, and their chart", (33, 10, 2, 22), hidden=True)
    sheet.headers(top, 1, ["How sure is that? Each tolerance", "Assumed", "Yours", "", *_COSTS.values()])
    sheet.tall(top, 3)
    sheet.section(top + 1, 1, "Doubts: each is varied alone, both ways", span=8)
    doubts = _rows(book, sheet, points, top + 2, VARIED, _COSTS)
    _totals(book, sheet, doubts, "Together, in quadrature", "SQRT(SUMSQ({}))", {name: name for name in _COSTS})
    shifts = {"gt_lost_db": "gt_shift_db", "sun_lost_db": "sun_shift_db"}
    sheet.section(doubts.bottom + 2, 1, "Losses that are always there", span=8)
    extras = _rows(book, sheet, points, doubts.bottom + 3, ADDED, shifts)
    _totals(book, sheet, extras, "Together: they shift the range", "SUM({})", shifts)
    book.name("own_tolerances", doubts.column(3)._replace(bottom=extras.bottom))
    ranges = ("G/T (dB/K)", *RANGE[:2]), ("Sun noise (dB)", *RANGE[2:])
    for row, (label, low, high) in enumerate(ranges, extras.bottom + 2):
        sheet.put(row, 1, f"Likely range of {label}", "strong")
        sheet.formula(row, 2, low.name, 1, "headline")
        sheet.formula(row, 3, high.name, 1, "headline")
    sheet.box(f"E{row - 1}:H{row}", "Those losses can put the whole range below the figure as typed.")

    assumptions = "These are assumptions, from how people build. Type your own under Yours; 0 is none"
    sheet.section(row + 2, 1, assumptions, span=10)
    for line, each in enumerate((each for each in TOLERANCES.values() if each.name in book.values), row + 3):
        sheet.put(line, 1, each.label, "label")
        sheet.box(f"B{line}:J{line}", each.rule.help.removeprefix(IF_BLANK))
    _sorted_chart(book, sheet, points, f"I{top}:J{top + 18}")
