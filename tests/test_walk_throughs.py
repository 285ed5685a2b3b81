"""The manual's three examples: their commands print what the pages show, and their figures are right."""

import math

from pytest import approx

import xlfeed
from tools import walk_throughs
from tools.walk_throughs import page_text

BOLTZMANN = 1.380649e-23


def followed(page, folder):
    """What a page's commands gave, and the results of each workbook that they wrote."""
    return walk_throughs.run(page, folder), {book.stem: xlfeed.read_results(book) for book in folder.glob("*.xlsx")}


def spaced(text):
    return " ".join(text.replace("−", "-").split())


def assert_shown(page, outcomes, *phrases):
    """Each command runs with no warning and prints the lines that stand under it, and the page has these phrases."""
    assert len(outcomes) == page_text(page).count("```\nxlfeed ")
    for shown, status, printed, warnings in outcomes:
        assert (status, warnings) == (0, [])
        assert [line for line in shown if spaced(line) not in map(spaced, printed.splitlines())] == []
    assert sum(bool(shown) for shown, *_ in outcomes) == page_text(page).count("```text")
    assert [phrase for phrase in phrases if phrase not in spaced(page_text(page))] == []


def column(table, place):
    return [row[place] for row in table]


def test_the_hydrogen_line_telescope(tmp_path):
    outcomes, books = followed("hydrogen-line", tmp_path)
    can, day, scan = books["can"], books["day"], books["scan"]
    gt_of = {row[0]: row[4] for row in can["feeds_table"]}
    _, _, transit, _, _, azimuth, elevation, rise_db, *_ = day["transit_table"][-1]
    assert_shown(
        "hydrogen-line",
        outcomes,
        f"Here {can['ground_noise_k']:.0f} K of that noise",
        f"its mouth {can['mouth_to_dish_mm']:.0f} mm",
        f"is {can['best_mouth_to_dish_mm']:.0f} mm, give or take {can['best_within_mm']:.0f} mm",
        f"gains {gt_of['Super-VE4MA'] - gt_of['Yours']:.1f} dB",
        f"connector {can['used_from_back_mm']:.0f} mm from the inside",
        f"reach {can['used_probe_mm']:.0f} mm",
        f"return loss of {can['trim_table'][0][1]:.0f} dB",
        f"The model: {can['feed']}",
        f"Type {can['best_mouth_to_dish_mm']:.0f} as",
        f"at {transit} UTC, at {elevation:.0f}° of elevation",
        f"an azimuth of {azimuth:.0f}",
        f"about {rise_db:.0f} dB above",
        f"is {scan['log_late_s'] / 60:.0f} minutes late",
    )
    # The focus is D² / 16 d from the dish, and a can's phase centre is within a few millimetres of its mouth.
    assert can["mouth_to_dish_mm"] == approx(1500**2 / (16 * 235), abs=4)
    # The beam is about 70 λ / D. The plane at l = 36° is at 18 h 59 m, +2.7°, and the day starts at 16.52 h sidereal.
    assert day["beam_deg"] == approx(70 * 0.21106 / 1.5, rel=0.1)
    hours, minutes = map(int, transit.split(":"))
    assert [hours + minutes / 60, elevation] == [approx(18.98 - 16.52, abs=0.05), approx(90 - 52.2 + 2.7, abs=0.3)]
    assert scan["log_late_s"] == approx(60 * walk_throughs.SCAN_LATE_MINUTES, abs=30)


def test_the_simulated_scan_is_what_its_recipe_gives():
    assert (walk_throughs.ROOT / walk_throughs.SCAN).read_text(encoding="utf-8") == walk_throughs.simulated_scan()


def test_the_moonbounce_dish(tmp_path):
    outcomes, books = followed("moonbounce", tmp_path)
    feed, sun, moon = books["feed"], books["sun"], books["moon"]
    best = max(moon["moon_table"], key=lambda row: row[11])
    assert_shown(
        "moonbounce",
        outcomes,
        f"mouth {feed['best_mouth_to_dish_mm']:.0f} mm from the centre of the dish",
        f"hold that to {feed['best_within_mm']:.0f} mm",
        f"best five lie within {math.ceil(10 * feed['feeds_table'][4][5]) / 10} dB",
        f"Type {feed['best_mouth_to_dish_mm']:.0f} as",
        f"would show {sun['sun_y_db']:.1f} dB",
        f"{sun['sun_low_db']:.1f} to {sun['sun_high_db']:.1f} dB",
        f"of {sun['measured_tsys_k']:.0f} K, where {sun['t_system_k']:.0f} K was predicted",
        f"On {best[0]} your own echo is {best[11]:.1f} dB",
        f"is {-min(column(moon['moon_table'], 12)):.1f} dB weaker",
    )
    assert sun["verdict"].count("below the likely range") == books["loss"]["verdict"].count("is within") == 2
    # Y − 1 = (G/T) λ² S / 8πk, for the flux that the beam takes in.
    wavelength_m = 299.792458 / 1296
    signal = 10 ** (sun["sun_gt_db"] / 10) * wavelength_m**2 * sun["sun_seen_jy"] * 1e-26 / (8 * math.pi * BOLTZMANN)
    assert 10 * math.log10(1 + signal) == approx(12.7, abs=0.01)
    # The radar equation, for a Moon of 1,737 km that reflects 6.5 %. The air takes under 0.1 dB.
    cross_section, distance_m = 0.065 * math.pi * 1.7374e6**2, 1000 * best[7]
    echo_w = 200 * 10 ** (moon["gain_dbi"] / 5) * wavelength_m**2 * cross_section / (4 * math.pi) ** 3 / distance_m**4
    assert best[11] == approx(10 * math.log10(echo_w / (BOLTZMANN * best[10] * 2500)), abs=0.2)


def test_four_yagis(tmp_path):
    outcomes, books = followed("four-yagis", tmp_path)
    one, four = books["one"], books["four"]
    gt_at = {round(row[0], 1): row[3] - four["ve7bqh_gt_db"] for row in four["wide_table"]}
    below, above = four["band_table"][2], four["band_table"][6]
    station = {"noise_figure_db": 0.5, "line_loss_db": 0.3, "surroundings": "residential", "power_w": 500}
    place = {"latitude_deg": 52.2, "longitude_deg": -1.5, "utc": "2027-03-14"}
    month = xlfeed.fill("StationCheck", four["feed"], tmp_path / "a.xlsx", **station, **place).results["moon_table"]
    worst, *_, best = sorted(month, key=lambda row: row[11])
    assert_shown(
        "four-yagis",
        outcomes,
        f"Four have {four['gain_dbi'] - one['gain_dbi']:.1f} dB more",
        f"to 4.8 m buys under {math.ceil(20 * gt_at[4.8]) / 20} dB",
        f"to 3.6 m costs {-gt_at[3.6]:.2f} dB, and to 3.2 m costs {-gt_at[3.2]:.1f} dB",
        f"At {above[0]:.1f} MHz, which is 0.5 % up, G/T has fallen by only {four['ve7bqh_gt_db'] - above[3]:.1f} dB",
        f"risen to {above[4]:.1f}. At {below[0]:.1f} MHz the SWR is {below[4]:.2f}",
        f"is {best[11]:.1f} dB in 2,500 Hz, on {best[0]}. On {worst[0]} it is {-worst[12]:.0f} dB weaker",
    )
    # The published row for one, and nec2c's figures for these four.
    assert [one["gain_dbi"], one["ve7bqh_gt_db"]] == approx([16.17, -7.32], abs=0.05)
    assert [four["gain_dbi"], four["ve7bqh_gt_db"]] == approx([22.18, -1.28], abs=0.05)
