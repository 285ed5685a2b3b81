"""The picture that `xlfeed report --sky` draws: the sky as one antenna sees it, and the day's drift."""

from __future__ import annotations

import math
from typing import Any

import erfa
import numpy as np
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

from xlfeed.errors import InputError
from xlfeed.physics.sky import maps, positions
from xlfeed.physics.sky.drift import BODIES
from xlfeed.physics.sky.fixed_beam import as_seen_through
from xlfeed.physics.sky.positions import Seen
from xlfeed.physics.units import Array
from xlfeed.station.observing.day import Day
from xlfeed.station.parts import Parts
from xlfeed.station.site.almanac import clock
from xlfeed.station.station import Station, parts_of

_TRACK, _SKYLINE, _GROUND, _MARK = "#00E5FF", "#7CFC00", "#4D4D4D", "white"


def _to_local(parts: Parts, utc: Any) -> Array:
    """The matrix that turns J2000 directions into east, north and up."""
    place = parts.inputs.place
    turn = erfa.rz(positions.meridian(utc, place.longitude), positions.to_date(utc))
    return positions.to_horizon(place.latitude) @ turn


def _among_stars(parts: Parts, local: Array, utc: Any) -> Array:
    return erfa.trxp(_to_local(parts, utc), local)


def _ra_hours_and_dec(directions: Array) -> tuple[Array, Array]:
    ra, dec = erfa.c2s(directions)
    return np.degrees(ra) % 360 / 15, np.degrees(dec)


def _local(azimuth: Array, elevation: Array) -> Array:
    return erfa.s2c(math.pi / 2 - azimuth, elevation)


def _label(axes: Any, name: str, where: Any, color: str = _MARK) -> None:
    x, y = where
    axes.plot(x, y, "o", color=color, markeredgecolor="black", markersize=6)
    box = {"facecolor": "black", "alpha": 0.45, "linewidth": 0, "pad": 1}
    axes.annotate(name, (x, y), (5, 5), textcoords="offset points", color=color, fontsize=8, bbox=box, clip_on=True)


def _whole_sky(axes: Any, parts: Parts, seen: Array, looks: dict[str, Any]) -> Any:
    day, utc = parts.day, parts.inputs.utc
    image = axes.imshow(seen, origin="lower", extent=(0, 24, -90, 90), aspect="auto", **looks)
    hours = np.linspace(0, 24, 721)
    ra_hours, dec = _ra_hours_and_dec(_among_stars(parts, day.beam.view.frame()[2], day.start + hours / 24))
    axes.plot(ra_hours, dec, ".", color=_TRACK, markersize=2, label="The beam's track, with its hours in UTC")
    for at in range(0, 720, 60):
        axes.annotate(
            f"{hours[at]:02.0f}", (ra_hours[at], dec[at]), (-5, -12), textcoords="offset points", color=_TRACK
        )
        axes.plot(ra_hours[at], dec[at], "|", color=_TRACK, markersize=8)
    clearance = day.beam.view.skyline.clearance(maps.cells().directions @ _to_local(parts, utc).T)
    grid = np.arange(0.5, 360) / 15, np.arange(-89.5, 90)
    axes.contourf(*grid, clearance, [-math.pi, 0], colors=_GROUND, alpha=0.45)
    axes.contour(*grid, clearance, [0], colors=_SKYLINE)
    axes.plot([], [], color=_SKYLINE, label=f"Your skyline at {clock(utc)} UTC; what it hides is greyed")
    for name in BODIES:
        _label(axes, name, _ra_hours_and_dec(positions.from_centre_km(name, utc) @ positions.to_date(utc)))
    axes.set(xlim=(24, 0), ylim=(-90, 90), xticks=range(0, 25, 2), yticks=range(-90, 91, 30))
    axes.set(xlabel="Right ascension (hours)", ylabel="Declination (deg)", title="The whole sky, through this beam")
    axes.legend(loc="lower left", fontsize=8, markerscale=4, facecolor="0.6")
    return image


