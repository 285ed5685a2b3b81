"""What a station's budget asks for: the dish and its surface, the site, the Sun and Moon, and the receiver."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from xlfeed.books.kit.book import Panel
from xlfeed.books.kit.common import SUPPORT_INPUTS, rule_of, shared, supports
from xlfeed.books.kit.form import Input, Unused
from xlfeed.readers.arguments import Argument, Choice, Number
from xlfeed.station.glossary import GLOSSARY

#: VE7BQH's sets of temperatures, and the fields of his table that give the sky and the ground of each.
SURROUNDINGS = {
    "rural": ("sky_k", "rural_k"),
    "residential": ("sky_k", "residential_k"),
    "city": ("sky_k", "city_k"),
    "before 2018": ("old_sky_k", "old_ground_k"),
}


def _optional(name: str, label: str, unit: str, rule: Argument | None = None, unused: Iterable[Unused] = ()) -> Input:
    return Input(name, label, None, unit, rule, may_be_blank=True, unused=tuple(unused))


def _beaten_by(name: str) -> Unused:
    return Unused(f'{name}<>""', f"{name} is typed")


def _needs(name: str) -> Unused:
    return Unused(f'{name}=""', f"{name} is blank")


def only_if(unused: Unused, inputs: Iterable[Input]) -> tuple[Input, ...]:
    """The same inputs, with one more reason why they may not be in use."""
    return tuple(replace(entry, unused=(unused, *entry.unused)) for entry in inputs)


_SURROUNDINGS = Choice(
    "VE7BQH's sky and ground temperatures for 6 m, 2 m and 70 cm, which include man-made noise.",
    ("none", *SURROUNDINGS),
)
SITE = (
    *shared("tilt_deg"),
    _optional(
        "sky_k", "Sky temperature (blank: worked out)", "K", Number("A typed value beats the model.", 0, 1e6, "K")
    ),
    _optional("ground_k", "Ground temperature (blank: 290)", "K", Number("A typed value beats VE7BQH's.", 1, 1e6, "K")),
    Input(
        "surroundings",
        "Man-made noise, below 500 MHz (VE7BQH)",
        "none",
        rule=_SURROUNDINGS,
        unused=(Unused('AND(sky_k<>"",ground_k<>"")', "sky_k and ground_k are typed"),),
    ),
    _optional(
        "humidity_percent",
        "Humidity (blank: standard air)",
        "%",
        Number("The relative humidity: for 60 %, type 60.", 2, 100, "percent"),
        unused=[_beaten_by("water_g_m3")],
    ),
    Input(
        "air_c",
        "Air temperature, for the humidity",
        15,
        "°C",
        rule_of("WATER_VAPOUR", "air_c"),
        unused=(_needs("humidity_percent"),),
    ),
    _optional("water_g_m3", "Water vapour (blank: from the humidity)", "g/m³"),
    Input("altitude_m", "Altitude", 0, "m", may_be_blank=True),
    _optional(
        "galaxy_k",
        "Galaxy at 408 MHz (blank: coldest sky)",
        "K",
        unused=[_beaten_by("sky_k"), Unused('surroundings<>"none"', "VE7BQH's sky is chosen")],
    ),
)
SUN = (
    Input(
        "f107_sfu",
        "The day's 10.7 cm flux (blank: quiet Sun)",
        117,
        "sfu",
        may_be_blank=True,
        unused=(_beaten_by("solar_flux_sfu"),),
    ),
    _optional(
        "solar_flux_sfu",
        "Sun at your frequency (blank: worked out)",
        "sfu",
        Number("In solar flux units, above the air. It is not the 10.7 cm figure.", 0.1, 100_000, "sfu"),
    ),
    Input("sun_deg", "The Sun's radio diameter", 0.53, "deg", GLOSSARY["source_deg"]),
)
MOON = (
    Input("moon_deg", "The Moon's diameter (not in G/T)", 0.52, "deg", rule_of("MOON_TEMP", "moon_deg")),
    Input(
        "moon_age_days",
        "Moon's age (blank: mean; not in G/T)",
        None,
        "days",
        rule_of("MOON_TEMP", "moon_age_days"),
        may_be_blank=True,
    ),
)

_LEAKAGE_TYPED = Unused("N(leakage)>0", "leakage is typed")
_NO_HOLES = (_needs("hole_m"), _LEAKAGE_TYPED, _beaten_by("spacing_m"))
SURFACE = (
    _optional(
        "spacing_m", "Mesh: wire spacing (blank: solid)", "m", rule_of("MESH_LEAKAGE", "spacing_m"), [_LEAKAGE_TYPED]
    ),
    Input(
        "wire_m",
        "Mesh: wire diameter",
        0.001,
        "m",
        rule_of("MESH_LEAKAGE", "wire_m"),
        unused=(_needs("spacing_m"), _LEAKAGE_TYPED),
    ),
    Input("rms_m", "Surface error, r.m.s.", 0, "m", rule_of("SURFACE_EFF", "rms_m")),
    _optional("hole_m", "Perforated sheet: hole diameter", "m", rule_of("PLATE_LEAKAGE", "hole_m"), _NO_HOLES[1:]),
    Input(
        "hole_spacing_m",
        "Hole spacing, in a square grid",
        0.006,
        "m",
        rule_of("PLATE_LEAKAGE", "spacing_m"),
        unused=_NO_HOLES,
    ),
    Input("thickness_m", "Sheet thickness", 0.001, "m", rule_of("PLATE_LEAKAGE", "thickness_m"), unused=_NO_HOLES),
    Input("leakage", "Leakage, if you know it (0: from the size)", 0, "share", may_be_blank=True),
)
PRIME_FOCUS = (
    *supports(),
    Input(
        "misplaced_wl",
        "Feed moved away from the dish",
        0,
        "λ",
        Number("From where its phase centre is at the focus. Negative is towards the dish.", -100, 100, "wavelengths"),
        may_be_blank=True,
    ),
    Input(
        "solver",
        "Full wave or rays",
        "auto",
        rule=Choice(
            "auto takes full wave wherever it is sound and quick, and otherwise rays.", ("auto", "wave", "rays")
        ),
    ),
)


def offset_dish(example_unfit_if: str = "") -> tuple[Input, ...]:
    """The three measurements of an offset dish, of which Legon's is the example, and how it is fed."""
    sizes = {
        "width_m": ("Width of the rim", 0.46),
        "height_m": ("Height of the rim", 0.5),
        "depth_m": ("Greatest depth, under a straight edge", 0.043),
    }
    return (
        *(
            Input(name, label, metres, "m", rule_of("OFFSET_TEMP", name), example_unfit_if=example_unfit_if)
            for name, (label, metres) in sizes.items()
        ),
        Input("arm", "The feed's arm", "below", rule=rule_of("OFFSET_TEMP", "arm")),
        Input(
            "aim_deg", "Feed turned towards the far rim", 0, "deg", rule_of("OFFSET_TEMP", "aim_deg"), may_be_blank=True
        ),
    )


