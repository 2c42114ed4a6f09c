"""The step that has the author's own lines."""

from __future__ import annotations

import re
from dataclasses import replace
from fractions import Fraction
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from stepmark.compile.claims import letters_of, read_condition, read_equation, read_formula
from stepmark.compile.declare import declare
from stepmark.compile.scope import Scope
from stepmark.compile.texts import optional_prose
from stepmark.core import limits
from stepmark.core.errors import BadInput, located, quoted
from stepmark.core.labels import marks_text
from stepmark.files.yaml_reader import Cursor
from stepmark.load.question import Formulas, rejoined
from stepmark.load.spec import Marks, Spec, Text
from stepmark.maths.functions import in_family
from stepmark.maths.parser import CONSTANTS, parse, parse_name
from stepmark.maths.tree import Expr, Name, Num, Op, Ref, children, is_indefinite, is_op, names, refs, walk
from stepmark.maths.units import DEGREE, NO_UNIT
from stepmark.steps.kind import EVERY, Kind, ResultKeys, StepBuilder
from stepmark.steps.proving.items import Lines
from stepmark.steps.proving.proof import Proof, ProofLine, Side
from stepmark.values.quantity import Quantity

_SIDE = re.compile(r"(?i)\s*([LR])\.?H\.?S\.?\s*(?:=(.*))?", re.DOTALL)
_CONSTANTS = ("c", "C")


class LineSpec(Spec):
    eq: Text | None = None
    """The line: a formula that equals the one above, or an equation that follows from it."""
    why: Text | None = None
    """The reason, printed beside the line."""
    marks: Marks | None = None
    """What this line earns, with any unmarked ones above it."""
    put: Text | None = None
    """A substitution that brings in one new letter, such as `x = tan(theta)`."""
    assume: Formulas = ()
    """Conditions that hold from this line on."""


def _lines(value: Any) -> Any:
    return [item if isinstance(item, dict) else {"eq": item} for item in rejoined(value)]


class LineKeys(ResultKeys):
    lines: Annotated[tuple[LineSpec, ...], BeforeValidator(_lines, json_schema_input_type=list[Text | LineSpec])] = (
        Field(default=(), max_length=limits.PROOF_LINES)
    )
    """Lines of working that print as they are typed. Each is tested against the one above, for every student."""
    prove: Text | None = None
    """What the lines prove: the name of a given `claim`, or an equation."""
    assume: Formulas = ()
    """Conditions that hold throughout, such as `x > 0` or `A + B + C = pi`."""
    result: Text | None = None
    """A name for the value of the last line."""


def _compile(keys: LineKeys, step: StepBuilder) -> None:
    at, reader = step.at, _Reader(step.scope.fork(), _differentiated(keys))
    with located((at / "assume").place):
        assumed = tuple(reader.assumption(text) for text in keys.assume)
    with located((at / "prove").place):
        if keys.prove in step.scope.shared.claims:
            if assumed:
                raise BadInput("the question must state a claim's conditions. Put them under its `where`")
            reader.claim, assumed = step.scope.shared.claims[keys.prove]
        elif keys.prove:
            if re.fullmatch(r"\w+", keys.prove):
                step.scope.find(keys.prove)
            reader.claim = read_equation(keys.prove, reader.scope)
    ends = []
    for index, spec in enumerate(keys.lines):
        here = (at / "lines" / index).about(f"{at.context}, line {index + 1}")
        with located(here.place):
            reader.add(spec, here, is_last=index == len(keys.lines) - 1)
        ends += [(len(reader.lines), spec.marks, here.place)] if spec.marks else []
    if not any(line.value or line.equations for line in reader.lines):
        raise BadInput("`lines` needs at least one formula or equation")
    sizes = tuple(
        name for name, letter in reader.scope.quantities.items() if letter.kind == "symbol" and letter.unit.terms
    )
    proof = Proof((at / "prove").place, tuple(reader.lines), reader.claim, assumed, sizes, constant=reader.constant)
    with located((at / "result").place):
        proof = replace(proof, result=_result(keys, proof, reader, step.scope))
    total = sum((marks for _, marks, _ in ends), Fraction(0))
    if ends and keys.marks not in (None, total):
        raise BadInput(f"the marks of the lines add up to {marks_text(total)}, not to the step's")
    stated, start = _stated(keys, proof, step.scope), 0
    for number, (end, marks, place) in enumerate(ends or [(0, keys.marks or Fraction(0), at.place)], 1):
        end = end if number < len(ends) else len(proof.lines)
        if start:
            step.add_row(place, marks)
        step.change(-1, marks=marks)
        step.add(Lines(proof, start, end, stated))
        start = end


