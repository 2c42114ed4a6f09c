"""Checking every question under some paths."""

from __future__ import annotations

import multiprocessing
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from stepmark.assemble.choose import choose_questions
from stepmark.assemble.exam import read_exam
from stepmark.bank.bank import Bank
from stepmark.bank.courses import warn_of_filing
from stepmark.check.giveaways import Giveaway, giveaways
from stepmark.check.lettering import lettering_faults
from stepmark.check.proofs import proof_faults
from stepmark.check.sweep import Spread, sweep
from stepmark.core.errors import Fault, Faults, Place, suggest
from stepmark.files.reading import read_text, shown_path
from stepmark.files.yaml_reader import parse_yaml
from stepmark.load.folders import SHIPPED_QUESTIONS, own_question_folders
from stepmark.questions.compiler import read_question
from stepmark.solve.examples import example_faults
from stepmark.solve.variant import Variant
from stepmark.typeset.engine import find_engine

_CHUNKS_A_WORKER = 6


@dataclass(frozen=True)
class QuestionReport:
    """What one question gave. `variants` is exact if `counted`, else estimated from the share of draws `accepted`."""

    id: str
    variants: int
    counted: bool
    accepted: float
    spreads: tuple[Spread, ...]


@dataclass(frozen=True)
class CheckReport:
    """What a check found. `questions` has a row for each question that varies; `checked` counts them all."""

    checked: int
    questions: tuple[QuestionReport, ...]
    faults: tuple[Fault, ...]
    giveaways: tuple[Giveaway, ...] = ()

    @property
    def sound(self) -> bool:
        return all(fault.warning for fault in self.faults)


def check(
    paths: Sequence[Path],
    *,
    draws: int,
    typeset: bool,
    engine: str | None,
    pdf: Path | None,
    workers: int,
    progress: Callable[[int, int], None] | None,
) -> CheckReport:
    faults = Faults()
    files = _question_files(paths, faults)
    if not files and not faults.errors:
        faults.add(Place(shown_path(paths[0])), "there are no question files here")
    if typeset or pdf:
        find_engine(engine, Path.cwd())
    job = partial(_check_files, draws=draws, typeset=typeset or bool(pdf), engine=engine, pdf=pdf)
    count = 1 if pdf or len(files) < 20 else workers * _CHUNKS_A_WORKER
    chunks = [files[start::count] for start in range(count)]
    rows: list[QuestionReport] = []

    def gather(results: Iterable[tuple[list[QuestionReport], tuple[Fault, ...]]]) -> None:
        for done, (found_rows, found_faults) in enumerate(results, 1):
            rows.extend(found_rows)
            faults.extend(found_faults)
            if progress:
                progress(sum(map(len, chunks[:done])), len(files))

    if workers == 1 or count == 1:
        gather(map(job, chunks))
    else:
        with ProcessPoolExecutor(workers, multiprocessing.get_context("spawn")) as pool:
            gather(pool.map(job, chunks))
    pairs = _pairs_to_part(paths, files, faults)
    return CheckReport(len(files), tuple(sorted(rows, key=lambda row: row.id)), faults.found, pairs)


def _pairs_to_part(paths: Sequence[Path], files: Sequence[Path], faults: Faults) -> tuple[Giveaway, ...]:
    """Suggest pairs to keep apart, and warn of a question kept apart from one that does not exist."""
    bank, checked = Bank([*paths, *own_question_folders(Path.cwd()), SHIPPED_QUESTIONS]), set(map(Path.resolve, files))
    among = [tags for tags in bank.tags.values() if tags.path and tags.path.resolve() in checked]
    for tags in among:
        for name in (name for name in tags.keep_apart if name not in bank.tags):
            place = (bank.spec(tags.id)[1] / "keep_apart").place
            faults.warn(place, f"there is no question `{name}` to keep it apart from.{suggest(name, bank.tags)}")
    return tuple(giveaways(bank, [tags.id for tags in among]))


def _question_files(paths: Sequence[Path], faults: Faults) -> list[Path]:
    """The question files under the paths. An exam file stands for those that it lists, and must be sound itself."""
    files: dict[Path, Path] = {}
    for path in paths:
        bank = Bank([path])
        faults.extend(bank.faults.found)
        warn_of_filing(bank.tags.values(), Path.cwd(), faults)
        found = [tags.path for tags in bank.tags.values()]
        for other in bank.others:
            keys = parse_yaml(read_text(other), shown_path(other))[0]
            if {"course", "pattern", "subject", "bank"} & set(keys) and not _is_course(keys):
                with faults.catch(Place(shown_path(other))):
                    exam = read_exam(other)
                    choose_questions(exam, "check")
                    found += (exam.bank.find(name).path for section in exam.sections for name in section.questions)
        files |= {file.resolve(): file for file in found if file}
    return list(files.values())


def _is_course(keys: Mapping[str, Any]) -> bool:
    """An exam's `units` are numbers, and a course's have titles."""
    return isinstance(keys.get("units"), list) and any(isinstance(unit, dict) for unit in keys["units"])


def _check_files(
    files: list[Path], draws: int, typeset: bool, engine: str | None, pdf: Path | None
) -> tuple[list[QuestionReport], tuple[Fault, ...]]:
    faults, rows = Faults(), []
    samples: list[Variant] = []
    for file in files:
        with faults.catch(Place(shown_path(file))):
            question = read_question(file)
            swept = sweep(question, draws)
            faults.extend((*question.warnings, *example_faults(question), *swept.faults))
            faults.extend(fault for variant in swept.samples for fault in lettering_faults(variant))
            samples += swept.samples
            if question.givens:
                rows.append(QuestionReport(question.id, swept.variants, swept.counted, swept.accepted, swept.spreads))
                if (
                    question.answers
                    and not (question.examples or question.tags.unproved)
                    and (question.tags.numerical or not question.is_objective)
                ):
                    faults.warn(question.place, "no `examples` prove the steps. Add one that was worked by hand")
    if typeset:
        faults.extend(proof_faults(samples, find_engine(engine, Path.cwd()), pdf))
    return rows, faults.found
