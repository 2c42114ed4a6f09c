import pytest

from tests.exporters.small_bank import write_bank


@pytest.fixture
def bank(tmp_path, monkeypatch):
    """The small bank, as the user's own in the working folder."""
    monkeypatch.chdir(tmp_path)
    write_bank(tmp_path / "questions")
    return tmp_path / "questions"
