"""`stepmark report`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from stepmark.cli.terminal import PATH, engine_option, report
from stepmark.core.errors import counted

if TYPE_CHECKING:
    from stepmark.api.report import Results
    from stepmark.api.term import TermReport


@click.command("report")
@click.argument("folders", type=PATH, metavar="DIR [DIR]...", nargs=-1, required=True)
@click.option(
    "--board",
    type=PATH,
    metavar="SHEET",
    multiple=True,
    help="For a term: a sheet with the end exam's marks, enrolment and seat numbers, or other heads. It is kept.",
)
@click.option("-o", "--output", type=PATH, metavar="DIR", help="For a term: its folder, if not one beside the tests.")
@click.option("--target", metavar="PERCENT", help="The share of an outcome's marks that a student must reach; 60.")
@click.option("--levels", metavar="60,70,80", help="The percentages of students that give level 1, 2 and 3.")
@click.option(
    "--basis",
    type=click.Choice(["counted", "attempted"]),
    help="Take attainment from the answers that count towards the total (the default), or from all attempted.",
)
@engine_option
def command(
    folders: Sequence[Path], board: Sequence[Path], output: Path | None, levels: str | None, **options: Any
) -> None:
    """Print and write the question paper profile, and the results once marks are in.

    DIR is the folder that a build wrote. The folders of two or more tests of a course give the term's report: their
    mean, the result analysis, and CO and PO attainment. --target, --levels and --basis replace the saved settings.
    """
    options["levels"] = None if levels is None else [levels]
    if folders[1:]:
        from stepmark.api.term import report_term

        _print_term(report_term(folders, board=board, output=output, **options))
    elif board or output:
        raise click.UsageError("--board and --output are for a term's report. Give the folders of both tests.")
    else:
        _report_exam(folders[0], options)


def _report_exam(folder: Path, options: Mapping[str, Any]) -> None:
    from stepmark.api.report import report_exam

    done = report_exam(folder, **options)
    _print_profile(done.profile)
    if done.results:
        _print_results(done.results)
    else:
        click.echo(f"\nThere are no marks yet. Type them into {folder / 'marks.xlsx'}, and save it.")
        if not (folder / "marks.xlsx").exists():
            click.echo("`stepmark mark DIR --workbook` writes that file.")
    report(done.warnings)
    click.echo("\n".join(("", *(f"Written {path}" for path in done.files))))


def _table(title: str, words: int, heads: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print a table. The first `words` columns hold words, and the rest numbers."""
    from rich import box
    from rich.console import Console
    from rich.table import Column, Table
    from rich.text import Text

    columns = (
        Column(head, overflow="fold") if index < words else Column(head, justify="right", no_wrap=True)
        for index, head in enumerate(heads)
    )
    table = Table(*columns, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for row in rows:
        table.add_row(*(Text(str(cell)) for cell in row))
    click.echo(f"\n{title}")
    Console().print(table)


def _print_profile(profile: Mapping[str, Any]) -> None:
    def cells(row: Mapping[str, Any]) -> list[str]:
        offered, target = row["offered"], row["target"]
        return [f"{offered[key]} ({target[key]})" if target else offered[key] for key in ("R", "U", "A", "total")]

    click.echo(" ".join(filter(None, ("Question paper profile:", *map(profile.get, ("subject", "code", "session"))))))
    keys = ("number", "id", "unit", "co", "level", "marks")
    questions = (
        {**row, "id": ", or ".join((row["id"], *row["alternatives"])), "unit": row["unit"] or ""}
        for row in profile["questions"]
    )
    title = f"Students attempt {profile['marks']} of the {profile['offered']} marks offered"
    _table(
        title, 2, ("Q.", "Question", "Unit", "CO", "Level", "Marks"), ([row[key] for key in keys] for row in questions)
    )
    units = [(f"{row['unit'] or ''} {row['title']}".strip(), row["co"], *cells(row)) for row in profile["units"]]
    beside = ", with the specification table in brackets, scaled to those offered" if profile["total"]["target"] else ""
    _table(f"Marks{beside}", 2, ("Unit", "CO", "R", "U", "A", "All"), [*units, ("Total", "", *cells(profile["total"]))])
    click.echo(profile["own_numbers"]["statement"])
    if profile["note"]:
        click.echo(profile["note"])


def _print_results(results: Results) -> None:
    from stepmark.api.report import figure

    totals = results.totals
    _table(
        f"Totals, out of {figure(results.out_of)}",
        0,
        ("Finished", "Unfinished", "Absent", "Unmarked", "Mean", "Median", "Deviation", "Lowest", "Highest"),
        [
            (
                *(totals.marked, totals.unfinished, totals.absent, totals.unmarked, figure(totals.mean, 1)),
                *(figure(totals.median), figure(totals.deviation, 1), figure(totals.lowest), figure(totals.highest)),
            )
        ],
    )
    questions = (
        (q.place, q.id, f"{q.attempted} of {q.offered}", figure(q.mean, 2), q.out_of, figure(q.percent, 0))
        for q in results.questions
    )
    _table("Facility", 2, ("Q.", "Question", "Attempted", "Mean", "Out of", "%"), questions)
    if not results.outcomes:
        click.echo("\nThere is no attainment, because the exam has no course that gives its questions outcomes.")
        return
    outcomes = (
        (co.outcome, figure(co.target), co.students, co.reached, figure(co.percent, 1, True), figure(co.level))
        for co in results.outcomes
    )
    title = f"Attainment, from the answers {results.basis}; levels at {', '.join(map(figure, results.levels))} %"
    _table(title, 1, ("Outcome", "Target %", "Assessed", "On target", "Share %", "Level"), outcomes)


def _print_term(done: TermReport) -> None:
    from stepmark.api.report import figure
    from stepmark.api.term import settings_used

    results = done.results
    click.echo(f"The term: {results.subject} {results.code}".strip() + f", {counted(len(results.students), 'student')}")
    for name, about in (*results.tests, *done.sheets.items()):
        click.echo(f"{name}: {about}")
    high = f"% with {results.settings['high_percent']} %"
    heads = ("Head", "Out of", "Lowest", "Highest", "Appeared", "Passed", "% passed", high)
    keys = ("head", "out_of", "lowest", "highest", "appeared", "passed", "pass_percent", "high_percent")
    _table("Result analysis", 1, heads, ([figure(getattr(head, key)) for key in keys] for head in results.heads))
    if results.outcomes:
        outcomes = (
            (co.outcome, figure(co.tests_level), figure(co.end_exam_level), figure(co.survey), figure(co.attainment, 2))
            for co in results.outcomes
        )
        title = "CO attainment" if results.end_exam.students else "CO attainment, until --board brings the end exam"
        _table(title, 1, ("Outcome", "Tests", "End exam", "Survey", "Attainment"), outcomes)
    if results.matrix_source:
        _table("PO attainment", 0, list(results.programme), [[figure(po, 2) for po in results.programme.values()]])
    click.echo(f"\nSettings, which you can change in {done.folder / 'term.yaml'}")
    for label, words in settings_used(results.settings, "mean", "analysis", "outcomes", "programme"):
        click.echo(f"  {label}: {words}")
    report(done.warnings)
    click.echo("\n".join(("", *(f"Written {path}" for path in done.files))))
