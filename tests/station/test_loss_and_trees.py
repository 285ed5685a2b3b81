"""An antenna's own loss in the budget, and sources that the skyline hides."""

import math

import pytest
from pytest import approx

import xlfeed as x
from tests.books.retyping import shipped
from xlfeed import Station
from xlfeed.station.results import FACTORS, NOISE

SITE = {"freq_mhz": 1296, "t_receiver_k": 30, "elevation_deg": 40, "hot_tilt_deg": 130}
ANTENNAS = {
    "wave": {"diameter_m": 2.4, "f_over_d": 0.38, "spacing_m": 0.012, "wire_m": 0.001},
    "rays": {"diameter_m": 3, "f_over_d": 0.4, "solver": "rays", "struts": 3, "strut_width_m": 0.02, "skirt_m": 0.2},
    "offset": {"width_m": 3, "height_m": 3.3, "depth_m": 0.3},
    "direct": {"antenna": "direct"},
}


@pytest.mark.parametrize("kind", ANTENNAS)
def test_a_loss_in_the_antenna_is_as_the_same_loss_in_the_line(kind):
    """Both are an attenuator at 290 K. Only the place that gain and noise are referred to differs."""
    perfect = Station("VE4MA", **SITE, **ANTENNAS[kind])
    lossy, line = perfect.replace(radiation_eff=0.9), perfect.replace(line_loss_db=-10 * math.log10(0.9))
    assert lossy.gain_dbi == approx(perfect.gain_dbi + 10 * math.log10(0.9))
    assert lossy.t_antenna_k == approx(0.9 * perfect.t_antenna_k + 29)
    assert sum(getattr(lossy, each.name) for each in NOISE) == approx(lossy.t_system_k)
    assert math.prod(getattr(lossy, each.name) for each in FACTORS) == approx(lossy.overall)
    same = ["system_gt_db", "sun_y_db", "moon_y_db", "ground_rise_db", "sky_share"]
    if kind in ("wave", "rays"):
        same += ["best_misplaced_wl", "best_place_gt_db", "safe_gt_db", "best_fd_gt"]
    assert [getattr(lossy, name) for name in same] == approx([getattr(line, name) for name in same], abs=1e-5)
    assert [lossy.gt_low_db, lossy.gt_high_db] == approx([line.gt_low_db, line.gt_high_db], abs=1e-5)
    if kind == "rays":
        assert lossy.skirt_t_antenna_k == approx(0.9 * perfect.skirt_t_antenna_k + 29)


def test_a_typed_efficiency_beats_the_patterns():
    table = [["radiation efficiency", 0.8], [0, 0], [90, -10], [180, -20]]
    stated = Station(table, antenna="direct", **SITE)
    assert [
        stated.radiated,
        stated.replace(radiation_eff="95 %").radiated,
        stated.replace(radiation_eff=1).loss_noise_k,
    ] == [0.8, 0.95, 0]
    assert "unusually low" in " ".join(stated.replace(radiation_eff=0.1).warnings)
    with pytest.raises(x.InputError, match="radiation_eff is 85"):
        stated.replace(radiation_eff=85)


TREES = [[0, 0], [170, 0], [180, 50], [190, 0]]


@pytest.mark.parametrize("kind", ANTENNAS)
def test_no_source_is_seen_through_the_trees(kind):
    clear = Station("VE4MA", **SITE, **ANTENNAS[kind], skyline=TREES, azimuth_deg=90, measured_sun_db=1)
    hidden = clear.replace(azimuth_deg=180)
    for name in ("sun_y_db", "moon_y_db", "moon_k", "cyg_a_y_db", "sun_low_db", "sun_high_db", "moon_high_db"):
        assert getattr(hidden, name) == 0 < getattr(clear, name), name
    assert hidden.sun_gt_db == "hidden by the skyline" and "hidden by the skyline" in hidden.verdict
    assert "below the skyline, which is 50° high" in " ".join(hidden.warnings) and "skyline" not in " ".join(
        clear.warnings
    )
    assert clear.replace(skyline=45).sun_y_db == 0


@pytest.mark.parametrize("book", ["StationCheck", "FeedGT", "FeedDesign", "OffsetDish"])
def test_nor_in_a_workbook(book):
    results = shipped(book, whole=True).results({"skyline": TREES, "given_elevation_deg": 40})
    assert results["sun_y_db"] == 0 and "are hidden" in results["caution"] and results["problem"] == ""
