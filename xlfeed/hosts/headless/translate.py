"""Rewrites a formula so that the engine gives Excel's answer, or refuses it. The file's own formula is not changed.

Defined names are written out. Outside array formulas a range stands for its one cell in line with the formula, which
the engine's @ does. What the engine lacks is done by the XL_ functions in `helpers` and `engine`.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from xlfeed.functions import FUNCTIONS
from xlfeed.hosts.headless import signatures
from xlfeed.hosts.headless.addresses import LAST_ROW, area, letters, quoted, unquoted
from xlfeed.hosts.headless.helpers import SCIENTIFIC, engine_has
from xlfeed.hosts.headless.scope import Scope
from xlfeed.hosts.headless.spelling import bare
from xlfeed.hosts.headless.syntax import STRING, Node, Unsupported, is_absolute, parse

#: Stands for the number of the calling cell, so that a refusal can be traced to it.
SITE = "\0"
_COMPARISONS = frozenset(["=", "<>", "<", ">", "<=", ">="])
_NOT_ZERO = re.compile(r"[-+]?[0.]*[1-9][\d.]*")
_MAX_LENGTH = 200_000
_MAX_CELLS = 4_000_000


class Shape(IntEnum):
    ONE = 0
    RANGE = 1
    ARRAY = 2


class Term(NamedTuple):
    text: str
    shape: Shape = Shape.ONE
    #: The row at which a range starts, where that is known without calculating.
    first_row: int | None = None


@functools.lru_cache(100_000)
def translate(formula: str, sheet: str, is_array: bool, scope: Scope) -> str:
    translator = _Translator(sheet, scope)
    try:
        term = translator.expression(parse(formula), is_array)
    except RecursionError:
        raise Unsupported("too many brackets, or a defined name that refers to itself") from None
    if is_array or not (term.shape or translator.may_spill):
        return term.text
    return f"@({term.text})"


@functools.lru_cache(4096)
def _written_out(formula: str, sheet: str, scope: Scope) -> tuple[Term, bool]:
    """A defined name's formula, and whether it may spill."""
    translator = _Translator(sheet, scope, is_in_name=True)
    return translator.brackets([parse(formula)], True), translator.may_spill


def _one(term: Term, as_array: bool) -> Term:
    return Term(f"@{term.text}") if term.shape is Shape.RANGE and not as_array else term


def _each(terms: Sequence[Term]) -> Shape:
    return Shape.ARRAY if any(term.shape for term in terms) else Shape.ONE


def _as_text(term: Term) -> Term:
    return term if re.fullmatch(STRING, term.text) else Term(f"XL_TEXT({term.text})", _each([term]))


def _call(name: str, terms: Sequence[Term]) -> str:
    return f"{name}({','.join(term.text for term in terms)})"


def _given(terms: Sequence[Term]) -> list[Term]:
    """The engine would pass an omitted argument to Python as 0."""
    return [term if term.text else Term("XL_BLANK()") for term in terms]


def _powers_checked(terms: list[Term]) -> list[Term]:
    """Operands and operators, with a call for each power that could be 0^0, which the engine takes as 1.

    As in Excel, a sign belongs to the value that it stands before, and powers are taken from left to right.
    """
    texts = [term.text for term in terms]
    while "^" in texts:
        place = texts.index("^")
        start, end = place - 1, place + 1
        while texts[start] == "%":
            start -= 1
        while start and texts[start - 1] in ("+", "-") and (start == 1 or texts[start - 2] in ("+", "-", "*", "/")):
            start -= 1
        while texts[end] in ("+", "-"):
            end += 1
        while texts[end + 1 : end + 2] == ["%"]:
            end += 1
        base, exponent = "".join(texts[start:place]), "".join(texts[place + 1 : end + 1])
        is_safe = any(_NOT_ZERO.fullmatch(each) for each in (base, exponent))
        texts[start : end + 1] = [f"{base}^{exponent}" if is_safe else f"(XL_BASE({base},{exponent}))^{exponent}"]
    return [Term("".join(texts), _each(terms))]


