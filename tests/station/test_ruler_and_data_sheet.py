"""The inputs that are read off a ruler or a data sheet: the feed's place, what follows the amplifier, and a locator."""

import math

import pytest
from pytest import approx

import xlfeed as x
from tests.books.retyping import shipped, template
from tests.test_released import DATA
from xlfeed import InputError, Station
from xlfeed.jobs.report import report
from xlfeed.readers.cells import CellError

DISH = {"freq_mhz": 1420, "diameter_m": 2.4, "f_over_d": 0.38, "elevation_deg": 45, "t_receiver_k": 30}
CHAIN = {"noise_figure_db": 0.8, "lna_gain_db": 20, "cable_loss_db": 3, "second_figure_db": 6}
HORN = {"antenna": "direct", "freq_mhz": 1420}
WAVELENGTH_MM = 299_792.458 / 1420


def cascade_k(*stages):
    """Friis, in noise factors. Each stage is a noise figure and a gain, in dB."""
    factor, gain = 1.0, 1.0
    for figure_db, gain_db in stages:
        factor, gain = factor + (10 ** (figure_db / 10) - 1) / gain, gain * 10 ** (gain_db / 10)
    return 290 * (factor - 1)


@pytest.mark.parametrize("loss_db", [0, 0.4])
def test_what_follows_the_amplifier_counts_by_friis(loss_db):
    expected = cascade_k((loss_db, -loss_db), (0.8, 20), (3, -3), (6, 0))
    assert loss_db or expected == approx(78.8, abs=0.05)
    station = Station("cos^20", **HORN, **CHAIN, line_loss_db=loss_db)
    assert station.receiver_k == approx(expected) and station.warnings == ()
    assert station.second_stage_k == approx(cascade_k((3, -3), (6, 0)) / 100)
    assert report("cos^20", HORN | CHAIN | {"line_loss_db": loss_db}).station.receiver_k == approx(expected)
    for name in ("StationCheck", "FeedDesign", "FeedGT", "OffsetDish", "YagiDesign"):
        cells = shipped(name).results(CHAIN | {"line_loss_db": loss_db})
        antenna_k = cells["system_antenna_k" if name == "YagiDesign" else "t_antenna_k"]
        assert [cells["t_system_k"] - antenna_k, cells["problem"]] == [approx(expected), ""], name


def test_half_a_chain_is_refused_or_warned_of():
    with pytest.raises(InputError, match="lna_gain_db is not given"):
        Station("cos^20", **HORN, noise_figure_db=0.8, cable_loss_db=3).system_gt_db  # noqa: B018
    assert "second_figure_db is blank" in Station("cos^20", **HORN, noise_figure_db=0.8, lna_gain_db=20).warnings[0]
    for name in ("StationCheck", "YagiDesign"):
        cells = shipped(name).results({"second_figure_db": 6})
        assert "lna_gain_db is not given" in cells["problem"] and isinstance(cells["system_gt_db"], CellError)
        assert "second_figure_db is blank" in shipped(name).results({"lna_gain_db": 20})["notice"]


def test_a_place_in_millimetres_is_a_move_from_the_focus():
    """cos^4 has its phase centre at its origin, so at the focus that is f/D × D from the dish."""
    placed = Station("cos^4", **DISH, feed_place_mm="86 cm")
    moved = Station("cos^4", **DISH, misplaced_wl=(860 - 912) / WAVELENGTH_MM)
    assert [placed.mouth_to_dish_mm, placed.misplaced_wl] == approx([860, moved.misplaced_wl], abs=1e-3)
    for name in ("system_gt_db", "gt_low_db", "sun_y_db", "beam_deg"):
        assert getattr(placed, name) == approx(getattr(moved, name), abs=1e-4), name
    assert placed.replace(f_over_d=0.36).mouth_to_dish_mm == approx(860)
    assert placed.replace(misplaced_wl=0.1).mouth_to_dish_mm == approx(912 + 0.1 * WAVELENGTH_MM, abs=1e-2)
    assert moved.replace(feed_place_mm=900).warnings == ()


def test_best_is_the_best_place_and_the_range_is_for_a_feed_that_stays_there():
    at_focus = Station("VE4MA", **DISH)
    best, moved = at_focus.replace(feed_place_mm=" Best"), at_focus.replace(misplaced_wl=at_focus.best_misplaced_wl)
    sweep = [at_focus.replace(misplaced_wl=step / 20).system_gt_db for step in range(-10, 11)]
    assert max(sweep) - 0.001 <= best.system_gt_db < max(sweep) + 0.1 and best.system_gt_db > sweep[10] + 1
    assert [best.gt_low_db, best.gt_high_db] == approx([moved.gt_low_db, moved.gt_high_db])


