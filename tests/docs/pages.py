"""Reads the README and the docs, and carries out their examples. docs/internals/testing.md has the notation."""

import contextlib
import re
import shlex
import shutil
from dataclasses import dataclass
from pathlib import Path

from markdown_it import MarkdownIt

from tests.support import run

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs"
PAGES = (ROOT / "README.md", *sorted(DOCS.rglob("*.md")))
# Readers get a secret seed. The outputs and pictures in the docs come from this one.
SEED = "guide"


@dataclass(frozen=True)
class Block:
    """A fenced example. `options` are the words after its language, such as `fails` or `file=exam.yaml`."""

    place: str
    language: str
    options: dict[str, str]
    text: str


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def tokens_of(page):
    return MarkdownIt("commonmark").enable("table").parse(page.read_text("utf-8"))


def blocks_of(page):
    blocks = []
    for token in tokens_of(page):
        if token.type == "fence":
            language, *words = token.info.split() or [""]
            options = {key: value for key, _, value in (word.partition("=") for word in words)}
            blocks.append(Block(f"{name_of(page)}:{token.map[0] + 1}", language, options, token.content))
    return blocks


class Reader:
    """Follows pages as a reader would, each in a working folder of its own under `scratch`."""

    def __init__(self, scratch):
        self._scratch = scratch
        self._finished = {}

    def folder_after(self, page):
        """The working folder as the page leaves it. The page is followed the first time that this is asked."""
        if page not in self._finished:
            with contextlib.chdir(self._start(page)), contextlib.ExitStack() as moves:
                _follow(page, moves)
                self._finished[page] = Path.cwd()
        return self._finished[page]

    def _start(self, page):
        folder = self._scratch / name_of(page).replace("/", "-")
        shutil.rmtree(folder, ignore_errors=True)
        if earlier := re.match(r"<!-- follows: (\S+) -->", page.read_text("utf-8")):
            shutil.copytree(self.folder_after((page.parent / earlier[1]).resolve()), folder)
        else:
            run("init", folder)
        return folder


def _follow(page, moves):
    output = ""
    written = set()
    for block in blocks_of(page):
        if "not-run" in block.options or block.text.startswith("python run.py"):
            continue
        if block.options.keys() & {"file", "append"}:
            written.add(_write(block))
        elif block.language == "console":
            output = "".join(_type(line, block, moves) for line in block.text.splitlines())
        elif block.language == "text":
            _compare(block, output)
        elif block.language == "python":
            exec(compile(block.text, block.place, "exec"), {"__name__": "__main__"})
    _check(sorted(written))


def _write(block):
    path = Path(block.options.get("file") or block.options["append"])
    text = block.text
    if "append" in block.options:
        text = path.read_text("utf-8") + text
    elif block.language == "diff":
        lines = text.splitlines(keepends=True)
        old, new = ("".join(line[1:] for line in lines if line[0] in (sign, " ")) for sign in "-+")
        assert path.read_text("utf-8").count(old) == 1, f"{block.place}: the lines to take out are not there once"
        text = path.read_text("utf-8").replace(old, new)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")
    return path


def _type(line, block, moves):
    program, *words = shlex.split(line)
    if program == "cd":
        moves.enter_context(contextlib.chdir(words[0]))
        return ""
    assert program == "stepmark", f"{block.place}: mark the block `not-run`"
    if words[0] in ("build", "export", "solve") and "--seed" not in words:
        words += ["--seed", SEED]
    result = run(*words)
    assert result.exit_code == (1 if "fails" in block.options else 0), f"{block.place}\n{result.output}"
    assert "fails" in block.options or "warns" in block.options or not result.stderr, f"{block.place}\n{result.stderr}"
    return result.output


def _compare(block, output):
    """The lines that are shown must be in the output, in order. Spacing and the rules of tables may differ."""
    rest = _words(output)
    for line in filter(None, map(_words, block.text.splitlines())):
        assert line in rest, f"{block.place}: `{line}` is not in\n{output}"
        rest = rest.partition(line)[2]


def _words(text):
    return " ".join(re.sub(r"[\u2500-\u257f]", " ", text).replace("\\", "/").split())


def _check(written):
    """The questions and exams that a page leaves must pass `check`. Its other files are read through those."""
    paths = [path for path in written if path.suffix == ".yaml" and path.name not in ("attainment.yaml", "term.yaml")]
    paths = [path for path in paths if path.parts[0] in (path.name, "questions")]
    if paths:
        result = run("check", *paths, "--workers", 1, "--draws", 20)
        assert (result.exit_code, result.stderr) == (0, ""), result.output
