"""One's own echo from the Moon, and a month of the Moon's passes."""

from __future__ import annotations

import math
from typing import Any

from xlfeed.errors import NotAvailable
from xlfeed.physics.sky import echo
from xlfeed.physics.units import to_db
from xlfeed.readers.moments import as_datetime
from xlfeed.station.budget.system import System
from xlfeed.station.observing.day import Day
from xlfeed.station.observing.passes import Pass, next_pass
from xlfeed.station.sources.sources import HIDDEN, Moon

MONTH_PASSES = 30
MOON_HEADINGS = (
    *("Date (UTC)", "Clear of the skyline (UTC)", "Transit (UTC)", "Clear, in local time", "Transit, local"),
    *("Azimuth (deg)", "Elevation (deg)", "Distance (km)", "Sky behind it (K)", "Moon noise (dB)"),
    *("System, on the Moon (K)", "Own echo (dB)", "Against the best (dB)", "Remark"),
)
#: A pass whose echo is within this of the month's best is one of the best.
BEST_WITHIN_DB = 0.5
#: The Sun is pointed out once it adds this share to the noise.
_SUN_MATTERS = 0.1
_ECHO = MOON_HEADINGS.index("Own echo (dB)")


class Echo:
    """With the Moon in the middle of the beam, wherever that points."""

    def __init__(self, system: System) -> None:
        self._system, self.inputs = system, system.inputs

    @property
    def _distance_km(self) -> float:
        """A typed diameter stands for a distance."""
        if self.inputs.typed("moon_deg") is None and not self.inputs.has("utc"):
            return echo.MEAN_DISTANCE_KM
        return echo.distance_km_at(math.radians(self.inputs.moon_deg))

    def snr_db(self, system_k: float) -> float:
        inputs, antenna = self.inputs, self._system.antenna
        lit_db = to_db(antenna.on_axis**2 * antenna.beam_shape.two_way_share(math.radians(inputs.moon_deg)))
        eirp_dbw = to_db(inputs.power_w) + antenna.gain_dbi + lit_db - 2 * self._system.site.air_loss_db
        gt_db = antenna.gain_dbi - to_db(system_k)
        return float(echo.snr_db(eirp_dbw, gt_db, inputs.freq_mhz, self._distance_km, inputs.echo_bandwidth_hz))

    @property
    def own_echo_db(self) -> float:
        if self._system.site.is_behind_skyline:
            raise NotAvailable(HIDDEN)
        moon = Moon(self._system)
        return self.snr_db(self._system.cold_budget.t_system_k + moon.behind_k + moon.noise_k)


def _row(system: System, passage: Pass) -> list[Any]:
    when = [f"{as_datetime(passage.best):%Y-%m-%d}", *passage.times(system.inputs.utc_offset_h)]
    # A typed diameter or age is for one day alone.
    there = passage.pointed(system, moon_deg=None, moon_age_days=None)
    where = [passage.azimuth_deg, passage.elevation_deg, there.inputs.moon_distance_km]
    if not passage.spans:
        return [*when, *where, "", "", "", "", "", "It never clears your skyline"]
    utc, day = passage.best, Day(there)
    beside_k, moon_k = float(day.system_k(utc, without="Moon")), float(day.body_k("Moon", utc))
    remarks = {
        "Near the Sun": day.body_k("Sun", utc) > _SUN_MATTERS * beside_k,
        "Hidden at transit": passage.is_hidden_at_transit,
    }
    noise = [there.sky.beyond_air_k, Moon(there).y_db, beside_k + moon_k]
    remark = ". ".join(words for words, holds in remarks.items() if holds)
    return [*when, *where, *noise, Echo(there).snr_db(beside_k + moon_k), "", remark]


def moon_table(system: System) -> list[list[Any]]:
    """A row for each transit from the start of the station's date. They come about 50 minutes later each day."""
    system.site.need_the_models()
    rows, after = [], Day(system).start
    for _ in range(MONTH_PASSES):
        passage = next_pass(system, "Moon", after)
        rows.append(_row(system, passage))
        after = passage.transit + 0.5
    heard = [row for row in rows if row[_ECHO] != ""]
    best_db = max((row[_ECHO] for row in heard), default=0.0)
    for row in heard:
        row[_ECHO + 1] = row[_ECHO] - best_db
        row[-1] = ". ".join(filter(None, ["Best" * (best_db - row[_ECHO] <= BEST_WITHIN_DB), row[-1]]))
    return [list(MOON_HEADINGS), *rows]
