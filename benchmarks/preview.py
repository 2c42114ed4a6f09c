"""How long the editor waits for a preview once the server is warm. The aim is 200 ms.

    python benchmarks/preview.py

Starts a real server in an empty folder and sends it every shipped question over HTTP, as the editor does.
"""

import http.client
import json
import os
import platform
import statistics
import tempfile
import time
from collections import defaultdict
from contextlib import chdir
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from stepmark.bank.starters import starter_text
from stepmark.files.reading import read_text
from stepmark.web.server import serving
from stepmark.workspace.contents import shipped_questions

AIM = 200
EDITS = 3


class Editor:
    def __init__(self, link: str) -> None:
        address = urlsplit(link)
        self._connection = http.client.HTTPConnection(address.netloc)
        self._connection.request("GET", f"/write?{address.query}")
        response = self._connection.getresponse()
        response.read()
        self._headers = {
            "Cookie": response.headers["Set-Cookie"].split(";")[0],
            "Origin": f"http://{address.netloc}",
            "Content-Type": "application/x-www-form-urlencoded",
        }

    def preview(self, text: str) -> float:
        """Asks for a preview, and returns how many milliseconds it took."""
        start = time.perf_counter()
        self._connection.request("POST", "/write/preview", urlencode({"text": text, "seed": "1"}), self._headers)
        shown = json.load(self._connection.getresponse())
        if not shown["preview"]:
            raise SystemExit(f"No preview: {shown['faults']}")
        return 1000 * (time.perf_counter() - start)


def load() -> str:
    return f"{os.getloadavg()[0]:.1f}" if hasattr(os, "getloadavg") else "unknown"


def main() -> None:
    before = load()
    times: dict[str, dict[str, float]] = defaultdict(dict)
    with tempfile.TemporaryDirectory() as folder, chdir(folder), serving(Path(folder), 0) as running:
        editor, questions = Editor(running.link), shipped_questions().values()
        cold = editor.preview(starter_text("theory", "first"))
        for tags in questions:
            assert tags.path
            text = read_text(tags.path)
            first = editor.preview(text)
            # Each edit moves every line, so that nothing can be answered from a cache of whole texts.
            edits = statistics.median(editor.preview("#\n" * count + text) for count in range(1, EDITS + 1))
            kind = "with numbers" if tags.numerical else "theory"
            times[f"On opening, {kind}"][tags.id], times[f"After an edit, {kind}"][tags.id] = first, edits
    print(f"{platform.platform()}, Python {platform.python_version()}, {os.cpu_count()} cores")
    print(f"Load average {before} before, {load()} after")
    print(f"The first preview, which waits for its process to start: {cold:.0f} ms\n")
    print(f"{'Milliseconds':<30}{'count':>6}{'median':>8}{'95 %':>7}{f'over {AIM}':>10}  slowest")
    for name, found in sorted(times.items()):
        values, slowest = list(found.values()), max(found, key=found.__getitem__)
        figures = f"{len(values):>6}{statistics.median(values):>8.0f}{statistics.quantiles(values, n=20)[-1]:>7.0f}"
        print(f"{name:<30}{figures}{sum(value > AIM for value in values):>10}  {found[slowest]:.0f} ({slowest})")


if __name__ == "__main__":
    main()
