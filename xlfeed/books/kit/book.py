"""A workbook under construction: its sheets, defined names, inputs, results and checks."""

from __future__ import annotations

import io
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.workbook.properties import CalcProperties

from xlfeed.books.kit import checks
from xlfeed.books.kit.design import Contents, Design, Result
from xlfeed.books.kit.findings import Findings, banner, checks_sheet
from xlfeed.books.kit.sheet import Block, Column, Sheet, address

#: The widths of a panel's three columns: label, value and unit.
PANEL = (37, 11, 9)


class Book:
    def __init__(self, design: Design, values: Mapping[str, Any], tables: Mapping[str, Contents]) -> None:
        self.design, self.values, self.tables, self.plain = design, values, tables, design.plain
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self._inputs = {entry.name: entry for entry in design.inputs}
        self._sheets: list[Sheet] = []
        self._styles: dict[Any, Any] = {}
        self._findings = Findings()

    def sheet(self, name: str, title: str, widths: Sequence[float], frozen_rows: int = 2) -> Sheet:
        """A sheet with its title, and under that the self-check or the first thing that is wrong."""
        sheet = Sheet(self.workbook.create_sheet(name), self._styles, widths)
        sheet.put(1, 1, title, "title")
        banner(sheet)
        sheet.ws.freeze_panes, sheet.ws.print_title_rows = f"A{frozen_rows + 1}", f"1:{frozen_rows}"
        self._sheets.append(sheet)
        return sheet

    def name(self, name: str, cells: Block | str) -> None:
        self.workbook.defined_names[name] = DefinedName(name, attr_text=str(cells))

    def check(self, what: str, formula: str) -> None:
        """A formula that gives "OK" or a sentence. The first sentence of all is shown at the top of every sheet."""
        self._findings.conditions.append((what, formula))

    def require(self, what: str, condition: str, otherwise: str) -> None:
        self.check(what, f'IF(IFERROR({condition},FALSE),"OK",{checks.quoted(otherwise)})')

    def notice(self, condition: str, sentence: str) -> None:
        """A sentence that follows the self-check at the top of every sheet, for as long as a formula is true."""
        self._findings.notices.append(f'IF({condition},{checks.quoted(f" {sentence}")},"")')

    def explain(self, what: str, cells: Block | str, formula: str) -> None:
        """Have the Checks sheet give the cause of an error in `cells`, which `formula` computes."""
        for name, arguments in checks.calls(formula):
            self._findings.errors.append((what, checks.why(str(cells), name, arguments)))

    def input_cell(self, sheet: Sheet, row: int, column: int, name: str) -> None:
        entry = self._inputs[name]
        self.name(name, sheet.put(row, column, self.values[name], "input"))
        validation = checks.validation(entry)
        validation.add(address(row, column))
        sheet.ws.add_data_validation(validation)
        self._findings.inputs.append((f"{sheet.where(row, column)}: {entry.label}", checks.input_check(entry)))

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
        """A panel of computed cells, or with no title more rows of the one above. Returns the row for the next."""
        if title:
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
        label = result.name if result.label.startswith("=") else result.label
        self.explain(f"{sheet.where(row, column)}: {label}", result.name, result.formula)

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
                what = f"{sheet.where(block.top, block.left)} onwards" + f": {each.header}" * (each.header[:1] != "=")
                self.explain(what, block, each.formula.format(*blocks, x=blocks[0]))
        return blocks

    def save(self) -> bytes:
        for sheet in self._sheets:  # LibreOffice takes a cleared input as 0, which can give a plausible number
            sheet.strike_out("input_faults>0")
        checks_sheet(self, self._findings)
        for sheet in self._sheets:
            sheet.finish()
        # Excel recalculates on opening a file from an older engine. Without xlfeed, that would wipe the stored answers.
        self.workbook.calculation = CalcProperties(calcId=191029, fullCalcOnLoad=None)
        self.workbook.properties.creator, self.workbook.properties.title = "xlfeed", self.design.name
        buffer = io.BytesIO()
        self.workbook.save(buffer)
        return buffer.getvalue()
