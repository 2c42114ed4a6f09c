"""Run Stepmark from a checkout, with nothing installed but Python.

    python run.py demo           any stepmark command and its arguments
    python run.py test           the tests; further arguments go to pytest

The first run makes a virtual environment in .venv and installs the project into it.
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = ENVIRONMENT / "stepmark-installed"


def install() -> None:
    """Again whenever the dependencies, the Python or the folder's place has changed."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + f"{ROOT}{sys.version}".encode()).hexdigest()
    if PYTHON.exists() and STAMP.exists() and STAMP.read_text("ascii") == wanted:
        return
    print(
        "Installing Stepmark into .venv. This needs the internet, and takes a few minutes once.",
        file=sys.stderr,
    )
    try:
        venv.create(ENVIRONMENT, with_pip=True, clear=True, symlinks=os.name != "nt")
    except (OSError, subprocess.CalledProcessError, SystemExit) as cause:
        advice = (
            "Close any window that runs Stepmark" if os.name == "nt" else "On Debian or Ubuntu, install python3-venv"
        )
        sys.exit(f"Could not make {ENVIRONMENT} ({cause}). {advice}.")
    pip = [
        str(PYTHON),
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "--editable",
        ".[test]",
    ]
    if subprocess.call(pip, cwd=ROOT, stdout=sys.stderr):
        sys.exit(
            "The installation failed. Check the internet connection, then run the same command again. "
            "docs/guide/install.md lists the other causes."
        )
    STAMP.write_text(wanted, "ascii")


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what an older Python would start
        sys.exit("Stepmark needs Python 3.11 or newer.")
    if sys.maxsize < 2**32:
        sys.exit("Stepmark needs a 64-bit Python. Install that one from python.org.")
    install()
    if arguments[:1] == ["test"]:
        return subprocess.call([str(PYTHON), "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=ROOT)
    return subprocess.call([str(PYTHON), "-m", "stepmark", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
