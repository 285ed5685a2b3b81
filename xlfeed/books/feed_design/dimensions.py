"""A feed's dimensions as FeedDesign's cells, and the formula that makes a model's name from them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from xlfeed.books.kit.form import Input, Result, Unused, step
from xlfeed.books.kit.formulas import typed_or
from xlfeed.books.kit.sheet import Block
from xlfeed.readers import feeds
from xlfeed.readers.arguments import Number

#: The kinds of feed, and the feed that each starts from.
KINDS = {
    "can": "coffee can",
    "choke": "Super-VE4MA",
    "horn": "W2IMU",
    **{kind: feeds.KINDS[kind].example for kind in ("pyramid", "helix")},
}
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
    #: The kind of feed that has it, or "round" for all three that are.
    kind: str
    #: For the workshop: how it is measured.
    measured: str

    @property
    def family(self) -> str:
        return self.kind if self.kind in ("pyramid", "helix") else "round"

    @property
    def applies(self) -> str:
        """A test that the feed has it."""
        return f'{"family" if self.kind == "round" else "kind"}="{self.kind}"'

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
            rule = Number(blank, 1, 100, whole=True) if self.name == "rings" else Number(blank, 0.1, 1000)
        what = "round" if self.kind == "round" else f"a {self.kind}"
        unused = (Unused(self.applies.replace("=", "<>"), f"the feed is not {what}"),)
        return Input(self.name, self.label, None, "mm" * self.is_length, rule, may_be_blank=True, unused=unused)

    def named_result(self) -> Result:
        size = f'FEED_SIZE(start_model,freq_mhz,"{self.term}")' + "*1000" * self.is_length
        if self.name == "phasing_length_mm":
            size = f"IF({_ONLY_A_CONE},0,{size})"
        if self.name in ("mouth_h_mm", "mouth_e_mm"):  # an open guide's mouth is the guide
            size = f"IF(used_flare_mm=0,0,{size})"
        return step(self.named, self.label, size, digits=int(self.is_length))

    def used_result(self) -> Result:
        formula = typed_or(self.name, self.named)
        return step(self.used, f"{self.label}, in use", formula, unit="mm" * self.is_length, digits=int(self.is_length))


def _of_kind(kind: str, *rows: tuple[str, str, str, str, float, float, str]) -> list[Dimension]:
    return [Dimension(*row[:-1], kind, row[-1]) for row in rows]


_FROM_BACK = "From the inside of the closed back, to the mouth or the flare"
_ALONG_THE_AXIS = "Along the axis, and not along the slope"
# fmt: off
DIMENSIONS = (
    *_of_kind(
        "round",
        ("guide_mm", "guide diameter", "Guide's inside diameter", "diameter_m", 0.02, 0.6, "Inside"),
        ("length_mm", "guide length", "Guide's inside length", "length_m", 0.1, 0.8, _FROM_BACK),
        ("wall_mm", "wall", "Wall thickness", "wall_m", 0.005, 0, "Of all the metal; 0 is thin sheet"),
    ),
    *_of_kind(
        "choke",
        ("rings", "rings", "Choke: number of rings", "rings", 1, 1, "Count the grooves"),
        ("ring_width_mm", "ring width", "Choke: clear width of a ring", "ring_width_m", 0.05, 0.05,
         "The gap between one wall and the next"),
        ("ring_depth_mm", "ring depth", "Choke: depth of a ring", "ring_depth_m", 0.05, 0,
         "From its lip to its floor, inside"),
        ("setback_mm", "setback", "Choke: setback from the mouth", "setback_m", 0.05, -9,
         "From the mouth back to the rings' lips; negative is ahead"),
    ),
    *_of_kind(
        "horn",
        ("mouth_mm", "mouth", "Horn: mouth's inside diameter", "mouth_m", 0.04, 0.7, "Inside"),
        ("flare_length_mm", "flare length", "Horn: flare's length", "flare_length_m", 0.06, 0.05, _ALONG_THE_AXIS),
        ("phasing_length_mm", "phasing length", "Horn: phasing section's length", "phasing_length_m", 0.1, 0,
         "The straight part, from the flare to the mouth"),
    ),
    *_of_kind(
        "pyramid",
        ("guide_h_mm", "guide H", "Guide, across the probe (H)", "guide_h_m", 0.02, 0.54, "Inside"),
        ("guide_e_mm", "guide E", "Guide, along the probe (E)", "guide_e_m", 0.02, 0.15, "Inside"),
        ("guide_length_mm", "guide length", "Guide's inside length", "length_m", 0.1, 0.8, _FROM_BACK),
        ("mouth_h_mm", "mouth H", "Mouth, across the probe (H)", "mouth_h_m", 0.1, 0.54, "Inside"),
        ("mouth_e_mm", "mouth E", "Mouth, along the probe (E)", "mouth_e_m", 0.1, 0.15, "Inside"),
        ("flare_mm", "flare length", "Flare's length (0: open guide)", "flare_m", 0.15, 0.05, _ALONG_THE_AXIS),
    ),
    *_of_kind(
        "helix",
        ("coil_mm", "coil", "Coil's diameter", "diameter_m", 0.01, 0.2,
         "Between the wire's centres: the former's diameter and one wire"),
        ("pitch_mm", "pitch", "Pitch, from turn to turn", "pitch_m", 0.02, 0.08, "Along the axis, centre to centre"),
        ("turns", "turns", "Number of turns", "turns", 1, 1, "From the top of the stub"),
        ("coil_wire_mm", "wire", "Wire's diameter", "wire_m", 0.002, 0.002, "Bare"),
        ("ground_mm", "plate", "Ground plate's diameter", "ground_m", 0.1, 0.5, "Round, and centred on the coil"),
        ("stub_mm", "stub", "Coil starts above the plate by", "stub_m", 0.01, 0.02,
         "To the wire's centre, on a straight stub at the coil's edge"),
    ),
)
# fmt: on
FAMILIES = {family: [each for each in DIMENSIONS if each.family == family] for family in ("round", "pyramid", "helix")}

#: The function that names each kind of feed, and the dimensions that it takes.
_NAMED_BY = {
    "can": ("CAN_FEED", ("guide_mm", "length_mm", "wall_mm")),
    "choke": (
        "CHOKE_FEED",
        ("guide_mm", "length_mm", "ring_width_mm", "ring_depth_mm", "setback_mm", "rings", "wall_mm"),
    ),
    "horn": ("HORN_FEED", ("guide_mm", "length_mm", "mouth_mm", "flare_length_mm", "phasing_length_mm", "wall_mm")),
    "pyramid": ("PYRAMID_FEED", tuple(each.name for each in FAMILIES["pyramid"])),
    "helix": ("HELIX_FEED", tuple(each.name for each in FAMILIES["helix"])),
}


def model_formula(kind: str, cells: Mapping[str, str]) -> str:
    """The model's name if the feed is of this kind, from the cell that holds each dimension. Otherwise nothing."""
    function, names = _NAMED_BY[kind]
    metres = (f"{cells[name]}/1000" if name.endswith("_mm") else cells[name] for name in names)
    return f'IF(kind="{kind}",{function}(freq_mhz,{",".join(metres)}),"")'


