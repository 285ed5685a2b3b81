"""FeedDesign's sheet Sweep: what happens to gain and G/T as one dimension of the feed changes."""

from __future__ import annotations

from xlfeed.books.feed_design.dimensions import DIMENSIONS, KINDS, model_formula
from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.common import WAVELENGTH
from xlfeed.books.kit.form import Input, Result
from xlfeed.books.kit.sheet import Block, Column, Sheet
from xlfeed.books.station_sheets.cells import NO_FIGURE
from xlfeed.books.station_sheets.comparing import merits
from xlfeed.readers.arguments import Choice, Number

_STEPS_EACH_WAY = 4
_TABLE_ROW = 8
_WORDS = Choice(
    "auto is a choke's setback, a can's diameter, or a horn's phasing length or mouth.",
    ("auto", *(each.word for each in DIMENSIONS)),
)
_STEP = Number("In millimetres, or in rings. Left blank, it suits the dimension and the frequency.", 0.001, 1000)
SWEEP_INPUTS = (
    Input("sweep_of", "Sweep this (not in Main's G/T)", "auto", rule=_WORDS),
    Input("sweep_step", "In steps of (not in Main's G/T)", None, "mm", _STEP, may_be_blank=True),
)


def _plan(book: Book, working: Sheet) -> None:
    """The cells that say which dimension is swept, from where, and in what steps."""
    working.headers(3, 1, ["Dimension", "In use", "Usual step", "Least", "Applies"])
    for row, each in enumerate(DIMENSIONS, 4):
        scale = f"*1000*{WAVELENGTH}" * each.is_length
        working.put(row, 1, each.word, "label")
        working.formula(row, 2, each.used, 1)
        working.formula(row, 3, f"{each.step}{scale}", 1)
        working.formula(row, 4, f"{each.least}{scale}", 1)
        working.formula(row, 5, f'IF(kind="{each.kind}",1,0)' if each.kind else "1", 0)
    words = Block(working, 4, 1, row, 1)
    now, usual_step, least, belongs = (f"INDEX({words.column(column)},swept_row)" for column in range(2, 6))
    for_horn = 'IF(used_phasing_length_mm>0,"phasing length","mouth")'
    usual = f'IF(kind="choke","setback",IF(kind="can","guide diameter",{for_horn}))'
    cells = {
        "swept": ("What is swept", f'IF(TRIM(sweep_of)="auto",{usual},TRIM(sweep_of))'),
        "swept_row": ("Its row above", f"MATCH(swept,{words},0)"),
        "swept_belongs": ("This feed has it", belongs),
        "swept_now": ("Its value now", now),
        "swept_step": ("The step", f'IF(sweep_step="",{usual_step},sweep_step)'),
        "swept_below": ("Steps below it", f"MAX(0,MIN({_STEPS_EACH_WAY},INT((swept_now-{least})/swept_step+0.001)))"),
    }
    results = [Result(name, label, formula, digits=1, headline=False) for name, (label, formula) in cells.items()]
    book.panel(working, row + 2, 1, Panel("The sweep", results))


def _models(book: Book, working: Sheet, top: int) -> tuple[Block, Block]:
    """A feed for each step. Returns the swept values, and the models' names."""
    columns = [Column(each.word, f'IF(swept="{each.word}",{{x}},{each.used})', digits=1) for each in DIMENSIONS]
    cells = {each.name: f"{{{field}}}" for field, each in enumerate(DIMENSIONS, 1)}
    by_kind = "&".join(f"{{{field}}}" for field, _ in enumerate(KINDS, len(columns) + 1))
    columns += [Column(kind, f"IFERROR({model_formula(kind, cells)},{NO_FIGURE})", style="label") for kind in KINDS]
    columns.append(Column("Model", by_kind, style="label"))
    steps = [f"swept_now+({step}-swept_below)*swept_step" for step in range(2 * _STEPS_EACH_WAY + 1)]
    values, *_, models = book.sweep(working, top, 1, Column("Swept value", "", digits=1), steps, columns)
    return values, models


def _curves(book: Book, working: Sheet, top: int, values: Block, figures: Block, title: str) -> list[Line]:
    """The points of one chart. A step with no figure repeats one that has, since a chart would draw it as 0."""
    count = values.bottom - values.top + 1
    best = f"MATCH(MAX({figures}),{figures},0)"
    rows = [
        f"IF(ISNUMBER({figures.cell(place)}),{place + 1},{f'A{top + place}' if place else 'swept_below+1'})"
        for place in range(count)
    ]
    columns = [Column("Swept value", f"INDEX({values},{{x}})", digits=1), Column(title, f"INDEX({figures},{{x}})")]
    _, x, y = book.sweep(
        working,
        top,
        1,
        Column("Row drawn; then the best, and yours", "", digits=0),
        [*rows, best, "swept_below+1"],
        columns,
    )
    curve = Line(title, x._replace(bottom=x.bottom - 2), y._replace(bottom=y.bottom - 2))
    return [curve, Line("Best", x.cell(count), y.cell(count)), Line("Yours", x.cell(count + 1), y.cell(count + 1))]


def sweep_sheet(book: Book) -> None:
    title = "One dimension at a time: should it change?"
    sheet = book.sheet("Sweep", title, (30, 15, *[11] * 3, 12, 12, 2, 62))
    sheet.ws.page_setup.orientation = "landscape"
    working = book.sheet("Sweep points", "Working: the feeds of the sweep", (30, *[10] * 13, 70), hidden=True)
    _plan(book, working)
    values, models = _models(book, working, top=23)

    book.panel(sheet, 3, 1, Panel("What to change", [each.name for each in SWEEP_INPUTS]))
    how = 'IF(in_wave,"In full wave","By rays")&", with the phase centre refound at each step. n/a cannot be built."'
    lacking = '"This feed has no "&swept&", so nothing changes. Choose another dimension."'
    sheet.box("A6:G7", f"IF(swept_belongs=1,{how},{lacking})", "message", formula=True)
    book.name("sweep_models", models)
    columns = [
        *merits(book, first=1, feed="INDEX(sweep_models,{step})"),
        Column("Best for gain", f'IF({{2}}=MAX($C${_TABLE_ROW + 1}:$C${_TABLE_ROW + 9}),"◄ gain","")', style="strong"),
        Column("Best for G/T", f'IF({{4}}=MAX($E${_TABLE_ROW + 1}:$E${_TABLE_ROW + 9}),"◄ G/T","")', style="strong"),
    ]
    first = Column('=swept&IF(swept="rings",""," (mm)")', "", digits=1)
    steps = [str(values.cell(place)) for place in range(2 * _STEPS_EACH_WAY + 1)]
    swept, _, gain, _, figure, *_ = book.sweep(sheet, _TABLE_ROW, 1, first, steps, columns)
    book.name("sweep_table", swept._replace(right=figure.right))

    best = [
        Result(
            f"best_for_{name}",
            f"Best of these for {label}",
            f"INDEX({swept},MATCH(MAX({block}),{block},0))",
            unit="mm",
            digits=1,
            headline=False,
        )
        for name, label, block in (("gain", "gain", gain), ("gt", "G/T", figure))
    ]
    book.panel(sheet, figure.bottom + 2, 1, Panel("Type one into Main to go on from there", best))
    across = "The swept dimension (mm, or rings)"
    line_chart(sheet, "I3:I14", "G/T", (across, "G/T (dB/K)"), _curves(book, working, 35, swept, figure, "G/T"))
    line_chart(sheet, "I15:I29", "Gain", (across, "Gain (dBi)"), _curves(book, working, 49, swept, gain, "Gain"))
