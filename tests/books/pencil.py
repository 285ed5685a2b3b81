"""A station's beam as a pencil, for comparing it exactly with what knows no beamwidth."""

from xlfeed.functions import station_result
from xlfeed.physics.cache import Cache
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors.encircled import Encircled


def make_the_beam_a_pencil(monkeypatch):
    monkeypatch.setattr(Encircled, "on_ground", lambda self, size, view: view.axis_on_ground())
    # Nothing that is worked out in one way may be found again in the other.
    monkeypatch.setattr(Pattern, "_figures", property(lambda self: vars(self).setdefault("_as_pencil", Cache(1024))))
    monkeypatch.setattr(station_result, "_stations", Cache(32))
    monkeypatch.setattr(station_result, "_results", Cache(32))
