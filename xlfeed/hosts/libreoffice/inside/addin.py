"""The add-in: each function passes its arguments to the worker."""

from __future__ import annotations

import json
import os
import struct
from datetime import date
from typing import Any

import uno
import unohelper
import xlfeed_client
import xlfeed_names
from com.sun.star.lang import XServiceInfo, XServiceName
from com.sun.star.task import XJob
from org.xlfeed import XFunctions

with open(os.path.join(os.path.dirname(xlfeed_client.__file__), "xlfeed.json"), encoding="utf-8") as file:
    SETTINGS = json.load(file)
# Calc reads an error code from the low bits of a NaN. 519 is #VALUE!.
VALUE_ERROR = struct.unpack("<d", struct.pack("<Q", 0x7FF8000000000000 | 519))[0]
client = xlfeed_client.Client(SETTINGS["python"])
last_error = ["No cell has been refused."]


def _path(url: str) -> str:
    return uno.fileUrlToSystemPath(url) if url.startswith("file:") else ""


def _day_zero(document: Any) -> int:
    """How many days after the usual one a document starts to count its dates."""
    start = getattr(document, "NullDate", None)
    return 0 if start is None else (date(start.Year, start.Month, start.Day) - date(1899, 12, 30)).days


def _method(name: str) -> Any:
    def call(self: Any, document: Any, *values: Any) -> Any:
        if name == "XLFEED_LAST_ERROR":  # answered here, so that it outlives a worker
            return ((last_error[0],),)
        url = getattr(document, "URL", "")
        reply = client.call(name, values, os.path.dirname(_path(url)) or url, _day_zero(document))
        if "error" in reply:
            last_error[0] = f"{name}: {reply['error']}"
            return ((reply["error"] if name == "XLFEED_WHY" else VALUE_ERROR,),)
        value = reply["value"]
        return tuple(map(tuple, value)) if isinstance(value, list) else ((value,),)

    return call


class Functions(unohelper.Base, XFunctions, XServiceName, XServiceInfo):
    def __init__(self, context: Any) -> None:
        self.context = context

    def getServiceName(self) -> str:
        return xlfeed_names.SERVICE

    getImplementationName = getServiceName

    def getSupportedServiceNames(self) -> tuple[str, ...]:
        return xlfeed_names.SERVICE, "com.sun.star.sheet.AddIn"

    def supportsService(self, name: str) -> bool:
        return name in self.getSupportedServiceNames()


for function in SETTINGS["functions"]:
    setattr(Functions, xlfeed_names.method_of(function), _method(function))


class Mender(unohelper.Base, XJob):
    """Called by gate.bas, for a workbook that uses xlfeed in a LibreOffice before 25.2."""

    def __init__(self, context: Any) -> None:
        self.context = context

    def execute(self, arguments: Any) -> None:
        given = {each.Name: each.Value for each in arguments}
        if given["event"] == "OnLoadFinished":
            xlfeed_names.bind(given["book"], SETTINGS["functions"])
        else:
            xlfeed_names.restore(_path(given["book"].URL), SETTINGS["functions"])


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(
    Functions, xlfeed_names.SERVICE, (xlfeed_names.SERVICE, "com.sun.star.sheet.AddIn")
)
g_ImplementationHelper.addImplementation(Mender, "org.xlfeed.Mender", ("org.xlfeed.Mender",))
