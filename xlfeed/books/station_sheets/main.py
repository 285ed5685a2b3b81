"""Main, in a station's workbook. Its column of inputs has the same cells in every one, and so can be pasted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xlfeed.books.kit import front
from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.form import Result
from xlfeed.books.kit.pattern_table import FEED, feed_cell
from xlfeed.books.kit.sheet import Block, Sheet
from xlfeed.books.kit.two_ways import BEATEN_ELEVATION
from xlfeed.books.station_sheets import likely
from xlfeed.books.station_sheets.cells import BEST_PLACE, CAUTION, result
from xlfeed.station.inputs.declared import COLUMN, DISH_DEPTH

_FEED_ROW = 4
#: The first of the middle third's rows that hold sentences.
SENTENCES = front.FOOT - 5


def _rows() -> Iterator[str]:
    """The headings and the inputs' names, from the row above the feed's. The tilt follows them: see `column`."""
    for heading, group in COLUMN.items():
        yield heading
        for each in group:
            yield from [DISH_DEPTH.name] * (each.name == "f_over_d")
            yield from [each.name] * (each.name not in ("skyline", "tilt_deg"))


_ROWS = dict(enumerate(_rows(), _FEED_ROW - 1))
_LAST_ROW = max(_ROWS) + 2
COPIED = f"B{_FEED_ROW}:B{_LAST_ROW}"


def _left_behind(book: Book, sheet: Sheet) -> None:
    """The column's last cell lists what a paste of it lacks. Each sum lets the other workbook tell when it has that."""
    is_clear = "AND(N(skyline_is_flat)=1,SUM(skyline_elevations)=0)"
    parts = {
        "skyline": (f"NOT({is_clear})", '"the table on Skyline (check sum "&ROUND(SUM(skyline),2)&"); "'),
        "tilt": (BEATEN_ELEVATION.condition, '"tilt_deg "&tilt_deg&"; "'),
    }
    if "h_offset_wl" in book.values:
        parts["table"] = 'TRIM(feed)=""', '"the table on Pattern (check sum "&ROUND(SUM(pattern),2)&"); "'
    if "gain_error_db" in book.values:
        parts["tolerances"] = (
            "COUNT(own_tolerances)>0",
            '"the tolerances on Budget (check sum "&SUM(own_tolerances)&"); "',
        )
    if "utc" in book.values:
        parts["place"] = "is_placed", '"the place and the date on Day; "'
    for name, (condition, words) in parts.items():
        book.sentence(f"{name}_not_copied", "Main: what a paste would lack", f'IF({condition},{words},"")')
    book.sentence("not_copied", "Main: all of that", "&".join(f"{name}_not_copied" for name in parts))

    sheet.put(_LAST_ROW, 1, "What this column leaves behind", "label")
    book.name("left_behind", sheet.formula(_LAST_ROW, 2, "not_copied", style="aside"))
    said = f'"The pasted station also had "&left_behind&"copy that too, or clear Main B{_LAST_ROW}."'
    book.doubt("Main: the pasted station", f'IF(OR(left_behind="",ISNUMBER(FIND(left_behind,not_copied))),"",{said})')


def _examples(book: Book, sheet: Sheet) -> None:
    """Pasted with the column, this lets the other workbook tell an example from a value that was typed."""
    entries = (each for each in book.design.inputs if each.pasted_example_if and each.name not in book.chosen)
    listed = (f'"{each.station_name} "&{each.example}&"; "' for each in entries if each.example)
    sheet.put(_LAST_ROW - 1, 1, "The examples that it started with", "label")
    book.name("examples_in_column", sheet.formula(_LAST_ROW - 1, 2, "&".join(listed) or '""', style="aside"))


def _own_feed(book: Book, sheet: Sheet) -> None:
    sheet.put(_FEED_ROW, 1, "Feed: the name of this design", "strong")
    book.name("feed", sheet.formula(_FEED_ROW, 2, FEED, style="aside"))
    pasted_over = f"Main B{_FEED_ROW} is not this design, and so is not in use. Type ={FEED} there again."
    book.doubt("Main: the design's name", f'feed&""<>{FEED}', pasted_over)


def column(book: Book, sheet: Sheet, how_to_copy: str) -> None:
    """A row that never applies in this workbook stays empty. `how_to_copy` is the room for a sentence on that."""
    cells, heading = {entry.declared.name: entry.name for entry in book.design.inputs if entry.declared}, ""
    for row, name in _ROWS.items():
        if name in COLUMN:
            sheet.section(row, 1, heading := name)
        elif name in cells:
            book.input_row(sheet, row, 1, cells[name], heading)
        else:
            sheet.put(row, 2, None, "label")
    if "h_offset_wl" in book.values:
        sheet.section(3, front.MIDDLE, "The feed in use")
        feed_cell(book, sheet, "pattern", f"B{_FEED_ROW}", front.room(sheet, 1, 4, 10))
    else:
        _own_feed(book, sheet)
    _examples(book, sheet)
    _left_behind(book, sheet)
    book.name("your_station", Block(sheet, _FEED_ROW, 2, _LAST_ROW, 2))
    # Pasted as a value, it would no longer follow the elevation.
    book.panel(sheet, _LAST_ROW + 2, 1, Panel("For experts, and not copied", ["tilt_deg"]))
    how = f"To take this station to another workbook, copy {COPIED}, and paste it at B{_FEED_ROW} there as values."
    sheet.box(how_to_copy, f'"{how}"&IF(not_copied="",""," That lacks "&not_copied&"copy it too.")', formula=True)


def station_main(
    book: Book, title: str, results: Sequence[Result], middle: Sequence[float] = front.PANEL
) -> tuple[Sheet, int]:
    """Returns the sheet, and the first free row under the results. The middle is free above the row SENTENCES."""
    sheet = front.front_sheet(book, title, [front.PANEL, middle, front.PANEL_AND_RANGE])

    def sentence(third: int, top: int, rows: int, name: str, formula: str = "") -> None:
        room = front.room(sheet, third, top, top + rows - 1)
        front.sentence_box(book, sheet, room, name, formula or result(name).formula)

    column(book, sheet, how_to_copy=front.room(sheet, 1, SENTENCES + 3, front.FOOT - 1))
    right_column = front.thirds(sheet)[-1]
    row = book.panel(sheet, 3, right_column, Panel("Results", results))
    likely.beside_the_headlines(book, sheet, likely.RANGE)
    sentence(2, row, 2, "gt_is_for")
    sentence(1, SENTENCES, 3, "place_in_short")
    sentence(1, front.FOOT, 3, "caution", CAUTION)

    sheet.section(front.BELOW, right_column, "How it is worked out")
    sentence(2, front.BELOW + 1, 3, "solved_as")
    if "solver" in book.values:
        top = book.panel(sheet, front.BELOW + 5, right_column, Panel("A prime-focus dish's feed", BEST_PLACE))
        sentence(2, top, 4, "place_advice")
    return sheet, row + 2
