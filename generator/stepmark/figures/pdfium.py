"""Safe use of PDFium: one job at a time, and files whose bytes depend only on their pages."""

from __future__ import annotations

import io
import re
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import wraps
from typing import ParamSpec, TypeVar

import pypdfium2
from pypdfium2 import PdfDocument

P = ParamSpec("P")
Result = TypeVar("Result")

_LOCK = threading.Lock()
_RANDOM_ID = re.compile(rb"/ID\s*\[\s*<\w*>\s*<\w*>\s*\](?=\s*>>\s*startxref\s+\d+\s+%%EOF\s*$)")


def uses_pdfium(job: Callable[P, Result]) -> Callable[P, Result]:
    """Makes a function wait its turn, since PDFium is not thread-safe. One such function cannot call another.

    It runs on a thread of its own. PDFium saves through a callback, in which a Ctrl-C would be lost with some bytes.
    """

    @wraps(job)
    def in_turn(*arguments: P.args, **keywords: P.kwargs) -> Result:
        with _LOCK, ThreadPoolExecutor(1) as thread:
            return thread.submit(job, *arguments, **keywords).result()

    return in_turn


def new_document() -> PdfDocument:
    """An empty document that has no date in it."""
    pypdfium2.raw.FPDF_SetSandBoxPolicy(pypdfium2.raw.FPDF_POLICY_MACHINETIME_ACCESS, False)
    try:
        return PdfDocument.new()
    finally:
        pypdfium2.raw.FPDF_SetSandBoxPolicy(pypdfium2.raw.FPDF_POLICY_MACHINETIME_ACCESS, True)


def saved(document: PdfDocument, *, after: int = 0) -> bytes:
    """The document's bytes, without the random id that PDFium gives it.

    If it was opened from a file, and `after` is that file's size, they are only what must be appended to the file.
    """
    buffer = _Tail(after)
    document.save(buffer, flags=pypdfium2.raw.FPDF_INCREMENTAL if after else 0)
    data = buffer.getvalue()
    return data[:-200] + _RANDOM_ID.sub(b"", data[-200:])


class _Tail(io.BytesIO):
    """Keeps what is written to it, but for so many bytes at the start."""

    def __init__(self, skip: int) -> None:
        self._skip = skip

    def write(self, data: bytes) -> int:  # type: ignore[override]
        skipped = min(self._skip, len(data))
        self._skip -= skipped
        return skipped + super().write(memoryview(data)[skipped:])