NOISE_FIGURE = rule_of("RECEIVER_TEMP", "noise_figure_db")
LINE_LOSS = Input("line_loss_db", "Loss before the receiver", 0, "dB", rule_of("RECEIVER_TEMP", "line_loss_db"))


def another_band(example_mhz: float) -> str:
    """A condition: the frequency is so far from the example's that its receiver is no guide."""
    return f"OR(freq_mhz<{example_mhz / 2:g},freq_mhz>{example_mhz * 2:g})"


def receiver(example_k: float, example_mhz: float) -> tuple[Input, ...]:
    """A receiver that is given by its temperature, or else by its noise figure."""
    return (
        Input(
            "t_receiver_k",
            "Noise temperature",
            example_k,
            "K",
            unused=(_beaten_by("noise_figure_db"),),
            example_unfit_if=another_band(example_mhz),
        ),
        _optional("noise_figure_db", "Or its noise figure", "dB", NOISE_FIGURE),
        LINE_LOSS,
    )


# The panels that are alike in every workbook
SITE_PANEL = Panel(
    "Site", ["tilt_deg", "humidity_percent", "altitude_m", "f107_sfu", "sky_k", "ground_k", "surroundings"]
)
MORE_SITE_PANEL = Panel("Site, more", ["air_c", "water_g_m3", "galaxy_k", "solar_flux_sfu", "sun_deg"])
RECEIVER_PANEL = Panel("Receiver", ["t_receiver_k", "noise_figure_db", "line_loss_db"])
MESH = ("spacing_m", "wire_m", "rms_m")
MORE_SURFACE_PANEL = Panel("Other surfaces", ["hole_m", "hole_spacing_m", "thickness_m", "leakage"])
STRUTS_PANEL = Panel("Struts and focus", [*SUPPORT_INPUTS[1:], "misplaced_wl"])
