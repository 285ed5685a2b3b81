"""The Checks sheet, which finds what is wrong, and the line that shows it under every title."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill

from xlfeed.books.kit import checks
from xlfeed.books.kit.sheet import Sheet, address

if TYPE_CHECKING:
    from xlfeed.books.kit.book import Book

#: Marks the layout, for any later release that has to tell it from its own.
FORMAT_VERSION = 1


@dataclass
class Findings:
    """Formulas that give "OK" or a sentence, each with what it is about. The first sentence is the one shown."""

    inputs: list[tuple[str, str]] = field(default_factory=list)
    conditions: list[tuple[str, str]] = field(default_factory=list)
    errors: list[tuple[str, str]] = field(default_factory=list)
    #: Formulas that give "" or a sentence that is no fault, but should be read.
    notices: list[str] = field(default_factory=list)


def banner(sheet: Sheet) -> None:
    sheet.box(
        f"A2:{address(2, len(sheet.widths))}", 'IF(problem="",self_check&notice,problem)', "message", formula=True
    )
    sheet.tall(2, 2)
    for condition, ink, paper in (
        ('LEFT($A$2,17)<>"Self-check passed"', "9C0006", "FFC7CE"),
        ('notice<>""', "7F4F00", "FFE699"),
    ):
        font, fill = Font(color=ink, bold=True), PatternFill(bgColor=paper)
        sheet.ws.conditional_formatting.add("A2", FormulaRule([condition], stopIfTrue=True, font=font, fill=fill))


def checks_sheet(book: Book, findings: Findings) -> None:
    sheet = book.sheet("Checks", "Checks: why a cell shows an error", (56, 80, 8), frozen_rows=3)
    sheet.ws.page_setup.fitToHeight = 1
    sheet.headers(3, 1, ["What", "Finding", "Rank"])
    rows = list(dict.fromkeys([*findings.inputs, *findings.conditions, *findings.errors]))
    for row, (what, formula) in enumerate(rows, 4):
        sheet.put(row, 1, what, "note")
        sheet.formula(row, 2, formula, style="message")
        # An error that is only passed on from another cell ranks below its cause.
        sheet.formula(row, 3, f'IF(B{row}="OK",0,IF(ISNUMBER(FIND(" is the error ",B{row})),1,2))', style="message")
    last = len(rows) + 3
    ranks = f"C4:C{last}"
    summary = (
        ("problem", "The first fault", f'IF(SUM({ranks})=0,"",INDEX(B4:B{last},MATCH(MAX({ranks}),{ranks},0)))'),
        ("input_faults", "Inputs at fault", f'COUNTIF(C4:C{3 + len(findings.inputs)},">0")'),
        ("notice", "To be read", "&".join(findings.notices) or '""'),
        ("self_check", "Self-check", checks.PLAIN_SELF_CHECK if book.plain else checks.SELF_CHECK),
    )
    for row, (name, label, formula) in enumerate(summary, last + 2):
        sheet.put(row, 1, label, "note")
        book.name(name, sheet.formula(row, 2, formula, style="message"))
    sheet.put(row + 1, 1, "Version of this layout", "note")
    book.name("xlfeed_format", sheet.put(row + 1, 2, FORMAT_VERSION, "note"))
