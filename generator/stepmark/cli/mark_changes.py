"""The options of `stepmark mark` that change the marks, or list the changes."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from stepmark.cli.terminal import report

if TYPE_CHECKING:
    from stepmark.api.mark import Marking, Student

_CHANGES_LISTED = 50


def change_marks(folder: Path, student: str | None, question: str | None, option: str, value: Any) -> None:
    """Do what one option asks."""
    flag = f"--{option.replace('_', '-')}"
    if question and option not in ("remark", "confirm"):
        raise click.UsageError(f"{flag} is for a whole script, so give no QUESTION")
    if option == "confirm" and not question:
        raise click.UsageError("Give the STUDENT and the QUESTION whose mark is to be kept")
    if not student and option not in ("log", "undo") and (option, value) != ("finished", True):
        raise click.UsageError("Give the STUDENT whom this is for")
    from stepmark.api.mark import Marking, summary
    from stepmark.core.errors import counted

    marking = Marking(folder)
    if option == "log":
        _print_log(marking, student)
    elif option == "undo":
        change, warnings = marking.undo(value or None, student=student)
        click.echo(f"Undid change {change.number}: {summary(change)}")
        report(warnings)
    elif not student:
        click.echo(f"{counted(len(marking.set_finished()), 'more script')} will count in the results")
    else:
        print_paper(_changed(marking, student, question, option, value))


def _changed(marking: Marking, student: str, question: str | None, option: str, value: Any) -> Student:
    if option == "finished":
        return marking.set_finished([student], value)[0]
    if option == "absent":
        return marking.set_absent(student, value)
    if option == "remark":
        return marking.save_remark(student, question, value)
    return marking.confirm(student, question) if question else marking.same_student(student)


def _print_log(marking: Marking, student: str | None) -> None:
    changes = marking.history(student, limit=None if student else _CHANGES_LISTED)
    for change in reversed(changes):
        notes = (change.source, "(undone)" if change.undone else "")
        click.echo("  ".join(filter(None, (f"{change.number:>5}", f"{change.time:%Y-%m-%d %H:%M:%S}", *notes))))
        for line in change.lines:
            click.echo(f"       {line}")
    if not changes:
        click.echo("No mark has been changed yet")
    elif not student and len(changes) == _CHANGES_LISTED:
        click.echo(f"These are the latest {_CHANGES_LISTED}. Name a student to see all of theirs")


def student_heading(student: Student) -> str:
    return "  ".join(filter(None, (student.id, student.name, f"(paper {student.code})")))


def print_paper(student: Student) -> None:
    from stepmark.api.mark import mark_text

    click.echo(student_heading(student))
    for answer in student.answers:
        notes = ("(older key)" if answer.older_key else "", " ".join(answer.remark.split()))
        line = f"  {answer.number:<5}{answer.text:>4} / {answer.out_of:<4g}{answer.id}"
        click.echo("  ".join(filter(None, (line, *notes))))
    click.echo("No marks yet" if student.total is None else f"Total: {mark_text(student.total)}")
    if student.state == "unfinished":
        click.echo(f"Unfinished. Not yet marked: {', '.join(student.owed)}" if student.owed else "Unfinished")
    if student.remark:
        click.echo(f"Remark: {student.remark}")
