"""Today's workbooks give the numbers that format 3 gave, and have all its names."""

import pytest
from pytest import approx

from tests.books.retyping import SHIPPED, SIDE_SHEETS, template
from tests.books.test_against_format_2 import TIMES, flat, typed
from tests.station import seeded
from tests.test_released import DATA
from xlfeed.books import BOOKS

CASES = [
    *(("StationCheck", kind) for kind in ("wave", "rays", "offset", "direct", "placed")),
    *(("FeedGT", "auto"), ("FeedDesign", "auto"), ("OffsetDish", "offset"), ("YagiDesign", "direct")),
]
#: These list the workbook's inputs, or number its layout.
ABOUT_THE_LAYOUT = ("xlfeed_format", "_inputs", "doubts", "notice")


def values_for(book, kind, seed):
    if kind == "placed":
        feed, inputs = seeded.whole_station("rays", seed)
        return {"feed": feed, "given_elevation_deg": inputs.pop("elevation_deg"), **inputs}
    if book != "YagiDesign":
        return typed(book, kind, seed)
    site = seeded.station(kind, seed)[1]
    taken = ("tilt_deg", "sky_k", "ground_k", "galaxy_k", "noise_figure_db", "line_loss_db")
    return {
        "wide": 1 + seed % 2,
        "freq_mhz": 144 + seed % 3 / 4,
        **{name: site[name] for name in site if name in taken},
    }


def numbers(value):
    return [cell for cell in flat(value) if isinstance(cell, float)]


def compare(book, values, without):
    old, new = (template(folder / f"{book}.xlsx", without).results(values) for folder in (DATA / "format-3", SHIPPED))
    assert isinstance(old["system_gt_db"], float), old["problem"]
    for name in (name for name in old if not name.endswith(ABOUT_THE_LAYOUT)):
        rounded = 2e-6 if name == "tolerance_table" else 1e-9
        assert numbers(new[name]) == approx(numbers(old[name]), rel=1e-9, abs=rounded), (name, values)
    assert [new["caution"], new["problem"]] == [old["caution"], old["problem"]]
    assert {said for (said,) in new["doubts"]} >= {said for (said,) in old["doubts"]}


@pytest.mark.parametrize(("book", "kind"), CASES)
def test_seeded_stations_have_the_same_numbers(book, kind):
    for seed in range(3 * TIMES):
        compare(book, values_for(book, kind, seed), without=SIDE_SHEETS if seed % 3 else ())


@pytest.mark.parametrize("book", BOOKS)
def test_no_defined_name_is_lost(book):
    old, new = (template(folder / f"{book}.xlsx").book.defined_names for folder in (DATA / "format-3", SHIPPED))
    assert old.keys() <= new.keys()
