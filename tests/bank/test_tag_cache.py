"""The cache of a bank's tags saves parsing, and changes nothing else whatever state it is in."""

import os
from fractions import Fraction

import pytest

from stepmark.bank import bank as banks
from stepmark.bank.bank import Bank
from stepmark.core import cache
from tests.support import write

QUESTION = "topic: levers\nmarks: 2\nalso_for: [4]\ntext: Define a lever.\nanswer: A bar that turns on a fulcrum.\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("STEPMARK_CACHE", str(tmp_path / "cache"))
    write(tmp_path / "bank" / "fulcrum.yaml", QUESTION.replace("a lever", "a fulcrum (टेकू)"))
    return write(tmp_path / "bank" / "lever.yaml", QUESTION).parent


@pytest.fixture
def parsed(monkeypatch):
    names, parse = [], banks.parse_yaml
    monkeypatch.setattr(banks, "parse_yaml", lambda text, file: names.append(file[-10:]) or parse(text, file))
    return names


def test_a_second_reading_parses_only_the_question_that_is_used(folder, parsed):
    cold = Bank([folder])
    parsed.clear()
    warm = Bank([folder])
    assert warm.tags == cold.tags and warm.tags["lever"].also_for == (Fraction(4),)
    assert parsed == []
    assert warm.question("lever").marks == 2
    assert parsed == ["lever.yaml"]


def test_an_edit_is_seen_though_size_and_date_are_the_same(folder):
    Bank([folder])
    path = folder / "lever.yaml"
    before = path.stat()
    write(path, QUESTION.replace("marks: 2", "marks: 3"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert Bank([folder]).tags["lever"].marks == 3


def test_renamed_deleted_and_broken_files_are_seen(folder):
    Bank([folder])
    (folder / "lever.yaml").rename(folder / "crowbar.yaml")
    write(folder / "fulcrum.yaml", "marks: [")
    for _ in range(2):
        bank = Bank([folder])
        assert list(bank.tags) == ["crowbar"] and len(bank.faults.found) == 1


def test_twins_are_reported_with_their_line_from_a_warm_cache(folder):
    for name in "ab":
        write(folder / f"{name}.yaml", f"{QUESTION}id: same\n")
    for _ in range(2):
        assert [fault.place.line for fault in Bank([folder]).faults.found] == [6]


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[:-9],
        lambda data: data.replace(b"levers", b"brakes"),
        lambda data: bytes(len(data)),
        lambda data: b"\x80\x04\xff" + data,
    ],
)
def test_a_damaged_cache_is_rebuilt(folder, damage):
    tags = Bank([folder]).tags
    (file,) = cache.cache_folder().iterdir()
    whole = file.read_bytes()
    file.write_bytes(damage(whole))
    assert Bank([folder]).tags == tags
    assert file.read_bytes() == whole


def test_the_cache_of_other_code_is_not_used(folder, parsed, monkeypatch):
    Bank([folder])
    monkeypatch.setattr(cache, "code_stamp", lambda: b"another version")
    parsed.clear()
    Bank([folder])
    assert len(parsed) == 2


@pytest.mark.parametrize("row", [None, 7, [], ["x"] * 10, [*"abcdefg", "1/0", [], False]])
def test_entries_of_the_wrong_shape_are_parsed_again(folder, row):
    tags, name = Bank([folder]).tags, f"tags of {folder.resolve()}"
    cache.store(name, dict.fromkeys(cache.recall(name), row))
    assert Bank([folder]).tags == tags


def test_a_cache_that_cannot_be_written_is_skipped(folder, tmp_path):
    write(tmp_path / "cache", "a file where the folder should be")
    assert sorted(Bank([folder]).tags) == ["fulcrum", "lever"]


def test_only_its_own_old_files_are_cleared_away(folder, tmp_path):
    old, other = (write(tmp_path / "cache" / name, "x") for name in ("old.stepmark-cache", "notes.txt"))
    for path in (old, other):
        os.utime(path, (1e9, 1e9))
    Bank([folder])
    assert other.exists() and not old.exists()
