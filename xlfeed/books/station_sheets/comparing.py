"""Tables that set feeds or dishes side by side: a ranking of feeds, and a sweep of f/D."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.charts import Line, line_chart, where_known
from xlfeed.books.kit.common import SWEEP
from xlfeed.books.kit.formulas import as_text, quoted
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.books.kit.sheet import Block, Column, Sheet, address
from xlfeed.books.station_sheets.cells import GAIN_AS_MAIN, NO_FIGURE, NOISE_AS_MAIN, ask, gt, if_dish
from xlfeed.books.station_sheets.tables import PLACE, SHAPE, SWEPT_GAIN, SWEPT_NOISE
from xlfeed.station.antennas.rays import DEEPEST_FOR_RAYS

WORST_GT = "Worst G/T as built (dB/K)"
#: A difference in G/T that is too small to matter: the Sun could hardly show it.
TOO_SMALL_DB = 0.2
NOTE_COSTS_DB = 100
HOW_MARKED = (
    "A mark goes by the worst G/T within the building error, which is the feed's size and place on the sheet Budget. A "
    "feed with a note gets one only if all have notes, since the simulation leaves out what its probe would do."
)
AS_GOOD = f"Those marked 'as good' are within {TOO_SMALL_DB} dB of the safest, which is too little to matter."
OFF_A_DISH = 'IF(TRIM(antenna)="offset","By rays, with the feed at the focus.","With no dish.")'


def merits(book: Book, first: int, feed: str = FEED, **changes: str) -> list[Column]:
    """Efficiency, gain, noise and G/T, as the columns of a table from its field `first` on."""
    gain, t_antenna = (GAIN_AS_MAIN, NOISE_AS_MAIN) if "solver" in book.values else ("gain_dbi", "t_antenna_k")
    columns = [
        Column("Aperture efficiency", ask("aperture", SHAPE, feed, **changes), digits=3),
        Column("Gain (dBi)", ask(gain, SWEPT_GAIN, feed, **changes)),
        Column("Antenna (K)", ask(t_antenna, SWEPT_NOISE, feed, **changes), digits=1),
        Column("G/T (dB/K)", gt(f"{{{first + 1}}}", f"{{{first + 2}}}")),
    ]
    return [replace(each, formula=f"IFERROR({each.formula},{NO_FIGURE})") for each in columns]


def at_best_place(result: str, feed: str) -> str:
    """A call for one feed of several, which are all solved as Main is."""
    return ask(result, PLACE, feed, solver="solver_as_main")


def if_figure(figure: str, call: str) -> str:
    """It is never an error, so the line at the top of Main need not wait for it."""
    return f"IFERROR(IF(ISNUMBER({figure}),{call},{NO_FIGURE}),{NO_FIGURE})"


def judged(book: Book, first: int, feed: str) -> list[Column]:
    """A feed's merits at its own best place, its worst G/T and a note, and on a prime-focus dish that place."""
    figure, move = f"{{{first + 3}}}", f"{{{first + 7}}}"

    note = Column("Note", f'IFERROR({as_text(ask("feed_note", SHAPE, feed))},"")', style="label")
    if "solver" not in book.values:
        return [*merits(book, first, feed), Column(WORST_GT, if_figure(figure, ask("safe_gt_db", PLACE, feed))), note]
    best_move = f"IFERROR({at_best_place('best_misplaced_wl', feed)},{NO_FIGURE})"
    return [
        *merits(book, first, feed, misplaced_wl=move),
        Column(WORST_GT, if_figure(figure, at_best_place("safe_gt_db", feed))),
        note,
        Column("Mouth to dish (mm)", if_figure(figure, at_best_place("best_mouth_to_dish_mm", feed)), digits=1),
        Column("Moved away (λ)", if_dish(best_move, "0"), digits=3),
    ]


def score(worst: str, note: str) -> str:
    """What a mark goes by. A feed with a note comes after all that have none, and the row parts two that are equal."""
    return f'IF(ISNUMBER({worst}),{worst}-IF({note}="",0,{NOTE_COSTS_DB}),-999)-ROW()/10^9'


def marks(short_by: str) -> Column:
    """`short_by` is a formula for how far a row is behind the safest."""
    return Column("To build", f'IF({short_by}=0,"◄ safest",IF({short_by}<{TOO_SMALL_DB},"as good",""))', style="strong")


