"""`stepmark build`."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from stepmark.cli.terminal import PATH, engine_option, progress_bar, report, tex_only_option, workers_option

if TYPE_CHECKING:
    from stepmark.api.build import BuildReport

_OWN = ("papers", "answers")
_MOVED_SHOWN = 20


@click.command("build")
@click.argument("exam")
@click.option("--roster", type=PATH, help="The class list: CSV or a spreadsheet, with a number and a name column.")
@click.option("--id-column", metavar="COLUMN", help="The roster's column of numbers, by its heading or letter.")
@click.option("--name-column", multiple=True, metavar="COLUMN", help="Its column of names. Repeat it to join several.")
@click.option("--sheet", multiple=True, metavar="NAME", help="Read only this sheet of it. Repeat it for several.")
@click.option("--keep-rows", multiple=True, metavar="ROWS", help='Rows that are students, as in 7-9,12 or "Div B:7".')
@click.option("--skip-rows", multiple=True, metavar="ROWS", help="Rows that are to have no paper.")
@click.option("--prefix-division", is_flag=True, help="Put the division before each number, as in A-12.")
@click.option("--sets", type=click.IntRange(1), help="Make this many anonymous sets, A, B, C…, instead.")
@click.option("-o", "--output", type=PATH, help="The folder to write to.  [default: output]")
@click.option(
    "--seed",
    help="Any word. The same inputs and seed give the same papers; by default a secret one is drawn.",
)
@click.option("--spares", type=click.IntRange(0), metavar="N", help="Also make N unnamed papers for late-comers.")
@click.option("--pin", multiple=True, metavar="ID", help="A question that must be in the paper.")
@click.option("--bar", multiple=True, metavar="ID", help="A question that must not be.")
@click.option("--avoid", multiple=True, type=PATH, help="An earlier exam's folder, whose questions are not to repeat.")
@click.option(
    "--redraw",
    multiple=True,
    metavar="STUDENT[:QUESTION]",
    help="Draw an issued paper afresh, or one question on it, as in 103:2b.",
)
@click.option("--force", is_flag=True, help="Allow changes to issued papers. The earlier record is kept.")
@engine_option
@tex_only_option
@click.option("--docx", is_flag=True, help="Also write each paper and key as a Word file.")
@workers_option
def command(exam: str, **options: Any) -> None:
    """Make a paper and a model answer for each student.

    EXAM is an exam file, or a shipped name such as tom-22438. Building again into the same folder keeps the papers
    that were issued: it adds late students and mends the keys.

    EXAM may also be a folder that was built before. Late students, spares, redraws and lost PDFs are then made from
    the copies that it keeps, with no need for the exam file or the questions.
    """
    from stepmark.api.build import build_exam

    with progress_bar("Building papers") as progress:
        built = build_exam(exam, progress=progress, **options)
    show_build(built, "set" if options["sets"] else "student", options["tex_only"])


def show_build(built: BuildReport, noun: str, tex_only: bool) -> None:
    from stepmark.api.build import COPIES
    from stepmark.core.errors import counted

    for line in built.class_list:
        click.echo(line)
    report(built.warnings)
    kind = "tex" if tex_only else "pdf"
    word = ", also as Word files" if any(name.endswith(".docx") for name in built.files) else ""
    sheets = f" ({counted(built.book_sheets, 'sheet')}, on both sides)" if built.book_sheets else ""
    lines = {
        "papers": f"one paper for each of {counted(built.students, noun)}{word}",
        "answers": f"the model answer to each paper{word}",
        f"print/papers.{kind}": "all papers, to print on both sides",
        **({f"print/spares.{kind}": f"only the {counted(built.spares, 'spare paper')}"} if built.spares else {}),
        f"print/examiner.{kind}": f"the examiner's book: print this to mark from{sheets}",
        f"print/answers.{kind}": "every student's model answer in full",
        f"answer-sheet.{kind}": "the whole class's final answers",
        "marks.xlsx": "type the marks here, then run `stepmark report`",
        COPIES: "the exam's own files, so that this folder can be moved and still be marked",
        "manifest.json": "the record of what was issued: keep it, and keep it secret",
    }
    click.echo(f"Written to {built.folder.resolve()}")
    for name, meaning in lines.items():
        click.echo(f"  {Path(name)!s:<20}{meaning}")
    click.echo(built.own_numbers)
    for line in _changes(built) if built.rebuilt else ():
        click.echo(line)


def _changes(built: BuildReport) -> Iterator[str]:
    from stepmark.api.build import MOVED
    from stepmark.core.errors import counted, some

    papers, keys = (
        len({Path(name).stem for name in built.written if Path(name).parent == Path(kind)}) for kind in _OWN
    )
    yield f"This build made {counted(papers, 'paper')} and {counted(keys, 'key')}; any others were kept as they were."
    if built.added:
        yield f"New papers: {some(built.added)}."
    if built.replaced:
        yield f"Replaced, so print these again and destroy the old copies: {some(built.replaced)}."
    if built.dropped:
        yield f"Not on the roster, but kept because they were issued (--force withdraws them): {some(built.dropped)}."
    if built.withdrawn:
        yield f"Withdrawn: {some(built.withdrawn)}."
    if built.close:
        pairs = some([f"{first} with {second}" for first, second in built.close])
        yield f"Now neighbours, with an answer that passes on both papers: {pairs}."
    if built.moved and built.history:
        yield f"{counted(len(built.moved), 'answer')} moved. The list is in {built.history / MOVED}"
        yield from (f"  {answer}" for answer in built.moved[:_MOVED_SHOWN])
        if len(built.moved) > _MOVED_SHOWN:
            yield f"  and {len(built.moved) - _MOVED_SHOWN} more"
    if built.history:
        yield f"The earlier record is in {built.history}"
