"""`stepmark courses`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import click

from stepmark.cli.terminal import print_columns, report

_PROGRAMMES_LISTED = 8


@click.command("courses")
@click.argument("words", nargs=-1, metavar="[CODE | WORD…]")
@click.option("--json", "as_json", is_flag=True, help="Print JSON: one course for a CODE, and a list for a search.")
@click.option("--save", is_flag=True, help="Copy the course with this CODE into your `courses` folder, to edit it.")
def command(words: tuple[str, ...], as_json: bool, save: bool) -> None:
    """Find a course by its code, title or programme.

    With a CODE, show that course's units, specification table and CO–PO matrix.
    """
    import json

    from stepmark.api.courses import find_courses, save_course

    if save:
        if len(words) != 1:
            raise click.UsageError("--save needs one course's code, such as 313309.")
        click.echo(f"Wrote {save_course(words[0]).as_posix()}")
        return
    found = find_courses(words)
    report(found.faults)
    if not found.courses:
        raise click.ClickException(f"no course has `{' '.join(words)}` in its code, title or programmes. Try less")
    if as_json:
        click.echo(json.dumps(found.courses[0] if found.named else found.courses, ensure_ascii=False, indent=2))
    elif found.named:
        _print_course(found.courses[0])
    else:
        _print_list(found.courses)


def _print_list(courses: Sequence[Mapping[str, Any]]) -> None:
    from stepmark.core.errors import counted

    rows = [("Course", "Scheme", "Semester", "Questions", "Title")]
    for course in courses:
        codes = list(course["programmes"])
        taught = " ".join(codes) if len(codes) <= _PROGRAMMES_LISTED else f"{len(codes)} programmes"
        title = f"{course['title']} ({taught})" if codes else course["title"]
        semesters = ", ".join(map(str, course["semesters"]))
        rows.append((course["name"], course["scheme"], semesters, str(course["questions"] or "none"), title))
    print_columns(rows)
    click.echo(counted(len(courses), "course"))


def _print_course(course: Mapping[str, Any]) -> None:
    scheme = f", {course['scheme']} scheme" if course["scheme"] else ""
    click.echo(f"{course['code']} {course['title']}{scheme}")
    facts = {
        "Programmes": ", ".join(course["programmes"]),
        "Semester": " or ".join(map(str, course["semesters"])),
        "End exam": ", ".join(filter(None, (course["pattern"], course["duration"]))),
    }
    for name, fact in facts.items():
        if fact:
            click.echo(f"{name}: {fact}")
    rows: list[Sequence[str]] = [("Unit", "CO", "R", "U", "A", "Questions", "Title")]
    for number, unit in enumerate(course["units"], 1):
        figures = map(str, (*unit["marks"].values(), unit["questions"]))
        rows.append((str(number), ", ".join(unit["cos"]), *figures, unit["title"]))
    click.echo()
    print_columns(rows)
    if matrix := course["co_po"]:
        head = ["", *(f"PO{number}" for number in range(1, len(next(iter(matrix.values()))) + 1))]
        click.echo()
        print_columns([head, *([outcome, *(str(level or "-") for level in row)] for outcome, row in matrix.items())])
    click.echo()
    for line in (*(f"Limit: {why}" for why in course["limits"]), course["note"]):
        if line:
            click.echo(line)
