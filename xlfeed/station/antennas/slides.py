"""A case in full wave, with its feed moved to each of several places."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.cache import Cache
from xlfeed.physics.sky.ground import View
from xlfeed.physics.units import Array
from xlfeed.physics.waves.round.dish import Solution, with_body
from xlfeed.physics.waves.round.simulated import FeedBody, body_of, rough_body
from xlfeed.physics.waves.round.sliding import Slide, sphere_round
from xlfeed.station.antennas.full_wave import Case, metal_with_dish


def _solved_at(case: Case, center: float, body: FeedBody | None) -> Solution | None:
    """There is none where the feed would touch the dish, or where the full wave is less sound than it is for `case`."""
    try:
        moved = replace(case, center=center)
    except InputError:
        return None
    if moved.doubts and not case.doubts:
        return None
    return moved.solution if body is None else with_body(case.dish, body, center)


class OneByOne:
    """The same as a Slide, for a feed that has no metal or is too near its dish. A place with no solution gives NaN."""

    def __init__(self, case: Case, centers: Array, body: FeedBody | None) -> None:
        self._solutions = [_solved_at(case, center, body) for center in centers]
        self.gains: Array = np.array([each.gains(0.0).mean() if each else np.nan for each in self._solutions])

    def ground(self, view: View) -> Array:
        return np.array([each.ground(view) if each else np.nan for each in self._solutions])


#: A slide does not depend on the tilt, the sky or the receiver. Each of its places holds a few kB for each wavelength.
_slides: Cache[Slide | OneByOne] = Cache(
    most=1024, most_size=20_000, size_of=lambda key, slide: len(slide.gains) * key[1].diameter
)


def slide_of(case: Case, moves: Array, size_error: float | None) -> Slide | OneByOne:
    """With a `size_error`, even of 0, the feed is its rough body."""
    centers, metal = np.round(case.center + moves, 9), metal_with_dish(case.pattern)

    def solve() -> Slide | OneByOne:
        if metal is None:
            return OneByOne(case, centers, None)
        body = body_of(metal) if size_error is None else rough_body(metal, size_error)
        sphere = sphere_round(case.dish, body, centers)
        return Slide(case.dish, sphere, body, centers) if sphere else OneByOne(case, centers, body)

    return _slides.get((case.pattern, case.dish, tuple(centers), size_error), solve)
