"""One run of TeX, which may pause after its preamble until the rest of its source is written."""

from __future__ import annotations

import subprocess
import tempfile
import threading
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from stepmark.core import limits
from stepmark.core.errors import Place, error
from stepmark.typeset.trace import check_reads, without_trace

_READY = "STEPMARK ready"
# In batch mode TeX would neither speak nor listen.
PAUSE = rf"\scrollmode\typeout{{{_READY}}}\begingroup\read-1 to\smnext\endgroup\batchmode"


class TexProcess:
    """A running TeX, which works in the folder of its source.

    If Stepmark is killed, a paused one finds its input closed and ends.
    """

    def __init__(self, command: Sequence[str], environment: Mapping[str, str], source: Path) -> None:
        self._source = source
        # Not a pipe, which could fill while nobody reads it.
        self._stderr = tempfile.TemporaryFile()  # noqa: SIM115 - closed in `stop`
        try:
            self._process = subprocess.Popen(
                [*command, source.name],
                cwd=source.parent,
                env=environment,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._stderr,
            )
        except OSError:
            self._stderr.close()
            raise

    def reach_pause(self) -> bool:
        """Waits for TeX to pause. False if it ended first."""
        assert self._process.stdout
        (timer := threading.Timer(limits.TYPESET_SECONDS, self.kill)).start()
        try:
            return any(_READY.encode() in line for line in self._process.stdout)
        finally:
            timer.cancel()

    def finish(self, *, paused: bool = False) -> tuple[bool, str]:
        """Waits for TeX to end. Returns whether it succeeded, and the log."""
        try:
            self._process.communicate(b"\n" if paused else b"", timeout=limits.TYPESET_SECONDS)
            self._stderr.seek(0)
            stderr = self._stderr.read().decode(errors="replace").replace("\r", "")
        except subprocess.TimeoutExpired:
            raise error(Place(), f"TeX did not finish in {limits.TYPESET_SECONDS} seconds") from None
        finally:
            self.stop()
        check_reads(stderr, self._source.parent)
        path = self._source.with_suffix(".log")
        log = path.read_bytes().decode(errors="replace").replace("\r", "") if path.exists() else ""
        return self._process.returncode == 0, log + without_trace(stderr)

    def kill(self) -> None:
        """Ends TeX. Safe while another thread waits on it."""
        self._process.kill()

    def stop(self) -> None:
        with suppress(OSError), self._process:
            self.kill()
        self._stderr.close()