def _own_sky(axes: Any, parts: Parts, seen: Array, looks: dict[str, Any]) -> None:
    day, utc, place = parts.day, parts.inputs.utc, parts.inputs.place
    azimuth, elevation = np.meshgrid(np.radians(np.arange(0.5, 360)), np.radians(np.arange(-4.5, 90)))
    overhead = maps.between_cells(seen, _among_stars(parts, _local(azimuth, elevation), utc))
    axes.imshow(overhead, origin="lower", extent=(0, 360, -5, 90), aspect="auto", **looks)
    for name, dashes in (("Sun", "--"), ("Moon", ":")):
        track = positions.seen(name, day.start + np.linspace(0, 1, 721), place)
        across = np.degrees(track.azimuth)
        across[1:][abs(np.diff(across)) > 180] = np.nan  # it passes north
        axes.plot(across, np.degrees(track.elevation), dashes, color=_MARK, linewidth=1, label=f"The {name}'s track")
    all_round = np.radians(np.linspace(0, 360, 1441))
    axes.fill_between(
        *np.degrees([all_round, day.beam.view.skyline.at(all_round)]),
        -5,
        color=_GROUND,
        zorder=2.5,
        label="Your skyline",
    )
    standing = {name: positions.seen(name, utc, place) for name in BODIES}
    standing["Beam"] = Seen(day.beam.view.frame()[2], math.inf)
    for name, target in standing.items():
        if name == "Beam" or day.beam.view.skyline.clearance(target.direction) > 0:
            _label(axes, name, np.degrees([target.azimuth, target.elevation]), _TRACK if name == "Beam" else _MARK)
    axes.set_xticks(range(0, 361, 45), ["N", "45", "E", "135", "S", "225", "W", "315", "N"])
    axes.set(xlim=(0, 360), ylim=(-5, 90), xlabel="Azimuth (deg)", ylabel="Elevation (deg)")
    axes.set_title(f"Your sky at {clock(utc)} UTC")
    axes.legend(loc="upper left", fontsize=8, facecolor="0.6")


def _drift(axes: Any, parts: Parts) -> None:
    day, label = parts.day, "Total power above its lowest, without the Sun"
    if day.is_at_the_line and not parts.inputs.has("bandwidth_mhz"):  # in so wide a band the line is nothing
        day, label = Day(parts.tried_with(bandwidth_mhz=math.inf)), f"{label} or the line"
    hour, total_k, _, sunless_k, _, peak_k = np.array(day.table()[1:]).T
    axes.plot(hour, sunless_k, label=label)
    if day.is_at_the_line:
        axes.plot(hour, peak_k, label="The hydrogen line's peak, an estimate")
    with_sun = axes.twinx()
    with_sun.plot(hour, total_k, "--", color="0.4", linewidth=1)
    with_sun.set_ylabel("System temperature, with the Sun (K; dashed)")
    axes.set(xlim=(0, 24), xticks=range(0, 25, 2), xlabel="Hour (UTC)", ylabel="K", title="The day's drift")
    axes.grid(alpha=0.3)
    axes.legend(fontsize=8)


def sky_figure(station: Station) -> Figure:
    """At the hydrogen line the map is the line's, and elsewhere the Galaxy's."""
    parts = parts_of(station)
    if not parts.inputs.is_placed:
        raise InputError(
            "The sky is drawn for a place and a time. Give latitude_deg and longitude_deg, or locator, and utc."
        )
    freq_mhz, at_line = parts.inputs.freq_mhz, parts.day.is_at_the_line
    seen = as_seen_through(parts.day.beam.shape, maps.HYDROGEN if at_line else maps.SkyMap(freq_mhz))
    looks = {"norm": LogNorm(seen.min(), seen.max()), "cmap": "inferno"}
    figure = Figure(figsize=(14, 9), layout="constrained")
    figure.suptitle(f"{parts.almanac.place_and_time} {parts.galaxy.note}".strip())
    panels: Any = figure.subplot_mosaic([["whole", "whole"], ["own", "drift"]])
    image = _whole_sky(panels["whole"], parts, seen, looks)
    label = "The hydrogen line's area (K km/s)" if at_line else f"The Galaxy at {freq_mhz:g} MHz (K)"
    scale = figure.colorbar(image, label=label, ticks=LogLocator(subs=(1, 2, 3, 5, 7)), format="%g", pad=0.01)
    scale.ax.yaxis.set_minor_formatter(NullFormatter())
    _own_sky(panels["own"], parts, seen, looks)
    _drift(panels["drift"], parts)
    return figure
