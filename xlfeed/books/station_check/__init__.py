"""StationCheck: one budget of gain and noise, what it predicts on the sky, and what measurements say back."""

from __future__ import annotations

from dataclasses import replace

from openpyxl.formatting.rule import ColorScaleRule

from xlfeed.books.budget import inputs, sheets
from xlfeed.books.budget.antennas import Antenna, Offset
from xlfeed.books.budget.budget import Budget
from xlfeed.books.budget.inputs import only_if
from xlfeed.books.budget.prime_focus import PrimeFocus
from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.common import rule_of, shared
from xlfeed.books.kit.design import Design
from xlfeed.books.kit.form import Example, Input, Result, Unused
from xlfeed.books.kit.front import Columns, main_sheet
from xlfeed.books.kit.pattern_table import planes_sheet, typed_rows
from xlfeed.books.kit.sheet import Column
from xlfeed.books.station_check import sky
from xlfeed.readers.arguments import Choice
from xlfeed.readers.tables.tabulate import planes_table

_DISH = PrimeFocus(skyline="skyline", azimuth="azimuth_deg")
_BUDGET = Budget(
    {
        "dish": _DISH,
        "offset": Offset(skyline="skyline", azimuth="azimuth_deg"),
        "direct": Antenna(skyline="skyline", azimuth="azimuth_deg"),
    },
    receiver="RECEIVER_TEMP(noise_figure_db)",
)
_RESULTS = (
    *_BUDGET.headlines(
        "overall", "gain_dbi", "beam_deg", "t_antenna_k", "t_system_k", "system_gt_db", "system_sefd_jy", "sun_y_db"
    ),
    _BUDGET["ray_gain_dbi"],
    _BUDGET["ray_gt_db"],
)
_LIMIT = "RADIOMETER_LIMIT({},bandwidth_mhz,time_s)"
_SENSITIVITY = (
    Result("t_receiver_k", "Line and receiver", "receiver_k", unit="K", headline=False),
    Result("limit_k", "Radiometer limit", _LIMIT.format("t_system_k"), unit="K", digits=4, headline=False),
    Result("limit_jy", "Radiometer limit", _LIMIT.format("system_sefd_jy"), unit="Jy", digits=1, headline=False),
)
_SKYLINE_ROWS = 73


def _skyline_sheet(book: Book) -> None:
    title = "Your skyline, and ground noise over the sky (K, without scatter)"
    sheet = book.sheet("Skyline", title, (10, 10, 2, 10, *[7] * 12), frozen_rows=3)
    sheet.headers(3, 1, ["Azimuth (deg)", "Elevation (deg)"])
    points = typed_rows(book, sheet, 4, 1, 2, book.tables["skyline"].rows, _SKYLINE_ROWS)
    book.name("skyline", points._replace(top=3))
    book.name("skyline_elevations", points.column(2))

    def towards(azimuth: int) -> Column:
        view = "90-{x}", str(azimuth)
        return Column(f"Az {azimuth}°", _BUDGET.pick(lambda each: f"{each.spill(*view)}+{each.mesh(*view)}"), digits=1)

    elevations = (90, 75, 60, 45, 30, 20, 15, 10, 5)
    columns = [towards(azimuth) for azimuth in range(0, 360, 30)]
    _, first, *_, last = book.sweep(sheet, 3, 4, Column("Beam elevation (deg)", "", digits=0), elevations, columns)
    book.name("noise_map", first._replace(right=last.right))
    scale = ColorScaleRule(
        start_type="num", start_value=0, start_color="FFFFFF", end_type="num", end_value=60, end_color="F4A460"
    )
    sheet.ws.conditional_formatting.add("E4:P12", scale)
    sheet.box(
        "D14:P17",
        "Rows are joined by straight lines, and one row is a flat horizon. By rays, a dish's beam is taken as a "
        "pencil, so within a beamwidth or two of the skyline the noise is higher than shown. In full wave it is not.",
    )


