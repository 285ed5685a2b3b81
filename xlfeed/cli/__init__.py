"""The command line: arguments and printing. Each command imports what it needs, so that --help is quick."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence

from xlfeed import __version__, progress
from xlfeed.cli import connect, recalc, workbooks
from xlfeed.cli.printing import Progress
from xlfeed.errors import InputError


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="xlfeed", description="Antenna feed, dish and ground-noise workbooks.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for group in (workbooks, recalc, connect):
        group.add_commands(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows code page may lack a character of a message
            stream.reconfigure(errors="replace")
    args = _parser().parse_args(argv)
    try:
        with progress.listening(Progress()):
            status = int(args.run(args))
        sys.stdout.flush()
        return status
    except BrokenPipeError:  # whatever was reading, such as head, has read enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except InputError as error:
        print(f"xlfeed: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("xlfeed: stopped. Every file that was written is whole.", file=sys.stderr)
        return 130
