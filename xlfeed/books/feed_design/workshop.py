"""FeedDesign's sheet Workshop: one page with the drawing, every size and its tolerance, the probe and the place."""

from __future__ import annotations

from xlfeed.books.feed_design.dimensions import DIMENSIONS, KINDS, by_kind, of_the_kind
from xlfeed.books.feed_design.main import MOUTH_TO_DISH
from xlfeed.books.feed_design.markings import MARKINGS
from xlfeed.books.feed_design.probe import if_matched, of_the_probe
from xlfeed.books.kit.book import Book
from xlfeed.books.kit.drawing import Drawing
from xlfeed.books.kit.form import Input, Result
from xlfeed.books.kit.formulas import quoted, typed_or
from xlfeed.books.kit.sheet import Block, Sheet
from xlfeed.books.station_sheets.cells import ask, if_dish
from xlfeed.books.station_sheets.tables import PLACE
from xlfeed.physics.waves.round.simulated import BUILDING_ERROR
from xlfeed.readers.arguments import Choice
from xlfeed.station.advice.cutting import ERRORS
from xlfeed.station.advice.placing import HELD_DB

_ASKED = Choice("yes solves the feed again for each dimension, which takes seconds after each edit.", ("no", "yes"))
FIND_TOLERANCES = Input("find_tolerances", "Find each tolerance", "no", "", _ASKED, is_aside=True)
_IS_FOUND = 'TRIM(find_tolerances)="yes"'
_MOST_DIMENSIONS = max(sum(each.kind in ("round", kind) for each in DIMENSIONS) for kind in ("choke", "horn"))
_DRAWING_ROW, _TABLE_ROW, _ZOOM = 7, 23, 1.45
_WORKING_COLUMN = 6

WORKING = (
    Result("size_error_used", "The error in size (%)", typed_or("size_error_percent", f"{100 * BUILDING_ERROR:g}")),
    Result(
        "guide_for_match_mm",
        "The guide's tolerance, for the probe's match",
        if_matched("1000*" + of_the_probe("PROBE_TOLERANCE", '"diameter"')),
    ),
)


_VIEWS = {
    "pyramid": "The drawing has two sections, one over the other: across the probe (H), and along it (E).",
    "helix": "The coil is seen from the side. It is a right-hand thread, and a dish reverses the hand of its wave.",
}


def _rounded(formula: str) -> str:
    return f"ROUND({formula},mm_digits)"


def _line(sheet: Sheet, row: int, shown: str, label: str, size: str, within: str, how: str) -> None:
    """Each is a formula. The line is empty unless `shown` holds."""
    cells = (label, "label"), (_rounded(size), "headline"), (within, "computed"), (how, "unit")
    for column, (formula, style) in enumerate(cells, 1):
        sheet.formula(row, column, f'IF({shown},{formula},"")', style=style)


def _dimensions(book: Book, sheet: Sheet, top: int) -> int:
    sheet.headers(top, 1, ["The feed (mm, or a count)", "Size", "Within ±", "How it is measured"])
    sheet.headers(top, _WORKING_COLUMN, ["Its row", "Its term", "Assumed", "Or found", "With the match"])
    for row in range(top + 1, top + 1 + _MOST_DIMENSIONS):
        place, term, assumed, found = (f"{sheet.letter(_WORKING_COLUMN + step)}{row}" for step in range(4))
        label, size, how = (f"INDEX(dimension_{each},{place})" for each in ("labels", "sizes", "measured"))
        has_tolerance = f'AND({term}<>"",{term}<>"rings")'
        asked = ask("dimension_within", PLACE, dimension=term)
        working = (
            f'IFERROR(MATCH({row - top},dimension_cuts,0),"")',
            f'IF({place}="","",INDEX(dimension_terms,{place}))',
            f'IF({has_tolerance},ABS({size})*size_error_used/100,"")',
            f"IF(AND({_IS_FOUND},{has_tolerance}),{asked},{assumed})",
        )
        for column, formula in enumerate(working, _WORKING_COLUMN):
            cell = sheet.formula(row, column, formula, style="aside")
        book.explain(f"{sheet.where(row, 3)}: a tolerance", cell, working[-1])
        with_match = (
            f'IF(AND({term}="diameter_m",ISNUMBER(guide_for_match_mm)),MIN({found},guide_for_match_mm),{found})'
        )
        sheet.formula(row, _WORKING_COLUMN + len(working), with_match, style="aside")
        held = f"{sheet.letter(_WORKING_COLUMN + len(working))}{row}"
        within = f'IF(OR({held}="",AND({size}=0,{held}=0)),"",ROUND({held},IF({held}<1,2,1)))'
        _line(sheet, row, f'{place}<>""', label, size, within, how)
    book.name("workshop_table", Block(sheet, top + 1, 1, row, 4))
    return row + 1


