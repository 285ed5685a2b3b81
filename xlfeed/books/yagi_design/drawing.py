"""The sheet Drawing: one Yagi from above, the stack from the front, and the elements as they are simulated."""

from __future__ import annotations

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.drawing import Point, Stroke, scale_drawing
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.books.kit.sheet import Block, Column, Sheet
from xlfeed.readers.yagis.checks import MOST_BAYS
from xlfeed.readers.yagis.layout import MOST_ELEMENTS

_FROM_ABOVE, _FROM_THE_FRONT = (490, 290), (310, 290)
_NOTE = (
    "These lengths are for free space. Before you cut, add the boom correction that your designer gives for your boom "
    "and your way of mounting. A folded dipole is drawn and simulated as a plain one."
)


def _working(book: Book, view: str) -> Sheet:
    return book.sheet(
        f"{view} points", f"Working: the drawing of the {view.lower()}", (22, *[15] * 4, 2, *[10] * 4), hidden=True
    )


def _element_list(book: Book, sheet: Sheet, top: int) -> tuple[Block, Block]:
    """Returns the positions and the half lengths, in millimetres."""

    def size(column: int) -> str:
        return f"1000*INDEX(YAGI_ELEMENTS({FEED}),{{x}},{column})"

    formulas = {
        "Position (mm)": size(1),
        "From the one before (mm)": f"IF({{x}}=1,0,{{1}}-1000*INDEX(YAGI_ELEMENTS({FEED}),{{x}}-1,1))",
        "Length (mm)": size(2),
        "Half length (mm)": "{3}/2",
        "Diameter (mm)": size(3),
    }
    columns = [
        Column(header, f'IF({{x}}="","",{formula})', digits=2 if "Diameter" in header else 1)
        for header, formula in formulas.items()
    ]
    numbers = [f'IF({place}>element_count,"",{place})' for place in range(1, MOST_ELEMENTS + 1)]
    _, positions, _, _, halves, last = book.sweep(sheet, top, 1, Column("Element", "", digits=0), numbers, columns)
    book.name("element_list", positions._replace(right=last.right))
    return positions, halves


def _from_above(positions: Block, halves: Block) -> list[Stroke]:
    def element(place: str) -> list[Point | None]:
        along, half = (f"INDEX({cells},{place})/1000" for cells in (positions, halves))
        return [(along, half), (along, f"-{half}"), None]

    every = [point for place in range(1, MOST_ELEMENTS + 1) for point in element(f"MIN({place},element_count)")]
    boom = [(f"{end}({positions})/1000", "0") for end in ("MIN", "MAX")]
    return [
        Stroke("Elements", every),
        Stroke("Driven", [(f"INDEX({positions},driven)/1000", "0")]),
        Stroke("Boom", boom, dashed=True),
    ]


def _from_the_front(book: Book, working: Sheet, halves: Block) -> list[Stroke]:
    columns = [Column("Across (m)", "MOD({x},wide)*wide_used_m"), Column("Up (m)", "INT({x}/wide)*high_used_m")]
    bays = [f"MIN({bay},wide*high-1)" for bay in range(MOST_BAYS)]
    _, across, up = book.sweep(working, 3, 7, Column("Bay, from 0", "", digits=0), bays, columns)
    points: list[Point | None] = []
    for bay in range(MOST_BAYS):
        points += [*((f"{across.cell(bay)}{side}MAX({halves})/1000", str(up.cell(bay))) for side in "-+"), None]
    return [Stroke("Reflectors", points)]


def drawing_sheet(book: Book) -> None:
    sheet = book.sheet("Drawing", "The Yagi and the stack, to scale", (8, *[10] * 5, 1, 70, 45))
    sheet.landscape()
    sheet.box("A3:I3", _NOTE)
    sheet.tall(3, 2)
    positions, halves = _element_list(book, sheet, top=4)
    sheet.section(4, 8, "One Yagi, from above", span=1)
    scale_drawing(_FROM_ABOVE, _working(book, "Yagi"), _from_above(positions, halves)).show(sheet, "H5")
    sheet.section(4, 9, '="The stack, from the front: "&wide&" × "&high', span=1)
    apart = 'IF(wide>1,ROUND(wide_used_m,3)&" m sideways. ","")&IF(high>1,ROUND(high_used_m,3)&" m upwards.","")'
    sheet.formula(22, 9, apart, style="label")
    working = _working(book, "Stack")
    scale_drawing(_FROM_THE_FRONT, working, _from_the_front(book, working, halves)).show(sheet, "I5")
    sheet.hold_heights(22)
