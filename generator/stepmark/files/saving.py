"""Writing one file whole or not at all."""

from __future__ import annotations

import os
import secrets
from contextlib import suppress
from pathlib import Path

from stepmark.core.errors import Place, StepmarkError, error, reason
from stepmark.files.reading import shown_path


def check_target(path: Path) -> None:
    """Refuse a path that cannot be saved to, as far as that is known before the work starts."""
    if path.exists() and not path.is_file():
        raise error(Place(shown_path(path)), "this is not a file. Give the name of the file to write, such as bank.pdf")
    if path.name.casefold() == "manifest.json":
        raise error(Place(shown_path(path)), "this name belongs to the record of a build. Choose another")


def write_error(path: Path, cause: OSError, holder: str = "another program") -> StepmarkError:
    locked = isinstance(cause, PermissionError)
    advice = f"Close it if {holder} has it open" if locked else "Check the folder and the free space"
    return error(Place(shown_path(path)), f"cannot be written ({reason(cause)}). {advice}. Nothing was changed")


def save(path: Path, data: bytes) -> None:
    target = path.resolve()
    draft = target.with_name(f".stepmark-{secrets.token_hex(4)}.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as cause:
        raise write_error(path, cause) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def save_if_new(path: Path, data: bytes) -> bool:
    """Save the file, or return False if it is already there. Half a file is not left behind."""
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        file = path.open("xb")
    except FileExistsError:
        return False
    try:
        with file:
            file.write(data)
    except BaseException:
        path.unlink()
        raise
    return True


def save_new(path: Path, data: bytes) -> None:
    if not save_if_new(path, data):
        raise error(Place(shown_path(path)), "this file is already there. Choose another name")
