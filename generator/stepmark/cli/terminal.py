"""What the commands share: options, the progress bar and warnings."""

from __future__ import annotations

import shutil
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

import click

F = TypeVar("F", bound=Callable[..., object])

PATH = click.Path(path_type=Path)
engine_option = click.option(
    "--engine",
    type=click.Choice(["embedded", "pdflatex", "xelatex", "lualatex"]),
    help="The TeX to use. By default the embedded pdfLaTeX, or a system TeX where that cannot run.",
)
tex_only_option = click.option("--tex-only", is_flag=True, help="Write LaTeX sources instead of PDFs.")
workers_option = click.option("--workers", type=click.IntRange(1, 60), help="How many cores to use; all by default.")


def filter_options(command: F) -> F:
    """The options that become a `Filter`."""
    levels = ["remember", "understand", "apply", "analyse", "evaluate", "create"]
    options = (
        click.option("--subject", default="", help="Only subjects with this in their name."),
        click.option("--topic", default="", help="Only topics with this in their name."),
        click.option("--marks", type=float, help="Only questions that can be set for these marks."),
        click.option(
            "--level",
            "--bloom",
            "bloom",
            type=click.Choice(levels, case_sensitive=False),
            help="Only this level.",
        ),
        click.option(
            "--kind",
            type=click.Choice(["numerical", "symbolic", "theory", "choice", "matching", "blanks"]),
            help="Only this kind.",
        ),
        click.option("--search", "words", multiple=True, metavar="WORDS", help="Only questions with these words."),
    )
    for option in reversed(options):
        command = option(command)
    return command


def report(faults: Iterable[object]) -> None:
    for fault in faults:
        click.echo(str(fault), err=True)


def print_columns(rows: Sequence[Sequence[str]], *, cut: bool = False) -> None:
    """Print rows in aligned columns. With `cut`, the last ends at the edge of the terminal."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    room = shutil.get_terminal_size((160, 24)).columns - 1
    for *cells, text in rows:
        start = "  ".join(cell.ljust(width) for cell, width in zip(cells, widths, strict=False))
        shown = text[: max(0, room - len(start) - 2)] if cut else text
        click.echo(f"{start}  {shown}".rstrip())


@contextmanager
def progress_bar(description: str) -> Iterator[Callable[[int, int], None]]:
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

    console = Console(stderr=True)
    columns = (TextColumn(description), BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(description, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
