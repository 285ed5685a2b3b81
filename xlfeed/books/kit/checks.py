"""The formulas that test a workbook and its inputs, and the rule that a cell enforces as it is typed in."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from openpyxl.worksheet.datavalidation import DataValidation

from xlfeed.books.kit.form import Input
from xlfeed.books.kit.formulas import Call, as_text, quoted
from xlfeed.hosts.checks import KNOWN_ANSWER, KNOWN_CALL
from xlfeed.readers.arguments import Choice, Number, NumberOrBest
from xlfeed.readers.coordinates import Coordinate, Locator
from xlfeed.readers.moments import Moment

#: These take text as well as numbers. The function that reads them says what is wrong with one.
_READ_IN_PYTHON = Coordinate | Locator | Moment
#: Office may offer to repair a file with a longer message on a cell (MS-OI29500, 2.1.613).
_LONGEST_MESSAGE = 224
NOT_LIVE = "NOT LIVE: the numbers will not follow what you type. "
_WHAT_IS_NEEDED = (
    "Excel needs an .xlsm, with its macros enabled: xlfeed macros FILE makes one of an .xlsx. "
    "LibreOffice needs xlfeed install libreoffice, again after each upgrade. If that is done, run xlfeed doctor."
)


class SelfCheck(NamedTuple):
    """A sum whose answer is known. RAND makes it recalculate on opening, so that a stored answer cannot pass."""

    answer: str
    known: float
    tolerance: float
    passed: str
    failed: str
    #: If there is no answer: a formula that gives the reason or "OK", and what to say in place of "OK".
    reason: str
    needed: str

    def test(self, cell: str) -> str:
        return f"IF(ISNUMBER({cell}),ABS({cell}-({self.known}))<{self.tolerance},FALSE)"


#: The first side-lobe of an evenly lit dish, in dB.
PLAIN_SELF_CHECK = SelfCheck(
    answer="20*LOG10(ABS(2*BESSELJ(5.1356+0*RAND(),1)/5.1356))",
    known=-17.57,
    tolerance=0.005,
    passed="Self-check passed: a test sum came out right. Nothing need be installed. Type in the yellow cells.",
    failed="SELF-CHECK FAILED: do not trust these numbers.",
    reason='"OK"',
    needed="This program lacks BESSELJ.",
)


def self_check(defined_names: Collection[str]) -> SelfCheck:
    """It calls the latest function that the workbook needs, which a set-up from an earlier release lacks."""
    function, feed, f_over_d = KNOWN_CALL
    live_f_over_d = f"{f_over_d}+0*RAND()"
    answer = f'{function}("{feed}",{live_f_over_d})'
    if "feed_in_use" in defined_names:
        answer = f'STATION_RESULT("aperture","","{feed}","","f_over_d",{live_f_over_d})'
        answer += "+0*GALAXY_TEMP(408,0,0,180)" * ("day_table" in defined_names)
        answer += f'+0*VE7BQH_GT("{feed}",1,1)' * ("element_table" in defined_names)
    return SelfCheck(
        answer=answer,
        known=KNOWN_ANSWER,
        tolerance=0.0001,
        passed="Self-check passed: xlfeed gave the right answer to a test sum. Type in the yellow cells.",
        failed="SELF-CHECK FAILED: do not trust these numbers. Run xlfeed doctor.",
        # Where macros run but Python does not, XLFEED_WHY gives the reason. Where nothing runs, it is an error itself.
        reason=f'IFERROR(XLFEED_WHY("{function}","{feed}",{live_f_over_d})&"","OK")',
        needed=_WHAT_IS_NEEDED,
    )


def why(cells: str, call: Call) -> tuple[str, str]:
    """A test for an error among `cells`, which come from this call, and a formula for its cause."""
    in_error = f"SUMPRODUCT(--ISERROR({cells}))>0" if ":" in cells else f"ISERROR({cells})"
    # A condition on a table's own cells differs from row to row, so it cannot be asked once for them all.
    conditions = [each for each in call.conditions if "!" not in each]
    test = f"IFERROR(AND({','.join([in_error, *conditions])}),FALSE)" if conditions else in_error
    return test, as_text(f'XLFEED_WHY("{call.function}",{call.arguments})')


def is_valid(entry: Input) -> str:
    name, rule = entry.name, entry.argument
    if entry.valid_if:
        return entry.valid_if
    if isinstance(rule, _READ_IN_PYTHON):
        return f"NOT(ISERROR({name}))"
    if isinstance(rule, Choice):
        words = "|".join(["", *rule.choices, *rule.unlisted, *[""] * entry.may_be_blank, ""]).lower()
        return f'ISNUMBER(FIND("|"&LOWER(TRIM({name}))&"|",{quoted(words)}))'
    assert isinstance(rule, Number)
    otherwise = f'IFERROR({name}="",FALSE)' if entry.may_be_blank else "FALSE"
    if isinstance(rule, NumberOrBest):
        otherwise = f'IFERROR(OR({name}="",TRIM({name})="{rule.BEST}"),FALSE)'
    return f"IF(ISNUMBER({name}),AND({name}>={rule.low:.12G},{name}<={rule.high:.12G}),{otherwise})"


def wanted(entry: Input) -> str:
    """What its cell takes, to end a sentence."""
    has_unit = isinstance(entry.argument, Number) and entry.argument.unit
    return f"{entry.argument.allowed()}." + " Leave the unit out." * bool(has_unit)


def is_typed(entry: Input) -> str:
    """A test: it holds something other than the example's value."""
    example = quoted(entry.example) if isinstance(entry.example, str) else entry.example or 0
    not_pasted = f",NOT({entry.pasted_example_if})" if entry.pasted_example_if else ""
    return f'{entry.name}<>"",{entry.name}<>{example}{not_pasted}'


def why_unused(entry: Input) -> str:
    """A formula for the first reason that holds, or else for nothing."""
    formula = '""'
    for condition, reason in reversed(entry.unused):
        formula = f"IF({condition},{quoted(reason)},{formula})"
    return f'IFERROR({formula},"")'


def validation(entry: Input) -> DataValidation:
    """The drop-down or the range that the cell enforces as it is typed in, and its help."""
    rule = entry.argument
    if isinstance(rule, _READ_IN_PYTHON):
        check = DataValidation()
    elif isinstance(rule, Choice):
        check = DataValidation("list", quoted(",".join(rule.choices)))
    elif isinstance(rule, NumberOrBest):
        check = DataValidation("list", quoted(rule.BEST))
    else:
        assert isinstance(rule, Number)
        check = DataValidation("whole" if rule.whole else "decimal", f"{rule.low:.12G}", f"{rule.high:.12G}")
    check.allow_blank = check.showErrorMessage = check.showInputMessage = True
    if isinstance(rule, NumberOrBest) or (isinstance(rule, Choice) and rule.unlisted):
        check.showErrorMessage = False  # the list would refuse the rest, and the sheet Checks still sees the cell
    error = f"Type {wanted(entry)}"
    check.promptTitle, check.prompt = entry.station_name, rule.help
    check.error = error if len(error) <= _LONGEST_MESSAGE else "Choose one from the list."
    return check
