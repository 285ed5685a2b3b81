"""Live charts, with titled axes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle
from typing import Any, NamedTuple

from openpyxl.chart import BarChart, Reference, ScatterChart
from openpyxl.chart.data_source import AxDataSource, StrRef
from openpyxl.chart.series import SeriesLabel
from openpyxl.chart.series_factory import SeriesFactory
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties, RegularTextRun
from openpyxl.utils.cell import range_boundaries

from xlfeed.books.kit.sheet import Block, Sheet

# Okabe and Ito's colours, which colour-blind readers can tell apart.
COLORS = ("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "000000", "808080")
Limits = tuple[float | None, float | None]


class Line(NamedTuple):
    #: A fixed text, or the cell that holds it.
    name: str | Block
    x: Block
    y: Block


def _reference(block: Block) -> Reference:
    return Reference(block.sheet.ws, block.left, block.top, block.right, block.bottom)


def _title(text: str, size: int) -> Title:
    font = CharacterProperties(sz=size * 100, b=size > 9)
    paragraph = Paragraph(ParagraphProperties(defRPr=font), r=[RegularTextRun(font, text)])
    return Title(Text(rich=RichText(p=[paragraph])), overlay=False)


def _axis(axis: Any, title: str, limits: Limits = (None, None), grid: bool = True) -> None:
    axis.title, axis.delete = _title(title, 9), False  # current Excel hides an axis unless told not to
    axis.scaling.min, axis.scaling.max = limits
    axis.crosses, axis.tickLblPos, axis.number_format = "min", "low", "General"
    axis.numFmt.sourceLinked = False
    if grid:
        axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="E3E3E3"))
    else:
        axis.majorGridlines = None


def _place(sheet: Sheet, cells: str, chart: Any, title: str) -> None:
    left, top, right, bottom = (int(edge or 0) for edge in range_boundaries(cells))
    chart.title, chart.roundedCorners = _title(title, 11), False
    chart.anchor = TwoCellAnchor("twoCell", AnchorMarker(left - 1, 0, top - 1), AnchorMarker(right, -20_000, bottom))
    sheet.ws.add_chart(chart)
    sheet.printed = max(sheet.printed, bottom + 1)


def _scatter(lines: Sequence[Line], colors: Any) -> Any:
    chart: Any = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    for line, color in zip(lines, colors, strict=False):
        series = SeriesFactory(_reference(line.y), _reference(line.x), title=str(line.name))
        if isinstance(line.name, Block):
            series.tx = SeriesLabel(strRef=StrRef(str(line.name)))
        series.smooth, series.marker.symbol = False, "none"
        series.graphicalProperties.line = LineProperties(solidFill=color, w=20_000)
        if line.x[1:3] == line.x[3:5]:  # a single point is a marker
            series.marker.symbol, series.marker.size = "diamond", 10
            series.marker.graphicalProperties = GraphicalProperties(solidFill="000000")
            series.graphicalProperties.line = LineProperties(noFill=True)
        chart.series.append(series)
    return chart


def line_chart(
    sheet: Sheet,
    cells: str,
    title: str,
    axes: tuple[str, str],
    lines: Sequence[Line],
    x: Limits = (None, None),
    y: Limits = (None, None),
    second: tuple[str, Line] | None = None,
) -> None:
    """Lines against one x axis. `second` is a dashed line with its own y axis on the right, and that axis' title."""
    colors = cycle(COLORS)
    chart = _scatter(lines, colors)
    _axis(chart.x_axis, axes[0], x)
    _axis(chart.y_axis, axes[1], y)
    chart.x_axis.axPos, chart.legend.position = "b", "b"
    if second is not None:
        right = _scatter([second[1]], colors)
        right.series[0].graphicalProperties.line.prstDash = "dash"
        _axis(right.y_axis, second[0], grid=False)
        right.x_axis.scaling.min, right.x_axis.scaling.max = x
        right.x_axis.axId, right.x_axis.crossAx, right.x_axis.delete, right.x_axis.majorGridlines = 30, 40, True, None
        right.y_axis.axId, right.y_axis.crossAx, right.y_axis.axPos = 40, 30, "r"
        right.y_axis.crosses, right.y_axis.tickLblPos = "max", "nextTo"
        chart += right
    elif len(lines) == 1:
        chart.legend = None
    _place(sheet, cells, chart, title)


def bar_chart(sheet: Sheet, cells: str, title: str, axes: tuple[str, str], labels: Block, values: Block) -> None:
    """A horizontal bar for each label, the first at the top."""
    chart: Any = BarChart(barDir="bar", gapWidth=50, varyColors=False)
    series = SeriesFactory(_reference(values), title=axes[1])
    series.cat, series.invertIfNegative = AxDataSource(strRef=StrRef(str(labels))), False
    series.graphicalProperties.solidFill = COLORS[0]
    chart.series.append(series)
    chart.legend = None
    _axis(chart.x_axis, axes[0], grid=False)
    _axis(chart.y_axis, axes[1])
    chart.x_axis.scaling.orientation, chart.x_axis.crosses = "maxMin", "autoZero"
    chart.y_axis.crosses, chart.y_axis.tickLblPos, chart.y_axis.axPos = "max", "nextTo", "b"
    _place(sheet, cells, chart, title)