def _differentiated(keys: LineKeys) -> set[str]:
    """The letters whose derivatives the lines take. A first line y = … then says what y is."""
    texts = " ".join(spec.eq or "" for spec in keys.lines)
    return {first or second for first, second in re.findall(r"diff\( *(\w+) *,|(\w+)\.diff\(", texts)}


def _stated(keys: LineKeys, proof: Proof, scope: Scope) -> frozenset[str]:
    """What the question has to state: the claim, or else the values in the first line."""
    if keys.prove in scope.shared.claims:
        return frozenset([keys.prove or ""])
    first = next(line for line in proof.lines if line.value or line.equations)
    used = refs(proof.claim) if proof.claim else refs(*first.formulas())
    return frozenset(name for name in used if not scope[name].hidden)


class _Reader:
    """Reads the lines in order. Its scope gains the letters that they bring in."""

    def __init__(self, scope: Scope, differentiated: set[str]) -> None:
        self.scope, self._differentiated = scope, differentiated
        self.claim: Op | None = None
        self.lines: list[ProofLine] = []
        self.constant = ""
        self.name: str | None = None
        self._assumed: list[Expr] = []

    @property
    def _has_begun(self) -> bool:
        return any(line.value or line.equations for line in self.lines)

    def _letter(self, name: str) -> None:
        if name not in self.scope.quantities:
            self.scope.add(Quantity(parse_name(name), kind="symbol", free=frozenset([name])))

    def assumption(self, text: str) -> Expr:
        parsed = parse(text)
        if is_op(parsed, "=") and isinstance(parsed.left, Name):
            self._letter(parsed.left.id)
        self._assumed.append(read_condition(text, self.scope))
        return self._assumed[-1]

    def add(self, spec: LineSpec, at: Cursor, *, is_last: bool) -> None:
        if not (spec.eq or spec.put or spec.assume):
            raise BadInput("a line needs `eq`, `put` or `assume`")
        put, new = self._substitution(spec.put) if spec.put else (None, "")
        assumed = tuple(map(self.assumption, spec.assume))
        why = optional_prose(spec.why, (at / "why").place, self.scope)
        line = ProofLine(at.place, why=why, put=put, new=new, assumed=assumed, keeps_its_row=bool(spec.marks))
        text = (spec.eq or "").strip()
        if side := _SIDE.fullmatch(text.removeprefix("=")):
            self._add_side(
                line, "LHS" if side[1].upper() == "L" else "RHS", side[2], closes=text.startswith("=") or is_last
            )
        elif text:
            self._add_formula(line, text)
        else:
            self.lines.append(line)

    def _substitution(self, text: str) -> tuple[Op, str]:
        """The equation, and its one letter that nothing so far has used."""
        earlier = [
            *self._assumed,
            *filter(None, [self.claim]),
            *(part for line in self.lines for part in line.formulas()),
        ]
        used = frozenset().union(*(letters_of(formula, self.scope) for formula in earlier))
        letters = list(dict.fromkeys(names(parse(text))))
        unlisted = [name for name in letters if name not in self.scope.quantities and name not in CONSTANTS]
        new = unlisted or [
            name
            for name in letters
            if name in self.scope.quantities and self.scope[name].kind == "symbol" and name not in used
        ]
        if len(new) != 1:
            found = f"has the new letters {quoted(new)}" if new else "has no new letter. For a condition, use `assume`"
            raise BadInput(f"a substitution brings in one new letter, and `{text}` {found}")
        self._letter(new[0])
        return read_equation(text, self.scope), new[0]

    def _add_side(self, line: ProofLine, side: Side, rest: str | None, *, closes: bool) -> None:
        if not self.claim:
            raise BadInput(f"`{side}` is a side of what is to be proved, so the step needs `prove`")
        own = self.claim.left if side == "LHS" else self.claim.right
        value = read_formula(parse(rest), self.scope) if rest else own
        if closes and self._has_begun and not rest:
            self.lines.append(replace(line, value=own))
        elif value == own:
            self.lines.append(replace(line, value=own, starts=side))
        else:
            self.lines += ProofLine(line.place, own, starts=side), replace(line, value=value)

    def _add_formula(self, line: ProofLine, text: str) -> None:
        parts = [parse(part) for part in re.split(r"\s+or\s+", text.removeprefix("="))]
        first = parts[0]
        if any(
            is_indefinite(node) for earlier in self.lines for formula in earlier.formulas() for node in walk(formula)
        ):
            for name in (name for name in names(first) if name in _CONSTANTS and name not in self.scope.quantities):
                self._letter(name)
                self.constant = name
        subject = first.left.id if is_op(first, "=") and isinstance(first.left, Name) and not self._has_begun else ""
        is_new = subject not in self.scope.quantities
        if subject and not self.claim and (is_new or subject in self._differentiated):
            value = read_formula(children(first)[1], self.scope)
            self.name = subject if is_new and subject not in self._differentiated else None
            self._letter(subject)
            self.lines.append(replace(line, value=value, names=Name(subject)))
        elif all(is_op(part, "=", "==") for part in parts) and not text.startswith("="):
            sides = ([read_formula(side, self.scope) for side in children(part)] for part in parts)
            self.lines.append(replace(line, equations=tuple(Op("=", left, right) for left, right in sides)))
        elif len(parts) > 1 or is_op(first, "="):
            raise BadInput("a line is one formula, or equations with `or` between them: `x = 2 or x = 3`")
        else:
            self._add_value(line, read_formula(first, self.scope))

    def _add_value(self, line: ProofLine, value: Expr) -> None:
        if self.claim and not self._has_begun:
            if value in (self.claim.left, self.claim.right):
                line = replace(line, starts="LHS" if value == self.claim.left else "RHS")
            else:
                self.lines.append(ProofLine(line.place, self.claim.left, starts="LHS"))
        self.lines.append(replace(line, value=value))