@pytest.mark.parametrize("place", ["best", 880])
@pytest.mark.parametrize("name", ["StationCheck", "FeedDesign", "FeedGT"])
def test_every_sheet_follows_the_feeds_place(name, place, tmp_path):
    station = Station("VE4MA", **DISH, feed_place_mm=place, f107_sfu=117)
    cells = x.fill(name, "VE4MA", tmp_path / "a.xlsx", **DISH, feed_place_mm=place).results
    for result in ("system_gt_db", "gt_low_db", "sun_y_db"):
        assert cells[result] == approx(getattr(station, result), abs=0.002), result
    assert cells["move_used_wl"] == approx(station.misplaced_wl, abs=0.002)
    assert cells["elevation_table"][5][5] == approx(cells["system_gt_db"])
    assert cells["wave_pattern"][0][2] == approx(cells["gain_dbi"])
    if name == "FeedDesign":  # on another dish, the feed is at that dish's focus
        other = Station("VE4MA", **DISH | {"f_over_d": 0.5}, solver="rays")
        assert cells["fd_table"][9][6] == approx(other.system_gt_db, abs=0.002)


def test_a_place_that_cannot_be_meant_is_refused_or_warned_of():
    with pytest.raises(InputError, match="feed_place_mm is 88, but the feed is at the focus at 912 mm"):
        Station("cos^4", **DISH, feed_place_mm=88).gain_dbi  # noqa: B018
    with pytest.raises(InputError, match='must be "best", or a number'):
        Station("cos^4", **DISH, feed_place_mm="good")
    assert "unusually far" in " ".join(Station("cos^4", **DISH, feed_place_mm=520).warnings)
    both = Station("cos^4", **DISH, feed_place_mm=900, misplaced_wl=0.3)
    assert both.mouth_to_dish_mm == approx(900)
    assert both.warnings == ("misplaced_wl is not used, since feed_place_mm is typed.",)

    book = shipped("StationCheck")
    assert "feed_place_mm is 117" in book.results({"feed_place_mm": 117})["problem"]
    assert "(feed_place_mm)" in book.results({"feed_place_mm": "good"})["problem"]
    assert "unusually far" in book.results({"feed_place_mm": 800})["notice"]
    assert "misplaced_wl is not used" in book.results({"feed_place_mm": 1170, "misplaced_wl": 0.2})["notice"]
    assert "feed_place_mm is not used" in book.results({"feed_place_mm": "best", "antenna": "offset"})["notice"]


@pytest.mark.parametrize(
    ("locator", "north", "east", "within"),
    [
        ("JO62qm", 52.521, 13.375, 0.0005),
        ("fn31PR", 41.7148, -72.7273, 0.042),  # the ARRL's station W1AW
        ("QF56", -33.87, 151.21, 1),  # Sydney
        ("AA00aa00", -90 + 1 / 480, -180 + 1 / 240, 1e-9),
    ],
)
def test_a_locator_is_the_middle_of_its_square(locator, north, east, within):
    station = Station("cos^20", **HORN, t_receiver_k=30, locator=locator, utc="2027-03-14")
    assert [station.latitude_deg, station.longitude_deg] == approx([north, east], abs=within)
    typed = station.replace(latitude_deg=station.latitude_deg, longitude_deg=station.longitude_deg)
    assert [typed.locator, typed.system_gt_db] == [None, station.system_gt_db]
    assert not station.replace(locator=None).place_and_time


@pytest.mark.parametrize("locator", ["JO6", "JS62", "JO62qy", "52.5", 52.5, "JO62qm1", "ＪＯ62"])
def test_what_is_no_locator_is_refused(locator):
    with pytest.raises(InputError, match="Maidenhead"):
        Station("cos^20", **HORN, t_receiver_k=30, locator=locator)


def test_a_locator_in_the_workbook_and_the_report():
    with pytest.raises(InputError, match=r"latitude_deg is 40, but the locator JO62qm lies at 52\.521"):
        Station("cos^20", **HORN, t_receiver_k=30, locator="JO62qm", latitude_deg=40)
    book, when = shipped("StationCheck"), {"feed": "cos^4", "solver": "rays", "utc": "2027-03-14"}
    by_locator = book.results({"locator": "JO62qm", **when})
    typed = book.results({"latitude_deg": 52 + 25 / 48, "longitude_deg": 13.375, **when})
    assert [by_locator["latitude_deg"], by_locator["longitude_deg"]] == approx([52.521, 13.375], abs=0.0005)
    assert by_locator["system_gt_db"] == approx(typed["system_gt_db"])
    assert (
        by_locator["transit_table"][0][:3] == typed["transit_table"][0][:3] and "not used" not in by_locator["notice"]
    )
    assert "locator is not used" in book.results({"locator": "JO62qm", "latitude_deg": 40, **when})["notice"]
    bad = book.results({"locator": "JO6", **when})
    assert "Maidenhead" in bad["problem"] and isinstance(bad["system_gt_db"], CellError)
    said = report("cos^4", {"locator": "JO62qm", "utc": "2027-03-14", "solver": "rays"}).results["place_and_time"]
    assert said == by_locator["place_and_time"] and "52.521° N, 13.375° E" in said


def test_a_released_workbooks_tables_do_not_withhold_the_newer_inputs():
    cells = template(DATA / "format-3/StationCheck.xlsx").results({"noise_figure_db": 1})
    assert cells["receiver_k"] == approx(290 * (math.pow(10, 0.1) - 1))
