"""`stepmark check`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from stepmark.cli.terminal import PATH, engine_option, progress_bar, report, workers_option

_OTHERS_WIDTH = 52


@click.command("check")
@click.argument("paths", nargs=-1, type=PATH, metavar="[PATH]…")
@click.option(
    "--draws",
    type=click.IntRange(10, 100_000),
    default=200,
    show_default=True,
    help="Random variants to try.",
)
@click.option("--typeset", is_flag=True, help="Also run every question through LaTeX.")
@click.option("--pdf", type=PATH, help="Typeset, and keep the pages in this file.")
@engine_option
@workers_option
def command(paths: tuple[Path, ...], **options: Any) -> None:
    """Try questions on many numbers, to find faults before they print.

    Each PATH is a question, a folder of them, or an exam. With none, it checks your `questions` folder,
    or else the shipped bank.
    """
    from rich.console import Console
    from rich.table import Column, Table
    from rich.text import Text

    from stepmark.api.check import answer_ranges, check_bank
    from stepmark.core.errors import counted

    with progress_bar("Checking") as progress:
        result = check_bank(*paths, progress=progress, **options)
    numbers = (Column(heading, justify="right", no_wrap=True) for heading in ("Variants", "Accepted"))
    table = Table(Column("Question", no_wrap=True), *numbers, Column("Answers", overflow="fold"), box=None)
    for row in result.questions:
        variants = f"{row.variants:,}" if row.counted else f"~{float(f'{row.variants:.2g}'):,.9g}"
        table.add_row(Text(row.id), variants, f"{row.accepted:.0%}", Text("\n".join(answer_ranges(row))))
    if result.questions:
        console = Console()
        # Long ids must not squeeze the answers into a column of a few letters.
        console.width = max(console.width, max(len(row.id) for row in result.questions) + _OTHERS_WIDTH)
        console.print(table)
    if result.giveaways:
        click.echo("These may give away an answer. If so, name one question under the other's `keep_apart`:")
        click.echo("\n".join(f"  {pair}" for pair in result.giveaways))
    report(result.faults)
    warnings = sum(fault.warning for fault in result.faults)
    tally = f"{counted(len(result.faults) - warnings, 'error')}, {counted(warnings, 'warning')}"
    click.echo(f"Checked {counted(result.checked, 'question')}: {tally}.")
    click.get_current_context().exit(not result.sound)
