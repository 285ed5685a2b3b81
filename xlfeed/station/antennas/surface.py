"""The surface of either kind of dish: what leaks through it, and what its roughness costs."""

from __future__ import annotations

import math
from functools import cached_property

from xlfeed.errors import InputError
from xlfeed.physics.reflectors import surface
from xlfeed.physics.units import wavelength_m
from xlfeed.station.inputs.values import Inputs


def _in_wavelengths(name: str, length_m: float, freq_mhz: float, limit: float) -> float:
    wavelength = wavelength_m(freq_mhz)
    if length_m >= limit * wavelength:
        raise InputError(
            f"{name} is {length_m:g}, but at freq_mhz {freq_mhz:g} the formula holds only below {limit:g} wavelengths "
            f"({limit * wavelength:.3g} m). Check that it is in metres."
        )
    return length_m / wavelength


def mesh_leakage(spacing_m: float, wire_m: float, freq_mhz: float, incidence_deg: float = 0.0) -> float:
    if wire_m > spacing_m / 4:
        raise InputError(
            f"wire_m is {wire_m:g}, but the formula needs at most a quarter of spacing_m, {spacing_m:g}. Check their "
            "order and units; for a sheet with holes use PLATE_LEAKAGE."
        )
    spacing = _in_wavelengths("spacing_m", spacing_m, freq_mhz, 0.5)
    return surface.mesh_leakage(spacing, spacing * wire_m / spacing_m, math.radians(incidence_deg))


def plate_leakage(
    hole_m: float,
    spacing_m: float,
    thickness_m: float,
    freq_mhz: float,
    staggered: bool = False,
    spacing_name: str = "spacing_m",
) -> float:
    """`spacing_name` is what a refusal calls the spacing."""
    if hole_m >= spacing_m:
        raise InputError(
            f"hole_m is {hole_m:g}, so holes at {spacing_name} {spacing_m:g} would touch. Check their order."
        )
    hole = _in_wavelengths("hole_m", hole_m, freq_mhz, 0.25)
    area = _in_wavelengths(spacing_name, spacing_m, freq_mhz, 0.5) ** 2 * (math.sqrt(3) / 2 if staggered else 1)
    return surface.plate_leakage(hole, area, thickness_m / wavelength_m(freq_mhz))


def roughness_eff(rms_m: float, freq_mhz: float) -> float:
    return surface.ruze(_in_wavelengths("rms_m", rms_m, freq_mhz, 0.25))


class Surface:
    """A leakage that is typed beats a mesh, and a mesh beats a perforated sheet."""

    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs

    @cached_property
    def mesh_share(self) -> float:
        inputs = self.inputs
        if not inputs.uses("spacing_m"):
            return 0.0
        return mesh_leakage(inputs.spacing_m, inputs.wire_m, inputs.freq_mhz)

    @cached_property
    def plate_share(self) -> float:
        inputs = self.inputs
        if not inputs.uses("hole_m"):
            return 0.0
        sizes = inputs.hole_m, inputs.hole_spacing_m, inputs.thickness_m
        return plate_leakage(*sizes, inputs.freq_mhz, spacing_name="hole_spacing_m")

    @cached_property
    def leakage_used(self) -> float:
        return self.inputs.leakage if self.inputs.uses("leakage") else self.mesh_share + self.plate_share

    @property
    def reflected(self) -> float:
        return 1 - self.leakage_used

    @property
    def surface(self) -> float:
        return roughness_eff(self.inputs.rms_m, self.inputs.freq_mhz) if self.inputs.uses("rms_m") else 1.0
