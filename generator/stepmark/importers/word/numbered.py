"""Which numbered lines start a question, and which belong to a list inside a question or its answer."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise, takewhile

from stepmark.importers.headings import heading_of
from stepmark.importers.item_labels import Label
from stepmark.importers.line_text import cut
from stepmark.importers.phrases import asks, introduces_questions, is_instruction
from stepmark.importers.rich import Grid, Para, words
from stepmark.importers.word.entries import Entry
from stepmark.importers.wording_answers import opens_answer
from stepmark.importers.wording_options import listed_in, singles_out, unlabelled_in
from stepmark.importers.wording_tags import Tags, split_tags

_LONGEST_SKIP, _MOST_OPEN, _LONGEST_TITLE = 4, 60, 70
_BARE_NUMBER = re.compile(
    r"\s*(?P<number>(?:[0-9]{1,2}\.(?=[0-9]+ (?:[A-Z]|[0-9]+ ?[a-z])))?(?P<value>[0-9]{1,3}))"
    r"(?:(?<=\.[0-9]) |(?<=\.[0-9]{2}) |(?: ?[-–,:] ?| )?(?=[A-Z][A-Za-z]{2}|(?:An?|I[fns]|On|To|By|A[st]|Do) )"
    r"|[-–] (?=\w+ \w\w))"
)


@dataclass(eq=False)
class _Run:
    """Lines that count on from one another. It is `inside` the run that went on after it, if any did."""

    label: Label
    members: list[int] = field(default_factory=list)
    asking: int = 0
    inside: _Run | None = None

    @property
    def share(self) -> float:
        return self.asking / len(self.members)


def with_bare_numbers(entries: Sequence[Entry]) -> list[Entry]:
    """The entries, where the bare number of "3 Define slip" is made a label if it counts with its neighbours."""
    bare = {
        index: found
        for index, entry in enumerate(entries)
        if not entry.label
        and (found := _BARE_NUMBER.match(entry.text))
        and not heading_of(entry.text)
        # "2 Ohm" is an option or a value.
        and (len(entry.text.split()) > 3 or asks(entry.text[found.end() :]))
    }
    numbers = [
        (index, entry.label.value if entry.label else int(bare[index]["value"]))
        for index, entry in enumerate(entries)
        if index in bare or (entry.label and entry.label.kind in ("question", "number"))
    ]
    counting = {
        index
        for (first, value), (second, following) in pairwise(numbers)
        if following == value + 1
        for index in (first, second)
    }
    marked = list(entries)
    for index in counting & set(bare):
        if isinstance(block := entries[index].block, Para):
            number = bare[index]["number"]
            line = (words(f"{number}\t" if "." in number else f"{number}.\t"), *cut(block.line, bare[index].end()))
            marked[index] = replace(entries[index], block=Para(line))
    return marked


def numbered_starts(entries: Sequence[Entry], fences: set[int]) -> tuple[set[int], set[int]]:
    """The entries that start questions, and those that are numbered titles over questions.

    `fences` are the entries after which no question is open: headings, and tables of questions.
    """
    runs = _runs(entries, fences)
    titles = {run for run in runs if not run.inside and _is_titles(run, runs, entries)}
    outer = [run for run in runs if run not in titles and (not run.inside or run.inside in titles)]
    any_asks = any(run.share >= 0.5 for run in outer)
    starts: set[int] = set()
    last: _Run | None = None
    for run in outer:
        first = run.members[0]
        is_open = last is not None and not any(last.members[-1] < fence < first for fence in fences)
        if sum(is_instruction(entries[index].words) for index in run.members) * 3 >= len(run.members) and not is_open:
            continue
        if run.label.kind == "question" or run.inside:
            taken = True
        elif last and is_open:
            taken = _is_new_list(run, last, entries)
        else:
            taken = run.share >= 0.25 or first - 1 in fences or (not any_asks and len(run.members) * 2 > len(entries))
        if taken:
            starts.update(run.members)
            last = run
    return starts, {index for run in titles for index in run.members}


def _runs(entries: Sequence[Entry], fences: set[int]) -> list[_Run]:
    runs: list[_Run] = []
    open_: list[_Run] = []
    for index, entry in enumerate(entries):
        if not (label := entry.label) or label.kind not in ("question", "number"):
            continue
        asking = _looks_like_question(entries, index)
        if label.value == 1 and index - 1 in fences and not entries[index - 1].label:
            open_ = []
        fits = [(_fit(run, entries, index, asking), depth) for depth, run in enumerate(open_)]
        score, depth = max(fits, default=(0, 0))
        if score > 0:
            for inner in open_[depth + 1 :]:
                # A list that began under a heading of its own is not part of a question before that heading.
                is_apart = any(open_[depth].members[-1] < fence < inner.members[0] for fence in fences)
                above = entries[inner.members[0] - 1]
                is_apart = is_apart or (
                    above.has_heading_style and not above.label and inner.share > 0.6 and len(inner.members) > 2
                )
                inner.inside = None if is_apart or inner.label.kind == "question" else open_[depth]
            del open_[depth + 1 :]
        else:
            runs.append(_Run(label))
            open_ = [*open_[:1], *open_[1:][-_MOST_OPEN:], runs[-1]]
        open_[-1].label = label
        open_[-1].members.append(index)
        open_[-1].asking += asking
    return runs


def _looks_like_question(entries: Sequence[Entry], index: int) -> bool:
    entry, following = entries[index], entries[index + 1 : index + 3]
    if entry.asks or introduces_questions(entry.words) or split_tags(entry.text)[2] != Tags():
        return True
    if not following or (following[0].label and following[0].label.kind in ("question", "number")):
        return False
    has_options = any(other.label and (other.label.kind, other.label.value) == ("letter", 1) for other in following)
    own = [
        entry,
        *takewhile(
            lambda other: not other.label or other.label.kind not in ("question", "number"),
            entries[index + 1 : index + 7],
        ),
    ]
    blocks = [other.block for other in own]
    if isinstance(blocks[1], Grid) and (listed_in(blocks[:2]) or any(opens_answer(other.text) for other in own[2:3])):
        return True
    if (lines := unlabelled_in(blocks[:5])) and (
        singles_out(lines, "") or any(opens_answer(other.text) for other in own[5:6])
    ):
        return True
    is_cut_short = not entry.words.endswith((".", ":")) and following[0].asks
    return opens_answer(following[0].text) or is_cut_short or (has_options and len(entry.words.split()) > 3)


def _fit(run: _Run, entries: Sequence[Entry], index: int, asking: bool) -> float:
    """How well the line goes on with the run. It does not, at 0 or less."""
    entry, last = entries[index], entries[run.members[-1]]
    label = entry.label or run.label
    step = label.value - run.label.value
    if label.kind == "question":
        return 10 if run.label.kind == "question" else 0
    same_list = bool(entry.series) and entry.series == last.series
    same_shape = label.shape == run.label.shape
    alike = asking == (run.share >= 0.5)
    likeness = (
        3 * same_list
        + 2 * alike
        + same_shape
        + (entry.is_bold == last.is_bold)
        + (bool(entry.series) == bool(last.series))
    )
    if step == 1:
        # A list within a question ends where its next number is the only one that could be the next question's.
        is_within = asking and run.members[0] > 0 and _leads_on(entries[run.members[0] - 1])
        ends = is_within and not _comes_again(label.value, entries[index + 1 : index + _MOST_OPEN])
        # So does a list of options that has been answered.
        is_compact = len(run.members) > 1 and run.members[-1] - run.members[0] < len(run.members)
        if is_compact and run.share < 0.5 and opens_answer(entries[run.members[-1] + 1].text):
            return 1
        # Of two lines in a row with this number, the first ends the list that it touches.
        later = (
            other.label for other in entries[index + 1 : index + 6] if other.label and other.label.kind == "number"
        )
        if (
            is_compact
            and index == run.members[-1] + 1
            and not entry.asks
            and next((own.value for own in later), 0) == label.value
        ):
            return 20
        return 4 + likeness + (-2 if ends else index == run.members[-1] + 1)
    # Two questions that each have their options are neighbours, however they are numbered.
    if _has_options(entries, index) and _has_options(entries, run.members[-1]):
        return 1 + likeness / 10
    repeats = step == 0 and bool((rest := entry.unlabelled()) and rest[0].label)
    # A number that was skipped or mistyped.
    slips = label.value > 1 and (same_shape or asking) and alike and (-1 <= step <= _LONGEST_SKIP or asking)
    return likeness - min(abs(step), 10) / 10 if repeats or slips else 0


def _comes_again(value: int, entries: Sequence[Entry]) -> bool:
    """Whether a later question has this number too, other than by counting on from the number before it."""
    numbered = [(entry.label.value, entry.asks) for entry in entries if entry.label and entry.label.kind == "number"]
    return any(
        second == (value, True) and first[0] != value - 1 for first, second in pairwise([(value, True), *numbered])
    )


def _has_options(entries: Sequence[Entry], index: int) -> bool:
    """Whether lines a) to d) come before the next number."""
    letters = []
    for entry in entries[index + 1 : index + 10]:
        if entry.label and entry.label.kind in ("question", "number"):
            break
        letters += [entry.label.value] if entry.label and entry.label.kind == "letter" else []
    return letters[:4] == [1, 2, 3, 4]


def _is_titles(run: _Run, runs: list[_Run], entries: Sequence[Entry]) -> bool:
    """Whether the run's lines are short titles, each over a list of questions."""
    if run.share > 0.25 or run.label.kind == "question":
        return False
    if any(len(entries[index].words) > _LONGEST_TITLE for index in run.members):
        return False
    under = [other for other in runs if other.members[0] - 1 in run.members and other.share >= 0.6]
    return len(under) * 2 > len(run.members)


def _is_new_list(run: _Run, last: _Run, entries: Sequence[Entry]) -> bool:
    """Whether a list that comes after the last question of another is more questions, and not a part of that one."""
    before = entries[last.members[-1] : run.members[0]]
    if run.share < 0.5 or not before:
        return False
    lead = before[-1]
    if len(before) > 1 and (lead.has_heading_style or lead.is_bold) and not lead.label and not opens_answer(lead.text):
        return run.share > 0.6 and len(run.members) > 1
    is_alike = run.label.shape == last.label.shape or (len(before) > 1 and len(run.members) > 3)
    is_long = len(run.members) > 2 or len(before) > 1
    return is_alike and is_long and not _leads_on(lead)


def _leads_on(entry: Entry) -> bool:
    """Whether the line announces a list."""
    return entry.words.endswith((":", "-")) or "following" in entry.words or opens_answer(entry.text)
