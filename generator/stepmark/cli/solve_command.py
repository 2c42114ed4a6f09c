"""`stepmark solve`."""

from __future__ import annotations

from typing import Any

import click

from stepmark.cli.terminal import report


@click.command("solve")
@click.argument("question")
@click.argument("more", nargs=-1, metavar="")
@click.option("--seed", help="Any word. The same seed gives the same numbers.")
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE…", help="Fix givens, as in --set d=600 N=200.")
@click.option("--marks", type=float, help="Set the question for this total instead of its own.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON instead.")
def command(question: str, more: tuple[str, ...], settings: tuple[str, ...], as_json: bool, **options: Any) -> None:
    """Work one variant of a question.

    QUESTION is a question file, or an id such as belt-power.
    """
    import json

    from stepmark.api.solve import solve_question

    given = {}
    for setting in (*settings, *more):
        name, equals, value = setting.partition("=")
        if not equals:
            raise click.UsageError(f"`{setting}` should be NAME=VALUE, as in --set d=600")
        given[name.strip()] = value
    solution = solve_question(question, given=given, **options)
    report(solution.warnings)
    if as_json:
        click.echo(json.dumps(solution.as_dict(), indent=2))
        return

    from rich import box
    from rich.console import Console
    from rich.table import Column, Table
    from rich.text import Text

    table = Table(
        Column(Text(solution.id), overflow="fold"),
        Column(f"{solution.marks:g} M", max_width=12),
        box=box.SQUARE,
    )
    table.add_row(Text(solution.text), end_section=True)
    for lines, scheme in solution.rows:
        text = Text("\n").join(Text(line, "bold" if line.startswith("Answer: ") else "") for line in lines)
        table.add_row(text, scheme.replace("\xa0", " "), end_section=True)
    Console().print(table)
