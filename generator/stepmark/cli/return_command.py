"""`stepmark return`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from stepmark.cli.terminal import PATH, engine_option, progress_bar, report


@click.command("return")
@click.argument("folder", type=PATH, metavar="DIR")
@click.option("--attempted-only", is_flag=True, help="Leave out the solutions of questions that a student left.")
@engine_option
def command(folder: Path, **options: Any) -> None:
    """Print each student's marks by step, remarks and worked solution, to give back.

    DIR is the folder that a build wrote.
    """
    from stepmark.api.mark import return_scripts
    from stepmark.core.errors import counted

    with progress_bar("Printing") as progress:
        done = return_scripts(folder, progress=progress, **options)
    report(done.warnings)
    click.echo(
        f"Written {next(iter(done.files.values())).parent}: one PDF for each of {counted(len(done.files), 'student')}"
    )
    click.echo(f"Written {done.collated}: all of them, on {counted(done.sheets, 'sheet')} printed on both sides")
