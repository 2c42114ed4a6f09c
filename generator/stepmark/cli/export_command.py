"""`stepmark export`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from stepmark.api.formats import export_formats
from stepmark.cli.terminal import PATH, engine_option, filter_options, progress_bar, report

_FILTERS = ("subject", "topic", "marks", "bloom", "kind", "words")


@click.command("export")
@click.argument("paths", nargs=-1, type=PATH, metavar="[PATH]…")
@click.option(
    "--format",
    type=click.Choice(list(export_formats()), case_sensitive=False),
    help="By default the one that the file's ending stands for. Canvas reads qti12.",
)
@click.option("-o", "--output", type=PATH, required=True, metavar="FILE", help="The file to write.")
@click.option(
    "--variants",
    type=click.IntRange(1),
    default=1,
    show_default=True,
    help="How many sets of numbers for each question that has numbers.",
)
@click.option("--seed", help="Any word. The same seed gives the same variants; by default a secret one is drawn.")
@click.option("--course", help="Group by the units of this course, such as 22438, instead of by topic.")
@click.option("--answers/--no-answers", default=True, help="With the model answers, which is the default, or without.")
@click.option("--title", help="What the bank is called; by default its subject.")
@filter_options
@engine_option
def command(paths: tuple[Path, ...], **options: Any) -> None:
    """Write a bank as one file, to print, to edit or to load into an LMS.

    A PATH is a folder or file to export instead of your own and the shipped bank.
    """
    from stepmark.api.export import export_bank
    from stepmark.api.listing import Filter
    from stepmark.core.errors import counted

    options["words"] = [word for term in options["words"] for word in term.split()]
    only = Filter(**{name: value for name in _FILTERS if (value := options.pop(name))})
    with progress_bar("Solving questions") as progress:
        done = export_bank(*paths, only=only, progress=progress, **options)
    report(done.warnings)
    if done.losses:
        report([f"What the {done.format} file cannot hold:"])
        report(f"  {loss.question}: {loss.what}" if loss.question else f"  {loss.what}" for loss in done.losses)
    variants = f" in {counted(done.variants, 'variant')}" if done.variants > done.questions else ""
    click.echo(f"Written to {done.file.resolve()}: {counted(done.questions, 'question')}{variants}")
    if done.seed and options["seed"] is None:
        click.echo(f"For the same numbers and options again, with or without answers, add --seed {done.seed}")
