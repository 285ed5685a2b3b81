"""FeedDesign's sheet Sweep: what happens to gain and G/T as one dimension of the feed changes."""

from __future__ import annotations

from xlfeed.books.feed_design.dimensions import DIMENSIONS, KINDS, by_kind, model_formula
from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.form import Input, Unused, step
from xlfeed.books.kit.front import sentence_box
from xlfeed.books.kit.sheet import Block, Column, Sheet
from xlfeed.books.station_sheets.cells import NO_FIGURE, if_dish
from xlfeed.books.station_sheets.comparing import (
    HOW_MARKED,
    NOTE_COSTS_DB,
    OFF_A_DISH,
    TOO_SMALL_DB,
    at_best_place,
    if_figure,
    judged,
    score,
)
from xlfeed.readers.arguments import Choice, Number

_STEPS_EACH_WAY = 4
_TABLE_ROW = 9
#: The charts stop this far below yours, so that one cliff does not flatten the rest.
_CHART_FLOOR_DB = -2
_AIMS = {"gain": "gain", "gt": "G/T"}
_WORDS = Choice(
    "auto chooses one that matters for this kind.",
    ("auto", *dict.fromkeys(each.word for each in DIMENSIONS)),
    unlisted=tuple(each.name for each in DIMENSIONS if each.name != each.word),
)
_IS_A_WORD = 'OR(TRIM(sweep_of)="auto",{})'.format(
    ",".join(f"ISNUMBER(MATCH(TRIM(sweep_of),dimension_{each},0))" for each in ("words", "names"))
)
_ASKED = Choice("Each edit of the feed or the dish then takes from a few seconds to a minute.", ("no", "yes"))
_NOT_ASKED = "A pyramid or a helix takes longer to sweep, so it waits until you choose yes above."
_STEP = Number(
    "In millimetres, rings or turns. Left blank, it suits the dimension and the frequency.", 0.001, 1000, "mm"
)
_ALWAYS = Unused('family="round"', "a round feed is always swept")
SWEEP_INPUTS = (
    Input("sweep_of", "Sweep this", "auto", "", _WORDS, valid_if=_IS_A_WORD, is_aside=True),
    Input("sweep_step", "In steps of", None, "mm", _STEP, may_be_blank=True, is_aside=True),
    Input("sweep_slow", "Sweep a pyramid or helix", "no", "", _ASKED, unused=(_ALWAYS,), is_aside=True),
)


def _plan(book: Book, working: Sheet) -> None:
    """The cells that say which dimension is swept, from where, and in what steps."""
    now, usual_step, least = (f"INDEX(dimension_{each},swept_row)" for each in ("sizes", "steps", "leasts"))
    usual = by_kind(
        'IF(used_phasing_length_mm>0,"phasing length","mouth")',
        choke='"setback"',
        can='"guide diameter"',
        pyramid='IF(used_flare_mm>0,"mouth E","guide E")',
        helix='"turns"',
    )
    by_name = "IFERROR(INDEX(dimension_words,MATCH(TRIM(sweep_of),dimension_names,0)),TRIM(sweep_of))"
    in_family = "MATCH(swept,dimension_family_words,0)"
    cells = {
        "sweep_runs": ("The sweep is wanted", 'OR(family="round",TRIM(sweep_slow)="yes")'),
        "swept_usually": ("What auto sweeps", usual),
        "swept": ("What is swept", f'IF(TRIM(sweep_of)="auto",swept_usually,{by_name})'),
        "swept_row": ("Its row on the sheet Dimensions", f"IFERROR({in_family},MATCH(swept,dimension_words,0))"),
        "swept_belongs": ("This feed has it", "INDEX(dimension_applies,swept_row)"),
        "swept_now": ("Its value now", now),
        "swept_step": ("The step", f'IF(sweep_step="",{usual_step},sweep_step)'),
        "swept_below": ("Steps below it", f"MAX(0,MIN({_STEPS_EACH_WAY},INT((swept_now-{least})/swept_step+0.001)))"),
    }
    results = [step(name, label, formula, digits=1) for name, (label, formula) in cells.items()]
    book.panel(working, 3, 1, Panel("The sweep", results))


