"""What makes a Yagi or a stack impossible. Nothing here solves anything, so each refusal comes at once."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import combinations
from statistics import median

from xlfeed.errors import InputError
from xlfeed.physics.units import wavelength_m
from xlfeed.physics.waves.yagi.bay import Element, Yagi
from xlfeed.physics.waves.yagi.stack import Stack
from xlfeed.readers.feeds.triangles import refuse_many_unknowns, unknowns_in
from xlfeed.readers.yagis.columns import is_rising
from xlfeed.readers.yagis.table import UNIT_NAMES, ElementTable
from xlfeed.readers.yagis.words import in_mm, metres_in

#: In wavelengths, as are all these limits. A Yagi for two bands has elements that are far from half a wavelength.
_DRIVEN, _LENGTH, _DIAMETER, _LONGEST_BOOM = (0.35, 0.65), (0.1, 1.6), (2e-5, 0.04), 40
USUAL_DRIVEN, WIDE_GAP = (0.42, 0.52), 0.6
#: Between the tips of two bays, and from one bay up to the next. Nearer than this, a few points are not enough.
_LEAST_BETWEEN_TIPS, _LEAST_UP = 0.02, 0.2
MOST_BAYS_EACH_WAY, MOST_BAYS, _GREATEST_EXTENT = 8, 32, 25
#: A name keeps this many decimals of a wavelength.
DIGITS = 5
IF_SPACINGS = 'If that column holds the spacings from one element to the next, head it "spacing".'


def within(value: float, limits: tuple[float, float]) -> bool:
    return limits[0] <= value <= limits[1]


def _other_reading(table: ElementTable, length: float) -> str:
    """What would make the driven element's `length` about half a wavelength."""
    if table.assumed_unit:
        for unit, name in UNIT_NAMES.items():
            for times, kind in ((1, "length"), (2, "half length")):
                if within(times * length * metres_in(unit) / metres_in(table.assumed_unit), USUAL_DRIVEN):
                    return f'They would suit as {kind}s in {name}: if that is so, head their column "{kind} ({unit})".'
    if within(2 * length, USUAL_DRIVEN):
        return 'If they are half lengths, head their column "half length".'
    suited_mhz = 0.47 * wavelength_m(1) / max(table.elements[table.driven - 1].length, 1e-9)
    return f"They would suit about {suited_mhz:.4g} MHz. Check freq_mhz, the unit, and which element is driven."


def _refuse_unfit_sizes(table: ElementTable, freq_mhz: float) -> None:
    wavelength = wavelength_m(freq_mhz)
    driven = table.elements[table.driven - 1]
    others = median(each.length for each in table.elements) / wavelength
    if not within(driven.length / wavelength, _DRIVEN):
        said = f"{table.names[table.driven - 1]} is driven and {in_mm(driven.length)} long, but half a wavelength is"
        if within(others, _DRIVEN):
            raise InputError(f"{said} {in_mm(wavelength / 2)}. Check that length, and which element is driven.")
        remedy = _other_reading(table, driven.length / wavelength)
        raise InputError(f"The lengths do not suit {freq_mhz:g} MHz. {said} {in_mm(wavelength / 2)}. {remedy}")
    for name, element in zip(table.names, table.elements, strict=True):
        for what, size, limits in (("long", element.length, _LENGTH), ("thick", element.diameter, _DIAMETER)):
            if not within(size / wavelength, limits):
                least, most = (1000 * wavelength * each for each in limits)
                raise InputError(
                    f"{name} is {in_mm(size)} {what}, but at {freq_mhz:g} MHz it must be from {least:.3g} to "
                    f"{most:.5g} mm. Check that figure, and its unit."
                )


def close_pairs(table: ElementTable, diameters: float) -> Iterator[tuple[str, str, float]]:
    """The names of elements whose centres are within this many of their diameters, and the distance between them."""
    for (name, one), (other_name, other) in combinations(zip(table.names, table.elements, strict=True), 2):
        if (apart := abs(one.position - other.position)) <= diameters * (one.diameter + other.diameter) / 2 + 1e-12:
            yield name, other_name.lower(), apart