def ranking(book: Book, sheet: Sheet, name: str, feeds: Sequence[tuple[str, str]]) -> None:
    """Feeds in order of G/T at the top of a sheet, and under them their working. Each is a name and a pattern."""
    top = len(feeds) + 9
    sheet.section(top - 1, 1, "Working: the same feeds, as they come", span=len(sheet.widths))
    last_field = len(judged(book, 1, FEED)) + 3
    columns = judged(book, first=1, feed=f"{{{last_field}}}")
    # A feed with no figure goes last.
    working = [Column("Sorted by", score("{4}", '""')), Column("Marked by", score("{5}", "{6}")), Column("Model", '""')]
    labels, *figures, keys, scores, models = book.sweep(
        sheet, top, 1, Column("Feed", ""), [label for label, _ in feeds], [*columns, *working]
    )
    for row, (_, model) in enumerate(feeds, models.top):
        sheet.formula(row, models.left, model, style="label")

    def in_order(block: Block) -> str:
        return f"INDEX({block},MATCH(LARGE({keys},{{6}}),{keys},0))"

    in_turn = [replace(column, formula=in_order(block)) for column, block in zip(columns, figures, strict=True)]
    behind = Column("Behind the best (dB)", f"IF(ISNUMBER({{4}}),MAX({figures[3]})-{{4}},{NO_FIGURE})")
    rank = Column("Rank", "ROW()-ROW($A$3)", digits=0)
    worst, note, *place = in_turn[4:]
    shown = [*in_turn[:4], behind, rank, worst, marks(f"MAX({scores})-{in_order(scores)}"), *place, note]
    names = [in_order(labels).format(*[""] * 6, rank) for rank in range(1, len(feeds) + 1)]
    ranked = book.sweep(sheet, 3, 1, Column("Feed, best G/T first", ""), names, shown)
    book.name(name, ranked[0]._replace(right=ranked[6].right))
    book.name("feeds_to_build", ranked[7]._replace(right=ranked[-1].right))
    sheet.box(f"A{len(feeds) + 5}:{address(len(feeds) + 6, len(sheet.widths))}", f"{HOW_MARKED} {AS_GOOD}")


def for_a_chart(points: Sheet, top: int, columns: Sequence[Block], middle: int) -> list[Block]:
    """A table's columns again. Excel would draw n/a as 0, so such a step repeats its neighbour towards `middle`."""
    last = columns[0].bottom - columns[0].top
    for column, cells in enumerate(columns, 1):
        for step in range(last + 1):
            inner = address(top + step + (1 if step < middle else -1), column)
            own = cells.cell(step)
            formula = f"N({own})" if step == middle else f"IF(ISNUMBER({columns[-1].cell(step)}),{own},{inner})"
            points.formula(top + step, column, formula, 2)
    return [Block(points, top, column, top + last, column) for column in range(1, len(columns) + 1)]


def too_deep(f_over_d: str) -> Column:
    return Column("", f'IF({f_over_d}<{DEEPEST_FOR_RAYS},"Caution","")')


def f_over_d_sheet(book: Book) -> Sheet:
    """Its column K is free."""
    sheet = book.sheet(
        "Dishes", "This feed against f/D, by rays, and its own pattern", (*[9] * 8, 1, 50, 50), frozen_rows=3
    )
    columns = [
        Column("Taper efficiency", ask("taper", SHAPE, f_over_d="{x}"), digits=3),
        Column("Spillover efficiency", ask("spillover", SHAPE, f_over_d="{x}"), digits=3),
        Column("Aperture efficiency", ask("aperture", SHAPE, f_over_d="{x}"), digits=3),
        Column("Gain (dBi)", ask("ray_gain_dbi", SWEPT_GAIN, f_over_d="{x}")),
        Column("Antenna (K)", ask("ray_t_antenna_k", SWEPT_NOISE, f_over_d="{x}"), digits=1),
        Column("G/T (dB/K)", gt("{4}", "{5}")),
        too_deep("{x}"),
    ]
    columns = [replace(each, formula=if_dish(each.formula)) for each in columns]
    fd, _, _, aperture, _, _, figure, _ = book.sweep(sheet, 3, 1, Column("f/D", "", digits=3), SWEEP, columns)
    book.name("fd_table", fd._replace(right=figure.right))
    points = book.sheet("Dishes points", "Working: the chart of the sheet Dishes", [12] * 3, hidden=True)
    across, apertures, figures = where_known(points, 3, 1, fd, aperture, figure)
    second = "Aperture efficiency", Line("Efficiency", across, apertures)
    lines = [Line("G/T", across, figures)]
    line_chart(sheet, "J4:J21", "Against f/D, by rays", ("f/D", "G/T (dB/K)"), lines, x=(0.2, 1), second=second)
    note = f"Caution: below f/D {DEEPEST_FOR_RAYS}, G/T by rays reads high. The dish keeps its diameter."
    sheet.box(
        f"A{fd.bottom + 2}:H{fd.bottom + 3}", if_dish(quoted(note), '"It needs a prime-focus dish."'), formula=True
    )
    return sheet