def _chosen(text: str, choices: Sequence[Term]) -> Term:
    """One of several terms. Where its rows start is known if all those that have rows start alike."""
    starts = {term.first_row for term in choices if term.shape}
    return Term(
        text, max((term.shape for term in choices), default=Shape.ONE), starts.pop() if len(starts) == 1 else None
    )


def _numbering(name: str, terms: Sequence[Term], as_array: bool) -> Term:
    """ROW or COLUMN. For a range the engine gives only the first number."""
    first = f"MIN({_call(name, terms)})"
    if not (as_array and _each(terms)):
        return Term(first)
    count = _call(f"{name}S", terms)
    return Term(f"SEQUENCE({count},1,{first})" if name == "ROW" else f"SEQUENCE(1,{count},{first})", Shape.ARRAY)


class _Translator:
    def __init__(self, sheet: str, scope: Scope, is_in_name: bool = False) -> None:
        self.sheet, self.scope, self._is_in_name = sheet, scope, is_in_name
        self.may_spill = False

    def expression(self, nodes: list[Node], as_array: bool) -> Term:
        if len(nodes) == 1 and nodes[0].kind != "operator":
            return self._operand(nodes[0], as_array)
        if comparisons := [i for i, node in enumerate(nodes) if node.kind == "operator" and node.text in _COMPARISONS]:
            at = comparisons[-1]
            return self._comparison(nodes[:at], nodes[at].text, nodes[at + 1 :], as_array)
        if joins := [i for i, node in enumerate(nodes) if node[:2] == ("operator", "&")]:
            pieces = [nodes[i + 1 : j] for i, j in zip([-1, *joins], [*joins, len(nodes)], strict=True)]
            terms = [_as_text(self._value(piece, as_array)) for piece in pieces]
            return Term("&".join(term.text for term in terms), _each(terms))
        return self._arithmetic(nodes, as_array)

    def _value(self, nodes: list[Node], as_array: bool) -> Term:
        if not nodes:
            raise Unsupported("an operator with nothing beside it")
        return _one(self.expression(nodes, as_array), as_array)

    def _comparison(self, left: list[Node], operator: str, right: list[Node], as_array: bool) -> Term:
        """Excel compares numbers to 15 digits, so that 0.1+0.2=0.3."""
        terms = [self._value(left, as_array), self._value(right, as_array)]
        if _each(terms) or any(term.text == "0" or term.text.startswith('"') for term in terms):
            return Term(operator.join(term.text for term in terms), _each(terms))
        return Term(operator.join(f"XL_ROUND({term.text})" for term in terms))

    def _arithmetic(self, nodes: list[Node], as_array: bool) -> Term:
        terms: list[Term] = []
        previous = "("
        for node in nodes:
            if node.kind == "operator":
                if previous not in ("", "%") and node.text not in "+-@":
                    raise Unsupported("an operator with nothing beside it")
                if node.text != ":":
                    terms.append(Term(node.text))
            elif previous in ("", "%"):
                raise Unsupported("two values with no operator between them")
            elif previous == ":":
                terms[-1] = Term(f"({terms[-1].text}:{self._operand(node, as_array).text})", Shape.RANGE)
            elif previous == "@":
                terms[-1] = Term(f"@{self._operand(node, True).text}")
            else:
                terms.append(self._operand(node, as_array))
            previous = node.text if node.kind == "operator" else ""
        if nodes and previous not in ("", "%"):
            raise Unsupported("an operator with nothing beside it")
        if len(terms) == 1:
            return terms[0]
        terms = _powers_checked([_one(term, as_array) for term in terms])
        return Term("".join(term.text for term in terms), _each(terms))

    def _operand(self, node: Node, as_array: bool) -> Term:
        if node.kind == "call":
            return self._function(node, as_array) if node.text else self.brackets(node.arguments, as_array)
        if node.kind == "error":
            return Term(node.text)
        if "[" in node.sheet and node.sheet != "[0]":
            raise Unsupported("a link to another workbook")
        if ":" in node.sheet:
            raise Unsupported("a range across several sheets")
        if node.kind == "cells":
            return self._cells(node)
        if node.kind == "name":
            return self._name(node)
        if node.kind == "table":
            return self._table(node.text)
        return Term(node.text, Shape.ARRAY if node.kind == "array" else Shape.ONE)

    def brackets(self, inside: Sequence[list[Node]], as_array: bool) -> Term:
        if len(inside) != 1:
            raise Unsupported("a list of several ranges" if inside else "empty brackets")
        term = self.expression(inside[0], as_array)
        return term if len(inside[0]) == 1 else term._replace(text=f"({term.text})")

    def _cells(self, node: Node) -> Term:
        if self._is_in_name and not is_absolute(node.text):
            raise Unsupported("a defined name whose cells have no $ signs")
        sheet = f"{node.sheet}!" if node.sheet else ""
        if ":" not in node.text:
            return Term(sheet + node.text)
        cells = area(node.text)
        if cells.shape[0] == LAST_ROW:  # only in this form does the engine stop at the last row in use
            return Term(f"{sheet}${letters(cells.left)}:${letters(cells.right)}", Shape.RANGE, 1)
        if cells.size > _MAX_CELLS:
            raise Unsupported(f"a range of {cells.size:,} cells")
        return Term(sheet + node.text, Shape.RANGE, cells.top) if cells.size > 1 else Term(f"{sheet}{cells}")

    def _name(self, node: Node) -> Term:
        sheet, name = (unquoted(node.sheet) or self.sheet).lower(), node.text.lower()
        formula = self.scope.names.get((sheet, name)) or self.scope.names.get(("", name))
        if formula is None:
            return self._table(name) if name in self.scope.tables else Term(node.text)
        term, may_spill = _written_out(formula, self.sheet, self.scope)
        self.may_spill |= may_spill
        if len(term.text) > _MAX_LENGTH:
            raise Unsupported("defined names that are nested too deeply")
        return term

    def _table(self, reference: str) -> Term:
        name, bracket, rest = reference.partition("[")
        if name.lower() not in self.scope.tables:
            return Term("#REF!")
        cells, own_row = self.scope.tables[name.lower()].resolve(bracket + rest)
        return Term(f"@{cells}") if own_row else Term(cells, Shape.RANGE)

    def _function(self, node: Node, as_array: bool) -> Term:
        name, arguments = bare(node.text), node.arguments
        if name in FUNCTIONS:
            return self._own(name, [self.expression(argument, as_array) for argument in arguments])
        if name == "SINGLE":
            return Term(f"@({self.brackets(arguments, True).text})")
        if name == "ANCHORARRAY":
            return self._spilled(arguments)
        if node.sheet or name in signatures.UNFAITHFUL or not engine_has(name):
            raise Unsupported(f"the function {name}")
        if name == "SUBTOTAL" and self.scope.has_hidden_rows:
            raise Unsupported("SUBTOTAL in a workbook with hidden rows")
        if name in signatures.CALENDAR and self.scope.counts_from_1904:
            raise Unsupported(f"{name} in a workbook whose dates count from 1904")
        if name in signatures.ELEMENTWISE:
            return self._elementwise(name, arguments, range(len(arguments)), as_array)
        if name in signatures.SEARCHING:
            return self._searching(name, arguments, as_array)
        as_array |= name in signatures.REDUCING_ARRAYS or name in signatures.ARRAY_VALUED
        terms = self._texts(name, [self.expression(argument, as_array) for argument in arguments])
        if name in signatures.CHOOSING and terms:
            if not (first := _one(terms[0], as_array)).shape:
                return _chosen(_call(name, [first, *terms[1:]]), terms[1:])
            return self._applied(name, terms, range(len(terms)))
        if name in signatures.ARRAY_VALUED:
            return Term(_call(name, terms), Shape.ARRAY)
        if name in ("ROW", "COLUMN"):
            return _numbering(name, terms, as_array)
        if name == "SUMPRODUCT":
            return Term(_call(name, [Term(f"XL_NUMBERS({term.text})") for term in terms]))
        if name in signatures.REDUCING or name in signatures.REDUCING_ARRAYS:
            return Term(_call(name, terms))
        if _each(terms):
            raise Unsupported(f"the function {name} on a range")
        self.may_spill = True
        return Term(_call(name, terms), Shape.RANGE if name == "INDIRECT" else Shape.ONE)

    def _own(self, name: str, terms: list[Term]) -> Term:
        function = FUNCTIONS[name]
        arguments = zip(terms, function.parameters, strict=False)
        spread = _each([term for term, each in arguments if each.argument.kind not in ("pattern", "table")])
        shape = {"number": spread, "value": spread, "text": Shape.ONE, "table": Shape.ARRAY}[function.returns]
        first_rows = ",".join(str(term.first_row or "") for term in terms)
        return Term(_call("XL_CALL", [Term(SITE), Term(f'"{name}"'), Term(f'"{first_rows}"'), *_given(terms)]), shape)

    def _spilled(self, arguments: Sequence[list[Node]]) -> Term:
        """A1#, which is stored as ANCHORARRAY(A1)."""
        if [[node.kind for node in argument] for argument in arguments] != [["cells"]]:
            raise Unsupported("# after a defined name")
        anchor = arguments[0][0]
        sheet = unquoted(anchor.sheet) or self.sheet
        extent = self.scope.arrays.get((sheet.lower(), *area(anchor.text)[:2]))
        return Term(f"{quoted(sheet)}!{extent}", Shape.RANGE) if extent else Term("#REF!")

    def _texts(self, name: str, terms: list[Term]) -> list[Term]:
        places = signatures.READS_TEXT.get(name, ())
        return [_as_text(term) if place in places and term.text else term for place, term in enumerate(terms)]

    def _elementwise(self, name: str, arguments: Sequence[list[Node]], single: Sequence[int], as_array: bool) -> Term:
        terms = [
            _one(self.expression(argument, as_array), as_array)
            if place in single
            else self.expression(argument, as_array or name in signatures.SEARCHING_ARRAYS)
            for place, argument in enumerate(arguments)
        ]
        terms = self._texts(name, terms)
        if name == "TEXT" and self.scope.counts_from_1904 and not re.fullmatch(r'"[^dmyDMY]*"', terms[-1].text):
            raise Unsupported("TEXT in a workbook whose dates count from 1904")
        if name == "TEXT" and len(terms) == 2 and re.fullmatch(r'(?i)".*([0#]\.?E[+-]|\?).*"', terms[1].text):
            if not SCIENTIFIC.fullmatch(terms[1].text[1:-1]):
                raise Unsupported(f"TEXT with the format {terms[1].text}")
            return Term(_call("XL_SCIENTIFIC", terms), _each(terms))
        place = signatures.EXACT_MATCH.get(name, len(terms))
        if place < len(terms) and terms[place].text.upper() in ("", "0", "FALSE", "FALSE()"):
            terms[0] = Term(f"XL_FILLED({terms[0].text})", _each(terms[:1]))
        if name == "POWER" and len(terms) == 2:
            terms[0] = Term(_call("XL_BASE", _given(terms)), _each(terms))
        if name in signatures.ON_ERROR and not _each(terms) and any("(" in term.text for term in terms):
            return Term(f"IFERROR({_call(name, terms)},{signatures.ON_ERROR[name]})")
        return self._applied("XL_LOOKUP" if name == "LOOKUP" else name, terms, single)

    def _applied(self, name: str, terms: list[Term], single: Sequence[int]) -> Term:
        """The call itself, or one for each element if an argument that takes a single value is given several."""
        spread = [place for place, term in enumerate(terms) if term.shape and place in single]
        if not spread or name in signatures.NATIVELY_ELEMENTWISE:
            return Term(_call(name, terms), Shape.ARRAY if spread else Shape.ONE)
        if name == "OFFSET":
            raise Unsupported("OFFSET by an array")
        pattern = "".join("e" if place in spread else "w" if term.text else "-" for place, term in enumerate(terms))
        return Term(_call("XL_EACH", [Term(f'"{name}"'), Term(f'"{pattern}"'), *_given(terms)]), Shape.ARRAY)

    def _searching(self, name: str, arguments: Sequence[list[Node]], as_array: bool) -> Term:
        term = self._elementwise(name, arguments, signatures.SEARCHING[name], as_array)
        if name not in ("INDEX", "OFFSET", "XLOOKUP") or term.shape:
            return term
        self.may_spill = True
        if name == "INDEX" and all(argument and argument[0].text != "0" for argument in arguments):
            return term
        return Term(term.text, Shape.RANGE)
