"""Serving the pages to this computer alone."""

from __future__ import annotations

import logging
import os
import secrets
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from waitress.server import create_server

from stepmark.api.workspace import shipped_questions
from stepmark.core.errors import Place, error
from stepmark.web.app import create_app
from stepmark.web.guards import LOOPBACK, REQUEST_BYTES
from stepmark.web.site import Site, Workers

# A browser keeps unsaved drafts by port, so the same one is tried first each time.
USUAL_PORTS = range(8765, 8775)


@dataclass(frozen=True)
class Running:
    link: str
    site: Site


def _listen(port: int | None) -> socket.socket:
    """Bind the socket. Waitress would set the option that lets two servers share a port on Windows."""
    for usual in USUAL_PORTS if port is None else ():
        with suppress(OSError):
            return socket.create_server((LOOPBACK, usual))
    try:
        return socket.create_server((LOOPBACK, port or 0))
    except OSError:
        raise error(Place(), f"port {port} is in use or not allowed. Choose another, or leave out --port") from None


@contextmanager
def serving(
    folder: Path, port: int | None = None, engine: str | None = None, workers: Workers | None = None
) -> Iterator[Running]:
    """Makes `folder` the current one, and serves it from a thread. Workers that are passed in are left running."""
    os.chdir(folder)
    folder, token = Path.cwd(), secrets.token_urlsafe(24)
    site = Site(folder, workers or Workers.of(folder), engine)
    # That requests wait their turn is no news to the instructor.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    with _listen(port) as listener:
        port = listener.getsockname()[1]
        channels: dict[int, Any] = {}
        server: Any = create_server(
            create_app(site, token, port),
            map=channels,
            sockets=[listener],
            threads=12,
            ident="Stepmark",
            # Up to here the application explains the limit; beyond it, nothing more is even read.
            max_request_body_size=2 * REQUEST_BYTES,
        )
        loop = threading.Thread(target=server.run, daemon=True)
        loop.start()
        site.workers.reader.start()
        # So that the first search need not wait for the shipped bank.
        threading.Thread(target=shipped_questions, daemon=True).start()
        try:
            yield Running(f"http://{LOOPBACK}:{port}/?token={token}", site)
        finally:
            for worker in () if workers else site.workers.all:
                worker.close()
            server.task_dispatcher.shutdown()
            # In the loop's own thread; it ends when it has no channel left.
            server.trigger.pull_trigger(lambda: server.asyncore.close_all(channels))
            loop.join(5)
