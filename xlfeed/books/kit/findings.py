"""The Checks sheet, which finds what is wrong, and the line that shows it under every title.

Each row has a test in one cell and its sentence in another, so that no formula there is long.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from xlfeed.books.kit import checks, slips
from xlfeed.books.kit.form import Input
from xlfeed.books.kit.formulas import quoted
from xlfeed.books.kit.sheet import Block, Sheet, address

#: Marks the layout, for any later release that has to tell it from its own.
FORMAT_VERSION = 4
#: What a table of inputs holds in place of an error.
AN_ERROR = "(an error)"
WIDTHS = (56, 80, 8)
#: The working lies to the right of what is printed.
_WORKING = {"Test": 9, "Its sentence": 60, "Why the input is not in use": 28, "Joined, so far": 20}
_WHAT, _FINDING, _RANK, _TEST, _SENTENCE, _UNUSED, _JOINED = range(1, 8)
_PASSED = 'LEFT({},17)="Self-check passed"'


class Finding(NamedTuple):
    """A sentence that is shown while a test holds, or for a condition while it fails.

    With no sentence, `test` is itself the formula of the finding.
    """

    what: str
    test: str
    sentence: str = ""
    #: It is shown only while this many of the findings just before it are not.
    yields_to: int = 0


class Cause(NamedTuple):
    """While `test` finds an error, the formula `asked` gives its cause."""

    what: str
    test: str
    asked: str


@dataclass
class Findings:
    #: Faults, of which the first is the one shown. Each input comes with the place of its cell.
    inputs: list[tuple[str, Input]] = field(default_factory=list)
    conditions: list[Finding] = field(default_factory=list)
    errors: list[Cause] = field(default_factory=list)
    #: These are no faults, but should be read. Commands print the doubts too.
    notices: list[Finding] = field(default_factory=list)
    doubts: list[Finding] = field(default_factory=list)
    #: Sentences that other sheets show, by their defined names.
    sentences: dict[str, Finding] = field(default_factory=dict)


def banner(sheet: Sheet, top_line: Block) -> None:
    sheet.box(f"A2:{address(2, len(sheet.widths))}", str(top_line), "message", formula=True)
    sheet.restyle_if("A2", f"NOT({_PASSED.format('$A$2')})", ink="9C0006", paper="FFC7CE", bold=True)
    sheet.restyle_if("A2", 'notice<>""', ink="7F4F00", paper="FFE699", bold=True)


class _Rows:
    """The sheet, filled from the top down."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.row = sheet, 3
        sheet.headers(3, 1, ["What", "Finding", "Rank", *_WORKING])
        for column, width in enumerate(_WORKING.values(), _TEST):
            sheet.ws.column_dimensions[sheet.letter(column)].width = width

    def add(self, what: str, finding: str, test: str = "", sentence: str = "") -> Block:
        """In `finding`, {test}, {sentence} and {unused} stand for the row's cells."""
        self.row += 1
        for name, column in (("{test}", _TEST), ("{sentence}", _SENTENCE), ("{unused}", _UNUSED)):
            finding = finding.replace(name, address(self.row, column))
        self.sheet.put(self.row, _WHAT, what, "note")
        if test:
            self.work(_TEST, test)
        if sentence:
            self.sheet.put(self.row, _SENTENCE, sentence, "aside")
        return self.sheet.formula(self.row, _FINDING, finding, style="message")

    def work(self, column: int, formula: str) -> str:
        self.sheet.formula(self.row, column, formula, style="aside")
        return address(self.row, column)

    def fault(self, what: str, finding: str, test: str = "", sentence: str = "") -> None:
        """An error that is only passed on from another cell ranks below its cause."""
        self.add(what, finding, test, sentence)
        passed_on = ",".join(f'ISNUMBER(FIND("{words}",B{self.row}))' for words in (" is the error ", AN_ERROR))
        rank = f'IF(B{self.row}="OK",0,IF(OR({passed_on}),1,2))'
        self.sheet.formula(self.row, _RANK, rank, style="message")

    def said(self, finding: Finding) -> Block:
        """A row that holds its sentence, or nothing."""
        if not finding.sentence:
            return self.add(finding.what, f'IFERROR({finding.test},"")')
        shown = ",".join(["{test}", *(f'B{self.row - back}=""' for back in range(finding.yields_to))])
        said = f'IF({f"AND({shown})" if finding.yields_to else shown},{{sentence}},"")'
        return self.add(finding.what, said, f"IFERROR({finding.test},FALSE)", finding.sentence)