def _model_result(kind: str) -> Result:
    formula = model_formula(kind, {each.name: each.used for each in DIMENSIONS})
    return step(f"{kind}_model", f"Its name, if it is a {kind}", formula, is_text=True)


MODEL = "&".join(f"{kind}_model" for kind in KINDS)


def by_kind(otherwise: str, **formulas: str) -> str:
    """A formula that is one of these, by the feed's kind."""
    for kind, formula in reversed(formulas.items()):
        otherwise = f'IF(kind="{kind}",{formula},{otherwise})'
    return otherwise


def of_the_kind(column: Block) -> str:
    """The same, from cells that have a row for each of KINDS."""
    return f"INDEX({column},MATCH(kind,kind_names,0))"


_START = "IFERROR(INDEX(kind_starts,MATCH(LOWER(TRIM(start_from)),kind_names,0)),start_from)"
_KIND = (
    'IF(named_turns>0,"helix",IF(named_guide_h_mm>0,"pyramid",IF(named_rings>0,"choke",'
    'IF(named_mouth_mm>0,"horn","can"))))'
)
WORKING = (
    step("start_model", "The feed that the design starts from", _START, is_text=True),
    step("kind", "Its kind", _KIND),
    step("family", "Its family", by_kind('"round"', pyramid="kind", helix="kind")),
    step("mm_digits", "Decimals of a millimetre that matter", "IF(freq_mhz>4000,2,1)", digits=0),
    *(each.used_result() for each in DIMENSIONS),
    *map(_model_result, KINDS),
)
