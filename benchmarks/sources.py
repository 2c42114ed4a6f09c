"""Builds an exam, and keeps the batched sources that went to TeX, with their figures and the command that ran them.

python benchmarks/sources.py EXAM ROSTER SEED FOLDER
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path
from unittest.mock import patch

from stepmark import build_exam
from stepmark.typeset.engine import find_engine
from stepmark.typeset.tex_pool import TexPool


def main(exam: str, roster: str, seed: str, target: str) -> None:
    finish = TexPool.finish

    def finish_and_copy(pool: TexPool) -> object:
        blemishes = finish(pool)
        shutil.copytree(next(Path(output).glob(".stepmark/tex-*")), target)
        return blemishes

    # With no TeX started ahead, each source is written whole.
    with (
        tempfile.TemporaryDirectory() as output,
        patch.multiple(TexPool, finish=finish_and_copy, preload=lambda *_: None),
    ):
        build_exam(exam, roster=roster, seed=seed, output=output)
    engine = find_engine(None, Path.cwd())
    Path(target, "engine.json").write_text(json.dumps([engine.command(), engine.environment()]), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
