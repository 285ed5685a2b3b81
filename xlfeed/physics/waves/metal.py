"""A simulated feed of any shape, and its pattern from the solver that suits it."""

from __future__ import annotations

from xlfeed.physics.cache import Cache
from xlfeed.physics.patterns.rings import ring_pattern
from xlfeed.physics.patterns.sampled import SampledPattern
from xlfeed.physics.waves.round import simulated
from xlfeed.physics.waves.round.feeds import Feed
from xlfeed.physics.waves.surface.helix import Helix
from xlfeed.physics.waves.surface.pyramid import Pyramid
from xlfeed.physics.waves.surface.solver import Solution

Metal = Feed | Pyramid | Helix
#: The fineness of a mesh that is good only for the difference that a small change makes.
_ROUGH = 0.7

_patterns: Cache[SampledPattern] = Cache(most=256)


def _on_triangles(metal: Pyramid | Helix, fineness: float, size_error: float = 0.0) -> SampledPattern:
    def solve() -> SampledPattern:
        sphere = Solution(metal.mesh(fineness).scaled(1 + size_error), f"the {metal.kind}").sphere
        pattern, _ = ring_pattern(sphere, sphere.power.max(), beyond_db=None)
        pattern.metal = metal.scaled(1 + size_error)
        return pattern

    return _patterns.get((metal, fineness, size_error), solve)


def pattern_of(metal: Metal) -> SampledPattern:
    return simulated.pattern_of(metal) if isinstance(metal, Feed) else _on_triangles(metal, 1.0)


def rough_pattern(metal: Metal, size_error: float) -> SampledPattern:
    """Of the feed built too large by this share, on a coarse mesh. Use only its difference from one with no error."""
    if isinstance(metal, Feed):
        return simulated.rough_body(metal, size_error).pattern
    return _on_triangles(metal, _ROUGH, size_error)


def trial_pattern(metal: Metal) -> SampledPattern:
    """To be set beside that of a feed with one dimension changed. A choke may resonate, and needs its fine mesh."""
    return pattern_of(metal) if isinstance(metal, Feed) else rough_pattern(metal, 0.0)
