"""A question file to a compiled question, with all its faults found in one run."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from stepmark.compile.claims import compile_claim
from stepmark.compile.data_tables import compile_table
from stepmark.compile.declare import declare
from stepmark.compile.formats import with_typed_format
from stepmark.compile.givens import compile_given
from stepmark.compile.lower import condition
from stepmark.compile.model import Answer, Drawn, Given, GivenTable, Question, Requirement, Tags
from stepmark.compile.outcomes import compile_answers, compile_example, compile_mistake, compile_options, is_stated
from stepmark.compile.program import Node, Sketch, total_marks, with_exact_values
from stepmark.compile.rescale import rescaled
from stepmark.compile.scope import Scope, Shared, Wording
from stepmark.compile.sketches import compile_sketch
from stepmark.compile.texts import compile_prose, optional_prose
from stepmark.compile.units.entry import mistake_scope
from stepmark.compile.units.temperature.differences import find_differences
from stepmark.core import limits
from stepmark.core.codes import Code
from stepmark.core.deadline import deadline
from stepmark.core.errors import BadInput, StepmarkError, coded
from stepmark.core.labels import marks_text
from stepmark.files.yaml_reader import Cursor, parse_yaml
from stepmark.load.exactness import NEEDS_EXACT
from stepmark.load.question import AnswerSpec
from stepmark.load.spec import read_spec, validate
from stepmark.questions.missing_pieces import stand_ins
from stepmark.questions.no_answer import missing_answer
from stepmark.questions.objective import objective_steps, unmarked_steps
from stepmark.questions.printed_names import doubtful_logs, lookalikes, names_found
from stepmark.questions.spec import QuestionSpec
from stepmark.steps.compiler import compile_steps
from stepmark.steps.kinds import formulas_in
from stepmark.steps.objective import compile_matching
from stepmark.text.prose import Prose
from stepmark.text.spelling import writes_log
from stepmark.values.quantity import Quantity

FIGURE = "figure"


def read_question(path: Path) -> Question:
    return compile_question(*read_spec(path, QuestionSpec), path)


def question_from_text(text: str, file: str = "question.yaml", path: Path | None = None) -> Question:
    data, cursor = parse_yaml(text, file)
    return compile_question(validate(data, cursor, QuestionSpec), cursor, path)


def tags_of(spec: QuestionSpec, at: Cursor, path: Path | None) -> Tags:
    if spec.options:
        kind = "choice"
    elif spec.match or spec.blanks:
        kind = "matching" if spec.match else "blanks"
    else:
        kind = "symbolic" if spec.symbols else "numerical" if spec.given and spec.steps else "theory"
    bloom = spec.bloom or ("apply" if spec.steps else "understand")
    numerical = bool((spec.given or spec.symbols) and spec.steps)
    name = spec.id or Path(at.file).stem
    drawn = (given.model_dump(warnings=False) for given in spec.given.values() if not given.same_for_all)
    return Tags(
        id=name,
        subject=spec.subject,
        topic=spec.topic,
        bloom=bloom,
        marks=spec.marks,
        also_for=spec.also_for,
        family=spec.family,
        kind=kind,
        text=spec.text,
        path=path,
        numerical=numerical,
        courses=spec.course,
        unit=spec.unit or 0,
        outcomes=spec.co,
        keep_apart=spec.keep_apart,
        varies=numerical and any(map(_has_choice, drawn)),
        no_answer=spec.no_answer,
        unproved=spec.unproved,
        incomplete=bool(stand_ins(spec)),
    )


def _has_choice(keys: object) -> bool:
    """Whether a given's keys, or those of its items, offer more than one value."""
    if isinstance(keys, dict):
        offered = keys.get("range") or keys.get("choices") or ()
        return len(set(map(str, offered))) > 1 or any(map(_has_choice, keys.values()))
    return isinstance(keys, list | tuple) and any(map(_has_choice, keys))


def _drawn_once(givens: list[Given]) -> list[Given]:
    if not any(isinstance(given.source, Drawn) for given in givens):
        raise BadInput("`same_for_all` goes on a given that is drawn from a `range` or `choices`")
    return [replace(given, same_for_all=True) for given in givens]


