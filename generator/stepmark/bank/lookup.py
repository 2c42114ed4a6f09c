"""Finding one question by its file or its id."""

from __future__ import annotations

from pathlib import Path

from stepmark.bank.bank import Bank
from stepmark.compile.model import Question
from stepmark.core.errors import Place, StepmarkError
from stepmark.load.folders import SHIPPED_QUESTIONS, SUFFIXES, own_question_folders
from stepmark.questions.compiler import read_question


def find_question(question: str | Path) -> Question:
    """The question of a file or an id, with as little of the bank read as will do."""
    path = Path(question)
    if path.suffix.lower() in SUFFIXES or path.is_file():
        return read_question(path)
    name, own = str(question), Bank(own_question_folders(Path.cwd()))
    if name in own.tags:
        return own.question(name)
    if broken := [fault for fault in own.faults.found if Path(fault.place.file).name.startswith(f"{name}.")]:
        raise StepmarkError(*broken)
    # Shipped files are named for their ids, so the others need not be read.
    if shipped := next((file for file in SHIPPED_QUESTIONS.rglob("*.yaml") if file.stem == name), None):
        return read_question(shipped)
    with own.faults.catch(Place()):
        Bank.default(Path.cwd()).find(name)
    raise StepmarkError(*own.faults.found)
