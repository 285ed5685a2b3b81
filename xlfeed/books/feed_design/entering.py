"""Where a feed's dimensions are typed, and the hidden sheet that gathers them.

Each family of feeds has its own column of cells on Main, so that a size that was typed for one is never taken for
another. The labels follow the kind that is chosen, and the cells of the other kinds are white on white while empty.
"""

from __future__ import annotations

from xlfeed.books.feed_design.dimensions import DIMENSIONS, FAMILIES, KINDS, Dimension
from xlfeed.books.kit.book import Book
from xlfeed.books.kit.common import WAVELENGTH
from xlfeed.books.kit.pattern_table import offer_models
from xlfeed.books.kit.sheet import Block, Sheet, address
from xlfeed.readers.feeds import NAMED_FEEDS

#: The label, the named feed's size, and a column for each family.
WIDTHS = (27, 8, *[6.3] * len(FAMILIES))
_TOP, _ROWS = 5, max(map(len, FAMILIES.values()))
_START_HELP = "Choose a named feed or a kind, or paste a model's name. Then type any dimension of your own."
#: The columns of the sheet Dimensions: the end of each one's defined name, and its heading.
_COLUMNS = {
    "labels": "Dimension",
    "named": "As named",
    "sizes": "In use",
    "applies": "This feed has it",
    "rows": "Its row on Main",
    "cuts": "Its row on Workshop",
    "steps": "A sweep's usual step",
    "leasts": "A sweep's least",
    "words": "Its word",
    "family_words": "The same, in this family",
    "names": "Its input",
    "terms": "FEED_SIZE's term",
    "measured": "How it is measured",
}


def _start_cell(book: Book, sheet: Sheet, left: int) -> None:
    sheet.put(3, left, "Start from a feed, or a kind", "strong")
    cells, offered = f"{address(3, left + 1)}:{address(3, left + len(WIDTHS) - 1)}", [*NAMED_FEEDS, *KINDS]
    book.name(
        "start_from", offer_models(sheet, cells, book.tables["pattern"].model, offered, "start_from", _START_HELP)
    )
    book.require(
        f"{sheet.where(3, left + 1)}: the feed to start from",
        "ISNUMBER(named_guide_mm)",
        f"Start from a named feed, from a kind ({', '.join(KINDS)}), or from a model's name. Check the frequency too.",
    )


def dimension_cells(book: Book, sheet: Sheet, left: int) -> None:
    """The feed to start from, each of its dimensions with a cell to override it."""
    _start_cell(book, sheet, left)
    sheet.headers(_TOP - 1, left, ["Dimensions (mm)", "As named"])
    for row in range(_TOP, _TOP + _ROWS):
        place = f"MATCH({row},dimension_rows,0)"
        sheet.formula(row, left, f'IFERROR(INDEX(dimension_labels,{place}),"")', style="label")
        sheet.formula(row, left + 1, f'IFERROR(ROUND(INDEX(dimension_named,{place}),mm_digits),"")')
    for column, (family, dimensions) in enumerate(FAMILIES.items(), left + 2):
        typed = Block(sheet, _TOP, column, _TOP + len(dimensions) - 1, column)
        heading = f'IF(family="{family}","Yours",IF(COUNTA({typed})>0,"Unused",""))'
        sheet.formula(_TOP - 1, column, f'IFERROR({heading},"")', style="header")
        for row, each in enumerate(dimensions, _TOP):
            sheet.hide_if(address(row, column), f'AND(NOT({each.applies}),{each.name}="")')
            book.input_cell(sheet, row, column, each.name, group="The feed")


def _formulas(each: Dimension, row: int, column: dict[str, int]) -> dict[str, str]:
    scale, in_family = f"*1000*{WAVELENGTH}" * each.is_length, f'family="{each.family}"'
    row_on_main = _TOP + FAMILIES[each.family].index(each)
    # A size of 0 is left off the workshop's page, unless 0 is a size that it can have.
    is_cut = f"AND({each.applies},{each.used}<>0)" if each.least > 0 else each.applies
    cuts_so_far = f"{address(3, column['cuts'])}:{address(row - 1, column['cuts'])}"
    return {
        "sizes": each.used,
        "applies": f"IF({each.applies},1,0)",
        "rows": f'IF(OR({each.applies},AND({in_family},{each.name}<>"")),{row_on_main},"")',
        "cuts": f'IF({is_cut},COUNT({cuts_so_far})+1,"")',
        "steps": f"{each.step}{scale}",
        "leasts": f"{each.least}{scale}",
        "family_words": f'IF({in_family},"{each.word}","")',
    }


def dimensions_sheet(book: Book) -> None:
    sheet = book.sheet("Dimensions", "Working: the feed's dimensions", (32, *[10] * 7, *[16] * 4, 55), hidden=True)
    sheet.headers(3, 1, list(_COLUMNS.values()))
    sheet.tall(3, 3)
    column = {name: place for place, name in enumerate(_COLUMNS, 1)}
    for row, each in enumerate(DIMENSIONS, 4):
        texts = {"labels": each.label, "words": each.word, "names": each.name, "terms": each.term}
        for name, text in {**texts, "measured": each.measured}.items():
            sheet.put(row, column[name], text, "label")
        book.result_cell(sheet, row, column["named"], each.named_result())
        for name, formula in _formulas(each, row, column).items():
            sheet.formula(row, column[name], formula)
    for name, place in column.items():
        book.name(f"dimension_{name}", Block(sheet, 4, place, row, place))

    top = row + 3
    sheet.headers(top - 1, 1, ["A kind", "Starts from"])
    for row, (kind, start) in enumerate(KINDS.items(), top):
        sheet.put(row, 1, kind, "label")
        sheet.put(row, 2, start, "label")
    book.name("kind_names", Block(sheet, top, 1, row, 1))
    book.name("kind_starts", Block(sheet, top, 2, row, 2))