def _models(book: Book, working: Sheet, top: int) -> tuple[Block, Block]:
    """A feed for each step. Returns the swept values, and the models' names."""
    columns = [Column(each.word, f'IF(swept="{each.word}",{{x}},{each.used})', digits=1) for each in DIMENSIONS]
    cells = {each.name: f"{{{field}}}" for field, each in enumerate(DIMENSIONS, 1)}
    of_any_kind = "&".join(f"{{{field}}}" for field, _ in enumerate(KINDS, len(columns) + 1))
    columns += [Column(kind, f"IFERROR({model_formula(kind, cells)},{NO_FIGURE})", style="label") for kind in KINDS]
    columns.append(Column("Model", f"IF(sweep_runs,{of_any_kind},{NO_FIGURE})", style="label"))
    steps = [f"swept_now+({step}-swept_below)*swept_step" for step in range(2 * _STEPS_EACH_WAY + 1)]
    values, *_, models = book.sweep(working, top, 1, Column("Swept value", "", digits=1), steps, columns)
    return values, models


def _marked_row(book: Book, working: Sheet, top: int, name: str, worst: Block, notes: Block) -> Block:
    """Names the row that gets a mark, counted from 1. Returns the scores that it goes by."""
    steps = range(worst.bottom - worst.top + 1)
    scores = [score(str(worst.cell(step)), str(notes.cell(step))) for step in steps]
    (column,) = book.sweep(working, top, 6, Column("Marked by", ""), scores, [])
    book.name(name, working.formula(column.bottom + 1, 6, f"MATCH(MAX({column}),{column},0)", 0))
    return column


def _curves(book: Book, working: Sheet, top: int, values: Block, peak: Block, worst: Block, marked: str) -> list[Line]:
    """The points of one chart. A step with no figure repeats one that has, since a chart would draw it as 0."""
    count = values.bottom - values.top + 1
    rows = [
        f"IF(ISNUMBER({peak.cell(place)}),{place + 1},{f'A{top + place}' if place else 'swept_below+1'})"
        for place in range(count)
    ]
    yours = f"INDEX({peak},swept_below+1)"
    columns = [Column("Swept value", f"INDEX({values},{{x}})", digits=1)]
    for header, block in (("As drawn", peak), ("At worst", worst)):
        columns.append(Column(header, f"IF(sweep_runs,MAX({_CHART_FLOOR_DB},INDEX({block},{{x}})-{yours}),0)"))
    first = Column("Row drawn; then the best, and yours", "", digits=0)
    _, x, *curves = book.sweep(working, top, 1, first, [*rows, marked, "swept_below+1"], columns)
    across, as_drawn, at_worst = (each._replace(bottom=each.bottom - 2) for each in (x, *curves))
    points = (Line(name, x.cell(row), curves[1].cell(row)) for row, name in enumerate(("Best", "Yours"), count))
    return [Line("As drawn", across, as_drawn), Line("At worst", across, at_worst, dashed=True), *points]


def _verdict(book: Book, scores: Block) -> str:
    """A formula that says whether the marked row is worth going to, and whether the sweep has gone far enough."""
    better_by = f"INDEX({scores},marked_for_gt)-INDEX({scores},swept_below+1)"
    has_note = f"{better_by}>{NOTE_COSTS_DB / 2:g}"
    # A sweep that starts at the least value that can be built has nothing below it.
    at_an_end = f"OR(marked_for_gt={2 * _STEPS_EACH_WAY + 1},AND(marked_for_gt=1,swept_below={_STEPS_EACH_WAY}))"
    sentences = {
        "sweep_too_small": (
            f"{better_by}<{TOO_SMALL_DB}",
            f"Yours is within {TOO_SMALL_DB} dB of the best for G/T, which is too little to matter. ",
        ),
        "sweep_worth_it": (
            f"AND({better_by}>={TOO_SMALL_DB},NOT({has_note}))",
            f"At its worst, the row that is marked for G/T beats yours by over {TOO_SMALL_DB} dB. ",
        ),
        "sweep_has_note": (has_note, "Yours has a note, and the marked row has none. "),
        "sweep_at_end": (
            at_an_end,
            "The best for G/T lies at the end of the sweep, so a better one may lie beyond: type it into Main, and "
            "look again.",
        ),
    }
    said = book.sentences("Sweep: what it shows", sentences)
    return f'IF(sweep_runs,{said},"")'


