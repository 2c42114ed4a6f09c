"""Run Stepmark from a checkout, with nothing installed but Python.

    python run.py demo           any stepmark command and its arguments
    python run.py test           the tests; further arguments go to pytest
    python run.py portable       the zip for Windows that needs no Python

The first run makes a virtual environment in .venv and installs the project into it. `test` and `portable` add their
own tools when they are first used.
"""

import compileall
import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# What Python runs for each word that is no stepmark command. Its tools are the extra of that name.
TOOLS = {"test": ["-m", "pytest", "-n", "auto"], "portable": ["-m", "portable"]}


def make_environment() -> None:
    try:
        venv.create(ENVIRONMENT, with_pip=True, clear=True, symlinks=os.name != "nt")
    except (OSError, subprocess.CalledProcessError, SystemExit) as cause:
        advice = (
            "Close any window that runs Stepmark" if os.name == "nt" else "On Debian or Ubuntu, install python3-venv"
        )
        sys.exit(f"Could not make {ENVIRONMENT} ({cause}). {advice}.")


def install(extra: str = "") -> None:
    """Install Stepmark, or an extra: again whenever the dependencies, the Python or the folder's place has changed."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + f"{ROOT}{sys.version}".encode()).hexdigest()
    stamp = ENVIRONMENT / f"{extra or 'stepmark'}-installed"
    if PYTHON.exists() and stamp.exists() and stamp.read_text("ascii") == wanted:
        return
    what = f"the tools for `{extra}`" if extra else "Stepmark"
    print(f"Installing {what} into .venv. This needs the internet, and takes a few minutes once.", file=sys.stderr)
    if not extra:
        make_environment()
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable"]
    if subprocess.call([*pip, f".[{extra}]" if extra else "."], cwd=ROOT, stdout=sys.stderr):
        sys.exit(
            "The installation failed. Check the internet connection, then run the same command again. "
            "docs/guide/install.md lists the other causes."
        )
    if not extra:
        # pip does this for all that it copies, but an editable install stays where it is.
        compileall.compile_dir(ROOT / "generator", quiet=2)
    stamp.write_text(wanted, "ascii")


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what an older Python would start
        sys.exit("Stepmark needs Python 3.11 or newer.")
    if sys.maxsize < 2**32:
        sys.exit("Stepmark needs a 64-bit Python. Install that one from python.org.")
    install()
    if arguments and (tool := arguments[0]) in TOOLS:
        install(tool)
        folder = ROOT if tool == "test" else None
        return subprocess.call([str(PYTHON), *TOOLS[tool], *arguments[1:]], cwd=folder)
    return subprocess.call([str(PYTHON), "-m", "stepmark", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
