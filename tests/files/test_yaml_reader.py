import pytest

from stepmark.files.yaml_reader import parse_yaml
from stepmark.questions.compiler import read_question
from tests.support import faults_of, question


def test_nothing_is_guessed():
    data, _ = parse_yaml("a: [1e3, 010, 1:30, no, 0.10, null, 2026-01-01]", "f")
    assert data == {"a": ["1e3", "010", "1:30", "no", "0.10", "null", "2026-01-01"]}


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("a: 1\nb: 2\na: 3", "f:3: `a` is here twice (first on line 1)"),
        ('a: 1\nb: "$\\theta$"', "f:2: `\\theta` would be garbled"),
        ('a: 1\nb: "$\\nu$"', "f:2: `\\nu` would be garbled"),
        ('a: "$\\mu$"', "Use single quotes"),
        ("a: 1\nb: Given: d = 3", "f:2: this is not valid YAML"),
        ("a:\n\tb: 1", "not tabs"),
        ("a: [1, 2\nb: 3\nc: 4", "f:1: this is not valid YAML"),
        ("a: {{ d }}", "f:1: put text that starts with {{"),
        ("a: Gear #2 turns", "f:1: YAML drops all that follows"),
        ("a: !!python/object/apply:os.getcwd []", "f:1: put text that starts with !"),
        ("a: 1\n---\nb: 2", "f:3: a second document"),
        ("a: 1\nb: \x07", "f:2: there is an invisible control character"),
        ("a: " + "[" * 200 + "]" * 200, "nested too deeply"),
        ("a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12)), "too many values"),
    ],
)
def test_faults_name_their_line(text, fault):
    assert fault in faults_of(parse_yaml, text, "f")[0]


def test_all_schema_faults_come_in_one_run():
    text = """
        marks: 1.3
        text: Find it.
        given:
          d: {range: [1, 2, 3], units: mm}
        bloom: aply
        """
    assert [line.partition(": ")[0] for line in faults_of(question, text)] == [
        "q.yaml:1",
        *["q.yaml:4"] * 2,
        "q.yaml:5",
    ]
    assert "q.yaml:4: `units` is not a key here. Did you mean `unit`?" in faults_of(question, text)


def test_a_newer_format_is_named_as_such():
    assert faults_of(question, "format: 2\nnovelty: 1") == [
        "q.yaml:1: `format` is 2, so this file comes from a newer Stepmark. Update Stepmark to open it"
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_files_as_notepad_saves_them(tmp_path, encoding, newline):
    path = tmp_path / "q.yaml"
    path.write_bytes("marks: 1½\ntext: “Lap” of 160° – why?\nanswer: Grip.\n".replace("\n", newline).encode(encoding))
    read = read_question(path)
    assert (read.marks, read.text.source) == (1.5, "“Lap” of 160° – why?")
