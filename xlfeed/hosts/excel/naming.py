"""How the functions and their arguments are named in Excel."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from xlfeed.functions.registry import Function

#: Excel's limit for a description.
MAX_HELP = 255
#: It follows the folder of a workbook whose dates count from 1904. Saved VBA could not take an argument more.
FROM_1904 = "|1904"
# VBA's reserved words, and the names that the wrappers and xlwings use themselves.
_RESERVED = re.compile(
    """
    abs|addressof|and|any|array|as|attribute|boolean|byref|byte|byval|call|case|cbool|cbyte|ccur|cdate|cdbl|cdec|cint
    |circle|clng|close|const|csng|cstr|currency|cvar|cverr|date|debug|decimal|declare|dim|do|doevents|double|each|else
    |elseif|empty|end|endif|enum|eqv|erase|event|exit|false|fix|for|friend|function|get|global|gosub|goto|if|imp
    |implements|in|input|int|integer|is|lbound|len|let|like|local|lock|long|loop|lset|me|mod|new|next|not|nothing|null
    |on|open|option|optional|or|paramarray|preserve|print|private|pset|public|put|raiseevent|redim|rem|resume|return
    |rset|scale|seek|select|set|sgn|shared|single|spc|static|stop|string|sub|tab|then|to|true|type|typeof|ubound|unlock
    |until|variant|wend|while|with|withevents|write|xor
    |application|caller|err|failed|range|thisworkbook|workbook_folder|xlpy
    |[a-z]{1,3}[0-9]+|[rc]|r[0-9]*c[0-9]*
    """,
    re.VERBOSE,
)


def argument_names(function: Function) -> list[str]:
    """Names that VBA allows: none is a reserved word, a cell's address or the function's own name."""
    names = [parameter.name for parameter in function.parameters]
    return [f"{name}_value" if _RESERVED.fullmatch(name) or name == function.name.lower() else name for name in names]


def category(function: Function) -> str:
    return f"xlfeed: {function.topic}"


def folder_in_vba(function: Function, workbook: str) -> str:
    """The VBA for the folder that goes with a call. `workbook` is the VBA for the one that calls."""
    dates = f' & IIf({workbook}.Date1904, "{FROM_1904}", "")' if function.takes_dates else ""
    return f"{workbook}.Path{dates}"
