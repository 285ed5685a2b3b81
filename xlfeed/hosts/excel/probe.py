"""For `xlfeed doctor`, in a fresh Python: prints the self-check's efficiency by each route that Excel takes."""

from __future__ import annotations

from xlfeed.hosts.checks import KNOWN_CALL


def main() -> None:
    from xlwings.com_server import XLPython  # fails, and says why, if pywin32 is broken

    server, (name, *values) = XLPython(), KNOWN_CALL
    print(server.CallUDF("xlfeed.hosts.excel.server", "call", (name, "", *values)))
    print(server.CallUDF("xlfeed.udfs", name, ("", *values)))


if __name__ == "__main__":
    main()
