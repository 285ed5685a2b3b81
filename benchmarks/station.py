"""A Station's G/T against `fill`'s, once the feed and the dish are solved: `python benchmarks/station.py`."""

import itertools
import tempfile
from pathlib import Path
from unittest import mock

from timing import best, show

import xlfeed
from xlfeed.physics.reflectors.encircled import Encircled

DISH = {"freq_mhz": 1296, "diameter_m": 3, "f_over_d": 0.38}
OFFSET = {"freq_mhz": 10368, "width_m": 0.46, "height_m": 0.5, "depth_m": 0.043}
CASES = {
    "Full wave": ("FeedGT", "VE4MA", DISH),
    "Rays, with mesh and struts": (
        "StationCheck",
        "VE4MA",
        DISH | {"solver": "rays", "spacing_m": 0.01, "wire_m": 0.001, "struts": 4, "strut_width_m": 0.02},
    ),
    "An offset dish": ("OffsetDish", "W2IMU", OFFSET),
    "An antenna used directly": ("StationCheck", "W2IMU", {"antenna": "direct", "freq_mhz": 1296}),
}
#: No tilt comes twice, so each G/T is a new station's, with its sky and its ground noise worked out afresh.
tilts = (20 + step / 10 for step in itertools.count())


def compare(what, folder, book, feed, inputs):
    def by_station():
        return xlfeed.Station(feed, **inputs, t_receiver_k=30, tilt_deg=next(tilts)).system_gt_db

    def by_fill():
        return xlfeed.fill(book, feed, folder / "a.xlsx", force=True, **inputs, t_receiver_k=30, tilt_deg=next(tilts))

    by_fill()  # solves the feed and the dish, for both
    show(f"{what}, against filling {book}", best(by_station, 20), best(by_fill))


def near_the_skyline(what, feed, inputs):
    """Just at the skyline, where it costs most to follow the beam. The baseline takes the beam as a pencil."""

    def grazing():
        tilt_deg = 60 + next(tilts) / 1000
        return xlfeed.Station(feed, **inputs, t_receiver_k=30, tilt_deg=tilt_deg, skyline=30).system_gt_db

    with mock.patch.object(Encircled, "on_ground", lambda self, size, view: view.axis_on_ground()):
        pencil = best(grazing, 200)
    show(f"{what}, at the skyline, against a pencil", best(grazing, 200), pencil)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        for what, case in CASES.items():
            compare(what, Path(name), *case)
    for what in ("Rays, with mesh and struts", "An offset dish"):
        near_the_skyline(what, *CASES[what][1:])
