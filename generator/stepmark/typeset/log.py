"""Reading a TeX log: page counts, and the question behind each error or overfull line."""

from __future__ import annotations

import re
from collections.abc import Mapping

from stepmark.core.errors import Fault, Place

_PAGES = re.compile(r"^STEPMARK pages (\d+) of (\d+)$", re.MULTILINE)
_ERROR = re.compile(r"^! (.*?)$(?:.*?^l\.(\d+))?", re.MULTILINE | re.DOTALL)
_OVERFULL = re.compile(r"^Overfull \\([hv])box \((\d+)[\d.]*pt too \w+\).*? lines? (\d+)", re.MULTILINE)
_SHRUNK = re.compile(r"^STEPMARK shrunk line (\d+)$", re.MULTILINE)
_MISSING = re.compile(r"^Missing character: There is no (.*?) in font", re.MULTILINE)


def page_counts(log: str) -> list[tuple[int, int]]:
    """For each document of a batch: its own pages, and those with any blank page that ends its last sheet."""
    return [(int(own), int(padded)) for own, padded in _PAGES.findall(log)]


class LogReader:
    """Turns a log's messages into faults at their questions. `places` gives the file of each question, by its id."""

    def __init__(self, source: str, places: Mapping[str, Place], fallback: Place) -> None:
        self._source, self._places, self._fallback = source, places, fallback

    def _place(self, line: int) -> Place:
        for text in reversed(self._source.split("\n", line)[:line]):
            if text.endswith("%end"):
                break
            if "%question " in text:
                name = text.rpartition("%question ")[2].encode().decode("unicode_escape")
                place = self._places.get(name, self._fallback)
                return Place(place.file, place.line, f"`{name}`")
        return self._fallback

    def failure(self, log: str) -> Fault:
        found = _ERROR.search(log)
        if not found:
            return Fault(self._fallback, f"TeX stopped without a reason; the disk may be full. {log.strip()[-300:]}")
        place = self._place(int(found[2] or 0))
        advice = "Check the maths between its dollar signs" if place != self._fallback else "Check the templates"
        return Fault(place, f"TeX cannot typeset this: {found[1].rstrip('. ')}. {advice}")

    def blemishes(self, log: str) -> list[Fault]:
        found = [
            (
                int(line),
                f"a line runs {points} pt past its margin" if kind == "h" else "something is taller than a page",
            )
            for kind, points, line in _OVERFULL.findall(log)
            if int(points)
        ]
        found += (
            (int(line), "a formula or table is too wide, and was shrunk by more than a quarter")
            for line in _SHRUNK.findall(log)
        )
        found += ((0, f"the font has no {character}") for character in _MISSING.findall(log))
        return list(
            {fault.place: fault for fault in (Fault(self._place(line), text, True) for line, text in found)}.values()
        )