def _inputs(rows: _Rows, inputs: list[tuple[str, Input]]) -> tuple[list[Finding], str]:
    """Returns the doubts about those that are unusual or not used, and a formula for the names of all the unused."""
    doubts, unused_so_far = [], '""'
    for where, entry in inputs:
        what = f"{where}: {entry.label}"
        passes = 'OR({test},{unused}<>"")' if entry.unused else "{test}"
        sentence = f"{where} ({entry.name}): {entry.label} must be {checks.wanted(entry)}"
        rows.fault(what, f'IF({passes},"OK",{{sentence}})', checks.is_valid(entry), sentence)
        is_in_use = address(rows.row, _TEST) + f',{address(rows.row, _UNUSED)}=""' * bool(entry.unused)
        for place, (test, slip) in enumerate(slips.unusual(entry)):
            doubts.append(Finding(what, f"AND({is_in_use},{test})", slip, yields_to=place))
        if entry.unused:
            why = rows.work(_UNUSED, checks.why_unused(entry))
            unused_so_far = rows.work(_JOINED, f'{unused_so_far}&IF({why}="","","{entry.name} ")')
            said = f'{quoted(f"{entry.name} is not used, since ")}&{why}&"."'
            doubts.append(Finding(what, f'IF(AND({why}<>"",{checks.is_typed(entry)}),{said},"")'))
    return doubts, unused_so_far


def _to_be_read(rows: _Rows, findings: list[Finding]) -> str:
    """Returns a formula for all their sentences, each after a space."""
    so_far = '""'
    for finding in findings:
        rows.said(finding)
        so_far = rows.work(_JOINED, f'{so_far}&IF(B{rows.row}="",""," "&B{rows.row})')
    return so_far


def _self_check(rows: _Rows, check: checks.SelfCheck) -> Block:
    rows.add(f"Self-check: a test sum, whose published answer is {check.known}", f'IFERROR({check.answer},"")')
    answer = f"B{rows.row}"
    rows.add("Self-check: its verdict", 'IF({test},{sentence},"")', check.test(answer), check.passed)
    verdict = f"B{rows.row}"
    cause = f'IF(ISNUMBER({answer}),"",IF({{test}}="OK",{{sentence}},{{test}}))'
    rows.add("Self-check: why there is no answer", cause, f'IF(ISNUMBER({answer}),"OK",{check.reason})', check.needed)
    failed = f"IF(ISNUMBER({answer}),{{sentence}},{quoted(checks.NOT_LIVE)}&B{rows.row})"
    return rows.add("Self-check", f'IF({verdict}="",{failed},{verdict})', sentence=check.failed)


def list_findings(sheet: Sheet, findings: Findings, self_check: checks.SelfCheck) -> tuple[dict[str, Block], Block]:
    """Fill the Checks sheet. Returns the cells that sum it up by their defined names, and the banner's line."""
    sheet.ws.page_setup.fitToHeight = 1
    rows, named = _Rows(sheet), {}
    input_doubts, unused_names = _inputs(rows, findings.inputs)
    input_ranks = f"C4:C{rows.row}"
    for what, test, sentence, _ in dict.fromkeys(findings.conditions):
        if sentence:
            rows.fault(what, 'IF({test},"OK",{sentence})', f"IFERROR({test},FALSE)", sentence)
        else:
            rows.fault(what, test)
    for what, test, asked in dict.fromkeys(findings.errors):
        rows.fault(what, f'IF({{test}},IFERROR({asked},"OK"),"OK")', test)
    faults, ranks = f"B4:B{rows.row}", f"C4:C{rows.row}"

    doubts = [*input_doubts, *findings.doubts]
    to_read = _to_be_read(rows, [*findings.notices, *doubts])
    if doubts:
        named["doubts"] = Block(sheet, rows.row - len(doubts) + 1, _FINDING, rows.row, _FINDING)
    named |= {name: rows.said(finding) for name, finding in findings.sentences.items()}

    rows.row += 1
    first_fault = f'IF(SUM({ranks})=0,"",INDEX({faults},MATCH(MAX({ranks}),{ranks},0)))'
    named["problem"] = rows.add("The first fault", first_fault)
    named["input_faults"] = rows.add("Inputs at fault", f'COUNTIF({input_ranks},">0")')
    named["notice"] = rows.add("To be read", to_read)
    named["unused_inputs"] = rows.add("Inputs that are not in use", unused_names)
    named["self_check"] = _self_check(rows, self_check)
    all_well = f'IF(AND(notice<>"",{_PASSED.format("self_check")}),"Self-check passed.",self_check)&notice'
    top_line = 'IF(LEFT(self_check,8)="NOT LIVE",self_check,IF(problem="",{test},problem))'
    line = rows.add("The line under each title", top_line, all_well)
    sheet.put(rows.row + 1, _WHAT, "Version of this layout", "note")
    named["xlfeed_format"] = sheet.put(rows.row + 1, _FINDING, FORMAT_VERSION, "note")
    return named, line
