"""Format 2 held the budget as formulas. Today's workbooks, and a Station, give the same numbers.

XLFEED_STATIONS=10 tries ten times as many stations.
"""

import os
import random
import re
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import xlfeed
from tests.books.pencil import make_the_beam_a_pencil
from tests.books.retyping import SIDE_SHEETS, template
from tests.station import seeded
from xlfeed.physics.reflectors import prime_focus
from xlfeed.physics.sky.ground import View
from xlfeed.readers.cells import CellError
from xlfeed.readers.feeds import ROUND_FEEDS, feed_of, name_of
from xlfeed.station.antennas import rays
from xlfeed.station.inputs.declared import INPUTS
from xlfeed.station.results import RESULTS

OLD, NEW = Path(__file__).parents[1] / "data/format-2", Path(__file__).parents[2] / "workbooks"
TIMES = int(os.environ.get("XLFEED_STATIONS", 1))
CASES = [
    *(("StationCheck", kind) for kind in ("wave", "rays", "offset", "direct")),
    *((book, kind) for book in ("FeedGT", "FeedDesign") for kind in ("auto", "rays")),
    ("OffsetDish", "offset"),
]
#: These say which inputs a workbook has, in what layout, and that it is live. They are compared apart.
ABOUT_THE_LAYOUT = {"xlfeed_format", "doubts", "notice", "unused_inputs", "self_check"}
#: Format 2 judged each feed at the typed place, and marked the peak. test_advice.py checks what these hold now.
JUDGED_ANEW = {"feeds_table", "sweep_table", "compare_table", "best_for_gain", "best_for_gt", "best_horn"}
#: Format 2 saw the Sun, the Moon and the sources through the skyline. With the beam below it, these cells were wrong.
SEEN_THROUGH_TREES = {
    *("sun_seen_jy", "sun_y_db", "moon_seen_jy", "moon_y_db", "moon_k", "source_table", "caution"),
    *("sun_gt_db", "moon_gt_db", "measured_gt_db", "measured_eff", "if_noise_k", "if_gain_eff"),
}
#: In these workbooks, the name means something else than in a Station.
OWN_MEANING = {("FeedGT", "moon_gt_db"), ("FeedDesign", "best_fd_gain")}


@pytest.fixture(autouse=True)
def with_format_2s_rays(monkeypatch):
    """Format 2's beam was a pencil, its beam and spillover ignored the feed's place, and its scatter the skyline.

    test_beam_on_ground.py holds those to the full wave. Here they are put back, to compare all the rest exactly.
    """
    estimate = rays.housing_share
    make_the_beam_a_pencil(monkeypatch)
    monkeypatch.setattr(prime_focus, "_seen_from_the_feed", lambda zones, size, misplaced: zones)
    monkeypatch.setattr(rays, "out_of_focus", lambda pattern, misplaced: rays.integrate(pattern))
    monkeypatch.setattr(rays.RayDish, "_beam_on_ground", lambda self, view: 0.0)
    monkeypatch.setattr(rays, "housing_share", lambda *given: estimate(*given[:-2], View(given[-2].tilt), 0.0))


def typed(book, kind, seed):
    feed, inputs = seeded.station(kind, seed)
    if book == "StationCheck":
        return {"feed": feed, **inputs, **seeded.observing(seed)}
    del inputs["antenna"]
    draw = random.Random(seed)
    if seed % 2:
        inputs |= {"noise_figure_db": None, "t_receiver_k": draw.uniform(10, 300)}
    if book == "FeedDesign":
        length_mm = draw.choice([None, draw.uniform(1.3, 1.8) * 299_792.458 / inputs["freq_mhz"]])
        return {"start_from": draw.choice(list(ROUND_FEEDS)), "length_mm": length_mm, **inputs}
    if book == "FeedGT":
        inputs |= {"moon_age_days": draw.uniform(1, 29), "skirt_wire_m": 0.0001}
        inputs |= {"skirt_spacing_m": draw.choice([None, 20 / inputs["freq_mhz"]])}
    return {"feed": feed, **inputs}


def flat(value):
    cells = [cell for row in value for cell in row] if isinstance(value, list) else [value]
    return ["an error" if isinstance(cell, CellError) else cell for cell in cells]


def close_to(value):
    """The old formulas rounded two constants to seven digits."""
    return [approx(cell, rel=1e-6, abs=1e-8) if isinstance(cell, float) else cell for cell in flat(value)]


def said(names):
    """Without the warnings of unusual values, which are new. The seeded stations have a few."""
    notice = names["notice"]
    for (doubt,) in names["doubts"]:
        notice = notice.replace(f" {doubt}", "") if " is unusually " in doubt else notice
    sentences = re.split(r"(?<=\.) ", notice.strip())
    return {each.replace("the struts have no width", "strut_width_m is 0") for each in sentences}


def is_below_the_skyline(names):
    if "skyline" not in names:
        return False
    azimuths, elevations = zip(*(row for row in names["skyline"][1:] if row[0] not in (None, "")), strict=True)
    return names["elevation_deg"] < np.interp(names["azimuth_deg"], azimuths, elevations, period=360)


def compare(book, values, without):
    old, new = (template(folder / f"{book}.xlsx", without).results(values) for folder in (OLD, NEW))
    for name in {"FeedDesign": ["feed", "feed_in_use"], "OffsetDish": ["best_horn"] * (not without)}.get(book, []):
        assert "mm" in new[name]
        new[name] = name_of(feed_of(new[name]))  # in wavelengths, as format 2 gave it
    if book == "FeedDesign":
        new["pattern_report"] = re.sub(r" at \d+ MHz:", ":", new["pattern_report"], count=1)
    assert isinstance(old["system_gt_db"], float), old["problem"]
    assert [names["self_check"].partition(":")[0] for names in (old, new)] == ["Self-check passed"] * 2
    if is_hidden := is_below_the_skyline(old):
        assert new["sun_y_db"] == 0 != old["sun_y_db"] and "are hidden" in new["caution"]
        old = {name: value for name, value in old.items() if name not in SEEN_THROUGH_TREES}
    for name in old.keys() - ABOUT_THE_LAYOUT - JUDGED_ANEW:
        if name.startswith("horn_") and new["best_horn"] != old["best_horn"]:
            continue
        assert flat(new[name]) == close_to(old[name]), (name, values)
    assert said(new) == said(old) or (is_hidden and said(new) - {""} <= said(old))  # a measurement is then not doubted
    assert set(new["unused_inputs"].split()) & old.keys() == set(old["unused_inputs"].split())
    return old


@pytest.mark.parametrize(("book", "kind"), CASES)
def test_many_stations_have_the_same_results(book, kind):
    for seed in range(10 * TIMES):
        values = typed(book, kind, seed)
        old = compare(book, values, without=SIDE_SHEETS)
        inputs = {name: old[name] for name in INPUTS.keys() & old.keys()}
        if book == "StationCheck":
            del inputs["t_receiver_k"]  # which is a result there
        station = xlfeed.Station(**inputs)
        for name in (name for name in RESULTS.keys() & old.keys() if (book, name) not in OWN_MEANING):
            found = getattr(station, name)
            assert ["" if found is None else found * 1] == close_to(old[name] * 1), (name, values)


@pytest.mark.parametrize(("book", "kind"), CASES)
def test_every_table_is_the_same(book, kind):
    for seed in range(1000, 1000 + TIMES):
        compare(book, typed(book, kind, seed), without=())
