import inspect
from collections import Counter

from stepmark.steps.kinds import KINDS, StepSpec


def test_no_two_kinds_declare_the_same_key():
    """The later one would be passed over without a word."""
    classes = {base for kind in KINDS for base in kind.keys.__mro__} | {StepSpec}
    declared = Counter(key for base in classes for key in inspect.get_annotations(base))
    assert {key: declared[key] for key in StepSpec.model_fields} == dict.fromkeys(StepSpec.model_fields, 1)