def _refuse_unfit_places(table: ElementTable, wavelength: float) -> None:
    gaps = table.gaps
    backward = next((place for place, gap in enumerate(gaps, 1) if gap <= 0), None)
    for name, other, apart in close_pairs(table, 1):
        hint = f" {IF_SPACINGS}" * bool(backward and "spacing" not in table.along)
        raise InputError(
            f"{name} and {other} touch: their centres are {in_mm(apart)} apart. Check their positions.{hint}"
        )
    if backward and table.along == "distance":
        raise InputError(
            f"{table.names[backward]} is no further along the boom than the one before, and no heading says what the "
            f'column holds. {IF_SPACINGS} If it holds positions, head it "position".'
        )
    if "spacing" in table.along and len(gaps) > 1 and is_rising(gaps) and gaps[-1] > WIDE_GAP * wavelength:
        raise InputError(
            f"The column is headed as spacings, but rises to {in_mm(gaps[-1])}, as positions along the boom do. If "
            'that is what they are, head it "position".'
        )
    if table.boom > _LONGEST_BOOM * wavelength:
        from_zero = [abs(each.position) for each in table.elements]
        furthest = table.names[from_zero.index(max(from_zero))]
        raise InputError(
            f"{furthest} makes the boom {table.boom:.4g} m long, and the most is {_LONGEST_BOOM} wavelengths. Check "
            "the positions, and their unit."
        )


def yagi_of(table: ElementTable, freq_mhz: float, conductivity_s_m: float) -> Yagi:
    """A sound Yagi, with its sizes rounded as its name gives them."""
    wavelength = wavelength_m(freq_mhz)
    _refuse_unfit_sizes(table, freq_mhz)
    _refuse_unfit_places(table, wavelength)
    elements = tuple(
        Element(
            round(at / wavelength, DIGITS) + 0.0,
            round(length / wavelength, DIGITS),
            float(f"{diameter / wavelength:.4g}"),
        )
        for at, length, diameter in table.elements
    )
    yagi = Yagi(elements, table.driven - 1, float(f"{freq_mhz:.9g}"), float(f"{conductivity_s_m:.6g}"))
    refuse_many_unknowns(
        unknowns_in(yagi), "The Yagi is too large to solve", "Give fewer elements, or leave out the longest."
    )
    return yagi


def refuse_many_bays(stack: Stack) -> None:
    if stack.wide * stack.high > MOST_BAYS:
        raise InputError(f"{stack.wide} × {stack.high} bays are too many. Give {MOST_BAYS} or fewer.")
    refuse_many_unknowns(stack.unknowns, "The stack is too large to solve", "Give fewer bays or fewer elements.")


def refuse_unfit_distances(stack: Stack, names: tuple[str, ...]) -> None:
    """`names` are what a message calls the elements. A distance of 0 is still to be found, and is passed over."""
    yagi, wavelength = stack.yagi, wavelength_m(stack.yagi.freq_mhz)
    longest, thickest = (max(range(len(names)), key=lambda place: yagi.elements[place][field]) for field in (1, 2))
    sides = (
        ("wide_m", stack.across, longest, yagi.longest, yagi.longest + _LEAST_BETWEEN_TIPS, "long"),
        ("high_m", stack.up, thickest, yagi.elements[thickest].diameter, _LEAST_UP, "thick"),
    )
    for argument, distance, place, size, least, what in sides:
        if 0 < distance < least:
            fault = "overlap" if distance <= size else "are too close to solve"
            raise InputError(
                f"The bays {fault}: {argument} is {distance * wavelength:.3g} m, and {names[place].lower()} is "
                f"{round(1000 * size * wavelength, 1):g} mm {what}. Give at least "
                f"{math.ceil(1000 * least * wavelength) / 1000:g} m from boom to boom, or leave it blank for DL6WU's."
            )
    if stack.extent > _GREATEST_EXTENT:
        raise InputError(
            f"The stack is {stack.extent * wavelength:.4g} m from its first boom to its last, and the most is "
            f"{_GREATEST_EXTENT} wavelengths, or {_GREATEST_EXTENT * wavelength:.3g} m. Check that wide_m and high_m "
            "are in metres, or give fewer bays."
        )
