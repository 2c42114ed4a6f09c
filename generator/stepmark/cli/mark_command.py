"""`stepmark mark`."""

from __future__ import annotations

import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from stepmark.cli.mark_changes import change_marks, print_paper, student_heading
from stepmark.cli.terminal import PATH, report

if TYPE_CHECKING:
    from stepmark.api.mark import Advice, Key, Marking

_SWITCHES = ("log", "confirm", "same_student")
_VERDICTS = {"right": "green", "follows": "cyan", "slip": "bold red", "unknown": "yellow"}


# The start of another value. The = of an equation that is typed with spaces starts none.
_NAMED = re.compile(r"[^\W\d][^=]*=")


class _Mark(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """`--wrote T2=1300 N P=7.5 kW` needs neither quotes nor a second --wrote."""
        if "--wrote" not in args or sum(not word.startswith("-") for word in args[: args.index("--wrote")]) < 3:
            return super().parse_args(ctx, args)
        joined: list[str] = []
        for word in args:
            if joined[-2:-1] != ["--wrote"] or word.startswith("--") or word == "-h":
                joined.append(word)
            elif _NAMED.match(word) and "=" in joined[-1]:
                joined += ["--wrote", word]
            else:
                joined[-1] += f" {word}"
        return super().parse_args(ctx, joined)


@click.command("mark", cls=_Mark)
@click.argument("folder", type=PATH, metavar="DIR")
@click.argument("student", required=False)
@click.argument("question", required=False)
@click.option("--wrote", multiple=True, metavar="NAME=VALUE…", help="What the student wrote: --wrote T2=1300 P=7.5kW.")
@click.option("--workbook", is_flag=True, help="Write marks.xlsx, or bring it up to date. Every mark is kept.")
@click.option("--merge", type=PATH, multiple=True, metavar="FILE", help="Take in the marks from a copy of marks.xlsx.")
@click.option("--log", is_flag=True, help="List the latest changes to the marks, or to one STUDENT's.")
@click.option(
    "--undo",
    type=click.IntRange(0),
    is_flag=False,
    flag_value=0,
    metavar="[NUMBER]",
    help="Undo the latest change, or this one of --log.",
)
@click.option(
    "--finished/--unfinished",
    default=None,
    help="Say whether STUDENT's script is wholly marked. With no STUDENT, all are finished.",
)
@click.option("--absent/--present", default=None, help="Mark STUDENT absent, which takes their marks away; or present.")
@click.option("--remark", metavar="TEXT", help="Save a remark on STUDENT's script, or on their answer to QUESTION.")
@click.option("--confirm", is_flag=True, help="Keep STUDENT's mark for QUESTION, which was given under an older key.")
@click.option("--same-student", is_flag=True, help="Give STUDENT back the marks from before their name was mended.")
def command(
    folder: Path,
    student: str | None,
    question: str | None,
    wrote: tuple[str, ...],
    workbook: bool,
    merge: tuple[Path, ...],
    **actions: Any,
) -> None:
    """Show a student's key, carry their slip through it, or look after the marks.

    DIR is the folder that a build wrote. STUDENT is a number or a paper code. QUESTION is a number such as 2b,
    or an id.
    """
    if asked := {
        name: value
        for name, value in actions.items()
        if value is not None and (value is not False or name not in _SWITCHES)
    }:
        if len(asked) > 1 or wrote or workbook or merge:
            raise click.UsageError("Give one option at a time")
        change_marks(folder, student, question, *asked.popitem())
        return
    if (workbook or merge) and (student or wrote):
        raise click.UsageError("--workbook and --merge are for the whole class, so give only DIR")
    if not (workbook or merge or student) or (wrote and not question):
        raise click.UsageError("Give a STUDENT and a QUESTION, as in `stepmark mark output 101 2b`; or --workbook")
    from stepmark.api.mark import Marking

    marking = Marking(folder)
    if not student:
        _update(marking, merge)
    elif not question:
        print_paper(marking.student(student))
    elif not wrote:
        _print_key(marking.key(student, question))
    else:
        pairs = [text.partition("=")[::2] if "=" in text else ("", text) for text in wrote]
        advice, key = marking.advise(student, question, pairs), marking.key(student, question)
        _print_advice(key, advice)


def _update(marking: Marking, copies: tuple[Path, ...]) -> None:
    from stepmark.core.errors import counted

    for copy in copies:
        count, warnings = marking.merge(copy)
        report(warnings)
        click.echo(f"Took {counted(count, 'mark')} from {copy}")
    done = marking.update_workbook()
    report(done.warnings)
    click.echo(f"Written {done.path}" if done.written else f"{done.path} is up to date")
    if done.earlier:
        click.echo(f"The one that it replaces is kept as {done.earlier}")


def _title(key: Key) -> str:
    return f"{student_heading(key.student)}  Q. {key.answer.number}  {key.answer.id}"


def _print_key(key: Key) -> None:
    from stepmark.api.mark import mark_text

    report(key.warnings)
    click.echo(f"{_title(key)}  ({key.answer.out_of:g} M)\n{key.text}\n")
    for lines, scheme in key.lines:
        first, *rest = lines or [""]
        click.echo("\n    ".join((f"{first}  [{scheme}]".replace("\xa0", " ") if scheme else first, *rest)))
    if key.answer.mark is not None:
        click.echo(f"Mark given: {mark_text(key.answer.mark)}{', under an older key' if key.answer.older_key else ''}")
    if key.names:
        click.echo(f"To check what the student wrote, add --wrote NAME=VALUE. The names: {', '.join(key.names)}")


def _print_advice(key: Key, advice: Advice) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Column, Table
    from rich.text import Text

    report(advice.warnings)
    heads = ("Step", "Value", "Key", "Right method", "Wrote", "Verdict")
    table = Table(*(Column(head, overflow="fold") for head in heads), box=box.SQUARE, show_lines=True)
    for value in advice.values:
        step = value.say
        if value.step is not None:
            step = f"{value.step + 1}. {step} ({key.steps[value.step].out_of:g}\xa0M)"
        expected = f"{value.expected}\n({value.accept})" if value.accept else value.expected
        verdict = Text(value.verdict, _VERDICTS[value.verdict]) if value.verdict else ""
        table.add_row(*map(Text, (step, value.symbol, value.key, expected, value.wrote)), verdict)
    click.echo(_title(key))
    Console().print(table)
    if lines := [line for value in advice.values for line in value.lines]:
        click.echo("\n  ".join(("A right method, from the student's values:", *lines)))
    for line in (*(f"{value.symbol}: {note}" for value in advice.values for note in value.notes), *advice.summary):
        click.echo(line)
