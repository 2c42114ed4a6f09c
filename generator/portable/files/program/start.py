"""Opens Stepmark's page on the user's work, which is kept outside the program so that a newer zip loses nothing."""

import ctypes
import sys
from pathlib import Path

UNZIPPED = Path(__file__).resolve().parents[1]
_DOCUMENTS, _LONGEST_PATH = 5, 260


def documents() -> Path:
    """The user's Documents folder, which OneDrive or the college may have moved."""
    if sys.platform == "win32":
        name = ctypes.create_unicode_buffer(_LONGEST_PATH)
        if ctypes.windll.shell32.SHGetFolderPathW(None, _DOCUMENTS, None, 0, name) == 0:
            return Path(name.value)
    return Path.home()


def start(arguments: list[str]) -> None:
    """Serve the usual folder, or the one that was dropped on the launcher. Other arguments are those of `serve`."""
    if arguments and not arguments[0].startswith("-"):
        folder, *arguments = arguments
        work = Path(folder).resolve()
    else:
        work = documents() / "Stepmark work"
    if work.resolve().is_relative_to(UNZIPPED):
        inside = f"{work} is inside Stepmark's own folder, where a newer Stepmark could replace it."
        sys.exit(f"{inside} Keep your work elsewhere, or unzip Stepmark into a folder of its own.")
    try:
        work.mkdir(exist_ok=True)
    except OSError as cause:
        sys.exit(f"{work} cannot hold your work ({cause.strerror}). Drag a folder of yours on to Start Stepmark.")
    print("Starting Stepmark. The first time takes up to a minute.", flush=True)
    from stepmark.cli import main

    main(["serve", str(work), *arguments], prog_name="stepmark")


if __name__ == "__main__":
    start(sys.argv[1:])