def _result(keys: LineKeys, proof: Proof, reader: _Reader, scope: Scope) -> Quantity | None:
    """Declare the result, which is the last line: a number, a formula, an integral or a list of roots."""
    if not (name := keys.result or reader.name):
        return None
    last = next(line for line in reversed(proof.lines) if line.value or line.equations)
    ends = [last.value] if last.value else [equation.right for equation in last.equations]
    if any(not isinstance(equation.left, Name) for equation in last.equations):
        raise BadInput(f"to be the result, the last line must give a value, as in `{name} = …`")
    if any(in_family(node, "calculus") for end in ends for node in walk(end)):
        raise BadInput("the last line is the result, so it must have its derivatives and integrals worked")
    free = frozenset().union(*(letters_of(end, reader.scope) for end in ends)) - {reader.constant}
    if own := sorted(letter for letter in free if letter not in scope.quantities or letter == name):
        raise BadInput(
            f"the last line is the result, but it still has `{own[0]}` in it. Put that back in one more line"
        )
    indefinite = any(is_indefinite(node) for formula in proof.formulas() for node in walk(formula))
    is_number = not free and len(ends) == 1 and not indefinite
    quantity = declare(name, "", None, keys.symbol.get(name, keys.symbol.get(EVERY)), None)
    if quantity.name in scope.quantities and scope[quantity.name].kind == "symbol":
        del scope.quantities[quantity.name]
    if is_number:
        return scope.add(replace(quantity, unit=DEGREE if _is_in_degrees(ends[0]) else NO_UNIT))[0]
    return scope.add(replace(quantity, kind="expression", free=free, indefinite=indefinite))[0]


def _is_in_degrees(expr: Expr) -> bool:
    if isinstance(expr, Num | Ref):
        return expr.unit == DEGREE
    return not in_family(expr, "trig") and any(map(_is_in_degrees, children(expr)))


def _results(keys: LineKeys) -> list[str]:
    named = re.match(r"\s*(\w+)\s*=", keys.lines[0].eq or "") if keys.lines else None
    return [keys.result] if keys.result else [named[1]] if named else []


LINES = Kind(LineKeys, ("lines",), _compile, _results)
