"""The cell functions, by topic: degrees, decibels, checks and help text. Importing a topic registers its functions."""

from xlfeed.functions import efficiency, gain, geometry, noise, obstacles, patterns, reflector, station, why  # noqa: F401
from xlfeed.functions.registry import FUNCTIONS

__all__ = ["FUNCTIONS"]
