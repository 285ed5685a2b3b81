"""A workbook under construction: its sheets, defined names, inputs, results and checks."""

from __future__ import annotations

import io
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.workbook.properties import CalcProperties

from xlfeed.books.kit import checks, findings
from xlfeed.books.kit.findings import Cause, Finding, Findings, banner, list_findings
from xlfeed.books.kit.form import Contents, Form, Input, Result
from xlfeed.books.kit.formulas import calls
from xlfeed.books.kit.long_table import LongTable
from xlfeed.books.kit.sheet import DATE_FORMAT, Block, Column, Sheet, address
from xlfeed.books.kit.two_ways import ELEVATION
from xlfeed.books.kit.watch import Watch, still_the_example
from xlfeed.readers.coordinates import Coordinate
from xlfeed.readers.moments import Moment

#: The widths of a panel's three columns: label, value and unit.
PANEL = (37, 11, 9)


class Panel(NamedTuple):
    """Rows under a title: inputs, by their names, and results."""

    title: str
    entries: Sequence[str | Result]


def _label(sheet: Sheet, row: int, column: int, entry: Input | Result) -> None:
    sheet.heading(row, column, entry.label, "label")
    sheet.put(row, column + 2, entry.unit, "unit")


class Book:
    def __init__(
        self, design: Form, values: Mapping[str, Any], tables: Mapping[str, Contents], chosen: Collection[str] = ()
    ) -> None:
        """`chosen` names the inputs whose values were given, and are not the example's."""
        self.design, self.values, self.tables, self.plain = design, values, tables, design.plain
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        #: The title of the panel that each input is in.
        self.groups: dict[str, str] = {}
        #: The cells that each defined name stands for.
        self.places: dict[str, Block] = {}
        self.long_table: LongTable | None = None
        self.chosen = chosen
        self._inputs = {entry.name: entry for entry in design.inputs}
        self._watch = Watch(design.inputs, chosen)
        self._sheets: list[Sheet] = []
        self._styles: dict[Any, Any] = {}
        self._findings = Findings()

    def sheet(
        self, name: str, title: str, widths: Sequence[float], frozen_rows: int = 2, hidden: bool = False
    ) -> Sheet:
        """A sheet with its title, and under that the self-check or the first thing that is wrong.

        One that is `hidden` has nothing to type or to read, and goes behind all the rest.
        """
        sheet = Sheet(self.workbook.create_sheet(name), self._styles, widths)
        sheet.put(1, 1, title, "title")
        sheet.tall(1, 1.5)
        sheet.tall(2, 2)
        sheet.ws.freeze_panes, sheet.ws.print_title_rows = f"A{frozen_rows + 1}", f"1:{frozen_rows}"
        self._sheets.append(sheet)
        if hidden:
            sheet.ws.sheet_state = "hidden"
        return sheet

    def name(self, name: str, cells: Block | str) -> None:
        self.workbook.defined_names[name] = DefinedName(name, attr_text=str(cells))
        if isinstance(cells, Block):
            self.places[name] = cells

    def check(self, what: str, formula: str) -> None:
        """A formula that gives "OK" or a sentence. The first sentence of all is shown at the top of every sheet."""
        self._findings.conditions.append(Finding(what, formula))

    def require(self, what: str, condition: str, otherwise: str) -> None:
        self._findings.conditions.append(Finding(what, condition, otherwise))

    def notice(self, what: str, condition: str, sentence: str) -> None:
        """A sentence that follows the self-check at the top of every sheet, for as long as a formula is true."""
        self._findings.notices.append(Finding(what, condition, sentence))

    def doubt(self, what: str, formula: str, sentence: str = "") -> None:
        """A notice that the commands also print as a warning. With no sentence, the formula gives its own, or ""."""
        self._findings.doubts.append(Finding(what, formula, sentence))

    def sentence(self, name: str, what: str, condition: str, sentence: str = "") -> None:
        """Have a defined name hold a sentence while a formula is true. With no sentence, the formula gives its own."""
        self._findings.sentences[name] = Finding(what, condition, sentence)

    def sentences(self, what: str, by_name: Mapping[str, tuple[str, str]]) -> str:
        """Several of those, each a condition and its sentence. Returns a formula for all that hold, in turn."""
        for name, (condition, sentence) in by_name.items():
            self.sentence(name, what, condition, sentence)
        return "&".join(by_name)

    def explain(self, what: str, cells: Block | str, formula: str) -> None:
        """Have the Checks sheet give the cause of an error in `cells`, which `formula` computes."""
        for call in calls(formula):
            self._findings.errors.append(Cause(what, *checks.why(str(cells), call)))

    def legend(self, cell: Block) -> None:
        """Say in a cell what the marks on the inputs mean."""
        cell.sheet.formula(cell.top, cell.left, self._watch.legend(), style="unit")

    def input_cell(self, sheet: Sheet, row: int, column: int, name: str, group: str = "Pattern") -> None:
        self.groups[name] = group
        entry, cell = self._inputs[name], address(row, column)
        if entry.follows and name not in self.chosen:
            self.name(name, sheet.formula(row, column, entry.follows.formula, style="input"))
        else:
            self.name(name, sheet.put(row, column, self.values[name], "input"))
        if isinstance(entry.argument, Moment):
            sheet.ws[cell].number_format = DATE_FORMAT
        elif isinstance(entry.argument, Coordinate):  # a locator's has endless decimals
            sheet.ws[cell].number_format = "0.0###"
        validation = checks.validation(entry)
        validation.add(cell)
        sheet.ws.add_data_validation(validation)
        # An elevation that was given, and that a tilt beats, is pointed out even if it equals the example's.
        watched = replace(entry, example="") if name == ELEVATION and name in self.chosen else entry
        self._findings.inputs.append((sheet.where(row, column), watched))
        if does_not_suit := self._watch.mark(sheet, cell, entry):
            self.doubt(f"{sheet.where(row, column)}: {entry.label}", does_not_suit, still_the_example(entry))

    def panel(self, sheet: Sheet, row: int, column: int, panel: Panel) -> int:
        """A label, a cell and a unit on each row, under the title if there is one. Returns the first free row."""
        if panel.title:
            sheet.section(row, column, panel.title)
        for entry in panel.entries:
            row += 1
            if isinstance(entry, Result):
                self.result_cell(sheet, row, column + 1, entry)
                _label(sheet, row, column, entry)
            else:
                self.input_row(sheet, row, column, entry, panel.title)
        return row + 1

    def input_row(self, sheet: Sheet, row: int, column: int, name: str, group: str) -> None:
        self.input_cell(sheet, row, column + 1, name, group)
        _label(sheet, row, column, self._inputs[name])

    def inputs(self, sheet: Sheet, row: int, column: int, title: str, names: Iterable[str]) -> int:
        """A panel of cells to type in. Returns the row for the next panel, after an empty one."""
        return self.panel(sheet, row, column, Panel(title, list(names))) + 1

    def results(self, sheet: Sheet, row: int, column: int, title: str, results: Iterable[Result]) -> int:
        """The same, of computed cells."""
        return self.panel(sheet, row, column, Panel(title, list(results))) + 1

    def result_cell(self, sheet: Sheet, row: int, column: int, result: Result) -> None:
        style = "headline" if result.headline else "computed"
        self.name(result.name, sheet.formula(row, column, result.formula, result.digits, style))
        label = result.name if result.label.startswith("=") else result.label
        if result.explained:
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
                if each.at_once:
                    continue
                formula = each.formula.format(*cells, x=cells[0], above=address(*at(entry - 1, field)), step=entry)
                sheet.formula(*at(entry, field), formula, each.digits, each.style)
        explained, whole_columns = set(), [block.cells for block in blocks]
        for each, block in zip(columns, blocks[1:], strict=True):
            if each.at_once:
                sheet.array(block, each.formula.format(*whole_columns, x=whole_columns[0]), each.digits)
            if (names := tuple(call.subject for call in calls(each.formula))) not in explained:
                explained.add(names)
                what = f"{sheet.where(block.top, block.left)} onwards" + f": {each.header}" * (each.header[:1] != "=")
                self.explain(what, block, each.formula.format(*blocks, x=blocks[0], above=block, step=1))
        return blocks

    def save(self) -> bytes:
        for sheet in self._sheets:
            if sheet.ws.sheet_state == "hidden":
                # Nobody would see it struck out, and in LibreOffice that rule can have its cells worked out afresh.
                self.workbook.move_sheet(sheet.ws, len(self._sheets) - 1 - self.workbook.index(sheet.ws))
            else:  # LibreOffice takes a cleared input as 0, which can give a plausible number
                sheet.strike_out("input_faults>0")
        sheet = self.sheet("Checks", "Checks: why a cell shows an error", findings.WIDTHS, frozen_rows=3)
        self_check = checks.PLAIN_SELF_CHECK if self.plain else checks.self_check(self.workbook.defined_names)
        named, top_line = list_findings(sheet, self._findings, self_check)
        for name, cells in named.items():
            self.name(name, cells)
        for sheet in self._sheets:
            banner(sheet, top_line)
            sheet.finish()
        # Excel recalculates on opening a file from an older engine. Without xlfeed, that would wipe the stored answers.
        self.workbook.calculation = CalcProperties(calcId=191029, fullCalcOnLoad=None)
        self.workbook.properties.creator, self.workbook.properties.title = "xlfeed", self.design.name
        buffer = io.BytesIO()
        self.workbook.save(buffer)
        return self.long_table.added_to(buffer.getvalue()) if self.long_table else buffer.getvalue()
