"""Tables that set feeds or dishes side by side: a ranking of feeds, and a sweep of f/D."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.common import SWEEP
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.books.kit.sheet import Block, Column, Sheet
from xlfeed.books.station_sheets.cells import GAIN_AS_MAIN, NO_FIGURE, NOISE_AS_MAIN, ask, gt
from xlfeed.books.station_sheets.tables import GAIN, NOISE, SHAPE
from xlfeed.station.antennas.rays import DEEPEST_FOR_RAYS


def merits(book: Book, first: int, feed: str = FEED, **changes: str) -> list[Column]:
    """Efficiency, gain, noise and G/T, as the columns of a table from its field `first` on."""
    gain, t_antenna = (GAIN_AS_MAIN, NOISE_AS_MAIN) if "solver" in book.values else ("gain_dbi", "t_antenna_k")
    columns = [
        Column("Aperture efficiency", ask("aperture", SHAPE, feed, **changes), digits=3),
        Column("Gain (dBi)", ask(gain, GAIN, feed, **changes)),
        Column("Antenna (K)", ask(t_antenna, NOISE, feed, **changes), digits=1),
        Column("G/T (dB/K)", gt(f"{{{first + 1}}}", f"{{{first + 2}}}")),
    ]
    return [replace(each, formula=f"IFERROR({each.formula},{NO_FIGURE})") for each in columns]


def ranking(book: Book, sheet: Sheet, name: str, feeds: Sequence[tuple[str, str]]) -> None:
    """Feeds in order of G/T at the top of a sheet, and under them their working. Each is a name and a pattern."""
    top = len(feeds) + 7
    sheet.section(top - 1, 1, "Working: the same feeds, as they come", span=7)
    # A feed with no figure goes last, and the row number parts two that are equal.
    key = Column("Sorted by", "IF(ISNUMBER({4}),{4},-999)-ROW()/10^9")
    columns = [*merits(book, first=1, feed="{6}"), key, Column("Model", '""')]
    labels, *figures, keys, models = book.sweep(
        sheet, top, 1, Column("Feed", ""), [label for label, _ in feeds], columns
    )
    for row, (_, model) in enumerate(feeds, models.top):
        sheet.formula(row, models.left, model, style="label")

    def in_order(block: Block) -> str:
        return f"INDEX({block},MATCH(LARGE({keys},{{6}}),{keys},0))"

    sorted_columns = [replace(column, formula=in_order(block)) for column, block in zip(columns, figures, strict=False)]
    behind = Column("Behind the best (dB)", f"IF(ISNUMBER({{4}}),MAX({figures[-1]})-{{4}},{NO_FIGURE})")
    rank = Column("Rank", "ROW()-ROW($A$3)", digits=0)
    names = [in_order(labels).format(*[""] * 6, place) for place in range(1, len(feeds) + 1)]
    ranked = book.sweep(sheet, 3, 1, Column("Feed, best G/T first", ""), names, [*sorted_columns, behind, rank])
    book.name(name, ranked[0]._replace(right=ranked[-1].right))


def too_deep(f_over_d: str) -> Column:
    return Column("", f'IF({f_over_d}<{DEEPEST_FOR_RAYS},"Caution","")')


def f_over_d_sheet(book: Book) -> None:
    sheet = book.sheet("Dishes", "This feed against f/D, by rays", (*[11] * 8, 2, 70), frozen_rows=3)
    columns = [
        Column("Taper efficiency", ask("taper", SHAPE, f_over_d="{x}"), digits=3),
        Column("Spillover efficiency", ask("spillover", SHAPE, f_over_d="{x}"), digits=3),
        Column("Aperture efficiency", ask("aperture", SHAPE, f_over_d="{x}"), digits=3),
        Column("Gain (dBi)", ask("ray_gain_dbi", GAIN, f_over_d="{x}")),
        Column("Antenna (K)", ask("ray_t_antenna_k", NOISE, f_over_d="{x}"), digits=1),
        Column("G/T (dB/K)", gt("{4}", "{5}")),
        too_deep("{x}"),
    ]
    fd, _, _, aperture, _, _, figure, _ = book.sweep(sheet, 3, 1, Column("f/D", "", digits=3), SWEEP, columns)
    book.name("fd_table", fd._replace(right=figure.right))
    second = "Aperture efficiency", Line("Efficiency", fd, aperture)
    lines = [Line("G/T", fd, figure)]
    line_chart(sheet, "J4:J24", "Against f/D, by rays", ("f/D", "G/T (dB/K)"), lines, x=(0.2, 1), second=second)
    note = f"Caution: below f/D {DEEPEST_FOR_RAYS}, G/T by rays reads high. The dish keeps its diameter."
    sheet.box(f"A{fd.bottom + 2}:H{fd.bottom + 3}", note)
