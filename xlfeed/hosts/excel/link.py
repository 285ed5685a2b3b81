"""Does what the VBA does in Excel: has xlwings' DLL start the server through cmd.exe, and calls it by COM."""

from __future__ import annotations

import ctypes
import sys
from pathlib import Path
from typing import Any

_VT_BSTR = 8
_START_IF_NEED_BE = 1


class _Variant(ctypes.Structure):
    _fields_ = (
        ("kind", ctypes.c_ushort),
        ("reserved", ctypes.c_ushort * 3),
        ("pointer", ctypes.c_void_p),
        ("rest", ctypes.c_void_p),
    )


class NotStarted(Exception):
    """Holds the DLL's own message."""


def library_name() -> str:
    return f"xlfeed{8 * ctypes.sizeof(ctypes.c_void_p)}.dll"


def activate(library: Path, command_line: str) -> Any:
    """The server, whose method is CallUDF. It ends when this process does."""
    if sys.platform != "win32":
        raise NotStarted("xlwings' DLL needs Windows.")
    import pythoncom
    from win32com.client import dynamic

    result = _Variant()
    try:
        dll = ctypes.WinDLL(str(library))
    except OSError as error:
        raise NotStarted(f"Windows would not load {library}: {error}") from error
    if dll.XLPyDLLActivateAuto(ctypes.byref(result), command_line.encode("mbcs"), _START_IF_NEED_BE):
        raise NotStarted(ctypes.wstring_at(result.pointer) if result.kind == _VT_BSTR else "The DLL gave no reason.")
    return dynamic.DumbDispatch(pythoncom.ObjectFromAddress(result.pointer, pythoncom.IID_IDispatch))
