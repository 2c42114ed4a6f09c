"""Testing each line of a proof. A false one is refused, with the values at which it fails."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from stepmark.core.errors import BadInput, listed, located
from stepmark.maths.numbers import number_text, rounded
from stepmark.maths.printer import plain
from stepmark.maths.proving.domain import Domain
from stepmark.maths.proving.identities import Difference, difference
from stepmark.maths.proving.precise import FINE, Point, free_letters, value_at
from stepmark.maths.proving.solutions import satisfies, solutions
from stepmark.maths.rearrange import isolate
from stepmark.maths.tree import ZERO, Expr, Name, Op, calls, names, walk
from stepmark.steps.proving.proof import Proof, ProofLine, sides_changed

_FIGURES = 5
_MOST_CASES = 64
_NARROW = "If it is meant only for some values, say which under `assume`, or under the claim's `where`"


@lru_cache(maxsize=256)
def check(proof: Proof) -> None:
    """Raises an error at the first line that is false."""
    domains = [Domain(tuple(Op(">", Name(letter), ZERO) for letter in proof.positive))]
    with located(proof.place):
        domains = _assuming(domains, proof.assumed)
        if not domains:
            raise BadInput("no values of the letters meet all the assumptions")
    (_Solving if proof.solves else _Equalities)(proof, domains).check()
    if proof.claim:
        with located(proof.place):
            _Equalities(proof, domains).confirm(
                proof.claim.left, proof.claim.right, "the claim", ("its left", "its right")
            )


def _assuming(domains: list[Domain], conditions: Sequence[Expr]) -> list[Domain]:
    """The cases that are left under more conditions, without those that no values meet."""
    for condition in conditions:
        domains = [narrower for domain in domains for narrower in domain.assuming(condition)]
        if len(domains) > _MOST_CASES:
            raise BadInput("the assumptions leave too many cases. State the ranges of the letters first")
    return [domain for domain in domains if not conditions or next(domain.points(domain.letters()), None) is not None]


def _number(value: Any) -> str:
    return number_text(rounded(float(value), _FIGURES))


def _at(point: Point, domain: Domain, *shown: Expr) -> str:
    """The values of the letters in some formulas: 'at x = 1.2, '."""
    values = []
    for letter in sorted(set().union(*map(free_letters, shown))):
        try:
            values.append(f"{plain(Name(letter))} = {_number(value_at(domain.written_out(Name(letter)), point, FINE))}")
        except (ArithmeticError, KeyError):
            continue
    return f"at {listed(values)}, " if values else ""


class _Lines:
    """Goes through the lines, keeping track of the cases that their assumptions and substitutions leave."""

    def __init__(self, proof: Proof, domains: list[Domain]) -> None:
        self.proof, self.domains = proof, domains
        self.first: Expr | None = proof.claim.left if proof.claim else None
        calculus = (node for formula in proof.formulas() for node in walk(formula) if calls(node, "diff", "integrate"))
        self.along = next((names(node.arguments[1])[0] for node in calculus), "")

    def check(self) -> None:
        for line in self.proof.lines:
            with located(line.place):
                if line.put:
                    self.domains = [domain.defining(line.new, _definition(line, domain)) for domain in self.domains]
                self.domains = _assuming(self.domains, line.assumed)
                if not self.domains:
                    raise BadInput("no values of the letters meet all the assumptions")
                if line.put and self.first:
                    unchanged = Op("+", self.first, Op("-", line.put.left, line.put.right))
                    if found := next(self.differences(self.first, unchanged), None):
                        place = _at(found[1].point or {}, found[0], self.first)
                        raise BadInput(f"{place}no value of `{line.new}` gives `{plain(line.put)}`. {_NARROW}")
                self.line(line)

    def line(self, line: ProofLine) -> None:
        raise NotImplementedError

    def written_out(self, expr: Expr, domain: Domain) -> Expr:
        for node in walk(expr):
            letters = names(node) if calls(node, "diff") and isinstance(node.arguments[0], Name) else []
            if len(set(letters)) > 1 and dict(domain.defined).keys().isdisjoint(letters):
                raise BadInput(f"say what `{letters[0]}` is, as in `assume: {letters[0]} = …`, to take its derivative")
            if domain.unsolved and calls(node, "diff", "integrate"):
                raise BadInput(f"calculus cannot be tested under `{plain(domain.unsolved)}`. Solve it for a letter")
        return domain.written_out(expr, self.along)

    def differences(self, first: Expr, second: Expr) -> Iterator[tuple[Domain, Difference]]:
        for domain in self.domains:
            if found := difference(self.written_out(first, domain), self.written_out(second, domain), domain):
                yield domain, found


def _definition(line: ProofLine, domain: Domain) -> Expr:
    """What a substitution makes its new letter: the principal value, if there are several."""
    assert line.put
    put = sides_changed(line.put, domain.written_out)
    if not (values := isolate(put.left, put.right, line.new)):
        raise BadInput(f"`{plain(line.put)}` cannot be rearranged for `{line.new}`, which may stand in it only once")
    return values[0]


class _Equalities(_Lines):
    """Each value must equal the first of its chain wherever that has one, and each equation must be an identity."""

    def line(self, line: ProofLine) -> None:
        if len(line.equations) > 1:
            raise BadInput("`or` belongs to the solving of an equation, which starts with that equation")
        if line.equations:
            self.first = line.equations[0].left
            self.confirm(self.first, line.equations[0].right, "this line", ("its left", "its right"))
        elif line.value and self.first and not line.starts and not line.names:
            self.confirm(self.first, line.value, "this line", ("the line above", "this one"))
        elif line.value:
            self.first = line.value
            if isinstance(line.names, Name):
                self.domains = [
                    domain.defining(line.names.id, self.written_out(line.value, domain)) for domain in self.domains
                ]

    def confirm(self, first: Expr, second: Expr, subject: str, called: tuple[str, str]) -> None:
        for domain, found in self.differences(first, second):
            if found.point is None:
                cause = f"{called[0]} or {called[1]} has no real value, or an integral in it does not settle"
                raise BadInput(f"{subject} cannot be confirmed: {cause}")
            values = _values(found, called)
            holds_elsewhere = found.second is None or self._holds_somewhere(first, second, domain)
            advice = f". It holds for other values. {_NARROW}" if holds_elsewhere and found.point else ""
            place = _at(found.point, domain, first, second)
            raise BadInput(f"{subject}, `{plain(second)}`, is false: {place}{values}{advice}")

    def _holds_somewhere(self, first: Expr, second: Expr, domain: Domain) -> bool:
        equation = Op("=", self.written_out(first, domain), self.written_out(second, domain))
        if any(calls(node, "integrate") for node in walk(equation)):
            return False
        points = zip(domain.points(domain.letters(equation)), range(30), strict=False)
        return any(satisfies(point, [equation]) for point, _ in points)


def _values(found: Difference, called: tuple[str, str]) -> str:
    verb = "has the slope" if found.slopes else "is"
    if found.second is None:
        return f"{called[0]} {verb} {_number(found.first)}, but {called[1]} has no value"
    ours, theirs = _number(found.first), _number(found.second)
    if ours == theirs:
        return f"both are about {ours}, but they differ by {_number(abs(found.first - found.second))}"
    return f"{called[0]} {verb} {ours}, but {called[1]} {verb} {theirs}"


class _Solving(_Lines):
    """No line may lose a root of the first equation. One that brings in a false root, or drops one, must say why."""

    def __init__(self, proof: Proof, domains: list[Domain]) -> None:
        super().__init__(proof, domains)
        self.opening: tuple[Op, ...] = ()
        self.above: tuple[Op, ...] = ()
        self.last = next(line for line in reversed(proof.lines) if line.value or line.equations)

    def line(self, line: ProofLine) -> None:
        equations = (Op("=", self.above[-1].left, line.value),) if line.value else line.equations
        if not equations:
            return
        if any(calls(node, "diff", "integrate", "at") for equation in equations for node in walk(equation)):
            # Such an equation has no roots to search for, so it has to hold everywhere.
            _Equalities(self.proof, self.domains).line(ProofLine(line.place, equations=equations))
        elif self.opening:
            for domain in self.domains:
                self._follows(equations, line, domain)
        elif not any(self._solutions(equations, domain) for domain in self.domains):
            raise BadInput("the equation has no real solution that can be found, so nothing follows from it")
        self.opening, self.above = self.opening or equations, equations

    def _in_free_letters(self, equations: tuple[Op, ...], domain: Domain) -> tuple[Op, ...]:
        return tuple(sides_changed(equation, lambda side: self.written_out(side, domain)) for equation in equations)

    def _solutions(self, equations: tuple[Op, ...], domain: Domain) -> tuple[Point, ...]:
        every = [domain.written_out(equation) for line in self.proof.lines for equation in line.equations]
        later = {line.new for line in self.proof.lines} - dict(domain.defined).keys()
        values = [domain.written_out(line.value) for line in self.proof.lines if line.value]
        letters = tuple(letter for letter in domain.letters(*every, *values) if letter not in later)
        free = self._in_free_letters(equations, domain)
        if any(calls(node, "diff", "integrate", "at") for equation in free for node in walk(equation)):
            return tuple(point for point, _ in zip(domain.points(list(letters)), range(6), strict=False))
        return solutions(free, domain, letters)

    def _follows(self, equations: tuple[Op, ...], line: ProofLine, domain: Domain) -> None:
        def stray(source: tuple[Op, ...], test: tuple[Op, ...]) -> str | None:
            """Where one line holds and another does not."""
            free = self._in_free_letters(test, domain)
            point = next((point for point in self._solutions(source, domain) if not satisfies(point, free)), None)
            return None if point is None else _at(point, domain, *source, *test)

        subject = f"this line, `{' or '.join(map(plain, equations))}`,"
        if (place := stray(self.opening, equations)) is not None:
            raise BadInput(
                f"{subject} does not follow: {place}the first equation holds, but this one does not. {_NARROW}"
            )
        gained, dropped = stray(equations, self.above), stray(self.above, equations)
        if gained is not None and (dropped is not None or not line.why):
            advice = "" if dropped else ". If that is meant, as in squaring, say so under `why`"
            raise BadInput(f"{subject} brings in a false root: {gained}it holds, but the line above does not{advice}")
        if dropped is not None and not line.why:
            raise BadInput(f"{subject} drops a false root without a word: {dropped}the line above holds. Say `why`")
        states_roots = all(
            isinstance(equation.left, Name) and equation.left.id not in names(equation.right) for equation in equations
        )
        if line is self.last and states_roots and (place := stray(equations, self.opening)) is not None:
            raise BadInput(
                f"{subject} keeps a false root: {place}the first equation does not hold. Add a line without it"
            )
