"""The working of an integral for one student, as the lines of a key in stages."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import zip_longest

from stepmark.compile.program import Shown
from stepmark.maths.closed_form import closed_form
from stepmark.maths.integration.solution import Setting, Substitution, solved
from stepmark.maths.integration.working import NEXT, WHOLE, Borrowed, Form, Fractions, Move, Note, under_name
from stepmark.maths.integration.writing import same_reading
from stepmark.maths.printer import plain
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import ANTIDERIVATIVE, Call, Expr, Name, Op, is_indefinite, names, walk
from stepmark.steps.methods.fraction_working import resolved
from stepmark.steps.methods.integrals import Integral
from stepmark.steps.methods.method import DoesNotFit, Problem, Working, line, sentence
from stepmark.values.symbolic import has_long_decimal

_LINKS = {"Then": ". Then {}.", "so": ", so {}.", "and": " and {}."}


def _fractions(fraction: Expr, variable: Name, taken: frozenset[str]) -> Fractions | None:
    try:
        found = resolved(fraction, variable, taken)
    except DoesNotFit:
        return None
    whole = found.whole.as_ordered_terms() if found.whole != 0 else []
    terms = [(above, factor**power) for above, factor, power in found.terms if above != 0]
    setting_up, finding = Borrowed(found.form), Borrowed((*found.identity, *found.constants))
    return Fractions(setting_up, finding, (*((term, 1) for term in whole), *terms))


def setting_of(problem: Problem) -> Setting:
    shown = {symbol.name: symbol.symbol for symbol in problem.symbols}
    taken = frozenset(names(problem.symbol()))
    constant = {plain(problem.constant)} if problem.constant else set()
    return Setting(partial(_fractions, taken=taken | constant), shown, problem.numbers, taken)


def worked(problem: Problem) -> Working:
    details: Integral = problem.details
    integral, *put = problem.inputs
    assert isinstance(integral, Call)
    body, variable, *ends = map(tidied, integral.arguments)
    assert isinstance(variable, Name)
    by = "" if problem.by == "integration" else problem.by
    if (problem.numbers == "rounded" or has_long_decimal(body, *ends)) and not (by or put):
        raise DoesNotFit("has rounded numbers in its integral, so name its method with `by`")
    told = Substitution(details.letter, tidied(put[0]), details.for_variable) if put else None
    solution = solved(body, variable, tuple(ends), setting_of(problem), by, told)
    if not solution:
        way = "the substitution in `put`" if put else f"the method `{by}`" if by else "any built-in method"
        raise DoesNotFit(f"has the integral of `{plain(body)}`, which {way} does not work out")
    if not names(solution.result) and (form := closed_form(solution.result)) and same_reading(form, solution.result):
        solution = replace(solution, result=form)
    subject, constant = problem.symbol(), details.own_constant or problem.constant
    # An integral that is not called I gives an area or the like, by a formula that the key should state.
    opening = [] if names(subject)[0].startswith("I") else [Form(problem.written[0])]
    opening.append(Form(Call("integrate", (body, variable, *ends))))
    moves = (_with_constant(move, constant) for move in (*opening, *solution.moves, Form(solution.result)))
    stages = in_stages(under_name(moves, subject), details.stages)

    def last_line(forms: Sequence[Form]) -> Shown:
        return problem.stating(*(form.tree for form in forms), lead=forms[0].lead)

    lines = [lines_of(stage, last_line if stage is stages[-1] else None) for stage in stages]
    return Working(lines, [_value(solution.result, details.own_constant)])


def _value(result: Expr, own_constant: Name | None) -> Expr:
    """The result as it is kept. With the author's own constant it says which that is, so that `mark` takes any."""
    return Call(ANTIDERIVATIVE, (result, Op("+", result, own_constant))) if own_constant else result


def _with_constant(move: Move, constant: Name | None) -> Move:
    """The move with the constant added, if it is a form that has no integral left to do."""
    if (
        not constant
        or not isinstance(move, Form)
        or any(is_indefinite(node) or node == WHOLE for node in walk(move.tree))
    ):
        return move
    return replace(move, tree=Op("+", move.tree, constant))


