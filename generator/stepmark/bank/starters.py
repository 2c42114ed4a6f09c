"""Starting a working folder or a question from the shipped examples. Nothing is ever overwritten."""

from __future__ import annotations

import re
from pathlib import Path

from stepmark.core.errors import Place, error
from stepmark.core.resources import BANK, TEMPLATES
from stepmark.files.reading import read_text
from stepmark.files.saving import save_if_new, save_new
from stepmark.questions.schemas import SPECS, json_schema

STARTERS = TEMPLATES / "starters"
_SAMPLES = {"shaft-torque": "numerical", "gear-advantages": "theory", "ohms-law-choice": "numerical-choice"}


def starter_text(kind: str, name: str) -> str:
    return re.sub(r"(?m)^id: \S+", f"id: {name}", read_text(STARTERS / "questions" / f"{kind}.yaml"), count=1)


def new_question(name: str, kind: str, folder: Path) -> Path:
    name = name.removesuffix(".yaml")
    if not re.fullmatch(r"\w[\w-]{0,80}", name):
        raise error(Place(), f"`{name}` cannot be an id. Use letters, digits and hyphens, as in belt-speed")
    save_new(path := folder / f"{name}.yaml", starter_text(kind, name).encode())
    return path


def start_folder(folder: Path) -> list[tuple[Path, bool]]:
    """Each file of a working folder, and whether it was written now."""
    files = {
        "exam.yaml": read_text(STARTERS / "exam.yaml"),
        "roster.csv": read_text(BANK / "exams" / "sample-class.csv"),
        **{f"questions/{name}.yaml": starter_text(kind, name) for name, kind in _SAMPLES.items()},
        **{f"schemas/{kind}.json": json_schema(kind) for kind in SPECS},
        ".vscode/settings.json": read_text(STARTERS / "editor-settings.json"),
    }
    return [(folder / name, save_if_new(folder / name, text.encode())) for name, text in files.items()]
