"""The bank as the solver sees it: questions sorted into categories, within which any one is as good as another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from stepmark.assemble.exam import Exam
from stepmark.assemble.sections import Section, Split
from stepmark.assemble.syllabus import level_of
from stepmark.compile.model import Tags
from stepmark.compile.rescale import rescaled
from stepmark.core.errors import BadInput, Faults
from stepmark.core.labels import marks_text

# A question's claim to a place. A `repeat` was in an earlier exam; a `missing` one is not in the bank at all.
PINNED, ISSUED, FRESH, REPEAT, MISSING = "pinned", "issued", "fresh", "repeat", "missing"


@dataclass(frozen=True)
class Pool:
    """Sections that ask for the same thing. Filling them as one spares the solver their symmetry."""

    sections: tuple[int, ...]
    groups: int
    splits: tuple[Split, ...]

    @property
    def parts(self) -> list[Fraction]:
        return sorted({marks for split in self.splits for marks in split})


@dataclass(frozen=True, order=True)
class Category:
    """Questions that could fill the same places and count towards the same goals.

    `unit` is 0 outside the course, and `level` is empty where no table speaks of levels. `varies` is told
    apart only in an exam with a floor of own numbers.
    """

    pool: int
    marks: Fraction
    unit: int
    level: str
    numerical: bool
    claim: str
    varies: bool = False


def family_of(tags: Tags) -> str:
    """Name the family, of which a paper has at most one question. One without twins is a family by itself."""
    return f"family {tags.family}" if tags.family else f"question {tags.id}"


def must_part(first: Tags, second: Tags) -> bool:
    """Whether two questions may not share a paper: they are twins, or one gives away the other's answer."""
    return family_of(first) == family_of(second) or first.id in second.keep_apart or second.id in first.keep_apart


class Candidates:
    """The questions that could fill an exam's open places.

    `categories` lists each category's questions by id. `taken` are those that the sections list.
    """

    def __init__(self, exam: Exam, taken: Collection[Tags], claims: Mapping[str, str], faults: Faults) -> None:
        self._exam = exam
        self._units = [exam.whole_units(section) for section in exam.sections]
        self.pools = self._pools()
        categories: dict[Category, list[Tags]] = defaultdict(list)
        pinned = [tags for tags in map(exam.bank.find, exam.pin) if tags not in taken]
        for tags in pinned:
            with faults.catch(exam.pin[tags.id]):
                for pool, marks in self._pin_places(tags):
                    categories[self.category(tags, pool, marks, PINNED)].append(tags)
        for name in sorted(exam.bank.tags) if self.pools else ():
            tags = exam.bank.tags[name]
            if name not in exam.bar and not any(must_part(tags, named) for named in (*taken, *pinned)):
                for pool, marks in self._places(tags, self._admitting(tags)):
                    categories[self.category(tags, pool, marks, claims.get(name, FRESH))].append(tags)
        self.categories = {category: categories[category] for category in sorted(categories)}

    def _pools(self) -> tuple[Pool, ...]:
        alike: dict[object, list[int]] = defaultdict(list)
        sections = self._exam.sections
        for index, section in enumerate(sections):
            if _open(section):
                alike[section.splits, self._units[index], frozenset(section.topics), frozenset(section.kinds)].append(
                    index
                )
        return tuple(
            Pool(tuple(members), sum(_open(sections[index]) for index in members), sections[members[0]].splits)
            for members in alike.values()
        )

    def category(self, tags: Tags, pool: int, marks: Fraction, claim: str) -> Category:
        unit = self._exam.unit_of(tags)
        level = level_of(tags.bloom) if unit and unit.table else ""
        varies = tags.varies and bool(self._exam.own_numbers)
        return Category(pool, marks, unit.number if unit else 0, level, tags.numerical, claim, varies)

    def admits(self, section: int, tags: Tags) -> bool:
        exam = self._exam
        topics, kinds = exam.sections[section].topics, exam.sections[section].kinds
        if topics or exam.course:
            unit = exam.unit_of(tags)
            on_topic = tags.topic in topics or (unit is not None and unit.number in self._units[section])
        else:
            on_topic = tags.subject in ("", exam.subject)
        return on_topic and (not kinds or tags.kind in kinds) and not exam.limit_on(tags) and not tags.incomplete

    def _admitting(self, tags: Tags) -> list[int]:
        return [index for index, pool in enumerate(self.pools) if self.admits(pool.sections[0], tags)]

    def _places(self, tags: Tags, pools: Iterable[int]) -> Iterator[tuple[int, Fraction]]:
        for pool in pools:
            for marks in dict.fromkeys((tags.marks, *tags.also_for)):
                if any(marks in split for split in self.pools[pool].splits):
                    yield pool, marks

    def _pin_places(self, tags: Tags) -> list[tuple[int, Fraction]]:
        """Find where a pinned question can go. A pin overrules the topics, and then the marks it was written for."""
        pools = self._admitting(tags) or range(len(self.pools))
        if not pools:
            raise BadInput(f"there is no room for `{tags.id}`: every section lists all its questions")
        if places := list(self._places(tags, pools)):
            return places
        offered = {marks for pool in pools for marks in self.pools[pool].parts}
        for marks in sorted(offered, key=lambda marks: (abs(marks - tags.marks), marks)):
            try:
                rescaled(self._exam.bank.question(tags.id), marks)
            except BadInput:
                continue
            return [(pool, marks) for pool in pools if marks in self.pools[pool].parts]
        raise BadInput(f"`{tags.id}` has {marks_text(tags.marks)} marks, and cannot be rescaled to fit any section")

    def missing(self) -> Iterator[Category]:
        """A category for every sort of question that could be added to the bank."""
        for index, pool in enumerate(self.pools):
            section = self._exam.sections[pool.sections[0]]
            units, kinds = self._exam.units_of(section), section.kinds
            sorts = [(unit.number, level) for unit in units for level in ("RUA" if unit.table else [""])] or [(0, "")]
            # A multiple-choice question may be either, and so may one with blanks.
            either = not kinds or "choice" in kinds or "blanks" in kinds
            numerical = {False, True} if either else {kind not in ("theory", "matching") for kind in kinds}
            for marks in pool.parts:
                for unit, level in sorts:
                    for flag in sorted(numerical):
                        if not flag or (level in ("A", "") and not self.only_theory(unit)):
                            yield Category(
                                index, marks, unit, level, flag, MISSING, flag and bool(self._exam.own_numbers)
                            )

    def only_theory(self, unit: int) -> bool:
        """Whether the syllabus sets no numericals in the unit."""
        course = self._exam.course
        return course is not None and any(str(unit) in limit.no_numericals for limit in course.spec.limits)


def _open(section: Section) -> int:
    return section.offered - len(section.listed)


def exclusive_name(category: Category, tags: Tags) -> str:
    """Name what a paper may use only once: the family, or a pinned question itself, since twins may be pinned."""
    return f"question {tags.id}" if category.claim == PINNED else family_of(tags)
