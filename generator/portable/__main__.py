"""`python run.py portable`."""

from __future__ import annotations

import tempfile
import zipfile
from importlib.metadata import version
from pathlib import Path

import click

from portable.licences import write_licences
from portable.parts import ROOT, add_files, add_libraries, add_python


@click.command()
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="By default it goes into dist.")
@click.option("--contact", help="Who hands out the zip, with an address. It signs the offer of TeX's source code.")
@click.option(
    "--python",
    "embeddable",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="A 64-bit embeddable package from python.org, in place of the one that is fetched.",
)
def main(output: Path | None, contact: str | None, embeddable: Path | None) -> None:
    """Build a zip that runs Stepmark on Windows with no Python, administrator or internet."""
    target = output or ROOT / "dist" / f"stepmark-{version('stepmark')}-windows.zip"
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "zip")
        click.echo("Fetching Python and the libraries for Windows.", err=True)
        python_version = add_python(folder, embeddable, Path(scratch))
        add_libraries(folder, python_version)
        add_files(folder)
        write_licences(folder, python_version, contact)
        _pack(folder, target)
    click.echo(f"Wrote {target}, {target.stat().st_size / 1e6:.0f} MB.")
    click.echo("Whoever hands it on makes the offer of source code in its licences/TeX.txt. Read that first.")


def _pack(folder: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_name(f"{target.name}.part")
    with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(filter(Path.is_file, folder.rglob("*"))):
            archive.write(path, path.relative_to(folder))
    draft.replace(target)


if __name__ == "__main__":
    main(prog_name="python run.py portable")
