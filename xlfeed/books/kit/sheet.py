"""One worksheet: styled cells, tables and charts."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import KW_ONLY, dataclass
from itertools import groupby
from typing import Any, NamedTuple

from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.utils.cell import absolute_coordinate, coordinate_to_tuple
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

NAVY, BLUE = "1F3864", "0000C8"
#: The height of a row that stands beside a chart.
_ROW_POINTS = 13.5
DATE_FORMAT = "yyyy-mm-dd hh:mm"
_THIN = Side(style="thin", color="BFBFBF")
_BOX = Border(left=_THIN, right=_THIN, top=_THIN, bottom=_THIN)
_RIGHT, _WRAP = Alignment(horizontal="right"), Alignment(horizontal="left", vertical="top", wrap_text=True)


def _font(color: str = "000000", size: int = 10, **more: Any) -> Font:
    return Font(name="Calibri", size=size, color=color, **more)


def _fill(color: str) -> PatternFill:
    return PatternFill("solid", fgColor=color)


# As in East's sheets, what is typed is black and what is computed is blue.
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"font": _font(NAVY, 15, bold=True)},
    "section": {"font": _font(NAVY, 11, bold=True), "border": Border(bottom=Side(style="thin", color=NAVY))},
    "header": {
        "font": _font("FFFFFF", bold=True),
        "fill": _fill(NAVY),
        "alignment": Alignment(horizontal="center", vertical="center", wrap_text=True),
    },
    "label": {"font": _font()},
    "unit": {"font": _font("595959"), "alignment": Alignment(horizontal="left", indent=1)},
    "preset": {"font": _font(BLUE, bold=True), "alignment": _RIGHT},
    "input": {"font": _font(), "fill": _fill("FFF9DB"), "border": _BOX, "alignment": _RIGHT},
    "text input": {"font": _font(), "fill": _fill("FFF9DB"), "border": _BOX, "number_format": "@"},
    "header input": {
        "font": _font(bold=True),
        "fill": _fill("FFF9DB"),
        "border": _BOX,
        "alignment": Alignment(horizontal="center", vertical="center", wrap_text=True),
    },
    "strong": {"font": _font(NAVY, bold=True)},
    "computed": {"font": _font(BLUE), "alignment": _RIGHT},
    "figure": {"font": _font(BLUE), "alignment": Alignment(horizontal="center", vertical="center")},
    "remark": {"font": _font(BLUE, 9), "alignment": Alignment(horizontal="left", vertical="center", wrap_text=True)},
    "headline": {"font": _font(BLUE, bold=True), "fill": _fill("E8EFFA"), "alignment": _RIGHT},
    "note": {"font": _font("595959", 9), "alignment": _WRAP},
    "aside": {"font": _font("808080", 9), "alignment": Alignment(horizontal="left", vertical="top")},
    "message": {"font": _font(BLUE, 9), "alignment": _WRAP},
    "caution": {"font": _font("C00000", 9), "alignment": _WRAP},
}


class Block(NamedTuple):
    """A rectangle of cells on a sheet."""

    sheet: Sheet
    top: int
    left: int
    bottom: int
    right: int

    def column(self, column: int) -> Block:
        """The same rows, in one column of the sheet."""
        return self._replace(left=column, right=column)

    def cell(self, place: int) -> Block:
        """One row of it, counted from 0."""
        return self._replace(top=self.top + place, bottom=self.top + place)

    @property
    def cells(self) -> str:
        """Its address on its own sheet."""
        first, last = address(self.top, self.left), address(self.bottom, self.right)
        return first if first == last else f"{first}:{last}"

    def __str__(self) -> str:
        return self.sheet.ref(self.cells)


@dataclass(frozen=True)
class Column:
    """A computed column of a table. In `formula`, {x} is the row's first cell, and {0}, {1}, … are its cells.

    {above} is the cell above this one, and {step} the row's number, from 1.
    """

    header: str
    formula: str
    _: KW_ONLY
    digits: int = 2
    style: str = "computed"
    #: One array formula fills it, in which the cells are whole columns. That saves a call for each row.
    at_once: bool = False


def address(row: int, column: int) -> str:
    return f"{get_column_letter(column)}{row}"


class Sheet:
    def __init__(self, ws: Worksheet, styles: dict[Any, Any], widths: Sequence[float]) -> None:
        self.ws, self._styles, self.widths = ws, styles, list[float]()
        #: The last row to print. Spare rows of a table lie below it.
        self.printed = 1
        self._computed: dict[int, list[int]] = {}
        self.add_columns(widths)
        ws.sheet_view.showGridLines = False
        ws.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True, autoPageBreaks=False)
        ws.page_setup.fitToHeight, ws.page_setup.paperSize = 0, 9
        ws.page_margins.left = ws.page_margins.right = ws.page_margins.top = ws.page_margins.bottom = 0.5

    def add_columns(self, widths: Sequence[float]) -> None:
        for width in widths:
            self.widths.append(width)
            self.ws.column_dimensions[get_column_letter(len(self.widths))].width = width

    def ref(self, cells: str) -> str:
        title = self.ws.title
        return f"{title if title.isalpha() else quote_sheetname(title)}!{absolute_coordinate(cells)}"

    @staticmethod
    def letter(column: int) -> str:
        return get_column_letter(column)

    def where(self, row: int, column: int) -> str:
        return f"{self.ws.title} {address(row, column)}"

    def put(
        self, row: int, column: int, value: Any, style: str, digits: int | None = None, spare: bool = False
    ) -> Block:
        """Write a value. Text stays text, whatever it starts with: only `formula` writes a formula."""
        cell = self._styled(row, column, style, digits, spare)
        if isinstance(value, str):
            cell.value = ILLEGAL_CHARACTERS_RE.sub("?", value.encode(errors="replace").decode())
            cell.data_type = "s"
            if value.startswith(("=", "+", "-", "@")):
                cell.quotePrefix = True
        elif value is not None:
            cell.value = value
        return Block(self, row, column, row, column)

    def formula(
        self, row: int, column: int, text: str, digits: int | None = None, style: str = "computed", spare: bool = False
    ) -> Block:
        self._styled(row, column, style, digits, spare).value = f"={text}"
        if style in ("computed", "headline", "figure"):
            self._computed.setdefault(column, []).append(row)
        return Block(self, row, column, row, column)

    def array(self, cells: Block, text: str, digits: int | None = None) -> Block:
        """One formula whose result fills these cells, as Ctrl+Shift+Enter makes it. With `digits`, they are shown."""
        for row in range(cells.top, cells.bottom + 1) if digits is not None else ():
            for column in range(cells.left, cells.right + 1):
                self._styled(row, column, "computed", digits, spare=False)
                self._computed.setdefault(column, []).append(row)
        self.ws.cell(cells.top, cells.left).value = ArrayFormula(cells.cells, f"={text}")
        return cells

    def _styled(self, row: int, column: int, style: str, digits: int | None, spare: bool) -> Any:
        cell: Any = self.ws.cell(row, column)
        if not spare and row > self.printed:
            self.printed = row
        if (known := self._styles.get((style, digits))) is not None:
            cell._style = copy(known)  # setting each attribute takes twenty times as long
            return cell
        for attribute, setting in _STYLES[style].items():
            setattr(cell, attribute, setting)
        if digits is not None and digits < 0:  # they are significant digits
            cell.number_format = f"0.{'0' * (-digits - 1)}E+00"
        elif digits is not None:
            cell.number_format = f"0.{'0' * digits}" if digits else "#,##0"
        self._styles[style, digits] = copy(cell._style)
        return cell

    def box(self, cells: str, text: str, style: str = "note", formula: bool = False) -> Block:
        """Wrapped text, or a formula that gives text, in merged cells."""
        (top, left), (bottom, _) = map(coordinate_to_tuple, cells.split(":"))
        self.ws.merge_cells(cells)
        self.printed = max(self.printed, bottom)
        return self.formula(top, left, text, style=style) if formula else self.put(top, left, text, style)

    def section(self, row: int, column: int, text: str, span: int = 3) -> None:
        """A title with a rule under it. One that starts with = is a formula."""
        self.heading(row, column, text, "section")
        for offset in range(1, span):
            self.put(row, column + offset, None, "section")

    def headers(self, row: int, column: int, texts: Sequence[str]) -> None:
        """A row of column headings. One that starts with = is a formula."""
        for offset, text in enumerate(texts):
            self.heading(row, column + offset, text, "header")

    def heading(self, row: int, column: int, text: str, style: str) -> None:
        if text.startswith("="):
            self.formula(row, column, text[1:], style=style)
        else:
            self.put(row, column, text, style)

    def landscape(self) -> None:
        """It prints on one page, turned sideways."""
        self.ws.page_setup.orientation, self.ws.page_setup.fitToHeight = "landscape", 1

    def tall(self, row: int, lines: float) -> None:
        self.ws.row_dimensions[row].height = 14 * lines

    def hold_heights(self, last_row: int) -> None:
        """LibreOffice would shrink these rows as it recalculates, but not the charts, which would then overlap."""
        for row in range(2, last_row + 1):
            if self.ws.row_dimensions[row].height is None:
                self.ws.row_dimensions[row].height = _ROW_POINTS

    def restyle_if(self, cells: str, condition: str, ink: str, paper: str, bold: bool = False) -> None:
        """Other colours for as long as a formula is true. Of several rules on a cell, the first that holds wins."""
        font, fill = Font(color=ink, bold=bold), PatternFill(bgColor=paper)
        self.ws.conditional_formatting.add(cells, FormulaRule([condition], stopIfTrue=True, font=font, fill=fill))

    def hide_if(self, cells: str, condition: str) -> None:
        """White on white, for as long as a formula is true."""
        white = Side(style="thin", color="FFFFFF")
        looks = {
            "font": Font(color="FFFFFF"),
            "fill": PatternFill(bgColor="FFFFFF"),
            "border": Border(white, white, white, white),
        }
        self.ws.conditional_formatting.add(cells, FormulaRule([condition], stopIfTrue=True, **looks))

    def strike_out(self, condition: str) -> None:
        """Grey and cross out the computed numbers for as long as a formula is true."""
        runs = []
        for column, rows in self._computed.items():
            for _, pairs in groupby(enumerate(sorted(rows)), lambda pair: pair[1] - pair[0]):
                run = [row for _, row in pairs]
                runs.append(f"{address(run[0], column)}:{address(run[-1], column)}")
        if runs:
            rule = FormulaRule(formula=[condition], font=Font(color="A6A6A6", strike=True))
            self.ws.conditional_formatting.add(" ".join(runs), rule)

    def finish(self) -> None:
        if self.ws.sheet_state == "visible":  # LibreOffice would print a hidden sheet that has a print area
            self.ws.print_area = f"A1:{address(self.printed, len(self.widths))}"
