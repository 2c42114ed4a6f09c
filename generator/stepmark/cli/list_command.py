"""`stepmark list`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from stepmark.cli.terminal import filter_options, print_columns, report


@click.command("list")
@click.argument("terms", nargs=-1, metavar="[PATH | WORD]…")
@filter_options
def command(terms: tuple[str, ...], **filters: Any) -> None:
    """List the questions of a bank.

    A PATH is a folder or file to list instead of your own and the shipped bank. A WORD must be in the question.
    """
    import re

    from stepmark.api.listing import Filter, list_questions, question_line
    from stepmark.core.errors import counted
    from stepmark.core.labels import marks_text

    paths = [term for term in terms if Path(term).exists() or re.search(r"[\\/]|\.ya?ml$", term)]
    filters["words"] = [word for term in (*filters["words"], *terms) if term not in paths for word in term.split()]
    listing = list_questions(*paths, only=Filter(**{key: value for key, value in filters.items() if value}))
    rows = [("Id", "Marks", "Level", "Kind", "Topic", "Question")] if listing.questions else []
    for tags in listing.questions:
        rows.append((tags.id, marks_text(tags.marks), tags.bloom, tags.kind, tags.topic, question_line(tags)))
    print_columns(rows, cut=True)
    click.echo(counted(len(listing.questions), "question"))
    report(listing.faults)
    click.get_current_context().exit(any(not fault.warning for fault in listing.faults))
