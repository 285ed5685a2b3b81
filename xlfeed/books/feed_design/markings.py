"""Two lengths for each kind of feed that follow from its dimensions, and are needed to mark out the metal."""

from __future__ import annotations

from typing import NamedTuple

from xlfeed.books.kit.pattern_table import FEED


class Marking(NamedTuple):
    label: str
    formula: str
    how: str


def _slant(flare: str, mouth: str, guide: str) -> str:
    return f"SQRT(SUMSQ(used_{flare}_mm,(used_{mouth}_mm-used_{guide}_mm)/2))"


_GUIDE_SHEET = Marking(
    "Sheet to roll the guide from", "PI()*(used_guide_mm+used_wall_mm)", "Its width, with no overlap"
)
_OUTSIDE = Marking("Greatest diameter", f"1000*FEED_SIZE({FEED},freq_mhz)", "Outside")
_PANEL = "The height of each, midway between its sloping edges"
MARKINGS = {
    "can": (_GUIDE_SHEET, _OUTSIDE),
    "choke": (_GUIDE_SHEET, _OUTSIDE),
    "horn": (_GUIDE_SHEET, Marking("The cone's side", _slant("flare_length", "mouth", "guide"), "Along the slope")),
    "pyramid": (
        Marking("The two panels that are H wide", _slant("flare", "mouth_e", "guide_e") + "*(used_flare_mm>0)", _PANEL),
        Marking("The two panels that are E wide", _slant("flare", "mouth_h", "guide_h") + "*(used_flare_mm>0)", _PANEL),
    ),
    "helix": (
        Marking(
            "Length of wire",
            "used_stub_mm+used_turns*SQRT(SUMSQ(PI()*used_coil_mm,used_pitch_mm))",
            "With the stub, and nothing to spare",
        ),
        Marking("From the plate to the tip", "used_stub_mm+used_turns*used_pitch_mm", "Along the axis"),
    ),
}
