"""Stations drawn at random, of each kind, which between them use every input."""

import random

DISH_FEEDS = ("cantenna", "cos^3", "VE4MA", "Super-VE4MA", "coffee can", "Chaparral", "W2IMU")
OFFSET_FEEDS = ("cos^10", "W2IMU", "W2IMU 1.22", "cantenna")
DIRECT_FEEDS = ("cos^20", "cos^60", "cantenna", "W2IMU")


def _some(draw, chance, **inputs):
    return inputs if draw.random() < chance else {}


def _surface(draw, wavelength_m):
    spacing_m = wavelength_m * draw.uniform(0.01, 0.1)
    return {
        **_some(draw, 0.4, spacing_m=spacing_m, wire_m=spacing_m * draw.uniform(0.05, 0.2)),
        **_some(draw, 0.3, hole_m=spacing_m / 2, hole_spacing_m=spacing_m, thickness_m=spacing_m / 20),
        **_some(draw, 0.2, leakage=draw.uniform(0.001, 0.1)),
        **_some(draw, 0.5, rms_m=wavelength_m * draw.uniform(0, 0.04)),
    }


def _prime_focus(draw, wavelength_m, solver):
    diameter_m = wavelength_m * (draw.uniform(6, 14) if solver != "rays" else draw.uniform(6, 200))
    struts = {"struts": draw.choice([3, 4]), "strut_width_m": diameter_m * draw.uniform(0.002, 0.015)}
    struts |= _some(draw, 0.5, strut_foot_m=diameter_m * draw.uniform(0.3, 0.45), strut_top_m=diameter_m * 0.05)
    return {
        "diameter_m": diameter_m,
        "f_over_d": draw.uniform(0.28, 0.6),
        "solver": solver,
        **_some(draw, 0.5, blockage_m=diameter_m * draw.uniform(0.02, 0.25)),
        **_some(draw, 0.5, **struts),
        **_some(draw, 0.3, ground_share=draw.random()),
        **_some(draw, 0.5, misplaced_wl=draw.uniform(-0.4, 0.4)),
    }


def _offset(draw, wavelength_m):
    width_m = wavelength_m * draw.uniform(8, 80)
    height_m, focal_m = width_m * draw.uniform(1.03, 1.15), width_m * draw.uniform(0.5, 0.8)
    return {
        "width_m": width_m,
        "height_m": height_m,
        "depth_m": width_m**3 / (16 * focal_m * height_m),
        "arm": draw.choice(["below", "above"]),
        **_some(draw, 0.5, aim_deg=draw.uniform(-4, 10)),
    }


def _site(draw, freq_mhz):
    surroundings = draw.choice(["rural", "residential", "city", "before 2018"])
    return {
        "tilt_deg": draw.uniform(0, 88),
        **_some(draw, 0.2 if freq_mhz > 50 else 1, sky_k=draw.uniform(0, 60)),
        **_some(draw, 0.3, ground_k=draw.uniform(250, 900)),
        **_some(draw, 0.6 * (freq_mhz in (50.2, 144, 432)), surroundings=surroundings),
        **_some(draw, 0.5, humidity_percent=draw.uniform(10, 100), air_c=draw.uniform(-10, 32)),
        **_some(draw, 0.2, water_g_m3=draw.uniform(1, 25)),
        **_some(draw, 0.5, altitude_m=draw.uniform(0, 3000)),
        **_some(draw, 0.4, galaxy_k=draw.uniform(12, 200)),
        "f107_sfu": draw.uniform(65, 250),
        **_some(draw, 0.2, solar_flux_sfu=draw.uniform(30, 400)),
        **_some(draw, 0.3, sun_deg=draw.uniform(0.5, 0.8)),
        "noise_figure_db": draw.uniform(0.2, 3),
        **_some(draw, 0.5, line_loss_db=draw.uniform(0, 0.6)),
    }


