"""Stopping work that a question makes endless, such as an integral that SymPy cannot do.

Windows has no alarm signal, and a process for each solve would cost more than the solving. So one watching
thread raises an exception inside the thread that has run too long.
"""

from __future__ import annotations

import ctypes
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from stepmark.core.errors import Fault, Place, StepmarkError

_POLL_SECONDS = 0.2
# A bare `except` or a finalizer can swallow the exception, so it is raised again until the work has stopped.
_AGAIN_SECONDS = 0.5
_lock = threading.Lock()
# For each thread, the processor times at which its nested deadlines pass.
_ends: dict[int, list[float]] = {}
_interrupted: set[int] = set()


class TooSlow(StepmarkError):
    """The work passed its deadline. Trying other numbers would only take as long again."""


class _Expired(BaseException):
    """Raised in a thread that has run too long. It is not an Exception, which a library might swallow."""


def _raise_in(thread: int, kind: type[BaseException] | None) -> None:
    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), ctypes.py_object(kind) if kind else None)


def _watch() -> None:
    while True:
        time.sleep(_POLL_SECONDS)
        with _lock:
            for thread, ends in _ends.items():
                if ends and time.process_time() > min(ends):
                    ends[:] = [max(end, time.process_time() + _AGAIN_SECONDS) for end in ends]
                    _interrupted.add(thread)
                    _raise_in(thread, _Expired)


@cache
def _start_watching() -> None:
    threading.Thread(target=_watch, name="stepmark-deadline", daemon=True).start()


@contextmanager
def deadline(seconds: float, place: Place, work: str) -> Iterator[None]:
    """Stop the work after `seconds` of processor time, which a busy or sleeping computer does not use up."""
    _start_watching()
    thread = threading.get_ident()
    with _lock:
        ends = _ends.setdefault(thread, [])
        depth = len(ends)
        ends.append(time.process_time() + seconds)
    try:
        try:
            yield
        finally:
            with _lock:
                # Withdrawing an exception that was never raised slows Python 3.11, and hangs it under a profiler.
                if thread in _interrupted:
                    _interrupted.remove(thread)
                    _raise_in(thread, None)
                del ends[depth:]
    except (_Expired, RecursionError):
        del ends[depth:]
        raise TooSlow(Fault(place, f"{work} takes too long. Simplify the formulas or the requirements")) from None