def _table(book: Book, sheet: Sheet, values: Block) -> list[Block]:
    model = "INDEX(sweep_models,{step})"
    *merits, worst_gt, note, mouth, move = judged(book, first=1, feed=model)
    worst_gain = if_figure("{4}", at_best_place("safe_gain_dbi", model))
    marks = [
        Column(f"Best for {label}", f'IF(AND(sweep_runs,{{step}}=marked_for_{name}),"◄ {label}","")', style="strong")
        for name, label in _AIMS.items()
    ]
    columns = [*merits, worst_gt, Column("Worst gain as built (dBi)", worst_gain), mouth, move, *marks, note]
    first = Column('=swept&IF(OR(swept="rings",swept="turns"),""," (mm)")', "", digits=1)
    steps = [str(values.cell(place)) for place in range(2 * _STEPS_EACH_WAY + 1)]
    return book.sweep(sheet, _TABLE_ROW, 1, first, steps, columns)


def sweep_sheet(book: Book) -> None:
    sheet = book.sheet("Sweep", "One dimension at a time: should it change?", (28, 11, *[7.5] * 7, 6.5, 6.5, 16, 1, 52))
    sheet.ws.page_setup.orientation = "landscape"
    working = book.sheet(
        "Sweep points", "Working: the feeds of the sweep", (30, *[10] * (len(DIMENSIONS) + len(KINDS)), 70), hidden=True
    )
    _plan(book, working)
    values, models = _models(book, working, top=14)
    book.name("sweep_models", models)

    book.panel(sheet, 3, 1, Panel("What to change", [each.name for each in SWEEP_INPUTS]))
    placed = 'IF(in_wave,"In full wave","By rays")&", with the feed at its own best place for G/T."'
    book.sentence("sweep_solved_as", "Sweep: how it is solved", if_dish(placed, OFF_A_DISH))
    how = 'sweep_solved_as&" n/a cannot be built."'
    lacking = '"This feed has no "&swept&", so nothing changes. Choose another dimension."'
    book.sentence("sweep_is_off", "Sweep: why it is empty", "NOT(sweep_runs)", _NOT_ASKED)
    sheet.box("A7:L8", f'IF(sweep_is_off="",IF(swept_belongs=1,{how},{lacking}),sweep_is_off)', "message", formula=True)
    sheet.box("E3:L6", f"{HOW_MARKED} The charts stop at {_CHART_FLOOR_DB} dB.")
    swept, _, gain, _, figure, worst_gt, worst_gain, *_, notes = _table(book, sheet, values)
    sheet.tall(_TABLE_ROW, 4)
    book.name("sweep_table", swept._replace(right=figure.right))
    book.name("sweep_to_build", worst_gt._replace(right=notes.right))

    across, scores = "The dimension (mm, or a count)", {}
    charts = {"gt": (36, "N3:N10", figure, worst_gt), "gain": (50, "N11:N20", gain, worst_gain)}
    for name, (top, cells, peak, worst) in charts.items():
        scores[name] = _marked_row(book, working, top, f"marked_for_{name}", worst, notes)
        lines = _curves(book, working, top, swept, peak, worst, f"marked_for_{name}")
        line_chart(sheet, cells, "", (across, f"Change in {_AIMS[name]} (dB)"), lines, legend="r")

    best = [
        step(
            f"best_for_{name}",
            f"Best of these for {label}",
            f'IF(sweep_runs,INDEX({swept},marked_for_{name}),"")',
            digits=1,
        )
        for name, label in _AIMS.items()
    ]
    top = figure.bottom + 2
    book.panel(sheet, top, 1, Panel("Type one into Main to go on from there", best))
    sentence_box(book, sheet, f"E{top}:L{top + 2}", "sweep_verdict", _verdict(book, scores["gt"]))
