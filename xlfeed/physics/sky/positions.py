"""Where the Sun, the Moon and fixed sources stand in a place's sky, by ERFA. Refraction is left out.

`utc` counts days as a spreadsheet does, from 30 December 1899, and may be an array. A vector is the last axis of one.
ERFA's bare ufuncs are called, since its wrappers warn of any year that is past their table of leap seconds.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import erfa
import numpy as np
from scipy.interpolate import CubicSpline

from xlfeed.physics.sky.moon import MONTH_DAYS
from xlfeed.physics.units import Array, Numbers

DAY_S = 86_400.0
#: The Julian date at which `utc` is 0.
DAY_ZERO_JD = 2_415_018.5
#: The sky turns by this many radians in a day.
TURN_A_DAY = 2 * math.pi * 1.0027378
RADIUS_KM = {"Sun": 695_700.0, "Moon": 1738.0}
_AU_KM = erfa.DAU / 1000
#: Far enough for no parallax.
_STAR_KM = 1e18
_OBLIQUITY = math.radians(23.44)
_WGS84 = 1
#: Between times this many days apart, a spline follows even the Moon to a hundredth of an arcsecond.
_SMOOTH_DAYS = 0.125


class Place(NamedTuple):
    """In radians, north and east."""

    latitude: float
    longitude: float

    @classmethod
    def from_degrees(cls, latitude_deg: float, longitude_deg: float) -> Place:
        return cls(math.radians(latitude_deg), math.radians(longitude_deg))


class Fixed(NamedTuple):
    """Right ascension and declination in radians, J2000."""

    ra: float
    dec: float

    @classmethod
    def from_degrees(cls, ra_deg: float, dec_deg: float) -> Fixed:
        return cls(math.radians(ra_deg), math.radians(dec_deg))

    @classmethod
    def on_galactic_plane(cls, longitude_deg: float) -> Fixed:
        return cls(*map(float, erfa.g2icrs(math.radians(longitude_deg), 0.0)))

    @property
    def vector(self) -> Array:
        return erfa.s2c(self.ra, self.dec)


#: "Sun", "Moon", a name in FIXED, or a place among the stars.
Target = str | Fixed
FIXED = {
    "Cas A": Fixed.from_degrees(350.850, 58.815),
    "Cyg A": Fixed.from_degrees(299.868, 40.734),
    "Tau A": Fixed.from_degrees(83.633, 22.0145),
    "Vir A": Fixed.from_degrees(187.706, 12.391),
    "Galactic centre": Fixed.on_galactic_plane(0.0),
}


class Seen(NamedTuple):
    """A target from a place."""

    #: East, north and up.
    direction: Array
    distance_km: Numbers

    @property
    def elevation(self) -> Numbers:
        return np.arcsin(np.clip(self.direction[..., 2], -1, 1))

    @property
    def azimuth(self) -> Numbers:
        return np.arctan2(self.direction[..., 0], self.direction[..., 1]) % (2 * math.pi)


def year_of(utc: Numbers) -> Numbers:
    return erfa.epj(DAY_ZERO_JD, utc)


def diameter(body: str, distance_km: Numbers) -> Numbers:
    return 2 * np.arcsin(RADIUS_KM[body] / distance_km)


def to_date(utc: Numbers) -> Array:
    """The matrix that turns J2000's axes to the Earth's equator of this date."""
    return erfa.c2i00b(DAY_ZERO_JD, utc)


def meridian(utc: Numbers, longitude: float) -> Numbers:
    """The right ascension, on the equator of date, that is due south or north. UTC is within 0.9 s of UT1."""
    return erfa.era00(DAY_ZERO_JD, utc) + longitude


def to_horizon(latitude: float) -> Array:
    """The matrix that turns axes towards the meridian's equator, the east and the pole into east, north and up."""
    sine, cosine = math.sin(latitude), math.cos(latitude)
    return np.array([[0, 1, 0], [-sine, 0, cosine], [cosine, 0, sine]])


def _terrestrial_time(utc: Numbers) -> Numbers:
    leap_s, _ = erfa.ufunc.dat(*erfa.jd2cal(DAY_ZERO_JD, utc))
    return utc + (leap_s + erfa.TTMTAI) / DAY_S


def _exactly(target: Target, utc: Numbers) -> Array:
    time = _terrestrial_time(utc)
    if target == "Moon":
        return erfa.rxp(to_date(utc), erfa.moon98(DAY_ZERO_JD, time)["p"] * _AU_KM)
    from_sun, from_barycentre, _ = erfa.ufunc.epv00(DAY_ZERO_JD, time)
    if target == "Sun":
        distance_km, direction = erfa.pn(-from_sun["p"] * _AU_KM)
    else:
        distance_km, direction = _STAR_KM, (FIXED[target] if isinstance(target, str) else target).vector
    aberrated = erfa.ab(direction, from_barycentre["v"] / erfa.DC, 1.0, 1.0)
    return erfa.rxp(to_date(utc), erfa.sxp(distance_km, aberrated))


def _smoothly(slow: Callable[[Numbers], Array], utc: Numbers) -> Array:
    """Something that changes over days, at times that may be seconds apart."""
    first, last = np.min(utc) - _SMOOTH_DAYS, np.max(utc) + _SMOOTH_DAYS
    count = math.ceil((last - first) / _SMOOTH_DAYS) + 2
    if np.size(utc) <= count:
        return slow(utc)
    times = np.linspace(first, last, count)
    return CubicSpline(times, slow(times))(utc)


def from_centre_km(target: Target, utc: Numbers) -> Array:
    """The vector to it from the Earth's centre, on the equator of date."""
    return _smoothly(partial(_exactly, target), utc)


def seen(target: Target, utc: Numbers, place: Place) -> Seen:
    x, y, z = np.moveaxis(from_centre_km(target, utc), -1, 0)
    angle = meridian(utc, place.longitude)
    turned = np.stack([x * np.cos(angle) + y * np.sin(angle), y * np.cos(angle) - x * np.sin(angle), z], -1)
    distance_km, direction = erfa.pn(turned - erfa.gd2gc(_WGS84, 0.0, place.latitude, 0.0) / 1000)
    return Seen(direction @ to_horizon(place.latitude).T, distance_km)


def next_transit(target: Target, after: float, place: Place) -> float:
    """When it next crosses the meridian, at its highest."""

    def east_of_meridian(utc: float) -> float:
        x, y, _ = from_centre_km(target, utc)
        return math.atan2(y, x) - meridian(utc, place.longitude)

    utc = after + east_of_meridian(after) % (2 * math.pi) / TURN_A_DAY
    for _ in range(4):  # each step leaves a thirtieth of the Moon's error
        utc += erfa.anpm(east_of_meridian(utc)) / TURN_A_DAY
    return float(utc)


def moon_age_days(utc: Numbers) -> Numbers:
    """Its phase, as the days since new Moon in a month of mean length."""

    def along_ecliptic(body: str) -> Numbers:
        x, y, z = np.moveaxis(from_centre_km(body, utc), -1, 0)
        return np.arctan2(y * math.cos(_OBLIQUITY) + z * math.sin(_OBLIQUITY), x)

    return (along_ecliptic("Moon") - along_ecliptic("Sun")) / (2 * math.pi) % 1 * MONTH_DAYS