def compile_question(spec: QuestionSpec, at: Cursor, path: Path | None) -> Question:
    with deadline(limits.SOLVE_SECONDS, at.place, "reading the question"):
        first = Shared(path, Wording(spec.text), as_mathematics=bool(spec.exact))
        try:
            return _with_temperatures_settled(spec, at, first)
        except StepmarkError as failure:
            if first.as_mathematics or not first.has_doubtful_words:
                raise
            as_words = failure
        try:
            return _with_temperatures_settled(spec, at, Shared(path, Wording(spec.text), as_mathematics=True))
        except StepmarkError as failure:
            raise min(failure, as_words, key=lambda reading: len(reading.faults)) from None


def _with_temperatures_settled(spec: QuestionSpec, at: Cursor, first: Shared) -> Question:
    """Compile the question, and again if it has temperatures, once it is known which of them are differences."""
    try:
        question = _compiled(spec, at, first)
    except StepmarkError:
        if not first.with_temperatures:
            raise
    if not first.with_temperatures:
        return question
    differences, undecided = find_differences(first.with_temperatures, first.wording)
    again = Shared(first.path, first.wording, differences, undecided, as_mathematics=first.as_mathematics)
    return _compiled(spec, at, again)


def _compiled(spec: QuestionSpec, at: Cursor, shared: Shared) -> Question:
    scope, faults = Scope(shared, spec.system), shared.faults
    shared.exact, shared.decimal = spec.exact or None, spec.decimal or False
    if spec.decimal and not spec.exact:
        faults.add((at / "decimal").place, NEEDS_EXACT)
    shared.writes_log = spec.logarithm == "log" if spec.logarithm else writes_log(repr((spec.given, spec.steps)))
    shared.to_find = frozenset(names_found(spec.steps))
    if spec.id and not re.fullmatch(r"\w[\w.-]*", spec.id):
        faults.add((at / "id").place, "an id is made of letters, digits and hyphens, such as belt-power")
    givens, tables = _givens(spec, at, scope)
    matching = None
    with faults.catch((at / "match").place):
        if spec.match:
            matching, order = compile_matching(spec.match, at / "match", scope)
            givens.append(order)
    stated = scope.fork()
    text, figure = _statement(spec, at, stated)
    nodes = with_exact_values(_solution(spec, at, scope))
    for warning in lookalikes((stated.quantities | shared.results).values(), nodes):
        faults.warn(at.place, warning)

    requirements, mistakes, options, note = [], [], None, None
    for index, rule in enumerate(spec.require):
        place = (at / "require" / index).place
        with faults.catch(place):
            requirements.append(Requirement(place, rule, *condition(rule, scope, hidden=True)))
    for index, mistake in enumerate(spec.mistakes):
        place = (at / "mistakes" / index / "eq").about(f"mistake {index + 1}").place
        with faults.catch(place):
            mistakes.append(compile_mistake(mistake, place, mistake_scope(mistake.eq, scope), stated))
    with faults.catch((at / "options").place):
        if spec.options:
            options = compile_options(spec.options, at / "options", scope, stated, len(spec.mistakes))
    with faults.catch((at / "note").place):
        note = optional_prose(spec.note, (at / "note").place, scope)
    if spec.match or spec.blanks:
        asked, answers = objective_steps(spec, matching, at, scope, stated)
        nodes, text = (*nodes, *asked), replace(text, has_blanks=bool(spec.blanks))
    else:
        answers = _answers(spec, at, scope, stated)
    examples = [
        compile_example(example, (at / "examples" / index).about(f"example {index + 1}"), scope, stated)
        for index, example in enumerate(spec.examples)
    ]
    for warning in () if spec.symbols else doubtful_logs(shared.bare_logs):
        faults.warn(at.place, warning)
    tags = tags_of(spec, at, shared.path)
    for words in stand_ins(spec):
        cause = f"no paper can have this question while it says {words}. Supply what is missing, and delete those words"
        faults.warn((at / "text").place, cause)
    if spec.unproved:
        faults.extend([coded((at / "unproved").place, Code.NOT_PROVED, warning=True, name=tags.id)])
    faults.raise_errors()
    question = Question(
        tags=tags,
        place=at.place,
        marks=spec.marks,
        text=text,
        figure=figure,
        givens=tuple(givens),
        lists={name: quantity for name, quantity in stated.quantities.items() if quantity.items},
        nodes=nodes,
        forms={key: tuple(units) for key, units in shared.forms.items()},
        requirements=tuple(requirements),
        answers=tuple(answers),
        mistakes=tuple(mistakes),
        options=options,
        note=note,
        examples=tuple(examples),
        warnings=faults.found,
        writes_log=shared.writes_log,
        given_tables=tuple(tables),
        given_data=False
        if spec.given_data is None and (spec.match or (spec.blanks and not spec.steps))
        else spec.given_data,
        matching=matching,
    )
    for marks in spec.also_for:
        with faults.catch((at / "also_for").place):
            rescaled(question, marks)
    faults.raise_errors()
    return question


