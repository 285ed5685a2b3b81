"""The inputs of a station that are legal but unusual, each with the slip that it most likely is."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from xlfeed.physics.units import wavelength_m
from xlfeed.readers.arguments import Number
from xlfeed.readers.usual import WAVELENGTHS, Limit, limits_of, metres_in
from xlfeed.station.input_list import INPUTS
from xlfeed.station.inputs import Inputs


def _as_counted(inputs: Inputs, name: str, limit: Limit) -> float:
    value = getattr(inputs, name)
    if limit.per == WAVELENGTHS:
        return value * metres_in(name) / wavelength_m(inputs.freq_mhz)
    return value / getattr(inputs, limit.per) if limit.per else value


def slips(inputs: Inputs, names: Iterable[str]) -> Iterator[str]:
    """One sentence at most for each of these inputs."""
    for name in names:
        if not (isinstance(INPUTS[name].rule, Number) and inputs.uses(name)):
            continue
        limits = limits_of("dish_depth_m" if name == "depth_m" and inputs.kind == "dish" else name)
        broken = (limit for limit in limits if limit.is_broken_by(_as_counted(inputs, name, limit)))
        if first := next(broken, None):
            yield first.sentence(name, INPUTS[name].unit)
