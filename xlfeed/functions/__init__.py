"""The cell functions, by topic: degrees, decibels, checks and help text. Importing a topic registers its functions."""

from xlfeed.functions import (  # noqa: F401
    efficiency,
    feeds,
    gain,
    geometry,
    noise,
    observing,
    obstacles,
    offset,
    patterns,
    planes,
    probes,
    reflector,
    sky,
    station,
    station_result,
    waves,
    why,
    yagis,
)
from xlfeed.functions.registry import FUNCTIONS

__all__ = ["FUNCTIONS"]
