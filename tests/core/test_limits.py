"""The documented limits and licences keep up with the code."""

import re
import tomllib
from pathlib import Path

from stepmark.core import limits

ROOT = Path(__file__).parents[2]


def test_every_limit_is_documented_with_its_value():
    rows = re.findall(
        r"(?m)^\| `([A-Z_]+)` \| ([\d,]+)( MB)? \|.+\|.+\|$", (ROOT / "docs/reference/limits.md").read_text("utf-8")
    )
    documented = {name: int(number.replace(",", "")) * (10**6 if unit else 1) for name, number, unit in rows}
    assert documented == {name: value for name, value in vars(limits).items() if name.isupper()}


def test_every_dependency_has_its_licence_listed():
    needed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    listed = re.findall(
        r"[\w-]+", (ROOT / "docs/reference/installation.md").read_text("utf-8").partition("## Licences")[2]
    )
    assert {re.match(r"[\w-]+", requirement)[0] for requirement in needed} <= set(listed)
