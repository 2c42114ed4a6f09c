"""Each face words a fault from its code and fields."""

import pickle
import re
from string import Formatter

import pytest

from stepmark import StepmarkError, solve_question
from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Place, coded
from stepmark.web.wording import FAULTS, fault_text


def fields_in(wording):
    return {name for _, name, _, _ in Formatter().parse(wording) if name}


def sample(code):
    fields = {name: ["session"] if name == "keys" else "{text}" for name in fields_in(code.value)}
    return coded(Place("exam.yaml", 3), code, warning=True, **fields)


@pytest.mark.parametrize("code", Code, ids=lambda code: code.name)
def test_every_code_has_a_wording_for_the_page_that_names_no_command(code):
    assert fields_in(FAULTS[code]) <= fields_in(code.value)
    assert not re.search(r" --?[a-z]|stepmark [a-z]", fault_text(sample(code)))


@pytest.mark.parametrize("code", Code, ids=lambda code: code.name)
def test_a_fault_crosses_a_pipe_with_its_code_and_fields(code):
    sent = sample(code)
    (received,) = pickle.loads(pickle.dumps(StepmarkError(sent))).faults
    assert (received, received.code, received.fields) == (sent, code, sent.fields)


def test_a_coded_fault_is_equal_to_one_with_the_same_words():
    fault = coded(Place("exam.yaml", 3), Code.RULES_CHANGED, keys=["units", "shuffle"])
    plain = Fault(Place("exam.yaml", 3), "the exam's `units` and `shuffle` changed since the papers were issued")
    assert {fault} == {plain}
    assert fault_text(fault) == "The choice of `units` and shuffling has changed since the papers were issued."


def test_a_cause_keeps_its_code_when_it_is_given_a_place(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(StepmarkError) as failure:
        solve_question("zzzz")
    assert str(failure.value) == "there is no question `zzzz`. `stepmark list` shows them all"
    assert fault_text(failure.value.faults[0]) == "There is no question `zzzz`. The Bank page shows them all."


def test_what_a_user_typed_is_never_reworded():
    fault = coded(Place(), Code.DETAIL_WAS, keys=["title"], was="add --force", papers="the paper of 1")
    assert fault_text(fault) == "The name of the examination was printed as `add --force` (the paper of 1)."
