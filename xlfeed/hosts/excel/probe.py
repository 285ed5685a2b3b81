"""For `xlfeed doctor`, in a process of its own: prints the self-check's efficiency by each route that Excel takes."""

from __future__ import annotations

import sys
from pathlib import Path

from xlfeed.hosts.checks import KNOWN_CALL
from xlfeed.hosts.excel import launch, link


def main(folder: Path, command_line: str) -> None:
    try:
        server = link.activate(folder / link.library_name(), command_line)
    except link.NotStarted as error:
        log, said = folder / launch.LOG_NAME, str(error).partition("Command:")[0]
        is_logged = said.startswith(launch.PYTHON_ENDED) and log.is_file()
        complaint = log.read_text(errors="replace").replace(",\n", ", ").strip() if is_logged else ""
        sys.exit(complaint or " ".join(said.split()))
    name, *values = KNOWN_CALL
    print(server.CallUDF("xlfeed.hosts.excel.server", "call", (name, "", *values)))
    print(server.CallUDF("xlfeed.udfs", name, ("", *values)))


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
