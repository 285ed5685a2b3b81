"""What a macro workbook runs to start the server. Saved workbooks hold this module's name, and its argument."""

from __future__ import annotations

import contextlib
import os
import sys
from pathlib import Path


def main() -> None:
    """Serves under the class id that is given. With none, it only finds out whether it could."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # idle threads would spin on the cores that Excel needs
    # Loaded before serving, so that a broken installation fails once, here, and not again in every cell.
    from xlwings.com_server import serve

    import xlfeed.hosts.excel.server  # noqa: F401
    from xlfeed.hosts.excel.launch import LOG_NAME

    if len(sys.argv) > 1:
        with contextlib.suppress(OSError):  # older macros would blame a later failure on an old complaint
            Path(sys.prefix, LOG_NAME).unlink()
        serve(sys.argv[1])


if __name__ == "__main__":
    main()
