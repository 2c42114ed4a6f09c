"""`stepmark init`."""

from __future__ import annotations

from pathlib import Path

import click

from stepmark.cli.terminal import PATH


@click.command("init")
@click.argument("folder", type=PATH, default=".")
def command(folder: Path) -> None:
    """Make a working folder with an exam, a roster and sample questions."""
    from stepmark.api.starters import start_folder

    for path, written in start_folder(folder):
        click.echo(f"  {path}" if written else f"  {path} (already there, and left as it is)")
    click.echo(f"In {folder.resolve()}, try:\n  stepmark check\n  stepmark build exam.yaml --roster roster.csv")
