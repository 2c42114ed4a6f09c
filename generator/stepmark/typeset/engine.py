"""Finding and running a TeX engine."""

from __future__ import annotations

import os
import shutil
import subprocess
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from stepmark.core.codes import Code
from stepmark.core.errors import Place, StepmarkError, coded, error
from stepmark.core.resources import TEMPLATES
from stepmark.typeset.embedded import embedded_program
from stepmark.typeset.process import TexProcess
from stepmark.typeset.trace import TRACE

ENGINES = ("embedded", "pdflatex", "xelatex", "lualatex")
_INSTALL = "Install MiKTeX on Windows, MacTeX on a Mac, or texlive-latex-recommended and lmodern on Linux"
# TeX may neither run commands nor touch files outside its folder, and its log lines are not folded.
_SETTINGS = {"shell_escape": "f", "openin_any": "p", "openout_any": "p", "max_print_line": "100000"}


@dataclass(frozen=True)
class Engine:
    """A TeX program. One that is `watched` fails if it reads a file that is neither the build's nor its own."""

    name: str
    program: Path
    watched: bool = False

    def environment(self) -> dict[str, str]:
        # Another TeX's search paths would lead the embedded one to files that it cannot use.
        foreign = ("TEX", "TFM", "KPATHSEA", "WEB2C", "SELFAUTO") if self.name == "embedded" else ("TEXMFOUTPUT",)
        kept = {key: value for key, value in os.environ.items() if not key.startswith(foreign)}
        # TeX on Windows gets its own path in the system's code page, but would take that for UTF-8.
        if not str(self.program).isascii():
            kept["command_line_encoding"] = "none"
        return kept | _SETTINGS | (TRACE if self.watched else {})

    def command(self) -> list[str]:
        return [str(self.program), "-no-shell-escape", "-interaction=batchmode", "-halt-on-error"]

    def start(self, source: Path) -> TexProcess:
        return TexProcess(self.command(), self.environment(), source)

    def run(self, source: Path) -> tuple[bool, str]:
        """Compile in the source's folder. Returns whether it succeeded, and the log."""
        return self.start(source).finish()


def _embedded() -> Engine | None:
    if not (program := embedded_program()):
        return None
    engine = Engine("embedded", program)
    try:
        subprocess.run([engine.program, "--version"], env=engine.environment(), capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return None
    return engine


def _system(name: str) -> Engine | None:
    program = shutil.which(name)
    return Engine(name, Path(program).absolute()) if program else None


def find_engine(name: str | None, folder: Path) -> Engine:
    """Find the engine: by default the embedded pdfLaTeX, or a system TeX where that cannot run.

    `folder` is where the user's templates are looked for. They may have come with a stranger's exam.
    """
    own = folder / "templates"
    return replace(_installed(name), watched=(own / "latex").is_dir() and own.resolve() != TEMPLATES)


@cache
def _installed(name: str | None) -> Engine:
    if name not in (None, *ENGINES):
        raise error(Place(), f"the engine is one of {', '.join(ENGINES)}, not `{name}`")
    for candidate in (name,) if name else ENGINES:
        if engine := _embedded() if candidate == "embedded" else _system(candidate):
            return engine
    cause = "the embedded TeX cannot run on this computer" if name in (None, "embedded") else f"{name} was not found"
    raise StepmarkError(coded(Place(), Code.NO_TEX, cause=cause, install=_INSTALL))
