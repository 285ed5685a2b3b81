"""OffsetDish's drawing: a section through the dish as it stands, with its strings and its beam."""

from __future__ import annotations

from xlfeed.books.kit import front
from xlfeed.books.kit.book import Book
from xlfeed.books.kit.drawing import Stroke, scale_drawing
from xlfeed.books.kit.sheet import Sheet

_DISH_POINTS = 13


class _Points:
    """Points in the dish's own frame, listed in the columns G and H, and turned to the beam's elevation."""

    def __init__(self, working: Sheet) -> None:
        self.working, self.row = working, 7
        turn = {
            "Cosine of the elevation": "COS(RADIANS(elevation_deg))",
            "Its sine": "SIN(RADIANS(elevation_deg))",
            "Arm below (1) or above (−1)": 'IF(TRIM(arm)="below",1,-1)',
        }
        for row, (label, formula) in enumerate(turn.items(), 3):
            working.put(row, 7, label, "label")
            working.formula(row, 8, formula, 4)
        working.headers(self.row, 7, ["Along the beam (m)", "Off the axis (m)"])

    def at(self, along: str, off: str) -> tuple[str, str]:
        """Returns formulas for across and up. In `along`, {off} is the other's cell."""
        self.row += 1
        along_cell, off_cell = f"G{self.row}", f"H{self.row}"
        self.working.formula(self.row, 7, along.format(off=off_cell), 4)
        self.working.formula(self.row, 8, off, 4)
        return f"{along_cell}*H3-H5*{off_cell}*H4", f"{along_cell}*H4+H5*{off_cell}*H3"

    def on_dish(self, off: str) -> tuple[str, str]:
        return self.at("{off}^2/(4*focal_m)", off)


def draw_dish(book: Book, sheet: Sheet, top: int) -> None:
    working = book.sheet("Drawing", "Working: the drawing on Main", (22, *[15] * 4, 2, 26, 16), hidden=True)
    points = _Points(working)
    near, far = "centre_m-width_m/2", "centre_m+width_m/2"
    clear = f"MAX(focal_m,({far})^2/(4*focal_m))+width_m/3"
    focus = points.at("focal_m", "0")
    dish = [points.on_dish(f"{near}+width_m*{step}/{_DISH_POINTS - 1}") for step in range(_DISH_POINTS)]
    strokes = [
        Stroke("Dish", dish),
        Stroke("Strings, beam", [points.at(clear, near), dish[0], focus, dish[-1], points.at(clear, far)], dashed=True),
        Stroke("Feed's aim", [focus, points.on_dish("2*focal_m*TAN(RADIANS(bisector_deg+aim_deg)/2)")]),
        Stroke("Focus", [focus]),
    ]
    scale_drawing(front.drawing_pixels(top), working, strokes).show(sheet, f"I{top}")
