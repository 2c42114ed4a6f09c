"""What the examiner is told about one answer. It advises; it gives no marks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from stepmark.core.errors import Fault, listed
from stepmark.core.labels import letter, marks_text
from stepmark.document.solution import accept_text
from stepmark.document.working import item_blocks, spoken
from stepmark.mark.carry import Working
from stepmark.mark.judge import Judged, Judgement, Verdict
from stepmark.mark.lookalikes import Lookalikes
from stepmark.mark.scheme import Scheme
from stepmark.mark.written import OPTION, quantities
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.printer import plain
from stepmark.render.plain import block_lines, inline_text
from stepmark.solve.gravity import gravity_of
from stepmark.solve.variant import FinalAnswer, Remark, Variant
from stepmark.text.blocks import Blocks
from stepmark.values.kinds import AnyValue, kind_of
from stepmark.values.quantity import Quantity

_NAMED = 5
_LIKELY = 0.25
_NUDGE = Decimal("1.37")


@dataclass(frozen=True)
class Finding:
    """One value of the solution, with amounts as text.

    `expected` is what a right method gives from the student's earlier values, and `working` shows how, where that
    is not the key's. `step` is its place among the marked steps. With nothing in `wrote`, there is no `verdict`.
    """

    name: str
    symbol: str
    say: str
    step: int | None
    key: str
    expected: str
    accept: str
    wrote: str = ""
    verdict: Verdict | None = None
    mistakes: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    working: Blocks = ()

    @property
    def lines(self) -> list[str]:
        return list(block_lines(self.working))


@dataclass(frozen=True)
class Advice:
    """The advice on one answer. `values` are in the order of the solution, and `summary` is in sentences."""

    values: tuple[Finding, ...]
    lookalikes: Lookalikes
    summary: tuple[str, ...]
    warnings: tuple[Fault, ...] = ()


def advice_of(variant: Variant, scheme: Scheme, judgement: Judgement, others: Lookalikes) -> Advice:
    known, judged = quantities(variant), judgement.values
    known |= {result.name: result for step in judgement.carried.steps.values() for result in step.found}
    givens = [name for name in variant.givens if name in judged]
    names = dict.fromkeys((*givens, *judgement.carried.steps, *judged))
    values = [_finding(variant, scheme, judgement, known[name]) for name in names if name in known]
    summary = [*_slips(values, scheme, judgement), *_copying(others, values)]
    if judgement.carried.stopped:
        summary.append(f"From these values the working cannot go on ({judgement.carried.stopped}).")
    return Advice(tuple(values), others, tuple(summary))


def _text(value: AnyValue | None, quantity: Quantity) -> str:
    return "" if value is None else plain(kind_of(value).shown(value, quantity.unit))


def _finding(variant: Variant, scheme: Scheme, judgement: Judgement, quantity: Quantity) -> Finding:
    name, judged = quantity.name, judgement.values.get(quantity.name)
    if name == OPTION and variant.options:
        right = next(letter(index).upper() for index, option in enumerate(variant.options) if option.right)
        finding = Finding(name, "Option", "Right option", 0 if scheme.steps[0].row == 0 else None, right, right, "")
    else:
        working = judged.before if judged else judgement.carried
        step = working.steps.get(name) or judgement.key.steps.get(name)
        value, key = working.value(name), judgement.key.value(name)
        accept = "" if value is None else accept_text(FinalAnswer(quantity, value, working.accept(quantity)))
        finding = Finding(
            name=name,
            symbol=plain(quantity.symbol),
            say=(inline_text(step.step.say.inlines(step.printed)) if step.step.say else "") if step else "Given",
            step=scheme.index(step.step.place) if step else None,
            key=_text(key, quantity),
            expected=_text(value, quantity),
            accept=accept.replace("\xa0", " "),
            working=_working(variant, working, name) if value != key else (),
        )
    if not judged:
        return replace(finding, notes=tuple(_guess(judgement, quantity)))
    mistakes = tuple(mistake.name for mistake in judged.mistakes)
    wrote = judged.typed or _text(judged.value, quantity)
    return replace(finding, wrote=wrote, verdict=judged.verdict, mistakes=mistakes, notes=judged.notes)


def _guess(judgement: Judgement, quantity: Quantity) -> Iterator[str]:
    """What a value that was not entered would be on the script, if the student made the mistake that is suspected."""
    value = judgement.guessed.value(quantity.name)
    if judgement.mistakes and value is not None and value != judgement.carried.value(quantity.name):
        deeds = " and ".join(mistake.name for mistake in judgement.mistakes)
        yield f"A guess: if the student {deeds}, the script has {_text(value, quantity)} here."


def _working(variant: Variant, working: Working, name: str) -> Blocks:
    """The lines of the step that finds the value, if it is that step's last result."""
    step = working.steps.get(name)
    if not step or step.found[-1].name != name or any(result.name in working.forced for result in step.found):
        return ()
    lines = (item for item in step.shown if isinstance(item, Remark) or item.role == "working")
    return tuple(block for item in lines for block in item_blocks(variant, item, step.printed))


