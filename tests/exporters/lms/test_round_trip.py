import pytest

from stepmark.exporters import gift, moodle
from stepmark.questions.compiler import read_question
from stepmark.render.plain import block_lines, inline_text
from tests.exporters.lms import samples
from tests.support import run


@pytest.mark.parametrize(("writer", "name"), [(moodle, "bank.xml"), (gift, "bank.gift")])
def test_an_essay_and_a_choice_come_back_from_an_import(tmp_path, writer, name):
    (tmp_path / name).write_bytes(writer.write(samples.bundle(samples.CHOICE, samples.THEORY)).data)
    result = run("import", tmp_path / name, "-o", tmp_path / "back")
    assert result.exit_code == 0, result.output
    choice, essay = map(read_question, sorted((tmp_path / "back").rglob("*.yaml")))
    assert list(block_lines(choice.text.blocks({}))) == ["A nut on a bolt forms a"]
    right, *wrong = (inline_text(option.inlines({})) for option in choice.options.worded)
    assert (right, sorted(wrong)) == ("screw pair", ["sliding pair", "turning pair"])
    assert list(block_lines(essay.text.blocks({}))) == ["State two remedies for slip."]
    assert "Keep off oil." in essay.tags.path.read_text(encoding="utf-8")
    if writer is moodle:
        assert (choice.marks, essay.marks) == (1.5, 2)
