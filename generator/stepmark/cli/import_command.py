"""`stepmark import`."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from stepmark.cli.terminal import PATH, engine_option, progress_bar, report

if TYPE_CHECKING:
    from stepmark.api.importing import ImportReport
    from stepmark.core.errors import Fault

_NAMED = 10


def _columns(context: click.Context, parameter: click.Parameter, written: tuple[str, ...]) -> dict[str, str]:
    pairs = [text.rpartition("=") for text in written]
    if not all(column.strip() for column, _, _ in pairs):
        raise click.BadParameter("write the column and what it holds, as in D=marks.")
    return {column: name.upper() if len(name) == 1 else name.strip().lower() for column, _, name in pairs}


@click.command("import")
@click.argument("file", type=PATH, required=False)
@click.option(
    "-o", "--output", type=PATH, default="questions", show_default=True, metavar="DIR", help="The folder to write to."
)
@click.option(
    "--format",
    type=click.Choice(["moodle", "gift", "aiken", "qti", "sheet", "word"], case_sensitive=False),
    help="By default it is told from what the file holds.",
)
@click.option("--subject", default="", help="The subject of all the questions, instead of the file's.")
@click.option("--topic", default="", help="The topic of all the questions, instead of the file's.")
@click.option("--course", metavar="CODE", help="The course to file the questions in, by its code or its file's name.")
@click.option("--unit", type=int, help="The number of the unit for questions that have none.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="COLUMN=WHAT",
    callback=_columns,
    help="What a column holds, by its letter or heading: D=marks, Particulars=question, F=skip.",
)
@click.option(
    "--answers",
    type=click.Choice(["letter", "text", "from-0", "from-1"], case_sensitive=False),
    help="How a table names the right option, where its answers leave that open.",
)
@click.option("--marks", type=float, help="The marks of questions that have none, as in GIFT and Aiken; else 1.")
@click.option("--template", type=PATH, metavar="FILE", help="Write a spreadsheet (.xlsx or .csv) to type questions in.")
@engine_option
def command(file: Path | None, template: Path | None, **options: Any) -> None:
    """Turn another bank into question files.

    FILE is a Word file, a spreadsheet or a quiz's export. Every question is checked and typeset before it is written.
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
    _report_columns(done)
    report(_worded(fault, done) for fault in done.warnings)
    _report_remarks(done)
    if done.refused:
        report(["Not imported:", *(f"  {_worded(fault, done)}" for fault in done.refused)])
    new = sum(question.new for question in done.imported)
    tally = f"Imported {counted(new, 'question')} into {options['output']}"
    if new < len(done.imported):
        tally += f"; {len(done.imported) - new} already there"
    if done.refused:
        tally += f"; {len(done.refused)} not imported"
    click.echo(f"{tally}.")
    if numericals := sum(question.numerical and question.new for question in done.imported):
        offer = "In `stepmark serve`, a question's page offers to give each student other numbers"
        report([f"{counted(numericals, 'numerical problem')} came with fixed numbers. {offer}."])
    click.get_current_context().exit(not done.imported)


def _worded(fault: Fault, done: ImportReport) -> str:
    """The fault, with its place as a row or a paragraph where the file has no lines."""
    from stepmark.api.importing import counted_in

    place, counted = fault.place, counted_in(done.format)
    if place.line and counted != "line":
        fault = replace(fault, place=replace(place, file=f"{place.file}, {counted} {place.line}", line=None))
    return str(fault)


def _report_columns(done: ImportReport) -> None:
    """What each column was taken for, where its cells told that and not its heading."""
    for layout in done.layouts:
        if any(column.guessed for column in layout.columns):
            lead = f"{layout.number}:" if done.layouts[1:] else ""
            where = f" of {', '.join(dict.fromkeys(layout.tables))}" if lead else ""
            taken = ", ".join(f"{lead}{column.letter}={column.name or 'comment'}" for column in layout.columns)
            report([f"The columns{where} are read as {taken}. To change one, use --column."])


def _report_remarks(done: ImportReport) -> None:
    """Each remark once, with the questions that it is about."""
    from stepmark.api.importing import counted_in

    about: dict[str, list[str]] = {}
    for question in done.imported:
        for remark in question.remarks:
            about.setdefault(remark, []).append(f"{question.id} ({counted_in(done.format)} {question.source.line})")
    if about:
        report(["Imported, but check:"])
    for remark, names in about.items():
        more = f" and {len(names) - _NAMED} more; each file's first lines say so" if len(names) > _NAMED else ""
        report([f"  {remark}:", f"    {', '.join(names[:_NAMED])}{more}"])
