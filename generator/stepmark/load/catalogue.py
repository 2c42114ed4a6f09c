"""The board's K scheme courses, each of which reads as a course file that nobody had to write."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import Any

from stepmark.core.resources import BANK
from stepmark.files.saving import save
from stepmark.files.yaml_writer import Inline, Keys, yaml_text
from stepmark.load.released import unpacking_folder

SCHEME = "K"
_NOTE = "The specification table is the one that the board suggests in its K scheme syllabus."
_DURATIONS = {1.5: "1½ Hours", 3: "3 Hours", 4: "4 Hours"}


@cache
def _data() -> Any:
    return json.loads((BANK / "catalogue" / "k-scheme.json").read_bytes())


def catalogue_codes() -> list[str]:
    return list(_data()["courses"])


def programme_name(code: str) -> str:
    """The name of the programme with the board's code, such as ME; any other text stays as it is."""
    return str(_data()["programmes"].get(code, code))


def catalogue_keys(code: str) -> Keys:
    """The keys of a course file for the course."""
    course = _data()["courses"][code]
    units: list[Keys] = [
        {"title": title, "co": Inline(outcomes.split()), "marks": Inline(dict(zip("RUA", marks, strict=True)))}
        for title, outcomes, *marks in course["units"]
    ]
    keys: Keys = {
        "format": 1,
        "subject": course["title"],
        "code": code,
        "scheme": SCHEME,
        "programmes": Inline(course["programmes"].split()),
        "semesters": Inline(course["semesters"]),
        "pattern": "msbte-k-online-70" if course["online"] else "msbte-i-70",
        "duration": _DURATIONS[course["hours"]],
        "note": _NOTE,
        "units": units,
    }
    if course["co_po"]:
        keys["co_po"] = {outcome: Inline(list(map(int, row))) for outcome, row in course["co_po"].items()}
    return keys


def catalogue_file(code: str) -> Path | None:
    """Write the course as a temporary file, so that it is read, and kept with an exam, like any other."""
    if code not in _data()["courses"]:
        return None
    path = unpacking_folder() / "bank" / "courses" / f"{code}.yaml"
    if not path.is_file():
        save(path, yaml_text(catalogue_keys(code)).encode())
    return path
