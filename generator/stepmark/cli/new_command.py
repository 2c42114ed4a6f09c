"""`stepmark new`."""

from __future__ import annotations

from pathlib import Path

import click

from stepmark.cli.terminal import PATH

_KINDS = ["numerical", "design", "symbolic", "theory", "comparison", "choice", "numerical-choice", "matching", "blanks"]


@click.command("new")
@click.argument("name")
@click.option("--kind", type=click.Choice(_KINDS), default="numerical", show_default=True, help="The kind of question.")
@click.option("-o", "--output", type=PATH, default="questions", show_default=True, help="The folder to put it in.")
def command(name: str, kind: str, output: Path) -> None:
    """Start a question from a commented example.

    NAME becomes the question's id and its file's name.
    """
    from stepmark.api.starters import new_question

    path = new_question(name, kind, output)
    click.echo(f"Written {path}. Edit it, then try:\n  stepmark solve {path.stem}\n  stepmark check")
