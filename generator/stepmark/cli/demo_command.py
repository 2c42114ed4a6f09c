"""`stepmark demo`."""

from __future__ import annotations

from typing import Any

import click

from stepmark.cli.build_command import show_build
from stepmark.cli.terminal import PATH, engine_option, progress_bar, tex_only_option


@click.command("demo")
@click.option("-o", "--output", type=PATH, default="output", show_default=True, help="The folder to write to.")
@engine_option
@tex_only_option
def command(**options: Any) -> None:
    """Build a shipped exam for a sample class."""
    from stepmark.api.build import build_demo

    with progress_bar("Building papers") as progress:
        built = build_demo(progress=progress, **options)
    show_build(built, "student", options["tex_only"])
