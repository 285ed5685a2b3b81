"""A workbook under construction: its sheets, defined names, inputs, results and checks."""

from __future__ import annotations

import io
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.workbook.properties import CalcProperties

from xlfeed.books.kit import checks
from xlfeed.books.kit.design import Contents, Design, Result
from xlfeed.books.kit.sheet import Block, Column, Sheet, address

#: The widths of a panel's three columns: label, value and unit.
PANEL = (37, 11, 9)
#: Marks the layout, for any later release that has to tell it from its own.
FORMAT_VERSION = 1


class Book:
    def __init__(self, design: Design, values: Mapping[str, Any], tables: Mapping[str, Contents]) -> None:
        self.design, self.values, self.tables, self.plain = design, values, tables, design.plain
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self._inputs = {entry.name: entry for entry in design.inputs}
        self._sheets: list[Sheet] = []
        self._styles: dict[Any, Any] = {}
        self._input_checks: list[tuple[str, str]] = []
        self._checks: list[tuple[str, str]] = []
        self._explanations: list[tuple[str, str]] = []

    def sheet(self, name: str, title: str, widths: Sequence[float], frozen_rows: int = 2) -> Sheet:
        """A sheet with its title, and under that the self-check or the first thing that is wrong."""
        sheet = Sheet(self.workbook.create_sheet(name), self._styles, widths)
        sheet.put(1, 1, title, "title")
        sheet.box(f"A2:{address(2, len(widths))}", 'IF(problem="",self_check,problem)', "message", formula=True)
        sheet.tall(2, 2)
        alarm = FormulaRule(
            formula=['LEFT($A$2,17)<>"Self-check passed"'],
            font=Font(color="9C0006", bold=True),
            fill=PatternFill(bgColor="FFC7CE"),
        )
        sheet.ws.conditional_formatting.add("A2", alarm)
        sheet.ws.freeze_panes = f"A{frozen_rows + 1}"
        self._sheets.append(sheet)
        return sheet

    def name(self, name: str, cells: Block | str) -> None:
        self.workbook.defined_names[name] = DefinedName(name, attr_text=str(cells))

    def check(self, what: str, formula: str) -> None:
        """A formula that gives "OK" or a sentence. The first sentence of all is shown at the top of every sheet."""
        self._checks.append((what, formula))

    def require(self, what: str, condition: str, otherwise: str) -> None:
        self.check(what, f'IF(IFERROR({condition},FALSE),"OK",{checks.quoted(otherwise)})')

    def explain(self, what: str, cells: Block | str, formula: str) -> None:
        """Have the Checks sheet give the cause of an error in `cells`, which `formula` computes."""
        for name, arguments in checks.calls(formula):
            self._explanations.append((what, checks.why(str(cells), name, arguments)))

    def input_cell(self, sheet: Sheet, row: int, column: int, name: str) -> None:
        entry = self._inputs[name]
        self.name(name, sheet.put(row, column, self.values[name], "input"))
        validation = checks.validation(entry)
        validation.add(address(row, column))
        sheet.ws.add_data_validation(validation)
        self._input_checks.append((entry.label, checks.input_check(entry)))

    def inputs(self, sheet: Sheet, row: int, column: int, title: str, names: Iterable[str]) -> int:
        """A panel of cells to type in. Returns the row for the next panel."""
        sheet.section(row, column, title)
        for name in names:
            row += 1
            sheet.put(row, column, self._inputs[name].label, "label")
            self.input_cell(sheet, row, column + 1, name)
            sheet.put(row, column + 2, self._inputs[name].unit, "unit")
        return row + 2

    def results(self, sheet: Sheet, row: int, column: int, title: str, results: Iterable[Result]) -> int:
        """A panel of computed cells. Returns the row for the next panel."""
        sheet.section(row, column, title)
        for result in results:
            row += 1
            sheet.heading(row, column, result.label, "label")
            self.result_cell(sheet, row, column + 1, result)
            sheet.put(row, column + 2, result.unit, "unit")
        return row + 2

    def result_cell(self, sheet: Sheet, row: int, column: int, result: Result) -> None:
        style = "headline" if result.headline else "computed"
        self.name(result.name, sheet.formula(row, column, result.formula, result.digits, style))
        self.explain(result.name if result.label.startswith("=") else result.label, result.name, result.formula)

    def sweep(
        self,
        sheet: Sheet,
        row: int,
        column: int,
        first: Column,
        values: Sequence[float | str],
        columns: Sequence[Column],
        across: bool = False,
    ) -> list[Block]:
        """A table with a row for each value (a number or a formula), or a column if `across`. Returns its columns."""

        def at(entry: int, field: int) -> tuple[int, int]:
            return (row + field, column + entry) if across else (row + entry, column + field)

        fields = [first, *columns]
        blocks = [Block(sheet, *at(1, field), *at(len(values), field)) for field in range(len(fields))]
        for field, each in enumerate(fields):
            sheet.heading(*at(0, field), each.header, "header")
        if not across:
            sheet.tall(row, 3)
        for entry, value in enumerate(values, 1):
            cells = [address(*at(entry, field)) for field in range(len(fields))]
            if isinstance(value, str):
                sheet.formula(*at(entry, 0), value, first.digits, "preset")
            else:
                sheet.put(*at(entry, 0), value, "preset", first.digits)
            for field, each in enumerate(columns, 1):
                sheet.formula(*at(entry, field), each.formula.format(*cells, x=cells[0]), each.digits)
        explained = set()
        for each, block in zip(columns, blocks[1:], strict=True):
            if (names := tuple(name for name, _ in checks.calls(each.formula))) not in explained:
                explained.add(names)
                what = f"{sheet.ws.title}: {'a table' if each.header.startswith('=') else each.header}"
                self.explain(what, block, each.formula.format(*blocks, x=blocks[0]))
        return blocks

    def _checks_sheet(self) -> None:
        sheet = self.sheet("Checks", "Checks: why a cell shows an error", (48, 80, 8), frozen_rows=3)
        sheet.headers(3, 1, ["What", "Finding", "Rank"])
        rows = [*self._input_checks, *self._checks, *self._explanations]
        for row, (what, formula) in enumerate(rows, 4):
            sheet.put(row, 1, what, "note")
            sheet.formula(row, 2, formula, style="message")
            # An error that is only passed on from another cell ranks below its cause.
            sheet.formula(row, 3, f'IF(B{row}="OK",0,IF(ISNUMBER(FIND(" is the error ",B{row})),1,2))')
        last = len(rows) + 3
        first_fault = f'IF(SUM(C4:C{last})=0,"",INDEX(B4:B{last},MATCH(MAX(C4:C{last}),C4:C{last},0)))'
        self_check = checks.PLAIN_SELF_CHECK if self.plain else checks.SELF_CHECK
        for row, name, label, formula in (
            (last + 2, "problem", "The first fault", first_fault),
            (last + 3, "self_check", "Self-check", self_check),
        ):
            sheet.put(row, 1, label, "note")
            self.name(name, sheet.formula(row, 2, formula, style="message"))
        sheet.put(last + 4, 1, "Inputs at fault", "note")
        self.name(
            "input_faults", sheet.formula(last + 4, 2, f'COUNTIF(C4:C{3 + len(self._input_checks)},">0")', style="unit")
        )
        sheet.put(last + 5, 1, "Version of this layout", "note")
        self.name("xlfeed_format", sheet.put(last + 5, 2, FORMAT_VERSION, "unit"))

    def save(self) -> bytes:
        for sheet in self._sheets:  # LibreOffice takes a cleared input as 0, which can give a plausible number
            sheet.strike_out("input_faults>0")
        self._checks_sheet()
        for sheet in self._sheets:
            sheet.finish()
        # Excel recalculates on opening a file from an older engine. Without xlfeed, that would wipe the stored answers.
        self.workbook.calculation = CalcProperties(calcId=191029, fullCalcOnLoad=None)
        self.workbook.properties.creator, self.workbook.properties.title = "xlfeed", self.design.name
        buffer = io.BytesIO()
        self.workbook.save(buffer)
        return buffer.getvalue()
