"""The formulas that tell a user what is wrong, in a sentence, without leaving the workbook."""

from __future__ import annotations

import re

from openpyxl.worksheet.datavalidation import DataValidation

from xlfeed.books.kit.design import Input
from xlfeed.functions import FUNCTIONS
from xlfeed.functions.arguments import Choice, Number
from xlfeed.hosts.checks import KNOWN_ANSWER, KNOWN_CALL

_CALL = re.compile(r"\b([A-Z][A-Z_]+)\(")
_FUNCTION, _FEED, _F_OVER_D = KNOWN_CALL
# RAND makes the cell recalculate on opening, so that a stored answer cannot pass for a live one.
SELF_CHECK = (
    f'IFERROR(IF(ABS({_FUNCTION}("{_FEED}",{_F_OVER_D}+0*RAND())-{KNOWN_ANSWER})<0.0001,'
    f'"Self-check passed: a {_FEED} feed at f/D {_F_OVER_D} gives Boualleg\'s {KNOWN_ANSWER}.",'
    '"SELF-CHECK FAILED: do not trust these numbers. Run xlfeed doctor."),'
    '"NOT LIVE: the numbers will not follow what you type. Run xlfeed doctor, or use a -plain workbook.")'
)
PLAIN_SELF_CHECK = (
    "IFERROR(IF(ABS(20*LOG10(ABS(2*BESSELJ(5.1356+0*RAND(),1)/5.1356))+17.57)<0.005,"
    '"Self-check passed: Airy\'s first side-lobe is -17.57 dB. This edition needs nothing installed.",'
    '"SELF-CHECK FAILED: do not trust these numbers."),"NOT LIVE: this program lacks BESSELJ.")'
)


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def calls(formula: str) -> list[tuple[str, str]]:
    """The xlfeed functions in a formula, each with the text of its arguments."""
    found = []
    for match in _CALL.finditer(formula):
        if match[1] in FUNCTIONS:
            depth, end = 1, match.end()
            while depth:
                depth += {"(": 1, ")": -1}.get(formula[end], 0)
                end += 1
            found.append((match[1], formula[match.end() : end - 1]))
    return found


def why(cells: str, name: str, arguments: str) -> str:
    """The sentence behind an error among `cells`, which come from this call."""
    return f'IF(SUMPRODUCT(--ISERROR({cells}))>0,IFERROR(XLFEED_WHY("{name}",{arguments}),"OK"),"OK")'


def input_check(entry: Input) -> str:
    name, rule = entry.name, entry.argument
    if isinstance(rule, Choice):
        valid = "OR(" + ",".join(f"LOWER(TRIM({name}))={quoted(choice.lower())}" for choice in rule.choices) + ")"
    else:
        assert isinstance(rule, Number)
        valid = f"IF(ISNUMBER({name}),AND({name}>={rule.low:.12G},{name}<={rule.high:.12G}),FALSE)"
    if entry.may_be_blank:
        valid = f"OR(ISBLANK({name}),{valid})"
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
    check.promptTitle, check.prompt, check.error = entry.name, rule.help, f"Type {rule.allowed()}."
    return check
