"""The `stepmark` command. Each subcommand is a module here that imports what it needs only when it runs."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys
from importlib import import_module
from typing import Any

import click

_COMMANDS = (
    "serve",
    "demo",
    "init",
    "new",
    "list",
    "courses",
    "solve",
    "check",
    "build",
    "mark",
    "return",
    "report",
    "export",
    "import",
)


class _Stepmark(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"stepmark.cli.{cmd_name}_command").command if cmd_name in _COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        from stepmark.core.errors import StepmarkError, reason

        # Nearly all that a command makes lives to its end, so the usual frequent collections cost a tenth of its time.
        gc.set_threshold(400_000, 20, 100)
        # Python would otherwise take a third of a second to free it all on the way out.
        atexit.register(gc.freeze)
        # NumPy comes with Pint and HiGHS and multiplies no matrices here, but would start a busy thread on each core.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        # Pydantic would read the metadata of every installed package, in search of plug-ins.
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
        # Windows gives redirected output an old code page, which has no Greek letters.
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper) and stream.encoding.lower() != "utf-8":
                stream.reconfigure(encoding="utf-8")
        try:
            return super().invoke(ctx)
        except StepmarkError as failure:
            click.echo(str(failure), err=True)
        except BrokenPipeError:
            raise
        except OSError as cause:
            click.echo(f"{cause.filename or 'stepmark'}: {reason(cause)}", err=True)
        raise click.exceptions.Exit(1)


@click.group(cls=_Stepmark, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="stepmark")
def main() -> None:
    """Exam papers with different numbers for every student, and a worked model answer for each."""
