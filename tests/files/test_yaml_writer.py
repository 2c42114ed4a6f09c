import random

import yaml

from stepmark.files.yaml_reader import parse_yaml
from stepmark.files.yaml_writer import Inline, yaml_text
from tests.importers.test_markup import signs


def test_stepmark_and_another_yaml_reader_get_back_what_was_written():
    rng = random.Random(7)
    words = ["no", "True", "null", "~", "1:30", "0x1F", "1_000", "2024-01-02", ".inf", "=", "<<", "- a", "? b", "[a]"]
    for text in [*words, *(signs(rng) for _ in range(300)), *(" ".join(signs(rng).split() * 30) for _ in range(30))]:
        line = text.replace("\n", " ")
        source = yaml_text({"a": text, "b": [text, {"c": text}], "d": Inline({"e": [line]})}, [text])
        expected = {"a": text, "b": [text, {"c": text}], "d": {"e": [line]}}
        assert parse_yaml(source, "q.yaml")[0] == expected
        assert yaml.safe_load(source) == expected


def test_long_text_is_folded_and_a_comment_cannot_start_a_key():
    source = yaml_text({"text": "word " * 60 + "end"}, ["name\nmarks: 9"])
    assert max(map(len, source.split("\n"))) <= 110
    assert list(yaml.safe_load(source)) == ["text"]
