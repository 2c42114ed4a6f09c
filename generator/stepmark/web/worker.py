"""A process that works for the server, so that work which never ends can be stopped.

It also keeps PDFium, SymPy and Pint, none of them safe in threads, to one thread.
"""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

from stepmark.core.errors import Fault, Place, StepmarkError

P = ParamSpec("P")
T = TypeVar("T")
Progress = Callable[[int, int], None]
_START_SECONDS = 120
# In a worker, its end of the pipe.
_server: Any = None


class Stopped(StepmarkError):
    """The work took too long, or its process died."""


class Worker:
    """Calls run one at a time in `folder`. One that is silent for `seconds` is stopped. `warm` runs at each start."""

    def __init__(self, folder: Path, seconds: float, warm: Callable[[], None] | None = None) -> None:
        self.folder, self.seconds, self._warm = folder, seconds, warm
        self.progress: Progress | None = None
        self._turn, self._life = threading.Lock(), threading.Lock()
        self._process: BaseProcess | None = None
        self._pipe: Any = None
        self._ready = self._closed = False

    def start(self) -> None:
        """Start the process without waiting, so that a page can have it ready by the time that it is needed."""
        with self._life:
            if self._closed or (self._process and self._process.is_alive()):
                return
            context = multiprocessing.get_context("spawn")
            self._pipe, theirs = context.Pipe()
            self._process, self._ready = context.Process(target=_serve, args=(theirs, self._warm), daemon=True), False
            self._process.start()
            theirs.close()

    def __call__(self, function: Callable[P, T], *arguments: P.args, **options: P.kwargs) -> T:
        with self._turn:
            self.start()
            pipe = self._pipe
            try:
                if self._closed:
                    raise EOFError
                self._ready = self._ready or bool(_next(pipe, _START_SECONDS))
                pipe.send((self.folder, function, arguments, options))
                while (message := _next(pipe, self.seconds))[0] == "progress":
                    if self.progress:
                        self.progress(*message[1])
            except (EOFError, OSError) as cause:
                self._end()
                self.start()
                late = f"this took more than {self.seconds:g} seconds, so it was stopped"
                why = late if isinstance(cause, TimeoutError) else "the work stopped unexpectedly"
                raise Stopped(Fault(Place(), why)) from None
        if message[0] == "failed":
            raise message[1]
        result: T = message[1]
        return result

    def _end(self) -> None:
        with self._life:
            if self._process:
                self._process.kill()
                self._process.join()
                self._process = None

    def close(self) -> None:
        self._closed = True
        self._end()


def _next(pipe: Any, seconds: float) -> Any:
    if not pipe.poll(seconds):
        raise TimeoutError
    return pipe.recv()


def report_progress(done: int, total: int) -> None:
    """Tell the server how far the work has got, which also shows that it is still alive."""
    if _server:
        _server.send(("progress", (done, total)))


def _serve(pipe: Any, warm: Callable[[], None] | None) -> None:
    global _server
    _server = pipe
    # Ctrl+C reaches every process in the window, and is the server's to answer.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_follow_server, daemon=True).start()
    if warm:
        warm()
    with suppress(EOFError, OSError):
        pipe.send(("ready", None))
        while True:
            pipe.send(_outcome(*pipe.recv()))


def _outcome(folder: Path, function: Callable[..., object], arguments: Any, options: Any) -> tuple[str, object]:
    try:
        os.chdir(folder)
        return "done", function(*arguments, **options)
    except StepmarkError as failure:
        # A subclass may take other arguments, and then could not be unpickled.
        return "failed", StepmarkError(*failure.faults)
    except OSError as cause:
        return "failed", cause
    except Exception:
        return "failed", RuntimeError(traceback.format_exc())


def _follow_server() -> None:
    """End this process with the server. One that is killed cannot stop a busy worker."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)
