"""The picture that `xlfeed report --plot` draws."""

from __future__ import annotations

import io
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

import xlfeed
from xlfeed import readers
from xlfeed.books.station_sheets.pointing import ELEVATIONS
from xlfeed.books.station_sheets.wave import FLOOR_DBI, SLIDES_WL
from xlfeed.errors import InputError
from xlfeed.files import refuse_existing, write_whole
from xlfeed.jobs.report import REPORT, Report
from xlfeed.physics.geometry import f_over_d_of
from xlfeed.physics.units import Array, wavelength_m
from xlfeed.station.station import Station

_FLOOR_DB = -40
_ROWS, _COLUMNS = 2, 4


def _curve(station: Station, result: str, name: str, values: Iterable[float]) -> Array:
    """A result as one input changes. A value that is refused leaves a gap."""

    def at(value: float) -> float:
        try:
            return getattr(station.replace(**{name: float(value)}), result)
        except InputError:
            return np.nan

    return np.array([at(value) for value in values])


def _both(station: Station, result: str, name: str, values: Iterable[float]) -> dict[str, Array]:
    """`result` is a name without its first word, which is wave or ray."""
    solvers = {"Full wave": "wave", "Rays": "ray"} if station.in_wave else {"Rays": "ray"}
    return {label: _curve(station, f"{word}_{result}", name, values) for label, word in solvers.items()}


def _polar(figure: Figure, pattern: str) -> None:
    axes: Any = figure.add_subplot(_ROWS, _COLUMNS, 1, projection="polar", title="Feed (dB)")
    axes.set_theta_zero_location("N")
    axes.set_theta_direction("clockwise")
    axes.set_thetalim(-np.pi, np.pi)
    spokes = range(-135, 181, 45)
    axes.set_thetagrids(spokes, ["±180°" if each == 180 else f"{each}°".replace("-", "−") for each in spokes])
    axes.set_rlim(_FLOOR_DB, 0)
    axes.set_rticks([-30, -20, -10])
    angle = np.linspace(-180, 180, 721)
    axes.plot(np.radians(angle), np.maximum(xlfeed.pattern_db(pattern, angle), _FLOOR_DB))


def _panel(figure: Figure, place: int, across: str, up: str, x: Array, curves: dict[str, Array]) -> None:
    axes = figure.add_subplot(_ROWS, _COLUMNS, place, xlabel=across, ylabel=up)
    for label, y in curves.items():
        axes.plot(x, y, "--" if label == "Rays" and len(curves) > 1 else "-", label=label)
    axes.grid(alpha=0.3)
    axes.legend()


def _against_f_over_d(figure: Figure, station: Station) -> None:
    deepest = max(0.25, 1.0001 * f_over_d_of(readers.load(station.feed, None, station.freq_mhz).pattern.reach))
    fd = np.linspace(deepest, 4 * deepest, 46)
    efficiencies = {name.title(): _curve(station, name, "f_over_d", fd) for name in ("taper", "spillover", "aperture")}
    _panel(figure, 2, "f/D", "Efficiency, by rays", fd, efficiencies)
    by_rays = {"Rays": _curve(station, "ray_gt_db", "f_over_d", fd)}
    _panel(figure, 3, "f/D (reads high below 0.3)", "G/T (dB/K)", fd, by_rays)


def _against_tilt(figure: Figure, station: Station) -> None:
    tilt = 90 - np.array(ELEVATIONS)
    noise = _both(station, "t_antenna_k", "tilt_deg", tilt)
    noise["Sky alone"] = _curve(station, "sky_used_k", "tilt_deg", tilt)
    _panel(figure, 4, "Tilt from the zenith (deg)", "Antenna temperature (K)", tilt, noise)


def _patterns(figure: Figure, station: Station) -> None:
    axes = "Off the axis (deg)", "Gain of a solid dish (dBi)"
    widest = min(90, np.degrees(6 * wavelength_m(station.freq_mhz) / station.diameter_m))
    near, curves = np.linspace(0, widest, 241), {}
    if station.in_wave:
        curves["Full wave"] = _curve(station, "wave_pattern_dbi", "off_axis_deg", near)
    dish = station.feed, station.f_over_d, station.diameter_m, station.freq_mhz
    curves["Rays"] = xlfeed.dish_gain_bessel(*dish, near, station.shadow_m, station.method, station.xpol_db)
    _panel(figure, 5, *axes, near, curves)

    whole = np.arange(181.0)
    curves = _both(station, "pattern_dbi", "off_axis_deg", whole)
    _panel(figure, 6, *axes, whole, {label: np.maximum(gain, FLOOR_DBI) for label, gain in curves.items()})


def feed_figure(report: Report) -> Figure:
    station, figure = report.station, Figure(figsize=(16, 8), layout="constrained")
    if station.antenna != "dish":
        raise InputError(
            f'--plot draws a feed on a prime-focus dish, and antenna is "{station.antenna}". Leave it out.'
        )
    figure.suptitle(Path(station.feed).name, parse_math=False)
    _polar(figure, station.metal_name or station.feed)
    _against_f_over_d(figure, station)
    _against_tilt(figure, station)
    _patterns(figure, station)
    slid = _both(station, "gt_db", "misplaced_wl", SLIDES_WL)
    _panel(figure, 7, "Feed moved away from the dish (λ)", "G/T (dB/K)", np.array(SLIDES_WL), slid)

    unused = report.results["unused_inputs"].split()
    unused += (each.name for each in REPORT.inputs if each.is_aside)
    shown = [f"{name} = {value}" for name, value in report.inputs.items() if value and name not in unused]
    figure.text(0.78, 0.46, "\n".join(shown), verticalalignment="top", fontsize=9, parse_math=False)
    return figure


def refuse_unfit(out: Path, force: bool) -> None:
    if out.suffix.lower() not in (".png", ".svg", ".pdf"):
        raise InputError(f"{out} must end in .png, .svg or .pdf.")
    refuse_existing(out, force)


def save(figure: Figure, out: Path, force: bool) -> None:
    figure.savefig(buffer := io.BytesIO(), format=out.suffix.lower()[1:])
    write_whole(out, buffer.getvalue(), force)
