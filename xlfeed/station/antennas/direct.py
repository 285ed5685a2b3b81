"""A Yagi or a horn that is used directly."""

from __future__ import annotations

import math
from functools import cached_property

from xlfeed.errors import InputError
from xlfeed.physics.reflectors.beam import feed_beamwidth
from xlfeed.physics.sky.beam_shape import BeamShape
from xlfeed.physics.sky.fixed_beam import FixedBeam
from xlfeed.physics.sky.ground import View
from xlfeed.physics.sky.positions import Place
from xlfeed.physics.sky.sources import size_correction
from xlfeed.station.antennas.antenna import Antenna

#: Two planes of a beam that is narrower than this, in degrees, say little of what lies between them.
_NARROW_BEAM_DEG = 40


class Direct(Antenna):
    @property
    def ideal_dbi(self) -> float:
        return self.feed_directivity_dbi

    @cached_property
    def beam_deg(self) -> float:
        return math.degrees(feed_beamwidth(self.pattern))

    def disc_share(self, source_deg: float) -> float:
        """So wide a beam may be taken as Gaussian."""
        return 1 / size_correction(source_deg, self.beam_deg)

    @property
    def beam_shape(self) -> BeamShape:
        return BeamShape.of_pattern(self.pattern)

    def on_the_sky(self, view: View, place: Place) -> FixedBeam:
        return FixedBeam.of_pattern(self.pattern, view, place)

    def _ground_share(self, view: View, leakage: float) -> float:
        """There is no reflector to leak."""
        return self.integrals.ground(view)

    @property
    def cautions(self) -> list[str]:
        if not (self.inputs.feed.planes_only and self._is_narrow):
            return []
        return [
            "Caution: one or two planes of a narrow beam miss what lies between them. Gain can be out by 1 dB, and "
            "ground noise by several times. Give the whole sphere if you can."
        ]

    @property
    def _is_narrow(self) -> bool:
        try:
            return self.beam_deg < _NARROW_BEAM_DEG
        except InputError:  # it never falls to half power
            return False
