"""`stepmark import`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from stepmark.cli.terminal import PATH, engine_option, progress_bar, report

if TYPE_CHECKING:
    from stepmark.api.importing import ImportReport

_NAMED = 10


@click.command("import")
@click.argument("file", type=PATH, required=False)
@click.option(
    "-o", "--output", type=PATH, default="questions", show_default=True, metavar="DIR", help="The folder to write to."
)
@click.option(
    "--format",
    type=click.Choice(["moodle", "gift", "aiken", "sheet"], case_sensitive=False),
    help="By default it is told from what the file holds.",
)
@click.option("--subject", default="", help="The subject of all the questions, instead of the file's.")
@click.option("--topic", default="", help="The topic of all the questions, instead of the file's.")
@click.option("--marks", type=float, help="The marks of questions that have none, as in GIFT and Aiken; else 1.")
@click.option("--template", type=PATH, metavar="FILE", help="Write a spreadsheet (.xlsx or .csv) to type questions in.")
@engine_option
def command(file: Path | None, template: Path | None, **options: Any) -> None:
    """Turn another bank into question files.

    FILE is Moodle XML, GIFT, Aiken or a spreadsheet. Every question is checked and typeset before it is written.
    Nothing is overwritten, and what cannot be taken is listed.
    """
    if bool(file) == bool(template):
        raise click.UsageError("Give a FILE to import, or --template FILE for a spreadsheet to fill in.")

    from stepmark.api.importing import import_bank, write_template
    from stepmark.core.errors import counted

    if template:
        click.echo(f"Written {write_template(template)}. Put your questions in place of the samples, then run:")
        click.echo(f'  stepmark import "{template}"')
        return
    assert file
    with progress_bar("Proving questions") as progress:
        done = import_bank(file, progress=progress, **options)
    report(done.warnings)
    _report_remarks(done)
    if done.refused:
        report(["Not imported:", *(f"  {fault}" for fault in done.refused)])
    new = sum(question.new for question in done.imported)
    tally = f"Imported {counted(new, 'question')} into {options['output']}"
    if new < len(done.imported):
        tally += f"; {len(done.imported) - new} already there"
    if done.refused:
        tally += f"; {len(done.refused)} not imported"
    click.echo(f"{tally}.")
    click.get_current_context().exit(not done.imported)


def _report_remarks(done: ImportReport) -> None:
    """Each remark once, with the questions that it is about."""
    about: dict[str, list[str]] = {}
    for question in done.imported:
        for remark in question.remarks:
            about.setdefault(remark, []).append(f"{question.id} (line {question.source.line})")
    if about:
        report(["Imported, but check:"])
    for remark, names in about.items():
        more = f" and {len(names) - _NAMED} more; each file's first lines say so" if len(names) > _NAMED else ""
        report([f"  {remark}:", f"    {', '.join(names[:_NAMED])}{more}"])
