"""The station with one thing a little wrong: how each tolerance is tried, and what comes of it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from xlfeed.physics.reflectors.surface import ruze
from xlfeed.physics.sky.air import standard_water_g_m3
from xlfeed.physics.sky.background import COLD_GALAXY_K
from xlfeed.physics.sky.ground import GROUND_K
from xlfeed.physics.units import to_db, wavelength_m
from xlfeed.physics.waves.round.simulated import SHARES_OF_ERROR
from xlfeed.station.antennas.antenna import Built
from xlfeed.station.budget.system import System
from xlfeed.station.site.site import MOST_WATER_G_M3
from xlfeed.station.sources.sources import Moon, Source, Sun

_BOTH_WAYS = (-1, 1)
_USUAL_STRUTS = 3


@dataclass(frozen=True)
class Trial:
    """A station, and changes to it for which it has no input. Each figure is in dB, and more of it is better."""

    system: System
    the_sun: Sun
    the_moon: Moon
    gain_db: float = 0.0
    #: More of the antenna's pattern on the ground, as a share of the whole.
    ground_share: float = 0.0
    sun_db: float = 0.0
    moon_db: float = 0.0

    @classmethod
    def of(cls, system: System) -> Trial:
        return cls(system, Sun(system), Moon(system))

    def tried_with(self, **inputs: Any) -> Trial:
        """Of a trial that has no other changes."""
        return Trial.of(self.system.tried_with(**inputs))

    @property
    def _t_system_k(self) -> float:
        budget = self.system.budget
        return float(budget.t_system_with(np.clip(1 - budget.sky_share + self.ground_share, 0, 1)))

    def gt(self) -> float:
        return self.system.antenna.gain_dbi + self.gain_db - to_db(self._t_system_k)

    def _signal(self, source: Source) -> float:
        """The source's signal over the system's noise, but for a constant."""
        return self.gt() + to_db(abs(source.seen_jy))

    def sun(self) -> float:
        return self._signal(self.the_sun) + self.sun_db

    def moon(self) -> float:
        return self._signal(self.the_moon) + self.moon_db

    def ground(self) -> float:
        """The rise in noise from cold sky to the ground."""
        return to_db((self.system.budget.hot_k + self.system.receiver.receiver_k) / self._t_system_k)


def _against_the_first(trial: Trial, built: Built) -> list[Trial]:
    """The first figures are those as typed. A place at which the feed would touch the dish is left out."""
    gains_dbi, ground_shares = built
    return [
        replace(trial, gain_db=gain_dbi - gains_dbi[0], ground_share=share - ground_shares[0])
        for gain_dbi, share in zip(gains_dbi, ground_shares, strict=True)
        if np.isfinite(gain_dbi)
    ]


def _place(trial: Trial, error_mm: float) -> list[Trial]:
    error_wl = error_mm / trial.system.inputs.wavelength_mm
    moved = trial.system.antenna.moved(trial.system.site.view, error_wl * np.array([0, *SHARES_OF_ERROR]))
    return _against_the_first(trial, moved)


def _size(trial: Trial, percent: float) -> list[Trial]:
    each_size = trial.system.antenna.as_built(trial.system.site.view, np.zeros(1), percent / 100)
    return _against_the_first(trial, Built(*np.hstack(each_size)))


def _surface(trial: Trial, error_mm: float) -> list[Trial]:
    inputs = trial.system.inputs
    typed_wl, error_wl = (metres / wavelength_m(inputs.freq_mhz) for metres in (inputs.rms_m, error_mm / 1000))
    kept = [ruze(max(typed_wl + way * error_wl, 0)) / ruze(typed_wl) for way in _BOTH_WAYS]
    return [replace(trial, gain_db=to_db(each)) for each in kept]


def _in_db(*fields: str) -> Callable[[Trial, float], list[Trial]]:
    """For a doubt that is simply so many dB either way, in these fields of a trial."""

    def trials(trial: Trial, error_db: float) -> list[Trial]:
        changes: list[dict[str, Any]] = [dict.fromkeys(fields, way * error_db) for way in _BOTH_WAYS]
        return [replace(trial, **each) for each in changes]

    return trials


def _spill(trial: Trial, percent: float) -> list[Trial]:
    share = 1 - trial.system.budget.sky_share
    return [replace(trial, ground_share=way * share * percent / 100) for way in _BOTH_WAYS]


def _swing(trial: Trial, error_k: float) -> list[Trial]:
    """The error was found with no man-made noise."""
    return [replace(trial, ground_share=way * error_k / GROUND_K) for way in _BOTH_WAYS]


def _ground(trial: Trial, percent: float) -> list[Trial]:
    return [
        trial.tried_with(ground_k=trial.system.site.ground_used_k * (1 + way * percent / 100)) for way in _BOTH_WAYS
    ]


def _water(trial: Trial, percent: float) -> list[Trial]:
    water = trial.system.site.water_used_g_m3 or standard_water_g_m3(trial.system.inputs.altitude_m)
    return [trial.tried_with(water_g_m3=min(water * (1 + way * percent / 100), MOST_WATER_G_M3)) for way in _BOTH_WAYS]


def _galaxy(trial: Trial, error_k: float) -> list[Trial]:
    typed_k = trial.system.galaxy.used_k
    coldest_k = min(typed_k, COLD_GALAXY_K)
    return [trial.tried_with(galaxy_k=max(typed_k + way * error_k, coldest_k)) for way in _BOTH_WAYS]


def _with_figure(trial: Trial, more_db: float) -> Trial:
    return trial.tried_with(noise_figure_db=max(trial.system.receiver.figure_db + more_db, 0.0))


def _figure(trial: Trial, error_db: float) -> list[Trial]:
    return [_with_figure(trial, way * error_db) for way in _BOTH_WAYS]


def _with_loss(trial: Trial, loss_db: float) -> Trial:
    return trial.tried_with(line_loss_db=trial.system.inputs.line_loss_db + loss_db)


def _with_struts(trial: Trial, width_mm: float) -> Trial:
    return trial.tried_with(struts=_USUAL_STRUTS, strut_width_m=width_mm / 1000, strut_foot_m=None)


#: For each doubt, the trials at its ends; and for each loss that is always there, the station with it.
VARIED: dict[str, Callable[[Trial, float], list[Trial]]] = {
    "place_error_mm": _place,
    "size_error_percent": _size,
    "surface_error_mm": _surface,
    "gain_error_db": _in_db("gain_db"),
    "spill_error_percent": _spill,
    "swing_error_k": _swing,
    "ground_error_percent": _ground,
    "water_error_percent": _water,
    "galaxy_error_k": _galaxy,
    "figure_error_db": _figure,
    "sun_error_db": _in_db("sun_db"),
    "reading_error_db": _in_db("sun_db", "moon_db"),
    "moon_error_db": _in_db("moon_db"),
}
ADDED: dict[str, Callable[[Trial, float], Trial]] = {
    "extra_loss_db": _with_loss,
    "extra_figure_db": _with_figure,
    "extra_strut_mm": _with_struts,
}
