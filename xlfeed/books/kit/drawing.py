"""A live drawing to scale.

A chart chooses its two axes apart, which would stretch a drawing. So the axes and the chart's size are fixed, and
formulas fit the points to them. A bar gives the scale.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from xlfeed.books.kit.charts import Line, fixed_chart, fixed_chart_aspect
from xlfeed.books.kit.sheet import Block, Sheet

_MARGIN = 1.18
#: Across and up, where texts stand beside the lines.
_MARGINS_FOR_TEXT = 1.7, 1.28
_FIRST_ROW = 12
Point = tuple[str, str]


class Stroke(NamedTuple):
    """A line through points, each two formulas in metres: to the right, and up. One point is a marker, and
    None breaks the line.
    """

    #: A fixed text, or the cell that holds it.
    name: str | Block
    points: Sequence[Point | None]
    dashed: bool = False
    #: As for a chart's Line.
    thin: bool = False
    text_at: str = ""


def _fit(working: Sheet, across: Block, up: Block, aspect: float, has_texts: bool) -> tuple[Block, Block, Block]:
    """Cells for the middle of the drawing, and for the metres from there to its top."""
    margins = _MARGINS_FOR_TEXT if has_texts else (_MARGIN, _MARGIN)
    spans = [f"{margin}*(MAX({each})-MIN({each}))" for margin, each in zip(margins, (across, up), strict=True)]
    for row, label in enumerate(("Middle, across (m)", "Middle, up (m)", "Half the height (m)"), 3):
        working.put(row, 1, label, "label")
    return (
        working.formula(3, 2, f"(MAX({across})+MIN({across}))/2", 4),
        working.formula(4, 2, f"(MAX({up})+MIN({up}))/2", 4),
        working.formula(5, 2, f"MAX({spans[0]}/{aspect:.6f},{spans[1]})/2", 4),
    )


def _scale_bar(working: Sheet, half_height: Block, aspect: float) -> Line:
    """A bar of 1, 2 or 5 times a power of ten, in the bottom left corner."""
    for row, label in enumerate(("Power of ten (m)", "Scale bar (m)", "Its name", "Its ends"), 6):
        working.put(row, 1, label, "label")
    power = working.formula(6, 2, f"10^INT(LOG10({half_height}))", 4)
    length = working.formula(7, 2, f"{power}*IF({half_height}>=5*{power},5,IF({half_height}>=2*{power},2,1))", 4)
    name = working.formula(8, 2, f'ROUND(1000*{length},3)&" mm"')
    working.put(9, 4, 0.04 - aspect, "preset", 3)
    working.formula(10, 4, f"D9+{length}/{half_height}", 3)
    for row in (9, 10):
        working.put(row, 5, -0.95, "preset", 3)
    return Line(name, Block(working, 9, 4, 10, 4), Block(working, 9, 5, 10, 5))


class Drawing(NamedTuple):
    lines: Sequence[Line]
    pixels: tuple[int, int]

    def show(self, sheet: Sheet, corner: str, zoom: float = 1) -> None:
        width, height = self.pixels
        fixed_chart(sheet, corner, (round(zoom * width), round(zoom * height)), self.lines)


def scale_drawing(pixels: tuple[int, int], working: Sheet, strokes: Sequence[Stroke]) -> Drawing:
    """The points go into the first five columns of `working`."""
    aspect = fixed_chart_aspect(pixels)
    last_row = _FIRST_ROW + sum(len(stroke.points) for stroke in strokes) - 1
    across = Block(working, _FIRST_ROW, 2, last_row, 2)
    has_texts = any(stroke.text_at for stroke in strokes)
    middle_across, middle_up, half_height = _fit(working, across, across.column(3), aspect, has_texts)
    working.headers(_FIRST_ROW - 1, 1, ["Line", "Across (m)", "Up (m)", "Across, as drawn", "Up, as drawn"])
    lines, top = [], _FIRST_ROW
    for stroke in strokes:
        working.heading(top, 1, f"={stroke.name}" if isinstance(stroke.name, Block) else stroke.name, "label")
        for row, point in enumerate(stroke.points, top):
            if point is None:
                continue
            x, y = point
            working.formula(row, 2, x, 4)
            working.formula(row, 3, y, 4)
            working.formula(row, 4, f"(B{row}-{middle_across})/{half_height}", 3)
            working.formula(row, 5, f"(C{row}-{middle_up})/{half_height}", 3)
        drawn = Block(working, top, 4, row, 4)
        lines.append(Line(stroke.name, drawn, drawn.column(5), stroke.dashed, stroke.thin, stroke.text_at))
        top = row + 1
    return Drawing([*lines, _scale_bar(working, half_height, aspect)], pixels)
