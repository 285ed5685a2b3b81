"""How a feed's sizes are written in its name: in wavelengths, or as metal, with units or with its frequency."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from xlfeed.errors import InputError
from xlfeed.physics.units import wavelength_m
from xlfeed.readers.cells import to_number
from xlfeed.readers.feeds.kind import Kind
from xlfeed.readers.limits import HIGHEST_MHZ, LOWEST_MHZ
from xlfeed.readers.units import converted, refuse_unsure_comma, size_in, split_unit

#: The keys that are no lengths.
COUNTS = ("rings", "turns")
#: A size is solved to this many decimals of a wavelength.
DIGITS = 4


class Written(NamedTuple):
    """The sizes that a name gives. Its lengths are all in metres, or all in wavelengths."""

    kind: str
    sizes: Mapping[str, float]
    has_units: bool
    mhz: float | None

    @property
    def is_metal(self) -> bool:
        """It keeps its size at any frequency, where a name in bare wavelengths scales."""
        return self.has_units or self.mhz is not None


def _pairs(text: str) -> Iterator[tuple[str, str]]:
    """Each key and its value, whose unit may stand after a space."""
    words = [word.rstrip(",;") for word in re.sub(r"\s*=\s*", "=", text.lower()).split()]
    while words:
        key, _, value = words.pop(0).partition("=")
        if words and split_unit(f"{value} {words[0]}")[1]:
            value += words.pop(0)
        yield key, value


def _number(what: str, key: str, value: str, advice: str) -> tuple[float, bool]:
    """In metres if it has a unit of length, and whether it has."""
    digits, unit = split_unit(value)
    if (number := to_number(digits)) is None:
        raise InputError(f'{what} is "{value}", which is not a number. {advice}')
    if unit or key == "mhz":
        refuse_unsure_comma(what, f'"{value}"', digits)
    if not unit or (key != "mhz" and size_in(unit, "wl")):
        return number, False
    return converted(what, number, unit, "MHz" if key == "mhz" else "" if key in COUNTS else "m"), key != "mhz"


def read_sizes(name: str, kind: Kind, text: str) -> Written:
    """`text` is what follows the kind's `name`."""
    advice = f'Write it in wavelengths, as in "{kind.example}", or give each length its unit, as in 150mm.'
    sizes, with_units = {}, []
    for key, value in _pairs(text):
        if key not in (*kind.keys, "mhz"):
            raise InputError(f'A {name} has no "{key}"; it has {", ".join(kind.keys)}. {advice}')
        if key in sizes:
            raise InputError(f"The {name}'s {key} is given twice. {advice}")
        sizes[key], has_unit = _number(f"The {name}'s {key}", key, value, advice)
        with_units += [key] * has_unit
    mhz = sizes.pop("mhz", None)
    if mhz is not None and not LOWEST_MHZ <= mhz <= HIGHEST_MHZ:
        raise InputError(f"The {name}'s mhz is {mhz:g}, but must be from {LOWEST_MHZ} to {HIGHEST_MHZ:,.0f}.")
    if missing := [key for key, default in kind.keys.items() if default is None and key not in sizes]:
        raise InputError(f"The {name} lacks its {' and '.join(missing)}. {advice}")
    bare = [key for key, size in sizes.items() if size and key not in (*with_units, *COUNTS)]
    if with_units and bare:
        raise InputError(f"The {name}'s {with_units[0]} has a unit of length, but its {bare[0]} has none. {advice}")
    return Written(name, sizes, bool(with_units), mhz)


def millimetres(wavelengths: float, freq_mhz: float) -> float:
    """With as few decimals as give the same size to solve, so that 150 mm that was typed comes back as 150."""
    wavelength_mm, solved = 1000 * wavelength_m(freq_mhz), round(wavelengths, DIGITS)
    rounded = (round(solved * wavelength_mm, decimals) for decimals in range(12))
    return next(each for each in rounded if round(each / wavelength_mm, DIGITS) == solved)


def as_metal(written: Written, kind: Kind, freq_mhz: float) -> str:
    """The name of the same metal, for this frequency. Bare wavelengths are those of its own mhz, or else of this."""
    words = [written.kind, f"mhz={freq_mhz:.9g}"]
    for key, default in kind.keys.items():
        size = written.sizes.get(key, default or 0.0)
        if key in COUNTS:
            words += [f"{key}={size:g}"] * (size != default)
        elif size or default != 0 or key == "flare":
            is_in_metres = written.has_units and key in written.sizes
            mm = 1000 * size if is_in_metres else millimetres(size, written.mhz or freq_mhz)
            words.append(f"{key}={mm + 0.0:.9g}mm")
    return " ".join(words)
