"""CST's far-field export (.txt) and far-field source (.ffs)."""

from __future__ import annotations

import re
from functools import partial

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.patterns.sphere import squared, unit_vectors
from xlfeed.physics.units import Array, from_db
from xlfeed.readers.formats.case import Case, complex_pair, from_circular, from_ludwig_3, number, numbers, phasor
from xlfeed.readers.formats.samples import Samples
from xlfeed.readers.losses import PeakGain
from xlfeed.readers.polarisations import CO_AND_CROSS, LUDWIG_3, wanted_of

_HEADING = re.compile(r"\s*((?:Theta|Elev\.?|Alpha)\s*\[deg.*Abs\(.*)\n[-\s]*\n")
_SOURCE = re.compile(r"\s*//\s*CST Farfield Source", re.I)
# The next line that is neither empty nor a comment.
_VALUE = re.compile(r"(?:\s*//.*\n)*\s*(\S.*)\n?")
# Elevation and alpha grids are theta and phi grids with their poles on y and on x.
_ELEVATION, _ALPHA = np.eye(3)[[2, 0, 1]], np.array([[0.0, 0, 1], [0, -1, 0], [1, 0, 0]])


def _circular(theta: Array, phi: Array, pair: tuple[Array, Array]) -> tuple[Array, Array]:
    """The heading does not say which basis Left and Right are on. The true one gives a single field at the pole."""
    pole = theta == 0
    _, along, across = unit_vectors(theta[pole], np.radians(phi[pole]))
    bases = pair, from_ludwig_3(*pair, phi)
    return max(bases, key=lambda basis: np.linalg.norm(basis[0][pole] @ along + basis[1][pole] @ across))


def _field(size: Array, unit: str) -> Array:
    if "db" in unit:
        return from_db(np.minimum(size, 600) / 2)
    return size if re.search("v|a/m", unit) else np.sqrt(abs(size))


def _export(heading: str, text: str, start: int) -> Samples:
    columns = re.findall(r"abs\(\s*(.*?)\)\s*\[(.*?)\]", heading)
    if len(columns) != 3:
        raise InputError("It is a CST export of one component. Export the absolute value, which holds both.")
    if len(text[-2000:].rstrip().rpartition("\n")[2].split()) != 8:
        raise ValueError("its last row is not whole")
    (quantity, unit), (component, _), _ = columns
    first, second, size_1, phase_1, size_2, phase_2 = numbers(text[start:], usecols=(0, 1, 3, 4, 5, 6)).T
    one, two = phasor(_field(size_1, unit), phase_1), phasor(_field(size_2, unit), phase_2)
    samples = _on_its_grid(heading[:4], component[:4], first, second, one, two)
    if not quantity.startswith(("gain", "grlz")):
        return samples
    peak = float((squared(one) + squared(two)).max())
    return samples._replace(peak_gain=PeakGain(peak, is_realised=quantity.startswith("grlz")))


def _on_its_grid(grid: str, kind: str, first: Array, second: Array, one: Array, two: Array) -> Samples:
    """`grid` and `kind` are the first letters of its first angle and of its first component."""
    known: tuple[str, ...]
    if kind == "left":
        one, two = from_circular(two, one)
    if grid == "elev":
        samples, known = Samples(90 - first, second, -two, one, _ELEVATION), ("azim", "left")
    elif grid == "alph":
        samples, known = Samples(90 - first, -second, one, two, _ALPHA), ("alph", "left")
    elif kind == "left":
        return Samples(first, second, *_circular(first, second, (one, two)))
    elif kind in ("hori", "copo"):
        return Samples(first, second, *from_ludwig_3(one, two, second))
    elif kind == "cros":  # the file does not say which way co-polar lies, and no mean round the axis depends on it
        return Samples(first, second, *from_ludwig_3(two, one, second))
    else:
        samples, known = Samples(first, second, one, two), ("thet",)
    if kind in known:
        return samples
    warning = "Its phase is not read from these components on this grid. Export theta and phi components to keep it."
    powers = squared(one), squared(two)
    pairs = {"copo": (CO_AND_CROSS, *powers), "cros": (CO_AND_CROSS, *powers[::-1]), "hori": (LUDWIG_3, *powers)}
    copolar = wanted_of(*pairs[kind]) if kind in pairs else None
    return samples._replace(first=np.add(*powers), second=None, warning=warning, copolar=copolar)


def _source(text: str, rows: slice, count: int) -> Samples:
    block = numbers(text[rows], count)
    return Samples(block[:, 1], block[:, 0], *complex_pair(block, 2))


def _sources(text: str) -> list[Case]:
    place = 0

    def value() -> str:
        nonlocal place
        if (found := _VALUE.match(text, place)) is None:
            raise ValueError("it ends before its last frequency")
        place = found.end()
        return found[1]

    _, kind, count, _, *axes = (value() for _ in range(6))
    if kind.strip().lower() != "farfield":
        raise InputError("It is a CST source of multipoles, not of fields. Export it as a far field.")
    turned = not np.allclose(numbers("\n".join(axes)), [[0, 0, 1], [1, 0, 0]], atol=1e-4)
    warning = "Its z and x axes are turned in the model. Axes named here are the antenna's own." * turned
    cases = []
    for radiated_w, accepted_w, _, hertz in [[number(value()) for _ in range(4)] for _ in range(int(count))]:
        n_phi, n_theta = map(int, value().split())
        start = _VALUE.match(text, place)
        if start is None:
            raise ValueError("a table is empty")
        if (place := text.find("/", start.start(1))) < 0:
            place = len(text)
        load = partial(_source, text, slice(start.start(1), place), n_phi * n_theta)
        # What it leaves unknown is -1. The stimulated power would bring in the mismatch, which is no loss as heat.
        efficiency = radiated_w / accepted_w if min(radiated_w, accepted_w) > 0 else None
        cases.append(Case("A CST far-field source.", load, hertz / 1e6, warning, efficiency))
    return cases


def read(text: str) -> list[Case]:
    if found := _HEADING.match(text[:2000]):
        return [Case("A CST far-field export.", partial(_export, found[1].lower(), text, found.end()))]
    return _sources(text) if _SOURCE.match(text[:2000]) else []
