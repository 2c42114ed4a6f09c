"""How the pairs or blanks of a question stand with its other keys."""

from __future__ import annotations

from stepmark.compile.matching import Matching
from stepmark.compile.model import Answer
from stepmark.compile.outcomes import compile_answers
from stepmark.compile.program import Node, Step, total_marks
from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput
from stepmark.files.yaml_reader import Cursor
from stepmark.load.question import AnswerSpec
from stepmark.questions.spec import QuestionSpec
from stepmark.steps.compiler import compile_steps
from stepmark.steps.objective import blank_steps, pair_steps


def unmarked_steps(spec: QuestionSpec, at: Cursor, scope: Scope) -> tuple[Node, ...]:
    """The steps that work out blanks. Reports the keys that cannot stand beside pairs or blanks."""
    faults, own = scope.shared.faults, "match" if spec.match else "blanks"
    for key in ("options", "answer", *(("blanks", "steps", "answers") if spec.match else ())):
        if getattr(spec, key):
            faults.add((at / key).place, f"`{key}` cannot stand beside `{own}`. Put any remark in a `note`")
    nodes = compile_steps(spec.steps, at / "steps", scope)
    if total_marks(nodes) and not spec.match:
        faults.add((at / "steps").place, "the blanks carry the marks, so leave `marks` off the steps")
    return nodes


def objective_steps(
    spec: QuestionSpec, matching: Matching | None, at: Cursor, scope: Scope, stated: Scope
) -> tuple[list[Step], list[Answer]]:
    """A step and an answer for each pair or blank."""
    steps, answers = list[Step](), list[Answer]()
    if matching:
        with scope.shared.faults.catch((at / "marks").place):
            pairs = list(pair_steps(matching, spec.marks, at / "match"))
            return [step for step, _ in pairs], [Answer(quantity) for _, quantity in pairs]
    elif not spec.match:
        with scope.shared.faults.catch((at / "blanks").place):
            if stray := set(spec.answers) - {blank.answer for blank in spec.blanks}:
                raise BadInput(f"`{min(stray)}` is under `answers`, but fills no blank")
            blanks = blank_steps(spec.blanks, spec.text, spec.marks, at / "blanks", scope)
            for blank, (step, quantity) in zip(spec.blanks, blanks, strict=True):
                steps.append(step)
                asked = spec.answers.get(blank.answer or "", AnswerSpec())
                answers += compile_answers(blank.answer, asked, scope, stated) if blank.answer else [Answer(quantity)]
    return steps, answers
