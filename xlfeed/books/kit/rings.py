"""East's ring sums in built-in formulas: the working of the plain editions, and their check of the table."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.form import Result, step
from xlfeed.books.kit.sheet import Block, Sheet
from xlfeed.books.kit.slips import lone_level

FIRST_ROW = 4


def working(cells: Iterable[tuple[str, str, str]]) -> list[Result]:
    """Names, labels and formulas as results of no importance. One that is true or false has no decimals."""
    return [step(*cell, digits=0 if cell[2].startswith("AND(") else 4) for cell in cells]


def solid_angle(before: str, angle: str) -> str:
    """XL3, for the ring between two rows; empty unless their angles rise within 0 to 180."""
    rising = f"IF(COUNT({before}:{angle})=2,AND({before}>=0,{angle}>{before},{angle}<=180),FALSE)"
    return f'IF({rising},2*PI()*(COS(RADIANS({before}))-COS(RADIANS({angle}))),"")'


def in_order(angles: Block, levels: Block, solid_angles: Block) -> str:
    """True if the table is in East's form: rising from 0, with a level on each row and no gaps."""
    first = angles._replace(bottom=angles.top)
    count = f"COUNT({angles})"
    return f"AND(COUNT({first})=1,MIN({angles})=0,COUNT({solid_angles})={count}-1,COUNT({levels})={count})"


def check_plain_table(book: Book, table: Block, angles: Block, levels: Block) -> None:
    """The functions read many forms of table. Built-in formulas read one, and must refuse the rest."""
    first = levels._replace(bottom=levels.top)
    book.require(
        "Only numbers", f"COUNTA({table})=COUNT({table})", "The table holds text or an error. Type numbers only."
    )
    book.require(
        "Angles",
        f"AND(rows_in_order,MAX({angles})=180)",
        "The angles must rise from 0 to 180 with no gaps, each with a level. If yours end early, add a row at 180.",
    )
    book.require(
        "Levels in dB",
        f"OR(MAX({levels})=MIN({levels}),MAX({levels})>1,MIN({levels})<0)",
        "The levels lie within 0 to 1, so they look linear. Convert them to dB.",
    )
    book.require(
        "Levels fall",
        f"NOT(AND({first}<=MIN({levels})+1,MAX({levels})>{first}+3))",
        "The levels rise away from boresight, as a loss would. Type them as negative dB.",
    )
    book.doubt("A lone level", *lone_level(levels))


def rings_sheet(
    book: Book, angles: Block, powers: Mapping[str, Callable[[int], str]], more: Sequence[str] = ()
) -> Sheet:
    """A row for each ring. `powers` gives, for each named set, the formula for the mean power that ends at a table row.

    Spare rows become empty rings at 180°, so that every cell is a number. The power within an angle is a sum of ramps
    in cosθ, one from each ring's inner edge, which takes a single SUMPRODUCT.
    """
    headers = ["From (deg)", "To (deg)", "cos(from)"]
    for name in powers:
        headers += [f"Mean power, {name}", "Rise from the ring before", "Power × solid angle"]
    sheet = book.sheet("Rings", "Working: one row for each ring", [12] * (len(headers) + len(more)), frozen_rows=3)
    sheet.headers(3, 1, [*headers, *more])
    sheet.tall(3, 3)
    last = FIRST_ROW + angles.bottom - angles.top - 1
    for row, source in enumerate(range(angles.top + 1, angles.bottom + 1), FIRST_ROW):
        spare = row > len(book.tables["pattern"].rows) + 2
        angle = angles._replace(top=source, bottom=source)
        sheet.formula(row, 1, f"B{row - 1}" if row > FIRST_ROW else "0", 1, spare=spare)
        sheet.formula(row, 2, f"IF(ISNUMBER({angle}),{angle},A{row})", 1, spare=spare)
        sheet.formula(row, 3, f"COS(RADIANS(A{row}))", 4, spare=spare)
        for place, (letter, power) in enumerate(zip("DG", powers.values(), strict=False)):
            before = f"-{letter}{row - 1}" if row > FIRST_ROW else ""
            sheet.formula(row, 4 + 3 * place, f"IF(B{row}>A{row},{power(source)},0)", 6, spare=spare)
            sheet.formula(row, 5 + 3 * place, f"{letter}{row}{before}", 6, spare=spare)
            sheet.formula(row, 6 + 3 * place, f"{letter}{row}*2*PI()*(C{row}-COS(RADIANS(B{row})))", 6, spare=spare)
    names = [
        "ring_from",
        "ring_to",
        "ring_cos",
        *(f"{name}_{part}" for name in powers for part in ("power", "rise", "gsa")),
    ]
    for column, name in enumerate(names, 1):
        book.name(name, Block(sheet, FIRST_ROW, column, last, column))
    return sheet


def total(name: str) -> str:
    """The sum over the sphere, which is an error while any check fails, and so makes every result one."""
    return f'IF(problem="",SUM({name}_gsa),NA())'


def within(name: str, angle: str) -> str:
    """The share of a set's power that lies within an angle in degrees."""
    cosine = f"COS(RADIANS({angle}))"
    return f"2*PI()*SUMPRODUCT({name}_rise*(ring_cos>{cosine})*(ring_cos-{cosine}))/{name}_total"
