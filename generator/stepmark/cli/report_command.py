"""`stepmark report`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from stepmark.cli.terminal import PATH, engine_option, report

if TYPE_CHECKING:
    from stepmark.api.report import Results


@click.command("report")
@click.argument("folder", type=PATH, metavar="DIR")
@click.option("--target", metavar="PERCENT", help="The share of an outcome's marks that a student must reach; 60.")
@click.option("--levels", metavar="60,70,80", help="The percentages of students that give level 1, 2 and 3.")
@click.option(
    "--basis",
    type=click.Choice(["counted", "attempted"]),
    help="Take attainment from the answers that count towards the total (the default), or from all attempted.",
)
@engine_option
def command(folder: Path, levels: str | None, **options: Any) -> None:
    """Print and write the question paper profile, and the results once marks are in.

    DIR is the folder that a build wrote. The options replace the settings in attainment.yaml.
    """
    from stepmark.api.report import report_exam

    done = report_exam(folder, levels=None if levels is None else [levels], **options)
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