def _givens(spec: QuestionSpec, at: Cursor, scope: Scope) -> tuple[list[Given], list[GivenTable]]:
    shared, givens, tables = scope.shared, [], []
    for name, unit in spec.symbols.items():
        with shared.faults.catch((at / "symbols" / name).place):
            symbol = declare(name, unit, None, None, None)
            scope.add(replace(symbol, kind="symbol", free=frozenset([symbol.name])))
    formulas = [*formulas_in(spec.steps), *(given.eq for given in spec.given.values() if given.eq)]
    for name, given in spec.given.items():
        here = (at / "given" / name).about(f"given `{name}`")
        with shared.faults.catch(here.place):
            if given.table:
                table, compiled = compile_table(name, given, here, scope)
                tables.append(table)
            else:
                typed = with_typed_format(name, given, formulas)
                compiled = (compile_claim if given.claim else compile_given)(name, typed, here, scope)
            givens += _drawn_once(compiled) if given.same_for_all else compiled
            continue
        shared.broken.update((name, *(given.table or ())))
    return givens, tables


def _statement(spec: QuestionSpec, at: Cursor, stated: Scope) -> tuple[Prose, Sketch | None]:
    faults, scope = stated.shared.faults, stated.fork()
    text, figure = Prose(at.place, ""), None
    scope.quantities |= {name: Quantity(name, kind="word") for name in stated.row_counts}
    if spec.figure:
        with faults.catch((at / "figure").place):
            scope.add(Quantity(FIGURE, kind="word"))
            figure = compile_sketch(spec.figure, at / "figure", stated)
    with faults.catch((at / "text").place):
        text = compile_prose(spec.text, (at / "text").place, scope)
    return text, figure


def _solution(spec: QuestionSpec, at: Cursor, scope: Scope) -> tuple[Node, ...]:
    faults = scope.shared.faults
    if spec.no_answer or (spec.options and spec.options.listed):
        return missing_answer(spec, at, scope)
    if spec.steps and spec.answer:
        faults.add(
            (at / "answer").place,
            "a question has `steps` or an `answer`, not both. Final results go under `answers`",
        )
        return ()
    if spec.match or spec.blanks:
        return unmarked_steps(spec, at, scope)
    if not (spec.steps or spec.answer or spec.options):
        cause = "the question needs `steps`, an `answer` or `options`; or else `match` or `blanks`"
        faults.add(at.place, f"{cause}. To set it without a model answer, write `no_answer: true`")
        return ()
    if spec.steps:
        nodes = compile_steps(spec.steps, at / "steps", scope)
    else:
        only = spec.answer[0] if len(spec.answer) == 1 and not spec.options else None
        # A lone passage or figure plainly earns all the marks.
        if (
            only
            and not {"marks", "each", "methods", "part"} & set(only.keys)
            and not any(point.marks for point in only.points)
        ):
            spec = spec.model_copy(update={"answer": (only.model_copy(update={"marks": spec.marks}),)})
        nodes = compile_steps(spec.answer, at / "answer", scope, "answer item ")
    total = total_marks(nodes)
    if not spec.marks:
        faults.add((at / "marks").place, "a question needs at least half a mark")
    elif total != spec.marks and not scope.shared.incomplete and (total or not spec.options):
        cause = f"the question has {marks_text(spec.marks)} marks, but its {'steps' if spec.steps else 'answer items'}"
        faults.add((at / "marks").place, f"{cause} add up to {marks_text(total)}")
    return nodes


def _answers(spec: QuestionSpec, at: Cursor, scope: Scope, stated: Scope) -> list[Answer]:
    asked = dict(spec.answers)
    if spec.options and spec.options.answer:
        asked.setdefault(spec.options.answer, AnswerSpec())
    results = [name for name in scope.quantities if not is_stated(name, scope, stated) and "[" not in name]
    if "answers" not in spec.keys and not spec.options and results:
        asked[results[-1]] = AnswerSpec()
    answers = []
    for name, answer in asked.items():
        with scope.shared.faults.catch((at / "answers" / name).place):
            answers += compile_answers(name, answer, scope, stated)
    return answers
