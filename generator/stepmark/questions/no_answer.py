"""A question that is set without a model answer."""

from __future__ import annotations

from stepmark.compile.program import Node
from stepmark.compile.scope import Scope
from stepmark.files.yaml_reader import Cursor
from stepmark.questions.spec import QuestionSpec
from stepmark.steps.compiler import compile_steps
from stepmark.steps.kinds import StepSpec

_NO_MODEL_ANSWER = "*No model answer has been written for this question.*"
_NO_RIGHT_OPTION = "*No answer has been recorded for this question. Decide which option is right before you mark it.*"
_ANSWERING_KEYS = ("steps", "answer", "answers", "match", "blanks", "mistakes", "examples")


def missing_answer(spec: QuestionSpec, at: Cursor, scope: Scope) -> tuple[Node, ...]:
    """The solution of a question with `no_answer`: one passage that says so, and carries all the marks."""
    faults = scope.shared.faults
    if not spec.no_answer:
        cause = "`listed` is for a question whose right option is not known"
        faults.add((at / "options" / "listed").place, f"{cause}. Write `right` and `wrong`, or add `no_answer: true`")
        return ()
    if not spec.marks:
        faults.add((at / "marks").place, "a question needs at least half a mark")
    answering = [key for key in _ANSWERING_KEYS if getattr(spec, key)]
    answering += [key for key in ("right", "wrong", "place", "answer") if spec.options and getattr(spec.options, key)]
    if answering:
        cause = f"the question has `{answering[0]}`, so it is not without an answer. Take `no_answer` out"
        faults.add((at / "no_answer").place, cause)
    step = StepSpec(passage=_NO_RIGHT_OPTION if spec.options else _NO_MODEL_ANSWER, marks=spec.marks)
    return compile_steps((step,), at / "no_answer", scope, "answer item ")
