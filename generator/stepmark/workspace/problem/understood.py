"""What the page shows beside each row of the form: how it was read, and what is offered for it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import Any

from stepmark.authoring.step import Reading
from stepmark.authoring.vocabulary import Constant
from stepmark.core.errors import BadInput, StepmarkError, listed
from stepmark.maths.numbers import number_text
from stepmark.maths.parser import parse_equation
from stepmark.maths.printer import tex
from stepmark.maths.tree import Name
from stepmark.questions.compiler import question_from_text
from stepmark.sampling.typed import typed_givens
from stepmark.solve.solver import solve
from stepmark.workspace.excerpt import html
from stepmark.workspace.problem.fields import Amount, GivenRow
from stepmark.workspace.problem.givens import RISE, ReadGiven, shown_name, shown_unit
from stepmark.workspace.problem.letters import Lettering, as_written, same_quantity, unused_givens
from stepmark.workspace.problem.opening import amount_text
from stepmark.workspace.problem.steps import ReadStep, choice_of, grouped
from stepmark.workspace.problem.working import Working, work_out


def understood(values: Mapping[str, Any]) -> dict[str, Any]:
    """Each row's reading by its key, as JSON. A row's `at` lists the places in the file whose faults are its own."""
    working = work_out(values)
    results = _results(working)
    rows = {given.row.key: _given(working, given) for given in working.givens}
    rows |= {step.row.key: _step(working, step, results) for step in working.steps}
    for index, group in enumerate(grouped(working.steps)):
        for line, step in enumerate(group):
            own = f"steps/{index}/eq/{line}" if line else f"steps/{index}"
            rows[step.row.key] |= {"at": f"{own} answers/{step.unknown} examples/0/expect/{step.unknown}"}
            rows[step.row.key] |= {"joined": line > 0}
    for step in working.unproved[-1:]:
        rows[step.row.key]["at"] += " unproved"
    rows |= {row.key: {"at": f"require/{index}"} for index, (row, _) in enumerate(working.conditions)}
    rows |= {slip.key: {"at": f"mistakes/{index}"} for index, slip in enumerate(working.slips)}
    can_try = results and not working.faults and any(given.varies for given in working.givens)
    return {
        "rows": rows,
        "constants": [_constant(usual) for usual in working.constants],
        "system": working.system,
        "held": listed(shown_name(given.name) for given in working.givens if given.held),
        "unplaced": [typed for typed in working.problem.book_answers if typed not in working.books.values()],
        "trial": working.trial_text if can_try else "",
        "book": working.book_values,
    }


def _results(working: Working) -> dict[str, str]:
    """Each result with the book's numbers, as the key prints it. If there are none, the preview says why."""
    with suppress(StepmarkError):
        question = question_from_text(working.bare_text)
        variant = solve(question, typed_givens(question, working.book_values), strict=False)
        return {name: number_text(value) for name, value in variant.printed.items() if isinstance(value, Decimal)}
    return {}


def _given(working: Working, given: ReadGiven) -> dict[str, Any]:
    low, high, step = given.spread
    return {
        "at": f"given/{given.name} examples/0/given/{given.name}",
        "low": low,
        "high": high,
        "step": step,
        "value": given.value,
        "held": given.held,
        "doubted": given.can_be_held and bool(working.doubt_text(given)),
        "temperature": given.unit.removeprefix(RISE) in ("degC", "K"),
    }


def _constant(usual: Constant) -> dict[str, Any]:
    """A usual constant, as the row that it becomes if the lecturer wants to change it."""
    return GivenRow(
        name=shown_name(usual.name),
        filed_name=usual.name,
        label=usual.label,
        amount=amount_text(usual.value, usual.unit),
        filed=Amount(value=usual.value, unit=usual.unit),
        more={"implied": "true"},
    ).model_dump()


def _step(working: Working, step: ReadStep, results: Mapping[str, str]) -> dict[str, Any]:
    reading, verdict = step.reading, working.verdict(step)
    is_remarkable = reading and len(step.step.readings) == 1 and not (step.row.filed or step.constants)
    literal, offers = as_written(working, step)
    return {
        **_questions(working, step, literal, offers or same_quantity(working, step)),
        "maths": _typeset(step, literal),
        "note": reading.note if reading and is_remarkable else "",
        "unknown": html().math(tex(Name(step.unknown))) if step.unknown else "",
        "result": results.get(step.unknown, "") if step in working.usable else "",
        "unit": shown_unit(step.unit),
        "units": [unit.shown for unit in reading.units if unit.text] if reading else [],
        "title": step.title,
        "answer": working.is_answer(step),
        "book": working.books.get(step.row.key, ""),
        "verdict": {"agrees": verdict.agrees, "message": verdict.message} if verdict and verdict.ours else None,
    }


def _typeset(step: ReadStep, literal: Reading | None) -> str:
    if reading := literal or step.reading:
        return reading.mathml
    with suppress(BadInput):
        return html().math(" = ".join(map(tex, parse_equation(step.eq)))) if step.eq else ""
    return ""


def _questions(
    working: Working, step: ReadStep, literal: Reading | None, offers: Sequence[Lettering]
) -> dict[str, Any]:
    """What is asked about a step: which numbers its new letters stand for, or else which reading is meant.

    Nothing is asked while a step above it cannot be used, since mending that may settle this.
    """
    if step not in working.steps[: len(working.usable) + 1]:
        return {}
    rivals = step.step.readings if step.step.readings[1:] and not offers else ()
    left = literal.eq.partition("=")[0].strip() if literal else ""
    return {
        "strangers": [shown_name(name) for name in literal.new_names if name != left] if literal else [],
        "unused": [given.row.key for given in unused_givens(working, literal)] if literal else [],
        "letterings": [
            {"sure": offer.sure, "names": {given.row.key: shown_name(name) for name, given in offer.names.items()}}
            for offer in offers
        ],
        "question": step.step.question,
        "rivals": [
            {"choice": choice_of(rival), "maths": rival.mathml, "plain": rival.plain, "note": rival.note or rival.fault}
            for rival in sorted(rivals, key=lambda rival: bool(rival.fault))
            if not rival.new_names[1:]
        ],
    }
