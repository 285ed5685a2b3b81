"""For each source: when it is clear, where to point for its transit, its rise, and whether that can be detected."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from xlfeed.errors import NotAvailable
from xlfeed.physics.sky import hydrogen, maps, sources
from xlfeed.physics.sky.drift import BODIES
from xlfeed.physics.sky.positions import DAY_S, Fixed, Target
from xlfeed.physics.units import to_db
from xlfeed.station.budget.system import System
from xlfeed.station.observing.day import DETECTED, NOT_AT_THE_LINE, Day
from xlfeed.station.observing.passes import Pass, next_pass
from xlfeed.station.site.almanac import duration
from xlfeed.station.sources.sources import Source, source_named

_CENTRE, _PLANE, _LINE = "Galactic centre", "Galactic plane", "Hydrogen line"
TARGETS = (*BODIES, _CENTRE, _PLANE, _LINE)
TRANSIT_HEADINGS = (
    *("Source", "Clear of the skyline (UTC)", "Transit (UTC)", "Clear, in local time", "Transit, local"),
    *("Azimuth (deg)", "Elevation (deg)", "Rise (dB)", "Average for (s)", "Will I see it?"),
)
#: The Galactic plane is searched at these longitudes, wherever it transits this far above the skyline.
_LONGITUDES_DEG, _WELL_CLEAR = range(0, 360, 4), math.radians(10)
#: Few receivers hold their gain well enough for a signal that is under this share of the noise.
_FAINT = 0.02


def _brightest_on_plane(system: System, sky_map: maps.SkyMap) -> int:
    """The Galactic longitude that is brightest under this beam, or if none is well clear, the clearest."""
    latitude, skyline = system.inputs.place.latitude, system.inputs.skyline.skyline
    width = max(system.antenna.beam_shape.width, maps.FINEST_BEAM)

    def merit(longitude_deg: int) -> float:
        point = Fixed.on_galactic_plane(longitude_deg)
        clearance = math.pi / 2 - abs(latitude - point.dec) - skyline.at(math.pi * (point.dec < latitude))
        return sky_map.under_gaussian(point, width) if clearance > _WELL_CLEAR else clearance - math.pi

    return max(_LONGITUDES_DEG, key=merit)


def _averaging_s(signal: float, bandwidth_mhz: float, gain_drift: float) -> float:
    """`signal` is a share of the system's noise. No averaging takes away the gain's drift."""
    room = (signal / DETECTED) ** 2 - gain_drift**2
    return 1 / (bandwidth_mhz * 1e6 * room) if room > 0 else math.inf


def _verdict(signal: float, averaging_s: float, crossing_s: float, clear_s: float, gain_drift: float | None) -> str:
    """`gain_drift` is None if it is left out."""
    if averaging_s == math.inf and gain_drift:
        return "Out of reach: it is lost in the receiver's gain drift."
    if averaging_s > clear_s:
        return f"Out of reach: it needs more averaging than the {duration(clear_s)} for which it is up."
    if averaging_s > crossing_s:
        return f"Only by tracking it: it crosses the beam in {duration(crossing_s)}."
    is_faint = signal < _FAINT and gain_drift is None
    condition = f", if your gain holds to {100 * signal / DETECTED:.1g} %" if is_faint else ""
    return f"Yes{condition}. It crosses the beam in {duration(crossing_s)}."


def _of_body(name: str, source: Source, there: Day, utc: float) -> tuple[float, str]:
    """Its own signal as a share of the noise without it, and what else to know."""
    body_k, freq_mhz = float(there.body_k(name, utc)), there.inputs.freq_mhz
    before_k, here_k, after_k = there.galaxy_k(utc + min(there.crossing(), 0.25) * np.array([-1, 0, 1]))
    low_mhz, high_mhz = sources.RANGES_MHZ.get(name, (0, math.inf))
    is_swamped = abs(here_k - (before_k + after_k) / 2) > abs(body_k)
    remarks = {
        "It is colder than the sky behind it.": body_k < 0,
        "The Galaxy round it rises or falls by more.": is_swamped,
        "Most of the rise is the sky round it.": source.behind_k > abs(body_k) and not is_swamped,
        "Its flux is extrapolated.": not low_mhz <= freq_mhz <= high_mhz,
    }
    return body_k / there.system_k(utc, without=name), " ".join(words for words, holds in remarks.items() if holds)


def _rise_db(source: Source, there: Day, utc: float) -> float:
    """From cold sky, as the station's own result has it. Here a spectrum is also carried on past its known range."""
    try:
        return source.y_db
    except NotAvailable:
        return source.rise_db(float(there.body_k(source.name, utc)))


def _of_galaxy(there: Day, utc: float) -> float:
    """Against the coldest sky that passes through the same beam."""
    rise_k = float(there.galaxy_k(utc) - there.galaxy_k(utc + np.linspace(0, 1, 721)).min())
    return rise_k / (there.system_k(utc, without="Sun") - rise_k)


def _figures(name: str, passage: Pass, system: System) -> list[Any]:
    """The rise, the averaging time and the verdict."""
    if not passage.spans:
        return ["", "", "Out of reach: it never clears your skyline."]
    pointed = passage.pointed(system)
    there, utc = Day(pointed), passage.best
    bandwidth_mhz, gain_drift, remark = system.inputs.bandwidth_mhz, there.gain_drift or None, ""
    if name in BODIES:
        source = source_named(name, pointed)
        signal, remark = _of_body(name, source, there, utc)
    elif name == _LINE:
        signal = hydrogen.peak_k(there.line_area(utc)) / pointed.budget.t_system_k
        bandwidth_mhz, gain_drift, remark = there.line_bandwidth_mhz, 0.0, "Its peak is an estimate."
    elif system.galaxy.is_mapped:
        signal = _of_galaxy(there, utc)
    else:
        return ["", "", "Not worked out, since the sky or the Galaxy is typed."]
    averaging_s = _averaging_s(abs(float(signal)), bandwidth_mhz, gain_drift or 0.0)
    crossing_s = DAY_S * there.crossing_of(name)
    verdict = _verdict(abs(signal), averaging_s, min(crossing_s, passage.clear_s), passage.clear_s, gain_drift)
    hidden = "Its transit is hidden, so this is its highest clear moment." * passage.is_hidden_at_transit
    said = " ".join(filter(None, [verdict, remark, hidden]))
    rise_db = _rise_db(source, there, utc) if name in BODIES else float(to_db(1 + signal))
    return [rise_db, averaging_s if averaging_s <= passage.clear_s else "", said]


def _row(name: str, system: System) -> list[Any]:
    if name == _LINE and not Day(system).is_at_the_line:
        return [name, *[""] * (len(TRANSIT_HEADINGS) - 2), f"{NOT_AT_THE_LINE[0].upper()}{NOT_AT_THE_LINE[1:]}."]
    target: Target = name
    label = name
    if name in (_PLANE, _LINE):
        longitude_deg = _brightest_on_plane(
            system, maps.HYDROGEN if name == _LINE else maps.SkyMap(system.inputs.freq_mhz)
        )
        target, label = Fixed.on_galactic_plane(longitude_deg), f"{name}, l = {longitude_deg}°"
    passage = next_pass(system, target, Day(system).start)
    where = passage.azimuth_deg, passage.elevation_deg
    return [label, *passage.times(system.inputs.utc_offset_h), *where, *_figures(name, passage, system)]


def transit_table(system: System) -> list[list[Any]]:
    system.site.need_the_models()
    return [list(TRANSIT_HEADINGS), *(_row(name, system) for name in TARGETS)]
