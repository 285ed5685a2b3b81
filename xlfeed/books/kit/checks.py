"""The formulas that tell a user what is wrong, in a sentence, without leaving the workbook."""

from __future__ import annotations

from openpyxl.worksheet.datavalidation import DataValidation

from xlfeed.books.kit.form import Input
from xlfeed.books.kit.formulas import Call, quoted
from xlfeed.hosts.checks import KNOWN_ANSWER, KNOWN_CALL
from xlfeed.readers.arguments import Choice, Number

_FUNCTION, _FEED, _F_OVER_D = KNOWN_CALL
_NOT_LIVE = "NOT LIVE: the numbers will not follow what you type. "
_WHAT_IS_NEEDED = (
    "Excel needs an .xlsm, with its macros enabled: xlfeed macros FILE makes one of an .xlsx. "
    "LibreOffice needs xlfeed install libreoffice, again after each upgrade. If that is done, run xlfeed doctor."
)
PLAIN_SELF_CHECK = (
    "IFERROR(IF(ABS(20*LOG10(ABS(2*BESSELJ(5.1356+0*RAND(),1)/5.1356))+17.57)<0.005,"
    '"Self-check passed: Airy\'s first side-lobe is -17.57 dB. This edition needs nothing installed.",'
    '"SELF-CHECK FAILED: do not trust these numbers."),"NOT LIVE: this program lacks BESSELJ.")'
)


def self_check(needs_newest: bool) -> str:
    """`needs_newest` also calls one of the latest functions, which a set-up from an earlier release lacks."""
    # RAND makes the cell recalculate on opening, so that a stored answer cannot pass for a live one.
    answer = f'{_FUNCTION}("{_FEED}",{_F_OVER_D}+0*RAND())' + f'+FEED_SIZE("{_FEED}",1296)' * needs_newest
    passed = f"Self-check passed: a {_FEED} feed at f/D {_F_OVER_D} gives Boualleg's {KNOWN_ANSWER}."
    failed = "SELF-CHECK FAILED: do not trust these numbers. Run xlfeed doctor."
    # Where macros run but Python does not, XLFEED_WHY gives the reason. Where nothing runs, it is an error itself.
    reason = f'XLFEED_WHY("{_FUNCTION}","{_FEED}",{_F_OVER_D}+0*RAND())'
    needed = quoted(_WHAT_IS_NEEDED)
    not_live = f'{quoted(_NOT_LIVE)}&IFERROR(IF({reason}="OK",{needed},{reason}),{needed})'
    return f"IFERROR(IF(ABS({answer}-{KNOWN_ANSWER})<0.0001,{quoted(passed)},{quoted(failed)}),{not_live})"


def why(cells: str, call: Call) -> str:
    """The sentence behind an error among `cells`, which come from this call."""
    # A condition on a table's own cells differs from row to row, so it cannot be asked once for them all.
    conditions = [f"SUMPRODUCT(--ISERROR({cells}))>0", *(each for each in call.conditions if "!" not in each)]
    asked = f'XLFEED_WHY("{call.function}",{call.arguments})'
    return f'IFERROR(IF(AND({",".join(conditions)}),{asked},"OK"),"OK")'


def input_check(entry: Input) -> str:
    name, rule = entry.name, entry.argument
    if isinstance(rule, Choice):
        valid = "OR(" + ",".join(f"LOWER(TRIM({name}))={quoted(choice.lower())}" for choice in rule.choices) + ")"
    else:
        assert isinstance(rule, Number)
        valid = f"IF(ISNUMBER({name}),AND({name}>={rule.low:.12G},{name}<={rule.high:.12G}),FALSE)"
    if entry.may_be_blank:
        valid = f"OR(ISBLANK({name}),{valid})"
    if entry.unused:
        valid = f"OR(IFERROR({entry.unused_if},FALSE),{valid})"
    return f'IF(IFERROR({valid},FALSE),"OK",{quoted(f"{entry.label} must be {rule.allowed()}.")})'


def validation(entry: Input) -> DataValidation:
    """The drop-down or the range that the cell enforces as it is typed in, and its help."""
    rule = entry.argument
    if isinstance(rule, Choice):
        check = DataValidation("list", quoted(",".join(rule.choices)))
    else:
        assert isinstance(rule, Number)
        check = DataValidation("whole" if rule.whole else "decimal", f"{rule.low:.12G}", f"{rule.high:.12G}")
    check.allow_blank = check.showErrorMessage = check.showInputMessage = True
    check.promptTitle, check.prompt, check.error = entry.name, rule.help[:255], f"Type {rule.allowed()}."
    return check
