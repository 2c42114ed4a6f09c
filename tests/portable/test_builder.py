"""The parts of the portable zip that need no download, and what `run.py` installs."""

import importlib.util
import subprocess
import zipfile

import click
import pytest

from portable.licences import write_licences
from portable.parts import FILES, ROOT, add_files, add_python
from tests.support import write


def embeddable(path, *names):
    with zipfile.ZipFile(path, "w") as archive:
        for name in names:
            archive.writestr(name, name)
    return path


def loaded(path):
    spec = importlib.util.spec_from_file_location(path.stem, path)
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    return module


def test_the_zip_has_its_launcher_its_python_and_each_licence(tmp_path):
    folder = tmp_path / "zip"
    python = embeddable(tmp_path / "python.zip", "python312._pth", "vcruntime140_1.dll", "LICENSE.txt")
    assert add_python(folder, python, tmp_path) == "3.12"
    information = folder / "program/lib/widget-1.2.dist-info"
    write(information / "METADATA", "Name: widget\nVersion: 1.2\nLicense-Expression: MIT\n")
    write(information / "licenses/LICENSE", "The widget's terms")
    write(information / "RECORD", "widget-1.2.dist-info/licenses/LICENSE,,\n")
    add_files(folder)
    write_licences(folder, "3.12", "Example Polytechnic, {Room 4}")
    assert (folder / "program/python/python312._pth").read_text().split() == ["python312.zip", ".", "..\\lib"]
    assert (folder / "Start Stepmark.bat").read_bytes().startswith(b"@echo off\r\n")
    assert (folder / "licences/widget/LICENSE").read_text() == "The widget's terms"
    assert "widget 1.2: MIT" in (folder / "licences/README.txt").read_text()
    assert "This offer is made by Example Polytechnic, {Room 4}." in (folder / "licences/TeX.txt").read_text()


def test_another_kind_of_python_is_refused(tmp_path):
    with pytest.raises(click.ClickException, match="not the 64-bit embeddable package"):
        add_python(tmp_path / "zip", embeddable(tmp_path / "win32.zip", "python312._pth"), tmp_path)


def test_work_inside_the_program_is_refused():
    with pytest.raises(SystemExit, match="inside Stepmark's own folder"):
        loaded(FILES / "program/start.py").start([str(FILES / "licences")])


def test_only_the_test_command_installs_the_test_tools(tmp_path, monkeypatch):
    pytest.importorskip("venv", reason="the zip's Python has no use for run.py")
    script, commands = loaded(ROOT / "run.py"), []
    monkeypatch.setattr(script, "ROOT", write(tmp_path / "pyproject.toml", "").parent)
    monkeypatch.setattr(script, "ENVIRONMENT", tmp_path)
    monkeypatch.setattr(script, "PYTHON", write(tmp_path / "python", ""))
    monkeypatch.setattr(script, "make_environment", lambda: None)
    monkeypatch.setattr(subprocess, "call", lambda command, **_: commands.append(command[-1]) or 0)
    for word in ("demo", "demo", "test", "test"):
        script.main([word])
    assert commands == [".", "demo", "demo", ".[test]", "auto", "auto"]
