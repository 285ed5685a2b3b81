"""What can be simulated, but is more likely a slip in the table than a Yagi. Each doubt is a sentence."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, islice, pairwise
from statistics import median

from xlfeed.physics.units import wavelength_m
from xlfeed.readers.yagis.checks import IF_SPACINGS, USUAL_DRIVEN, WIDE_GAP, close_pairs, within
from xlfeed.readers.yagis.columns import is_rising
from xlfeed.readers.yagis.table import ElementTable
from xlfeed.readers.yagis.words import in_mm

#: In wavelengths.
_USUAL_LENGTH, _THIN, _THICK, _NARROW_GAP = (0.3, 0.6), 3e-4, 0.03, 0.04
_THIN_WIRE_M = 0.001
#: Elements that are nearer than this many diameters crowd each other's currents to one side.
_CROWDED = 3


def of_order(table: ElementTable) -> Iterator[str]:
    if not all(gap > 0 for gap in table.gaps):
        yield f"The rows are not in order along the boom, from the back. {IF_SPACINGS}"


def of_spacings(table: ElementTable) -> Iterator[str]:
    if "spacing" in table.along and len(table.gaps) > 2 and is_rising(table.gaps):
        yield 'The spacings rise steadily. If they are measured from the first element, head their column "position".'


def _of_lengths(table: ElementTable, freq_mhz: float) -> Iterator[str]:
    for place, (name, element) in enumerate(zip(table.names, table.elements, strict=True), 1):
        length = element.length / wavelength_m(freq_mhz)
        if place == table.driven and not within(length, USUAL_DRIVEN):
            yield (
                f"The lengths may not suit {freq_mhz:g} MHz: {name.lower()} is driven, and is {length:.3f} wavelengths "
                "long, where about 0.47 is usual."
            )
        elif not within(length, _USUAL_LENGTH):
            yield f"{name} is {length:.3g} wavelengths long. Unless it is for another band, check its length."


def _of_diameters(table: ElementTable, freq_mhz: float) -> Iterator[str]:
    for name, element in zip(table.names, table.elements, strict=True):
        if element.diameter > _THICK * wavelength_m(freq_mhz):
            yield f"{name} is over {_THICK} wavelengths thick, so G/T may be out by 0.2 dB or more."
        elif element.diameter < min(_THIN * wavelength_m(freq_mhz), _THIN_WIRE_M):
            yield f"{name} is only {in_mm(element.diameter)} thick. Check the diameter's unit."


def _of_positions(table: ElementTable, freq_mhz: float) -> Iterator[str]:
    along = sorted(zip(table.elements, table.names, strict=True))
    gaps = {
        name: (at.position - before.position) / wavelength_m(freq_mhz) for (before, _), (at, name) in pairwise(along)
    }
    if len(gaps) > 1 and median(gaps.values()) < _NARROW_GAP:
        yield "The elements are unusually close together. Check the positions' unit."
    for name, other, _ in close_pairs(table, _CROWDED):
        yield f"{name} and {other} are under {_CROWDED} diameters apart, which the model follows only roughly."
    for name, gap in gaps.items():
        if gap > WIDE_GAP:
            yield f"{name} is {gap:.3g} wavelengths from the one behind it, which is unusually far. Check its position."


def of_sizes(table: ElementTable, freq_mhz: float) -> Iterator[str]:
    """The first of each kind, since one slip can cause many."""
    return chain.from_iterable(islice(kind(table, freq_mhz), 1) for kind in (_of_lengths, _of_diameters, _of_positions))
