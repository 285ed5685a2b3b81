"""The dimensions that are written on the feed's drawing.

A drawing has five places for one. The hidden sheet holds what each kind of feed puts in each, and picks by the kind.
"""

from __future__ import annotations

from typing import NamedTuple

from xlfeed.books.feed_design.dimensions import KINDS, of_the_kind
from xlfeed.books.kit.drawing import Point, Stroke
from xlfeed.books.kit.sheet import Block, Sheet


class Span(NamedTuple):
    """Formulas in millimetres, from the origin: where it starts, and how far it runs outwards or forwards."""

    word: str
    start: str
    size: str
    #: A pyramid's E side, which is written after its H side.
    other_size: str = ""

    @property
    def text(self) -> str:
        sizes = '&" × "&'.join(f"ROUND({each},mm_digits)" for each in (self.size, self.other_size) if each)
        return f'IF({self.size}=0," ","{self.word} "&{sizes})'


def _about_the_axis(word: str, size: str, other_size: str = "") -> Span:
    return Span(word, f"-{size}/2", size, other_size)


_NONE = Span("", "0", "0")
_GUIDE, _LENGTH = _about_the_axis("Ø", "used_guide_mm"), Span("length", "-used_length_mm", "used_length_mm")
_CONE_START = "-used_phasing_length_mm-used_flare_length_mm"
#: Across the back and across the front; along the bottom; and two along the top, of which the second is ahead.
_SPANS = {
    "can": (_GUIDE, _NONE, _LENGTH, _NONE, _NONE),
    "choke": (
        _GUIDE,
        Span("width", "used_guide_mm/2+used_wall_mm", "used_ring_width_mm"),
        _LENGTH,
        Span("depth", "-used_setback_mm-used_ring_depth_mm", "used_ring_depth_mm"),
        Span("setback", "-used_setback_mm", "used_setback_mm"),
    ),
    "horn": (
        _GUIDE,
        _about_the_axis("Ø", "used_mouth_mm"),
        Span("length", f"{_CONE_START}-used_length_mm", "used_length_mm"),
        Span("flare", _CONE_START, "used_flare_length_mm"),
        Span("phasing", "-used_phasing_length_mm", "used_phasing_length_mm"),
    ),
    "pyramid": (
        _about_the_axis("guide", "used_guide_h_mm", "used_guide_e_mm"),
        _about_the_axis("mouth", "used_mouth_h_mm*(used_flare_mm>0)", "used_mouth_e_mm"),
        Span("length", "-used_flare_mm-used_guide_length_mm", "used_guide_length_mm"),
        Span("flare", "-used_flare_mm", "used_flare_mm"),
        _NONE,
    ),
    "helix": (
        _about_the_axis("plate Ø", "used_ground_mm"),
        _about_the_axis("Ø", "used_coil_mm"),
        Span("coil", "used_stub_mm", "used_turns*used_pitch_mm"),
        Span("pitch", "used_stub_mm", "used_pitch_mm"),
        _NONE,
    ),
}


def _in_use(working: Sheet, top: int, left: int, place: int) -> list[Block]:
    """Cells for one place's two ends, in metres, and for its text."""
    for row, kind in enumerate(KINDS, top + 1):
        span = _SPANS[kind][place]
        for column, formula in enumerate((f"({span.start})/1000", f"({span.start}+{span.size})/1000", span.text), left):
            working.formula(row, column, formula, 4)
    of_kinds = Block(working, top + 1, left, row, left)
    picked = (of_the_kind(of_kinds.column(left + step)) for step in range(3))
    return [working.formula(top, column, formula, 4) for column, formula in enumerate(picked, left)]


def dimension_strokes(working: Sheet, left: int, ahead: Block, radius: Block) -> list[Stroke]:
    """The lines, just outside the outline, and their texts. The working goes into the columns from `left` on."""
    working.headers(3, left, ["Back (m)", "Front (m)", "Outside (m)", "Gap (m)"])
    extents = f"MIN({ahead})", f"MAX({ahead})", f"MAX({radius})", f"MAX(MAX({radius})/6,(MAX({ahead})-MIN({ahead}))/30)"
    back, front, outside, gap = (working.formula(4, column, each, 4) for column, each in enumerate(extents, left))
    # For each place: where its line runs, whether that is across the axis, and on which side its text stands.
    places = (
        (f"{back}-{gap}", True, "l"),
        (f"{front}+{gap}", True, "r"),
        (f"-{outside}-{gap}", False, "b"),
        (f"{outside}+{gap}", False, "t"),
        (f"{outside}+{gap}", False, "r"),
    )

    lines: list[Point | None] = []
    texts = []
    for place, (at, is_across, text_at) in enumerate(places):
        start, end, text = _in_use(working, 6 + place * (len(KINDS) + 2), left, place)
        tick = f"{gap}/3*({start}<>{end})"
        # Each end has a tick. A dimension of 0 shrinks to nothing.
        ticks = [(f"{at}{side}{tick}", str(along)) for along in (start, end) for side in "-+"]
        path = [*ticks[:2], (at, str(start)), (at, str(end)), *ticks[2:]]
        lines += [*(point if is_across else point[::-1] for point in path), None]
        is_past_the_end = text_at == "r" and not is_across
        along = f"MAX({start},{end})" if is_past_the_end else f"({start}+{end})/2"
        texts.append(Stroke(text, [(at, along) if is_across else (along, at)], text_at=text_at))
    return [Stroke("Sizes (mm)", lines, thin=True), *texts]
