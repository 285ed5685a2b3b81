"""Live charts, with titled axes.

openpyxl leaves out whatever it is not given, and Excel then takes the specification's default, which for a flag is
true: axes deleted, legends over the plot, round corners, smoothed lines. So every such element is set here.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import cycle
from typing import Any, NamedTuple

from openpyxl.chart import BarChart, Reference, ScatterChart
from openpyxl.chart.data_source import AxDataSource, StrRef
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.legend import Legend, LegendEntry
from openpyxl.chart.series import SeriesLabel
from openpyxl.chart.series_factory import SeriesFactory
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor, TwoCellAnchor
from openpyxl.drawing.text import (
    CharacterProperties,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
    RichTextProperties,
)
from openpyxl.drawing.xdr import XDRPositiveSize2D
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.utils.units import pixels_to_EMU
from openpyxl.xml.functions import Element

from xlfeed.books.kit.sheet import Block, Sheet

# Okabe and Ito's colours, which colour-blind readers can tell apart.
COLORS = ("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "000000", "808080")
_GREY = "595959"
#: The share of a fixed chart that its plot takes. The legend has the rest.
_PLOT_WIDTH, _PLOT_HEIGHT = 0.66, 0.94
#: Excel draws a text as 0, so a point that is not there is put here: past the set end of an axis.
OFF_THE_CHART = -1
Limits = tuple[float | None, float | None]
#: The step between the marks on an axis of angles, of hours or of leakage.
_STEPS: dict[Limits, float] = {(0, 180): 30, (0, 90): 15, (0, 24): 3, (0, 0.2): 0.05}


class Line(NamedTuple):
    #: A fixed text, or the cell that holds it.
    name: str | Block
    x: Block
    y: Block
    dashed: bool = False
    #: It is grey and fine, as a drawing's dimension is.
    thin: bool = False
    #: For a point that only shows its name, the side on which that stands: "l", "r", "t" or "b".
    text_at: str = ""

    @property
    def is_point(self) -> bool:
        """A single point is drawn as a marker."""
        return (self.x.top, self.x.left) == (self.x.bottom, self.x.right)


def _reference(block: Block) -> Reference:
    return Reference(block.sheet.ws, block.left, block.top, block.right, block.bottom)


def where_known(points: Sheet, top: int, left: int, x: Block, *curves: Block, unknown_y: str = "0") -> list[Block]:
    """Copies of `x` and its curves, to draw. While the last has no number, the point is off the chart."""
    for step in range(x.bottom - x.top + 1):
        is_known = f"ISNUMBER({curves[-1].cell(step)})"
        points.formula(top + step, left, f"IF({is_known},{x.cell(step)},{OFF_THE_CHART})", 3)
        for column, curve in enumerate(curves, left + 1):
            points.formula(top + step, column, f"IF({is_known},{curve.cell(step)},{unknown_y})", 2)
    return [Block(points, top, column, top + step, column) for column in range(left, left + len(curves) + 1)]


def _title(text: str, size: int) -> Title:
    font = CharacterProperties(sz=size * 100, b=size > 9)
    paragraph = Paragraph(ParagraphProperties(defRPr=font), r=[RegularTextRun(font, text)])
    return Title(Text(rich=RichText(p=[paragraph])), overlay=False)


def _axis(axis: Any, title: str, limits: Limits = (None, None), grid: bool = True) -> None:
    axis.title, axis.delete = _title(title, 9), False
    axis.scaling.min, axis.scaling.max, axis.scaling.orientation = *limits, "minMax"
    axis.crosses, axis.tickLblPos, axis.number_format = "min", "low", "General"
    axis.majorTickMark, axis.minorTickMark, axis.numFmt.sourceLinked = "out", "none", False
    axis.majorUnit = _STEPS.get(limits)
    if grid:
        axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="E3E3E3"))
    else:
        axis.majorGridlines = None


def _finish(sheet: Sheet, chart: Any, title: str, legend: str | None) -> None:
    if title:
        chart.title = _title(title, 11)
    else:
        _say_untitled(chart)
    chart.roundedCorners, chart.display_blanks, chart.visible_cells_only = False, "gap", True
    chart.legend = None if legend is None else Legend(legendPos=legend, overlay=False)  # type: ignore[arg-type]
    sheet.ws.add_chart(chart)


def _place(sheet: Sheet, cells: str, chart: Any, title: str, legend: str | None) -> None:
    left, top, right, bottom = (int(edge or 0) for edge in range_boundaries(cells))
    chart.anchor = TwoCellAnchor("twoCell", AnchorMarker(left - 1, 0, top - 1), AnchorMarker(right, 0, bottom))
    sheet.printed = max(sheet.printed, bottom + 1)
    sheet.hold_heights(bottom)
    _finish(sheet, chart, title, legend)


def _say_untitled(chart: Any) -> None:
    """openpyxl has no way to say that a chart has no title, and Excel would then make one up."""
    write = chart._write

    def write_untitled() -> Any:
        space = write()
        space.find("chart").insert(0, Element("autoTitleDeleted", val="1"))
        return space

    chart._write = write_untitled


def _name_beside(side: Any) -> DataLabelList:
    font = ParagraphProperties(defRPr=CharacterProperties(sz=800, solidFill=_GREY))
    on_one_line = RichTextProperties()
    vars(on_one_line)["wrap"] = "none"  # openpyxl would take that word to mean "leave it out"
    labels = DataLabelList(dLblPos=side, txPr=RichText(on_one_line, p=[Paragraph(font)]))
    labels.showSerName = True
    labels.showVal = labels.showCatName = labels.showLegendKey = labels.showPercent = labels.showBubbleSize = False
    return labels


def _series(line: Line, color: str, symbol: str) -> Any:
    series = SeriesFactory(_reference(line.y), _reference(line.x), title=str(line.name))
    if isinstance(line.name, Block):
        series.tx = SeriesLabel(strRef=StrRef(str(line.name)))
    series.smooth, series.marker.symbol = False, symbol
    if line.text_at:
        series.marker.symbol, series.dLbls = "none", _name_beside(line.text_at)
        series.graphicalProperties.line = LineProperties(noFill=True)
    elif line.thin:
        series.graphicalProperties.line = LineProperties(solidFill=color, w=6_000)
    elif line.is_point:
        series.marker.size = 9
        series.marker.graphicalProperties = GraphicalProperties(solidFill=color)
        series.graphicalProperties.solidFill = color  # LibreOffice colours a marker by this
        series.graphicalProperties.line = LineProperties(noFill=True)
    else:
        dash: Any = "dash" if line.dashed else "solid"
        series.graphicalProperties.line = LineProperties(solidFill=color, w=20_000, prstDash=dash)
    return series


def _scatter(lines: Sequence[Line], colors: Iterator[str]) -> Any:
    chart: Any = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    symbols = cycle(("diamond", "circle"))
    for line in lines:
        color = _GREY if line.thin or line.text_at else next(colors)
        chart.series.append(_series(line, color, next(symbols) if line.is_point else "none"))
    chart.x_axis.axPos = "b"
    chart.x_axis.crossBetween = chart.y_axis.crossBetween = "midCat"
    return chart


def _add_right_axis(chart: Any, title: str, line: Line, x: Limits, colors: Iterator[str]) -> None:
    right = _scatter([line._replace(dashed=True)], colors)
    _axis(right.x_axis, "", x, grid=False)
    _axis(right.y_axis, title, grid=False)
    right.x_axis.axId, right.x_axis.crossAx, right.x_axis.delete, right.x_axis.title = 30, 40, True, None
    right.y_axis.axId, right.y_axis.crossAx, right.y_axis.axPos = 40, 30, "r"
    right.y_axis.crosses, right.y_axis.tickLblPos = "max", "nextTo"
    chart += right


def line_chart(
    sheet: Sheet,
    cells: str,
    title: str,
    axes: tuple[str, str],
    lines: Sequence[Line],
    x: Limits = (None, None),
    y: Limits = (None, None),
    second: tuple[str, Line] | None = None,
    legend: str | None = "b",
) -> None:
    """Lines against one x axis. `second` is a dashed line with its own y axis on the right, and that axis' title.

    The legend is at the bottom ("b") or the right ("r"). One line alone needs none.
    """
    colors = cycle(COLORS)
    chart = _scatter(lines, colors)
    _axis(chart.x_axis, axes[0], x)
    _axis(chart.y_axis, axes[1], y)
    if second is not None:
        _add_right_axis(chart, *second, x, colors)
    _place(sheet, cells, chart, title, legend if len(lines) > 1 or second else None)


def fixed_chart_aspect(pixels: tuple[int, int]) -> float:
    """The width over the height of the plot in a `fixed_chart` of this size."""
    return pixels[0] * _PLOT_WIDTH / (pixels[1] * _PLOT_HEIGHT)


def fixed_chart(sheet: Sheet, corner: str, pixels: tuple[int, int], lines: Sequence[Line]) -> None:
    """A chart of a set size with no axes, on which y runs from −1 to 1, and x is to the same scale."""
    aspect = fixed_chart_aspect(pixels)
    chart = _scatter(lines, cycle(COLORS))
    for axis, limit in ((chart.x_axis, aspect), (chart.y_axis, 1)):
        _axis(axis, "", (-limit, limit), grid=False)
        axis.title, axis.delete = None, True
    plot = ManualLayout("inner", "edge", "edge", x=0.01, y=(1 - _PLOT_HEIGHT) / 2, w=_PLOT_WIDTH, h=_PLOT_HEIGHT)
    chart.layout = Layout(plot)
    row, column = coordinate_to_tuple(corner)
    size = XDRPositiveSize2D(*map(pixels_to_EMU, pixels))
    chart.anchor = OneCellAnchor(AnchorMarker(column - 1, 0, row - 1), size)
    _finish(sheet, chart, "", legend="r")
    chart.legend.legendEntry = [LegendEntry(place, delete=True) for place, line in enumerate(lines) if line.text_at]


def bar_chart(sheet: Sheet, cells: str, title: str, axes: tuple[str, str], labels: Block, values: Block) -> None:
    """A horizontal bar for each label, the first at the top."""
    chart: Any = BarChart(barDir="bar", gapWidth=50, varyColors=False)
    series = SeriesFactory(_reference(values), title=axes[1])
    series.cat, series.invertIfNegative = AxDataSource(strRef=StrRef(str(labels))), False
    series.graphicalProperties.solidFill = COLORS[0]
    chart.series.append(series)
    _axis(chart.x_axis, axes[0], grid=False)
    _axis(chart.y_axis, axes[1])
    chart.x_axis.scaling.orientation, chart.x_axis.crosses = "maxMin", "autoZero"
    chart.x_axis.auto, chart.x_axis.noMultiLvlLbl, chart.x_axis.tickLblSkip = False, True, 1
    chart.y_axis.crosses, chart.y_axis.tickLblPos, chart.y_axis.axPos = "max", "nextTo", "b"
    chart.y_axis.crossBetween = "between"
    _place(sheet, cells, chart, title, legend=None)