def _without_repeats(moves: Iterable[Move]) -> list[Move]:
    """The moves without any form that reads as the one before it does. The later of the two is kept."""
    kept: list[Move] = []
    for move in moves:
        if isinstance(move, Borrowed) and not move.lines:
            continue
        forms = [index for index, earlier in enumerate(kept) if isinstance(earlier, Form)]
        last = kept[forms[-1]] if forms else None
        if (
            isinstance(move, Form)
            and isinstance(last, Form)
            and last.of == move.of
            and same_reading(last.tree, move.tree)
        ):
            if not forms[-1] or any(isinstance(between, Note | Borrowed) for between in kept[forms[-1] :]):
                kept[forms[-1]] = replace(last, tag=last.tag or move.tag)
                continue
            move = replace(move, lead=last.lead or move.lead, tag=last.tag or move.tag)
            del kept[forms[-1]]
        kept.append(move)
    return kept


def in_stages(moves: Iterable[Move], count: int) -> list[list[Move]]:
    """The moves in so many stages, cut where the working says, and else where the stages come out most even."""
    stages: list[list[Move]] = [[]]
    for move in _without_repeats(moves):
        if move == NEXT:
            stages.append([])
        else:
            stages[-1].append(move)
    stages = [stage for stage in stages if stage]
    while len(stages) > count:
        first = min(range(max(len(stages) - 2, 1)), key=lambda index: len(stages[index]) + len(stages[index + 1]))
        stages[first : first + 2] = [stages[first] + stages[first + 1]]
    while len(stages) < count:
        longest = max(reversed(range(len(stages))), key=lambda index: len(stages[index]))
        stage = stages[longest]
        if len(stage) == 1:
            stages.append([replace(last, lead="Hence") if isinstance(last := stages[-1][-1], Form) else last])
        else:
            stages[longest : longest + 1] = [stage[: (len(stage) + 1) // 2], stage[(len(stage) + 1) // 2 :]]
    return stages


def _in_sentences(moves: Sequence[Move]) -> list[Move]:
    """The moves with the short lines of a substitution run together: Put t = x². Then dt = 2x dx."""
    joined: list[Move] = []
    for move in moves:
        last = joined[-1] if joined else None
        if isinstance(move, Note) and move.lead == "Put":
            joined.append(Note("Put {}.", (Op("=", *move.parts),)))
        elif (
            isinstance(move, Note)
            and move.lead in _LINKS
            and isinstance(last, Note)
            and last.lead.startswith("Put {}.")
        ):
            joined[-1] = Note(last.lead[:-1] + _LINKS[move.lead], (*last.parts, Op("=", *move.parts)))
        else:
            joined.append(move)
    return joined


def lines_of(moves: Sequence[Move], last_line: Callable[[Sequence[Form]], Shown] | None = None) -> list[Shown]:
    """The lines of one stage. Forms that follow one another make one chain, and `last_line` writes the final one."""
    groups: list[Note | Borrowed | list[Form]] = []
    for move in _in_sentences(moves):
        chain = groups[-1] if groups and isinstance(groups[-1], list) else None
        if not isinstance(move, Form):
            groups += [move] if isinstance(move, Note | Borrowed) else []
        elif isinstance(chain, list) and chain[-1].of == move.of and not move.lead and not chain[-1].tag:
            chain.append(move)
        else:
            groups.append([move])
    lines: list[Shown] = []
    for group in groups:
        if isinstance(group, Borrowed):
            lines += group.lines
        elif isinstance(group, Note):
            lines.append(_note(group))
        elif last_line and group is groups[-1]:
            lines.append(last_line(group))
        else:
            lines.append(line(group[0].of, *(form.tree for form in group), lead=group[0].lead, tag=group[-1].tag))
    return lines


def _note(note: Note) -> Shown:
    if "{}" not in note.lead and note.parts:
        following = zip_longest(note.parts[1:], note.parts[2:])
        kept = [part for part, later in following if not (later and same_reading(part, later))]
        return line(note.parts[0], *kept, lead=note.lead, tag=note.tag)
    first, *words = note.lead.split("{}")
    pieces = [first, *(piece for pair in zip(note.parts, words, strict=True) for piece in pair)]
    return sentence(*(piece for piece in pieces if piece != ""))
