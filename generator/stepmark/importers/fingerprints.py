"""Knowing a question again at a later import, however its file has been edited or moved since.

A fingerprint is two digests: of what the source asks, and of the answer and marks that it gives. It stands in a comment
of the question's file.
"""

from __future__ import annotations

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from stepmark.importers.draft import Draft, Source
from stepmark.importers.rich import lines

_COMMENT = re.compile(rb"(?m)^# Fingerprint: ([0-9a-f]{16})-([0-9a-f]{6})\s*$")


def fingerprint_comment(fingerprint: str) -> str:
    return f"Fingerprint: {fingerprint}"


def fingerprint_in(file: bytes) -> str:
    found = _COMMENT.search(file)
    return b"-".join(found.groups()).decode() if found else ""


def identity(fingerprint: str) -> str:
    """The part of a fingerprint that tells which question it is."""
    return fingerprint.partition("-")[0]


def with_fingerprints(drafts: Iterable[Draft], counted_in: str = "line") -> Iterator[Draft]:
    """The drafts with their fingerprints. Those that ask the same become a family, so that no paper has two."""
    drafts = list(drafts)
    asked = [_digest(_asked(draft)) for draft in drafts]
    counts, seen, first = Counter(asked), Counter[str](), dict[str, Draft]()
    for draft, digest in zip(drafts, asked, strict=True):
        seen[digest] += 1
        if (earlier := first.setdefault(digest, draft)) is not draft:
            is_near = earlier.place.file == draft.place.file
            line = f"{counted_in} {earlier.place.line}" if is_near else earlier.place.file
            draft = replace(draft, remarks=(*draft.remarks, f"it repeats the question at {line}; no paper has both"))
        if counts[digest] > 1:
            draft = replace(draft, family=earlier.family or f"repeated-{digest[:6]}")
        own = _digest([digest, str(seen[digest])])[:16]
        yield replace(draft, fingerprint=f"{own}-{_digest(_answered(draft))[:6]}")


def _digest(parts: Iterable[str]) -> str:
    return hashlib.sha256("\0".join(parts).encode(errors="replace")).hexdigest()


def _words(source: Source) -> str:
    """A text with its pictures' data, and without its spaces."""
    if source.rich:
        spans = (span for line in lines(source.rich) for span in line)
        pieces = [
            source.files.get(span.text, "") if span.kind == "picture" else span.text + span.content for span in spans
        ]
    else:
        pieces = [source.text, *sorted(source.files.values())]
    return "".join("".join(pieces).split())


def _asked(draft: Draft) -> Iterator[str]:
    yield from (_words(draft.passage), _words(draft.text), draft.figure)
    yield from sorted(_words(response.content) for response in draft.responses)
    yield from (_words(response.content) for gap in draft.gaps for response in gap.responses)
    yield from sorted(f"{_words(pair.left)}\0{_words(pair.right)}" for pair in draft.pairs)


def _answered(draft: Draft) -> Iterator[str]:
    yield from (_words(draft.model_answer), _words(draft.solution), f"{float(draft.marks or 0)}")
    yield from sorted(_words(response.content) for response in draft.responses if response.credit > 0)
