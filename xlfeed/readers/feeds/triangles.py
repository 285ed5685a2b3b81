"""The limit of the solver on triangles."""

from __future__ import annotations

from functools import lru_cache

from xlfeed.errors import InputError
from xlfeed.physics.waves.round.feeds import Feed
from xlfeed.physics.waves.surface.helix import Helix
from xlfeed.physics.waves.surface.probe import Probe, probed_mesh
from xlfeed.physics.waves.surface.pyramid import Pyramid
from xlfeed.physics.waves.surface.solver import MOST_UNKNOWNS
from xlfeed.physics.waves.yagi.bay import Yagi


@lru_cache(maxsize=1024)
def unknowns_in(metal: Pyramid | Helix | Yagi) -> int:
    return metal.mesh().unknowns


@lru_cache(maxsize=1024)
def unknowns_with_probe(feed: Feed, probe: Probe) -> int:
    return probed_mesh(feed, probe).unknowns


def refuse_many_unknowns(unknowns: int, fault: str, advice: str) -> None:
    if unknowns > MOST_UNKNOWNS:
        raise InputError(f"{fault}: it needs {unknowns:,} unknowns, and the most is {MOST_UNKNOWNS:,}. {advice}")
