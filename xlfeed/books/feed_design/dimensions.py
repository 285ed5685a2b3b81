"""A feed's dimensions as FeedDesign's cells, and the formula that makes a model's name from them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from xlfeed.books.kit.form import Input, Result, Unused
from xlfeed.books.kit.formulas import typed_or
from xlfeed.readers.arguments import Number

#: The kinds of feed, and the named feed that each starts from.
KINDS = {"can": "coffee can", "choke": "Super-VE4MA", "horn": "W2IMU"}
#: Someone who chooses the kind horn and types a cone has no phasing section, unless they type one too.
_ONLY_A_CONE = 'AND(TRIM(start_from)="horn",COUNT(mouth_mm,flare_length_mm)>0)'


class Dimension(NamedTuple):
    #: Its cell's defined name, and its word in the list of what can be swept.
    name: str
    word: str
    label: str
    #: FEED_SIZE's name for it.
    term: str
    #: The usual step of a sweep, and the least value that one may start from. Lengths are in wavelengths.
    step: float
    least: float
    #: The one kind of feed that has it, if not all do.
    kind: str = ""

    @property
    def is_length(self) -> bool:
        return self.name.endswith("_mm")

    @property
    def named(self) -> str:
        """The cell with its value in the feed that the design starts from."""
        return f"named_{self.name}"

    @property
    def used(self) -> str:
        return f"used_{self.name}"

    def input(self) -> Input:
        blank = "Leave it blank to keep the named feed's."
        if self.is_length:
            rule = Number(f"In millimetres. {blank}", -10_000 if self.least < 0 else 0, 50_000, "mm")
        else:
            rule = Number(blank, 1, 100, whole=True)
        unused = (Unused(f'kind<>"{self.kind}"', f"the feed is not a {self.kind}"),) if self.kind else ()
        return Input(self.name, self.label, None, "mm" * self.is_length, rule, may_be_blank=True, unused=unused)

    def named_result(self) -> Result:
        size = f'FEED_SIZE(start_model,freq_mhz,"{self.term}")' + "*1000" * self.is_length
        if self.name == "phasing_length_mm":
            size = f"IF({_ONLY_A_CONE},0,{size})"
        return Result(self.named, self.label, size, digits=int(self.is_length), headline=False)

    def used_result(self) -> Result:
        formula = typed_or(self.name, self.named)
        return Result(
            self.used,
            f"{self.label}, in use",
            formula,
            unit="mm" * self.is_length,
            digits=int(self.is_length),
            headline=False,
        )


DIMENSIONS = (
    Dimension("guide_mm", "guide diameter", "Guide's inside diameter", "diameter_m", step=0.02, least=0.6),
    Dimension("length_mm", "guide length", "Guide's inside length", "length_m", step=0.1, least=0.8),
    Dimension("wall_mm", "wall", "Wall thickness", "wall_m", step=0.005, least=0),
    Dimension("rings", "rings", "Choke: number of rings", "rings", step=1, least=1, kind="choke"),
    Dimension(
        "ring_width_mm",
        "ring width",
        "Choke: clear width of a ring",
        "ring_width_m",
        step=0.05,
        least=0.05,
        kind="choke",
    ),
    Dimension(
        "ring_depth_mm", "ring depth", "Choke: depth of a ring", "ring_depth_m", step=0.05, least=0, kind="choke"
    ),
    Dimension("setback_mm", "setback", "Choke: setback from the mouth", "setback_m", step=0.05, least=-9, kind="choke"),
    Dimension("mouth_mm", "mouth", "Horn: mouth's inside diameter", "mouth_m", step=0.04, least=0.7, kind="horn"),
    Dimension(
        "flare_length_mm", "flare length", "Horn: flare's length", "flare_length_m", step=0.06, least=0.05, kind="horn"
    ),
    Dimension(
        "phasing_length_mm",
        "phasing length",
        "Horn: phasing section's length",
        "phasing_length_m",
        step=0.1,
        least=0,
        kind="horn",
    ),
)


#: The function that names each kind of feed, and the dimensions that it takes between the guide's and the wall.
_NAMED_BY = {
    "can": ("CAN_FEED", ()),
    "choke": ("CHOKE_FEED", ("ring_width_mm", "ring_depth_mm", "setback_mm", "rings")),
    "horn": ("HORN_FEED", ("mouth_mm", "flare_length_mm", "phasing_length_mm")),
}


def model_formula(kind: str, cells: Mapping[str, str]) -> str:
    """The model's name if the feed is of this kind, from the cell that holds each dimension. Otherwise nothing."""
    function, own = _NAMED_BY[kind]
    names = ("guide_mm", "length_mm", *own, "wall_mm")
    metres = (f"{cells[name]}/1000" if name.endswith("_mm") else cells[name] for name in names)
    return f'IF(kind="{kind}",{function}(freq_mhz,{",".join(metres)}),"")'


def _model_result(kind: str) -> Result:
    formula = model_formula(kind, {each.name: each.used for each in DIMENSIONS})
    return Result(f"{kind}_model", f"Its name, if it is a {kind}", formula, headline=False, is_text=True)


MODEL = "&".join(f"{kind}_model" for kind in KINDS)


def _start_model() -> str:
    formula = "start_from"
    for kind, named in KINDS.items():
        formula = f'IF(TRIM(start_from)="{kind}","{named}",{formula})'
    return formula


WORKING = (
    Result("start_model", "The feed that the design starts from", _start_model(), headline=False, is_text=True),
    Result("kind", "Its kind", 'IF(named_rings>0,"choke",IF(named_mouth_mm>0,"horn","can"))', headline=False),
    *(each.used_result() for each in DIMENSIONS),
    *map(_model_result, KINDS),
)
