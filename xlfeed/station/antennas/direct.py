"""A Yagi or a horn that is used directly."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from xlfeed.errors import InputError, NotAvailable
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors.beam import feed_beamwidth
from xlfeed.physics.sky.beam_shape import BeamShape
from xlfeed.physics.sky.fixed_beam import FixedBeam
from xlfeed.physics.sky.ground import View
from xlfeed.physics.sky.positions import Place
from xlfeed.physics.sky.sources import size_correction
from xlfeed.physics.units import to_db
from xlfeed.readers.reading import Reading
from xlfeed.station.antennas.antenna import Antenna

#: Two planes of a beam that is narrower than this, in degrees, say little of what lies between them.
_NARROW_BEAM_DEG = 40
#: One plane says little of a beam that may be a Yagi's, whose E plane is always narrower than this.
_YAGIS_BEAM_DEG = 75
#: A beam that is this much weaker on its axis than at its peak is pointed out.
_HOLLOW_DB = 0.5
_NARROW_PLANES = (
    "Caution: one or two planes of a narrow beam miss what lies between them. Gain can be out by 1 dB, and "
    "ground noise by several times. Give the whole sphere if you can."
)
_ONE_PLANE = (
    "Caution: the pattern is one plane, taken as the same all round. A Yagi's or a horn's other plane can give twice "
    "the ground noise, or half. Give both planes, or the whole sphere."
)


def _found_width_deg(pattern: Pattern) -> float | None:
    """A hollow beam's is between the outer points at half power. There is none if it never falls to half power."""
    try:
        return math.degrees(feed_beamwidth(pattern))
    except InputError:
        width = BeamShape.of_pattern(pattern).width
        return math.degrees(width) if width < min(math.pi, 2 * pattern.reach) else None


def _width_deg(pattern: Pattern) -> float | None:
    return pattern.kept(_found_width_deg, pattern)


def _is_in_planes(reading: Reading, most_planes: int, widest_deg: float) -> bool:
    is_cut = reading.planes_only and len(reading.pattern.cuts) <= most_planes
    return is_cut and (_width_deg(reading.pattern) or math.inf) < widest_deg


def is_narrow_in_planes(reading: Reading) -> bool:
    return _is_in_planes(reading, 3, _NARROW_BEAM_DEG)


class Direct(Antenna):
    """Its gain is that in its strongest direction, and a source is taken to lie on its axis."""

    @property
    def ideal_dbi(self) -> float:
        return self.feed_directivity_dbi

    @cached_property
    def beam_deg(self) -> float:
        if (width_deg := _width_deg(self.pattern)) is None:
            raise NotAvailable("it never falls to half power")
        return width_deg

    @cached_property
    def on_axis(self) -> float:
        return min(float(self.pattern.power(np.zeros(1))[0]) / self.pattern.peak, 1.0)

    def disc_share(self, source_deg: float) -> float:
        """So wide a beam may be taken as Gaussian."""
        return self.on_axis / size_correction(source_deg, _width_deg(self.pattern) or 360.0)

    @property
    def beam_shape(self) -> BeamShape:
        return BeamShape.of_pattern(self.pattern)

    def on_the_sky(self, view: View, place: Place) -> FixedBeam:
        return FixedBeam.of_pattern(self.pattern, view, place)

    def _ground_share(self, view: View, leakage: float) -> float:
        """There is no reflector to leak."""
        return self.integrals.ground(view)

    @property
    def is_narrow_in_planes(self) -> bool:
        return is_narrow_in_planes(self.inputs.feed)

    @property
    def _hollow_caution(self) -> str:
        if (weaker_db := -to_db(self.on_axis)) < _HOLLOW_DB:
            return ""
        return (
            f"Caution: the beam is hollow, and {weaker_db:.3g} dB weaker on its axis. Gain and G/T are for its "
            "strongest direction, but Sun noise and the other rises are for a source on the axis."
        )

    @property
    def cautions(self) -> list[str]:
        of_planes = _ONE_PLANE if _is_in_planes(self.inputs.feed, 1, _YAGIS_BEAM_DEG) else ""
        return list(filter(None, [_NARROW_PLANES if self.is_narrow_in_planes else of_planes, self._hollow_caution]))