def _markings(book: Book, sheet: Sheet, top: int) -> int:
    """The working has a row for each kind, with both of its markings."""
    sheet.headers(top, 1, ["To mark out (mm)", "Size", "", ""])
    for row, kind in enumerate(KINDS, top + 1):
        for first, marking in zip((_WORKING_COLUMN, _WORKING_COLUMN + 3), MARKINGS[kind], strict=True):
            sheet.put(row, first, marking.label, "aside")
            sheet.formula(row, first + 1, marking.formula, style="aside")
            sheet.put(row, first + 2, marking.how, "aside")
    of_kinds = Block(sheet, top + 1, 1, row, 1)
    for row, first in enumerate((_WORKING_COLUMN, _WORKING_COLUMN + 3), top + 1):
        label, size, how = (of_the_kind(of_kinds.column(first + step)) for step in range(3))
        _line(sheet, row, f"{size}>0", label, size, '""', how)
    return row + 1


def _probe(book: Book, sheet: Sheet, top: int) -> int:
    sheet.headers(top, 1, ["The probe (mm)", "Size", "Within ±", ""])
    lines = (
        ("Length", "used_probe_mm", "length", "From the inside wall to its tip. Cut it long, and trim"),
        ("From the back", "used_from_back_mm", "from_back", "From the inside of the closed back to its centre"),
        ("Diameter", "used_probe_wire_mm", "wire", "A round rod, square to the wall"),
    )
    for row, (label, size, term, how) in enumerate(lines, top + 1):
        within = _rounded("1000*" + of_the_probe("PROBE_TOLERANCE", quoted(term)))
        _line(sheet, row, "has_match", quoted(label), size, within, quoted(how))
    book.name("workshop_probe", Block(sheet, top + 1, 1, row, 4))
    sheet.box(f"A{row + 1}:D{row + 4}", "probe_in_words", "message", formula=True)
    return row + 5


def _place(book: Book, sheet: Sheet, top: int) -> int:
    sheet.headers(top, 1, ["On the dish", "Size", "Within ±", ""])
    has_dish, within = if_dish("TRUE", "FALSE"), _rounded("best_within_mm")
    _line(sheet, top + 1, has_dish, MOUTH_TO_DISH, "best_mouth_to_dish_mm", within, '"The best place, along the axis"')
    book.name("workshop_place", Block(sheet, top + 1, 1, top + 1, 4))
    dish = '"The dish is "&diameter_m&" m across, with f/D "&ROUND(fd_used,3)&". "'
    expect = '"There, G/T is "&ROUND(best_place_gt_db,1)&" dB/K at "&elevation_deg&"° of elevation."'
    alone = '"There is no dish. Gain is "&ROUND(gain_dbi,1)&" dBi."'
    said = if_dish(f"{dish}&{expect}", f'IF(TRIM(antenna)="offset",place_in_short,{alone})')
    sheet.box(f"A{top + 2}:D{top + 3}", said, "message", formula=True)
    return top + 4


def _about_tolerances(book: Book) -> str:
    sentences = {
        "tolerances_assumed": (
            f"NOT({_IS_FOUND})",
            "The feed's tolerances are assumed: they are the error in size on the sheet Budget, for which Main gives "
            "the worst G/T. Choose yes at the top to find what each dimension really needs. ",
        ),
        "tolerances_found": (
            _IS_FOUND,
            f"Each of the feed's tolerances loses {HELD_DB} dB of G/T, with the rest exact. None is given as more than "
            f"{ERRORS[-1]} wavelengths, and none takes the guide past a cut-off. Errors in several add up. ",
        ),
        "tolerances_of_probe": (
            "has_match",
            "Each of the probe's takes a perfect match to an SWR of 1.1; the guide's diameter is held to that too. ",
        ),
    }
    said = book.sentences("Workshop: its tolerances", sentences)
    return f'{said}&"Every figure is simulated, and no measured feed has been compared."'


def workshop_sheet(book: Book, drawing: Drawing) -> None:
    sheet = book.sheet("Workshop", "To take to the workshop", (33, 9, 9, 52))
    sheet.ws.page_setup.fitToHeight = 1
    sheet.put(3, 1, FIND_TOLERANCES.label, "label")
    book.input_cell(sheet, 3, 2, FIND_TOLERANCES.name, group="Workshop")
    sheet.box("A4:D4", '"A "&kind&" for "&freq_mhz&" MHz"', "strong", formula=True)
    sheet.box("A5:D6", '"Its name: "&feed_in_use', "message", formula=True)
    drawing.show(sheet, f"A{_DRAWING_ROW}", _ZOOM)
    sheet.hold_heights(_TABLE_ROW)
    view = by_kind(
        '"The drawing is a section along the axis."', **{kind: quoted(said) for kind, said in _VIEWS.items()}
    )
    sheet.box(f"A{_TABLE_ROW - 1}:D{_TABLE_ROW - 1}", view, "note", formula=True)

    first, last = (sheet.letter(_WORKING_COLUMN + step) for step in (0, 5))
    sheet.ws.column_dimensions.group(first, last, outline_level=0, hidden=True)

    row = _TABLE_ROW
    for section in (_dimensions, _markings, _probe, _place):
        row = section(book, sheet, row)
    sheet.box(f"A{row + 1}:D{row + 4}", _about_tolerances(book), "note", formula=True)
