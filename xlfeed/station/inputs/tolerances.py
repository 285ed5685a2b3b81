"""The inputs that say how a station as it was built may differ from what was typed.

Each says in words what is assumed while it is blank. advice/tolerances.py works that out.
"""

from __future__ import annotations

from xlfeed.readers.usual import EXTRA_ZERO, WAVELENGTHS, Limit, least, most
from xlfeed.station.inputs.quantity import On, Quantity, number

IF_BLANK = "Left blank, it is assumed: "
_OF_THE_FIGURE = "A fifth of the noise figure, and at least 0.1 dB, but no more than the figure itself."
_SHARE = "Is it a share? For 2 %, type 2."
_IN_KELVIN, _IN_PERCENT = most(2, "Is it in kelvin? Type dB."), most(4, "Is it in percent? Type dB.")


def _of(name: str, label: str, unit: str, high: float, assumed: str, *usual: Limit, on: On = On.RANGE) -> Quantity:
    return number(name, label, unit, (0, high), IF_BLANK + assumed, on, usual=usual)


# fmt: off
TOLERANCES = {each.name: each for each in (
    _of("place_error_mm", "The feed's place, along the axis", "mm", 1000,
        "1 % of the focal length, as a ruler finds it, but at most 0.1 wavelengths.",
        most(0.25, EXTRA_ZERO, WAVELENGTHS), on=On.BUILDING),
    _of("size_error_percent", "The feed's size", "%", 10,
        "2 % in all its dimensions together. It applies to a feed that is simulated.", least(0.1, _SHARE),
        on=On.BUILDING),
    _of("surface_error_mm", "The surface's r.m.s. error", "mm", 1000,
        "A third of what you typed. If that is 0: a thousandth of the dish, but at most 0.05 wavelengths.",
        most(0.1, EXTRA_ZERO, WAVELENGTHS)),
    _of("gain_error_db", "The real feed's gain, and its aim", "dB", 10,
        "0.2 dB for a simulated feed, and 0.5 dB for another. 1 dB for two planes of a narrow beam.", _IN_PERCENT),
    _of("spill_error_percent", "The real feed's spillover and scatter", "%", 100,
        "20 %, for its probe, its mounting and what stands nearby.", least(1, _SHARE)),
    _of("swing_error_k", "The wave that returns to the feed", "K", 1000,
        "50 K over the dish's size in wavelengths, unless the feed's metal is solved with the dish."),
    _of("ground_error_percent", "The ground's temperature", "%", 90, "10 %, or 50 % for VE7BQH's man-made noise.",
        least(1, _SHARE)),
    _of("water_error_percent", "Water vapour in the air", "%", 90, "50 % of standard air's, or 20 % of what you typed.",
        least(1, _SHARE)),
    _of("galaxy_error_k", "The Galaxy, at 408 MHz", "K", 1000,
        "11 K, from the coldest sky to typical sky. From the map: a fifth, and above 1 GHz at least 12 K."),
    _of("figure_error_db", "The noise figure", "dB", 10, _OF_THE_FIGURE, _IN_KELVIN),
    _of("sun_error_db", "The Sun's flux", "dB", 10,
        "0.7 dB from 1 to 30 GHz, and 1 to 3 dB outside. 0.3 dB if you typed the flux at your frequency.",
        _IN_PERCENT, on=On.NOTHING),
    _of("reading_error_db", "Pointing and reading", "dB", 10,
        "0.3 dB of the source's signal, for the pointing and the detector.", _IN_PERCENT, on=On.NOTHING),
    _of("moon_error_db", "The Moon's flux", "dB", 10, "0.5 dB, for its distance and its phase.", _IN_PERCENT,
        on=On.NOTHING),
    _of("extra_loss_db", "Probe, connector and relay", "dB", 10, "0.1 dB, on top of the line loss that you typed.",
        _IN_KELVIN),
    _of("extra_figure_db", "Noise figure above its data sheet", "dB", 10, _OF_THE_FIGURE, _IN_KELVIN),
    _of("extra_strut_mm", "Width of three struts, if none is typed", "mm", 5000,
        "A 150th of the dish's diameter, since something must hold the feed.",
        least(2, "Is it in metres? Type millimetres.")),
)}
# fmt: on
