"""The VBA in a macro workbook: what starts Python, and a wrapper with help text for each function."""

from __future__ import annotations

import re
from pathlib import Path

from xlfeed.functions import FUNCTIONS, why
from xlfeed.functions.registry import Function
from xlfeed.hosts.excel import launch
from xlfeed.hosts.excel.naming import MAX_HELP, argument_names, category, folder_in_vba

_CONTINUED = ", _\n        "


def modules() -> dict[str, str]:
    """Each module's source, with Windows' line ends."""
    sources = {"xlfeed_windows": _source("windows.bas"), "xlfeed_start": _start_module(), "xlfeed_udfs": _own_module()}
    return {name: source.replace("\n", "\r\n") for name, source in sources.items()}


def _source(name: str) -> str:
    return Path(__file__).with_name(name).read_text("ascii")


def _start_module() -> str:
    constants = ("START_LINE", "CONDA_LINE", "LOG_NAME", "PYTHON_ENDED")
    return _source("start.bas").format_map({name: literal(getattr(launch, name)) for name in constants})


def _own_module() -> str:
    functions = FUNCTIONS.values()
    calls = "".join(f"    XlfeedHelp_{function.name}\n" for function in functions)
    runtime = _source("runtime.bas")
    describe_all = f"Private Sub XlfeedDescribeAll()\n{calls}End Sub\n"
    return "\n".join([runtime, *map(_wrapper, functions), *map(_help, functions), describe_all])


def _wrapper(function: Function) -> str:
    names = argument_names(function)
    declared = (
        f"{'' if parameter.required else 'Optional '}{name} As Variant"
        for name, parameter in zip(names, function.parameters, strict=True)
    )
    explains = function.topic == why.TOPIC
    folder = folder_in_vba(function, "XlfeedBook()")
    return (
        f"Public Function {function.name}({', '.join(declared)}) As Variant\n"
        f"{_description(function)}"
        f'    {function.name} = XlfeedCall("{function.name}", {folder}, Array({", ".join(names)}), {explains})\n'
        "End Function\n"
    )


def _description(function: Function) -> str:
    """The line that Excel itself stores for the fx dialog. It takes one plain text, and no expression."""
    text = function.summary[:MAX_HELP]
    return f"Attribute {function.name}.VB_Description = {literal(text)}\n" if text.isascii() else ""


def _help(function: Function) -> str:
    """A procedure for each function, as VBA limits the size of one."""
    helps = _CONTINUED.join(literal(parameter.help[:MAX_HELP]) for parameter in function.parameters)
    texts = [literal(function.name), literal(category(function)), literal(function.summary[:MAX_HELP])]
    arguments = _CONTINUED.join([*texts, f"Array({helps})"])
    return f"Private Sub XlfeedHelp_{function.name}()\n    XlfeedDescribe {arguments}\nEnd Sub\n"


def literal(text: str) -> str:
    """A VBA expression for a text, in ASCII, since source code is read in the code page of the computer."""
    pieces = re.findall(r"[ -~]+|[^ -~]", text) or [""]
    quoted = (
        '"' + piece.replace('"', '""') + '"' if piece.isascii() and piece.isprintable() else None for piece in pieces
    )
    return " & ".join(plain or f"ChrW({ord(piece)})" for plain, piece in zip(quoted, pieces, strict=True))
