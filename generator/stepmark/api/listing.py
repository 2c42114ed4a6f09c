"""Searching a bank."""

from __future__ import annotations

import re
from pathlib import Path

from stepmark.bank.search import Filter, Listing, search
from stepmark.compile.model import Tags
from stepmark.text.texplain import tex_as_text

__all__ = ["Filter", "Listing", "Tags", "list_questions", "question_line"]


def list_questions(*paths: str | Path, only: Filter | None = None) -> Listing:
    """The questions under `paths`; with none, those of the user's own bank and the shipped one."""
    return search(paths, only)


def question_line(tags: Tags) -> str:
    """A question's text as one plain line, with dots for its numbers."""
    text = " ".join(re.sub(r"\{\{.*?\}\}", "…", re.sub(r"\{%.*?%\}", "", tags.text)).split())
    return re.sub(r"\$+([^$]+)\$+", lambda maths: tex_as_text(maths[1]), text)