def _build(book: Book) -> None:
    window = Columns(
        left=[
            Panel(
                "Antenna", ["antenna", "freq_mhz", "diameter_m", "f_over_d", "blockage_m", "solver", *inputs.MESH[:2]]
            ),
            Panel("Offset dish", ["width_m", "height_m", "depth_m", "arm"]),
        ],
        middle=[
            Panel("Site", [*inputs.SITE_PANEL.entries, "azimuth_deg"]),
            Panel("Receiver", ["noise_figure_db", "line_loss_db"]),
            Panel("Your measurement (more on the sheet Sky)", ["measured_sun_db"]),
        ],
        right=[Panel("Results", _RESULTS)],
    )
    lower = Columns(
        left=[Panel("Antenna, more", ["rms_m", "aim_deg"]), inputs.STRUTS_PANEL, inputs.MORE_SURFACE_PANEL],
        middle=[inputs.MORE_SITE_PANEL, Panel("Averaging", ["bandwidth_mhz", "time_s"])],
        right=[Panel("Sensitivity", _SENSITIVITY)],
    )
    rim_deg = _BUDGET.pick(lambda antenna: antenna.rim_deg())
    main_sheet(book, "Your station", window, lower, rim_deg, _BUDGET.caution(), _BUDGET.method())
    sheets.budget_sheet(book, _BUDGET)
    sky.sky_sheet(book, _BUDGET)
    sheets.elevation_sheet(book, _BUDGET, sheets.rays_beside(_BUDGET, _DISH))
    _skyline_sheet(book)
    sheets.wave_sheet(book, _BUDGET, _DISH)
    planes_sheet(book)
    sheets.working_sheet(book, _BUDGET, _BUDGET.moon())


def _unless_antenna_is(kind: str) -> Unused:
    return Unused(f'TRIM(antenna)<>"{kind}"', f"antenna is not {kind}")


_KINDS = Choice("A prime-focus dish, an offset dish, or a Yagi or horn used directly.", ("dish", "offset", "direct"))
_FLAT = Unused("MAX(skyline_elevations)=MIN(skyline_elevations)", "the skyline is flat")
_WADE_MHZ = 2304
_WADE_STATION = 'AND(freq_mhz=2304,diameter_m=3.55,f_over_d=0.33,TRIM(antenna)="dish")'
_F107, *_REST_OF_SUN = inputs.SUN
_INPUTS = (
    Input("antenna", "Antenna: dish, offset or direct", "dish", rule=_KINDS),
    *shared(freq_mhz=_WADE_MHZ),
    *only_if(_unless_antenna_is("dish"), [*shared(diameter_m=3.55, f_over_d=0.33), *inputs.PRIME_FOCUS]),
    *only_if(_unless_antenna_is("offset"), inputs.offset_dish(example_unfit_if="AND(width_m=0.46,height_m=0.5)")),
    *only_if(Unused('TRIM(antenna)="direct"', "antenna is direct"), inputs.SURFACE),
    *inputs.SITE,
    Input("azimuth_deg", "Azimuth, for the skyline", 180, "deg", unused=(_FLAT,)),
    Input(
        "noise_figure_db",
        "Noise figure",
        0.49,
        "dB",
        inputs.NOISE_FIGURE,
        example_unfit_if=inputs.another_band(_WADE_MHZ),
    ),
    inputs.LINE_LOSS,
    Input("bandwidth_mhz", "Bandwidth (not in G/T)", 1, "MHz", rule_of("RADIOMETER_LIMIT", "bandwidth_mhz")),
    Input("time_s", "Averaging time (not in G/T)", 10, "s", rule_of("RADIOMETER_LIMIT", "time_s")),
    *shared("h_offset_wl"),
    replace(_F107, example_unfit_if=f'AND(measured_sun_db<>"",NOT({_WADE_STATION}))'),
    *_REST_OF_SUN,
    *inputs.MOON,
    *sky.sky_inputs(example_station=_WADE_STATION),
)

STATION = Design(
    "StationCheck",
    "a whole station's gain and noise, and the Sun, Moon and ground noise to expect",
    _INPUTS,
    (*_RESULTS, *_SENSITIVITY),
    {"pattern": Example("Chaparral", "Example: the 13 cm station in Wade's paper, with a SIMULATED Chaparral feed.")},
    planes_table,
    _build,
    rank_by="system_gt_db",
    remarks=("solved_as",),
    skyline=True,
    if_measured=sky.PRINTED_MEANINGS,
)