def station(kind, seed):
    """A feed and its inputs. `kind` is wave, rays, auto, offset or direct."""
    draw = random.Random(f"{kind} {seed}")
    low_bands = {"direct": (28, 50.2, 144, 144, 432), "offset": ()}.get(kind, (432,))
    freq_mhz = draw.choice([*low_bands, 1296, 1420, 2304, 5760, 10368, 24048])
    wavelength_m = 299.792458 / freq_mhz
    inputs = {"freq_mhz": freq_mhz, **_site(draw, freq_mhz)}
    if kind == "direct":
        return draw.choice(DIRECT_FEEDS), inputs | {"antenna": "direct"}
    inputs |= _surface(draw, wavelength_m)
    if kind == "offset":
        return draw.choice(OFFSET_FEEDS), inputs | {"antenna": "offset"} | _offset(draw, wavelength_m)
    return draw.choice(DISH_FEEDS), inputs | {"antenna": "dish"} | _prime_focus(draw, wavelength_m, kind)


def observing(seed):
    """The inputs that only StationCheck took in format 2."""
    draw = random.Random(seed)
    trees = [[azimuth, draw.uniform(0, 25)] for azimuth in (0, 80, 170, 260)]
    return {
        "bandwidth_mhz": draw.uniform(0.01, 5),
        "time_s": draw.uniform(1, 100),
        "observed_year": draw.uniform(2000, 2040),
        "hot_tilt_deg": draw.uniform(100, 170),
        "measured_sun_db": draw.choice([None, draw.uniform(1, 20)]),
        "measured_moon_db": draw.choice([None, draw.uniform(0.05, 2)]),
        "measured_ground_db": draw.choice([None, draw.uniform(2, 9)]),
        **_some(draw, 0.5, skyline=trees, azimuth_deg=draw.uniform(0, 360)),
        **_some(draw, 0.5, moon_deg=draw.uniform(0.49, 0.56), moon_age_days=draw.uniform(1, 29)),
    }


#: A Yagi of five elements, in wavelengths.
_YAGI = ((0, 0.495), (0.2, 0.47), (0.36, 0.44), (0.6, 0.435), (0.86, 0.43))


def _stack(seed):
    draw = random.Random(f"yagi {seed}")
    freq_mhz = draw.choice([144.3, 432.1, 1296.1])
    positions, lengths = (",".join(map(str, column)) for column in zip(*_YAGI, strict=True))
    name = f"yagi mhz={freq_mhz} high={draw.choice([1, 2])} position={positions} length={lengths}"
    inputs = {"antenna": "direct", "freq_mhz": freq_mhz * draw.uniform(0.99, 1.01), **_site(draw, freq_mhz)}
    return f"{name} diameter={','.join(['0.004'] * len(_YAGI))}", inputs


def whole_station(kind, seed):
    """The same, or a yagi, at a place and a time and above some trees. One in four may keep a typed sky."""
    feed, inputs = _stack(seed) if kind == "yagi" else station(kind, seed)
    draw = random.Random(f"whole {kind} {seed}")
    del inputs["tilt_deg"]
    inputs["freq_mhz"] = max(inputs["freq_mhz"], 50.2)
    inputs |= {"skyline": [[azimuth, draw.uniform(0, 20)] for azimuth in (0, 80, 170, 260)]}
    inputs |= {"azimuth_deg": draw.uniform(0, 359), "elevation_deg": draw.uniform(20.5, 50)}
    inputs |= {"bandwidth_mhz": 1, "time_s": 1, "power_w": 100, "hot_tilt_deg": draw.uniform(100, 170)}
    inputs |= {"latitude_deg": draw.uniform(-55, 60), "longitude_deg": draw.uniform(-179, 179)}
    inputs["utc"] = f"2027-{draw.randint(1, 12):02}-{draw.randint(1, 28):02} {draw.randint(0, 23):02}:00"
    return feed, inputs | ({"sky_k": None, "galaxy_k": None} if seed % 4 else {})
