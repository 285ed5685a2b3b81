"""The limit of the solver on triangles."""

from __future__ import annotations

from functools import lru_cache

from xlfeed.errors import InputError
from xlfeed.physics.waves.round.feeds import Feed
from xlfeed.physics.waves.surface.helix import Helix
from xlfeed.physics.waves.surface.probe import Probe, probed_mesh
from xlfeed.physics.waves.surface.pyramid import Pyramid
from xlfeed.physics.waves.surface.solver import MOST_UNKNOWNS


@lru_cache(maxsize=1024)
def unknowns_in(metal: Pyramid | Helix | Feed, probe: Probe | None) -> int:
    if not isinstance(metal, Feed):
        return metal.mesh().unknowns
    assert probe
    return probed_mesh(metal, probe).unknowns


def refuse_many_unknowns(metal: Pyramid | Helix | Feed, advice: str, probe: Probe | None = None) -> None:
    """A round feed is meshed in triangles only with a probe."""
    if (unknowns := unknowns_in(metal, probe)) > MOST_UNKNOWNS:
        raise InputError(
            f"This {metal.kind} is too large to solve{' with a probe' * bool(probe)}: it needs {unknowns:,} unknowns, "
            f"and the most is {MOST_UNKNOWNS:,}. {advice}"
        )