def _slips(values: Sequence[Finding], scheme: Scheme, judgement: Judgement) -> Iterator[str]:
    yield from (_slip(value, values, scheme, judgement) for value in values if value.verdict == "slip")
    verdicts = {value.verdict for value in values}
    if following := [value.symbol for value in values if value.verdict == "follows"]:
        own = "earlier values" if "unknown" in verdicts else "rounding"
        source = "an earlier slip" if "slip" in verdicts else f"the student's own {own}"
        verb, them = ("follows", "it") if len(following) == 1 else ("follow", "them")
        yield f"{listed(following)} {verb} rightly from {source}: take nothing more off for {them}."
    if undecided := [value.symbol for value in values if value.verdict == "unknown"]:
        yield f"Decide on {listed(undecided)} yourself."
    if verdicts <= {"right", None}:
        yield "All that was entered is right."


def _depends(judged: Judged, name: str) -> bool:
    """Whether it moves when that earlier result does."""
    working, own = judged.before, judged.quantity.name
    if name not in working.steps:
        return False
    value, quantity = working.value(name), next(result for result in working.steps[name].found if result.name == name)
    if not isinstance(value, Decimal):
        return value is None or not kind_of(value).in_words
    value = value.approximate if isinstance(value, ExactNumber) else value
    return working.after(quantity, value * _NUDGE or _NUDGE).value(own) != working.value(own)


def _slip(value: Finding, values: Sequence[Finding], scheme: Scheme, judgement: Judgement) -> str:
    judged = judgement.values[value.name]

    def at(step: int | None) -> str:
        return "" if step is None else f"step {step + 1} ({marks_text(scheme.steps[step].marks)} M)"

    if judged.mistakes:
        made = judgement.key.steps.get(judged.mistakes[0].changes[0].target.quantity.name)
        where = at(scheme.index(made.step.place)) if made and len(judged.mistakes) == 1 else ""
        deeds = "; or ".join(value.mistakes)
        return f"{value.symbol} matches a known mistake{f' in {where}' if where else ''}: {deeds}."
    if value.name == OPTION:
        return f"The right option is {value.key}."
    if judgement.key.question.is_objective and judged.quantity.kind == "word":
        return f"{spoken(value.name).capitalize()} should be {value.key}, in {at(value.step)}."
    if (
        (gravity := gravity_of(judgement.key.question, judgement.key.givens))
        and gravity.implied
        and gravity.name == value.name
    ):
        return f"{value.symbol} should be 9.8 or 9.81 m/s²."
    if value.name in judgement.key.givens:
        return f"{value.symbol} is not as the paper gives it."
    where = f", in {at(value.step)}" if value.step is not None else ""
    if judged.typed and judged.before.allows(judged.quantity, judged.value):
        return f"{value.symbol} has the right size but the wrong direction{where}."
    earlier = values[: values.index(value)]
    if unseen := [finding.name for finding in earlier if not finding.verdict and _depends(judged, finding.name)]:
        advice = f"To place it, enter what the student wrote for {listed(unseen[-_NAMED:])}"
        return f"{value.symbol} has a slip{where or ', here'} or before. {advice}."
    return f"{value.symbol} has a slip{where}."


def _copying(others: Lookalikes, values: Sequence[Finding]) -> Iterator[str]:
    if not others.papers:
        return
    names = [
        f"{paper.student} ({paper.code}{', next on the roster' if paper.neighbour else ''})"
        for paper in others.papers[:_NAMED]
    ]
    if len(others.papers) > _NAMED:
        names.append(f"{len(others.papers) - _NAMED} more")
    symbols = [value.symbol for value in values if value.name in others.names]
    subject = f"{listed(symbols)} {'is' if len(symbols) == 1 else 'are'}"
    caution = "That can happen by chance"
    if others.chance is not None:
        odds = f"about {max(1, round(100 * others.chance))} in 100 honest slips would match some paper in this class"
        caution = f"That says little, as {odds}" if others.chance > _LIKELY else f"By chance, {odds}"
    whose = f"the {'papers' if len(names) > 1 else 'paper'} of {listed(names)}"
    yield f"{subject} right for {whose}. {caution}. See whose givens the student used."
